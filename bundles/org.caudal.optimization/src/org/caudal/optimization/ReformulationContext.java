package org.caudal.optimization;

import java.util.function.Function;

/**
 * What a reformulation may ask of, and tell to, its caller.
 *
 * @noimplement Caudal supplies it, and may add methods.
 */
public interface ReformulationContext {
	/** The distribution family that the user asked to be fitted, or {@code best}. */
	String distribution();

	/** Whether the work should stop now. */
	boolean isCancelled();

	/** Adds a sentence for the user to the result. */
	void note(String message);

	/**
	 * States the level that the rows make each component reach, as a function of the solution. An inexact method
	 * should call this. Otherwise the result shows a prime pattern that the solution meets, or else its supply.
	 */
	void reportLevels(Function<Solution, double[]> levels);
}
