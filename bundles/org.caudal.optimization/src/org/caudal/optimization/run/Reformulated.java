package org.caudal.optimization.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.ReformulationContext;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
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
		if (reportedLevels != null) {
			return reportedLevels.apply(solution);
		}
		double[] values = solution.values();
		double[] supply = constraint.components().stream().mapToDouble(each -> each.supply().valueAt(values)).toArray();
		return PrimePattern.within(constraint, Arrays.stream(supply).map(each -> each + tolerance).toArray())
				.orElse(supply);
	}
}
