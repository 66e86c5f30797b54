package org.caudal.multistage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Row;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;

/**
 * Solves a stage with its integers. It begins with the cuts around the relaxed decision, and adds those that it breaks.
 *
 * @param stage the program
 * @param costs the costs of its variables
 * @param future the cost of what follows
 * @param resources the solver
 */
record WholeStage(StageProgram stage, Terms costs, Future future, Resources resources) {
	/** The objective holds the whole future, of which a stage's own costs are a small share. */
	private static final double GAP = 1e-7;
	/** The shares by which each amount is moved, to find the cuts nearby. */
	private static final double[] NEARBY = { -0.5, -0.1, -0.02, -1e-6, 1e-6, 0.02, 0.1, 0.5 };

	Decision solve(TrialPoint from, TrialPoint near) throws SolverException {
		Variable[] fixed = stage.program().variables().toArray(Variable[]::new);
		for (int i = 0; i < stage.incoming().length; i++) {
			fixed[stage.incoming()[i]] = fixed[stage.incoming()[i]].between(from.amounts()[i], from.amounts()[i]);
		}
		ProgramBuilder builder = new ProgramBuilder(stage.program().withVariables(each -> fixed[each.index()]));
		Variable later = builder.continuous("future", future.lower(), future.upper());
		Program base = builder.build(Sense.MINIMIZE, new Sum().plus(costs)
				.plus(stage.program().constant()).plus(future.unit(), later));
		Set<Cut> cuts = around(near.amounts());
		while (true) {
			List<Row> rows = new ArrayList<>(base.rows());
			cuts.forEach(cut -> rows.add(cut.row(stage.outgoing(), later, base.variables(), future.unit())));
			Solution solution = resources.solver().solve(base.withRows(rows), SolveOptions.DEFAULT.withGap(GAP),
					resources.monitor()::isCancelled);
			resources.requireRunning();
			Lane.requireOptimal(solution.status(), near.stage(), resources);
			double[] values = Arrays.copyOf(solution.values(), fixed.length);
			double[] place = stage.handedOn(values);
			Cut broken = future.broken(place, solution.value(later));
			if (broken == null || !cuts.add(broken)) {
				return new Decision(values,  future.unit() * solution.value(later),
						new TrialPoint(near.stage(), near.state(), place));
			}
			cuts.addAll(around(place));
		}
	}

	private Set<Cut> around(double[] place) {
		Set<Cut> cuts = new LinkedHashSet<>();
		if (future.isKnown()) {
			cuts.add(future.highest(place));
			for (int j = 0; j < place.length; j++) {
				for (double share : NEARBY) {
					double[] moved = place.clone();
					moved[j] += share * Math.abs(place[j]);
					cuts.add(future.highest(moved));
				}
			}
		}
		return cuts;
	}
}
