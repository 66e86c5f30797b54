package org.caudal.reformulation.mixing;

import java.util.List;

import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Reformulation;
import org.caudal.optimization.ReformulationContext;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.optimization.chance.CutPoints;

/**
 * The extended formulation of Luedtke, Ahmed and Nemhauser (Mathematical Programming 122, 2010). Each component starts
 * at its largest value, and may step down through its cut points by giving up the scenarios that it passes.
 */
public final class MixingReformulation implements Reformulation {
	@Override
	public void reformulate(ChanceConstraint constraint, ProgramBuilder program, ReformulationContext context) {
		MissedScenarios missed = new MissedScenarios(constraint, program);
		List<CutPoints> cutPoints = CutPoints.of(constraint);
		for (int j = 0; j < cutPoints.size(); j++) {
			String name = constraint.components().get(j).name();
			CutPoints d = cutPoints.get(j);
			Sum cover = constraint.supply(j);
			Variable previous = null;
			for (int i = 0; i + 1 < d.count(); i++) {
				String step = name + " " + (i + 1);
				Variable w = program.continuous("step " + step, 0, 1);
				cover.plus(d.value(i) - d.value(i + 1), w);
				if (previous != null) {
					program.atLeast("step order " + step, Sum.of(previous).minus(w), 0);
				}
				for (int k : d.scenariosAt(i)) {
					program.atLeast("step misses " + step + " " + (k + 1), Sum.of(missed.variable(k)).minus(w), 0);
				}
				previous = w;
			}
			program.atLeast("cover " + name, cover, d.value(0));
		}
		missed.limitRisk();
	}
}
