package org.caudal.reformulation.pattern;

import java.util.Arrays;
import java.util.List;

import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Reformulation;
import org.caudal.optimization.ReformulationContext;
import org.caudal.optimization.ReformulationException;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.optimization.chance.CutPoints;

/**
 * The thesis's Theorem 3.2.1, after Lejeune (Operations Research 60, 2012): choose one cut point for each component, so
 * that the choice lies under no p-insufficient point of the grid.
 */
public final class PatternReformulation implements Reformulation {
	@Override
	public void reformulate(ChanceConstraint constraint, ProgramBuilder program, ReformulationContext context)
			throws ReformulationException {
		List<CutPoints> cutPoints = CutPoints.of(constraint);
		List<int[]> insufficient = new InsufficientPoints(constraint, cutPoints, context::isCancelled).maximal();

		Variable[][] u = new Variable[cutPoints.size()][];
		for (int j = 0; j < u.length; j++) {
			String name = constraint.components().get(j).name();
			CutPoints c = cutPoints.get(j);
			u[j] = new Variable[c.count()];
			Sum cover = constraint.supply(j);
			for (int i = 0; i < c.count(); i++) {
				u[j][i] = program.binary("cut point " + name + " " + (i + 1));
				cover.minus(c.value(i), u[j][i]);
			}
			program.exactly("one cut point " + name, Sum.of(u[j]), 1);
			program.atLeast("cover " + name, cover, 0);
		}
		// As each Σ_i u_ij is 1, Σ β u ≤ J - 1 is the same row as Σ (1 - β) u ≥ 1, which has far fewer terms.
		int count = 0;
		for (int[] ranks : insufficient) {
			Sum above = new Sum();
			for (int j = 0; j < u.length; j++) {
				Arrays.stream(u[j], 0, ranks[j]).forEach(above::plus);
			}
			program.atLeast("above insufficient point " + ++count, above, 1);
		}
	}
}
