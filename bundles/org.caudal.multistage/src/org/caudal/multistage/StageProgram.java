package org.caudal.multistage;

import java.util.Arrays;

import org.caudal.optimization.Program;
import org.caudal.optimization.Sense;

/**
 * What is to be decided in one stage, once its outcome is known.
 *
 * @param program the cost to minimise. It must have a solution whatever comes in. Training relaxes its integers.
 * @param incoming the variables that are fixed at what the stage before hands on
 * @param outgoing the variables that are handed on, in the order of the next stage's incoming ones
 * @param shunned variables of which, among equally good decisions, less is preferred; their costs never vary
 */
public record StageProgram(Program program, int[] incoming, int[] outgoing, int[] shunned) {
	/** Rejects a program that is maximised. */
	public StageProgram {
		if (program.sense() != Sense.MINIMIZE) {
			throw new IllegalArgumentException("A stage's cost is minimised");
		}
	}

	/** What a solution hands on. */
	public double[] handedOn(double[] values) {
		return Arrays.stream(outgoing).mapToDouble(j -> values[j]).toArray();
	}
}
