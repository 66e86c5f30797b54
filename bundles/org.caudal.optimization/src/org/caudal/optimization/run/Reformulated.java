package org.caudal.optimization.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.ReformulationContext;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.chance.CoverCut;
import org.caudal.optimization.chance.PrimePattern;

/** What a reformulation had to say about one constraint. */
public final class Reformulated implements ReformulationContext {
	private final ChanceConstraint constraint;
	private final String distribution;
	private final SolveMonitor monitor;
	private final List<String> notes = new ArrayList<>();
	private Function<Solution, double[]> reportedLevels;

	Reformulated(ChanceConstraint constraint, String distribution, SolveMonitor monitor) {
		this.constraint = constraint;
		this.distribution = distribution;
		this.monitor = monitor;
	}

	@Override
	public String distribution() {
		return distribution;
	}

	@Override
	public boolean isCancelled() {
		return monitor.isCancelled();
	}

	@Override
	public void note(String message) {
		notes.add(message);
	}

	@Override
	public void reportLevels(Function<Solution, double[]> levels) {
		reportedLevels = levels;
	}

	/** The sentences for the user. */
	public List<String> notes() {
		return List.copyOf(notes);
	}

	/** The level of each component that a solution was planned for; supply may fall short by the tolerance. */
	public double[] levels(Solution solution, double tolerance) {
		return reportedLevels != null ? reportedLevels.apply(solution) : levelsMetBy(solution, tolerance);
	}

	/** The same for a solution that has no values for the method's variables. */
	public double[] levelsMetBy(Solution solution, double tolerance) {
		return PrimePattern.within(constraint, supply(solution, tolerance)).orElseGet(() -> supply(solution, 0));
	}

	/** If a solution misses the constraint, adds rows that rule it out, and returns true. */
	public boolean ruleOutIfMissed(Solution solution, double tolerance, ProgramBuilder program) {
		return CoverCut.addIfMissed(constraint, supply(solution, tolerance), program);
	}

	private double[] supply(Solution solution, double allowance) {
		double[] values = solution.values();
		return constraint.components().stream().mapToDouble(each -> each.supply().valueAt(values) + allowance)
				.toArray();
	}
}
