package org.caudal.tests.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

import org.caudal.model.Study;
import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Row;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.Contributions;
import org.caudal.optimization.search.Cuts;
import org.caudal.optimization.search.VariablePlaces;
import org.caudal.planning.PlanningException;
import org.caudal.planning.formulation.Formulation;
import org.caudal.planning.solving.Optimizer;
import org.caudal.tests.Fixtures;
import org.caudal.tests.benchmark.SeededWeek;
import org.junit.jupiter.api.Test;

/** A cut that took a solution away would give a wrong bound, so the solver looks for one that each cut misses. */
class CutsTest {
	private static final double NONE = Double.POSITIVE_INFINITY;
	private static final int ROUNDS = 3;

	private final ProgramBuilder builder = new ProgramBuilder();
	private final VariablePlaces.Builder places = new VariablePlaces.Builder();

	@Test
	void twoAndAHalfPlantsBecomeThree() throws Exception {
		assertEquals(3, plantsInTheTightRelaxation(250), 1e-6);
	}

	@Test
	void aNeedThatWholePlantsJustMeetAsksForNoMore() throws Exception {
		assertEquals(3, plantsInTheTightRelaxation(300 + 1e-10), 1e-6);
	}

	/** Four plants of 100 MW, and the fewest that meet a need. */
	private double plantsInTheTightRelaxation(double needMw) throws SolverException {
		Variable running = placed(builder.integer("running", 0, 4), 0);
		Variable output = placed(builder.continuous("output", 0, NONE), 0);
		builder.atMost("capacity", Sum.of(output).minus(100, running), 0);
		builder.atLeast("need", Sum.of(output).minus(placed(builder.continuous("load", needMw, NONE), 1)), 0);
		Program program = builder.build(Sense.MINIMIZE, Sum.of(running));
		List<Row> rows = new ArrayList<>(program.rows());
		rows.addAll(cuts(program, places.build()));
		return solve(program.withRows(rows).withVariables(Variable::relaxed)).bound();
	}

	@Test
	void noCutOfARandomProgramTakesASolutionAway() throws Exception {
		int count = 0;
		for (int seed = 0; seed < 300; seed++) {
			CutsTest fresh = new CutsTest();
			count += countValidCuts(fresh.randomProgram(new Random(seed * 7919L)), fresh.places.build(), seed);
		}
		assertTrue(count > 200, "Only " + count + " cuts were found");
	}

	@Test
	void noCutOfAStudyTakesAPlanAway() throws Exception {
		int count = 0;
		for (int seed = 0; seed < 12; seed++) {
			String tables = new SeededWeek(5, 3, 1.2, seed).tables();
			if (seed % 3 > 0) {
				tables = tables.replace("reliability,1",
						"balance,exact\nreserve_rule," + (seed % 3 == 1 ? "ramp" : "capacity"))
						.replace("[markets]\nname\nM", "[markets]\nname,reserve_mw,shortfall_cost_per_mwh\nM,60,9e5");
			}
			count += countValidCuts(Fixtures.parse(tables), seed);
		}
		assertTrue(count > 30, "Only " + count + " cuts were found");
	}

	@Test
	void noCutOfACompanyWithEveryKindOfElementTakesAPlanAway() throws Exception {
		int count = 0;
		for (int seed = 0; seed < 60; seed++) {
			count += countValidCuts(RandomCompany.of(seed), seed);
		}
		assertTrue(count > 30, "Only " + count + " cuts were found");
	}

	private static int countValidCuts(Study study, int seed) throws PlanningException, SolverException {
		Formulation formulation = Formulation.of(study);
		return countValidCuts(Optimizer.program(formulation, study.getSettings()), formulation.model().places(), seed);
	}

	private static int countValidCuts(Program program, VariablePlaces known, int seed) throws SolverException {
		List<Row> cuts = cuts(program, known);
		for (Row cut : cuts) {
			Solution least = solve(program.withObjective(Sense.MINIMIZE, cut.terms(), 0));
			assertTrue(least.status() == Status.INFEASIBLE || least.bound() >= cut.lower() - 1e-4,
					() -> "Seed " + seed + ": " + least.bound() + " is under " + cut.lower());
		}
		return cuts.size();
	}

	private static List<Row> cuts(Program program, VariablePlaces known) throws SolverException {
		Cuts finder = new Cuts(program, known);
		List<Row> rows = new ArrayList<>(program.rows());
		for (int round = 0; round < ROUNDS; round++) {
			Solution relaxed = solve(program.withRows(rows).withVariables(Variable::relaxed));
			if (relaxed.status() == Status.OPTIMAL) {
				for (Row cut : finder.missedBy(relaxed.values(), SolveMonitor.NONE)) {
					assertTrue(cut.terms().valueAt(relaxed.values()) < cut.lower());
					rows.add(cut);
				}
			}
		}
		return rows.subList(program.rows().size(), rows.size());
	}

	/** Owners with rows of any sign and sense, and two ties. Some point meets them all. */
	private Program randomProgram(Random random) {
		List<Variable> all = new ArrayList<>();
		double[] point = new double[12];
		for (int owner = 0; owner < 4; owner++) {
			int lowest = random.nextInt(-1, 2);
			Variable whole = placed(builder.integer("x", lowest, lowest + random.nextInt(1, 4)), owner);
			point[whole.index()] = lowest + random.nextInt(2);
			List<Variable> own = new ArrayList<>(List.of(whole));
			for (int k = 0; k < 2; k++) {
				double value = random.nextDouble(-3, 9);
				own.add(placed(builder.continuous("y", random.nextInt(9) == 0 ? -NONE : value - random.nextInt(9),
						random.nextInt(9) == 0 ? NONE : value + random.nextInt(9)), owner));
				point[own.get(k + 1).index()] = value;
			}
			addRow(own, point, random);
			addRow(own.subList(0, 2), point, random);
			all.addAll(own);
		}
		addRow(all, point, random);
		addRow(all, point, random);
		Sum objective = new Sum();
		all.forEach(variable -> objective.plus(random.nextGaussian(), variable));
		return builder.build(Sense.MINIMIZE, objective);
	}

	private void addRow(List<Variable> variables, double[] point, Random random) {
		Sum sum = new Sum();
		variables.forEach(each -> sum.plus(each.integer() ? random.nextDouble(-9, 9) : random.nextInt(-1, 3), each));
		double value = sum.terms().valueAt(point);
		int kind = random.nextInt(4);
		builder.between("row", sum, kind == 0 ? -NONE : value - (kind - 1) * random.nextDouble(),
				kind == 2 ? NONE : value + Math.abs(kind - 1) * random.nextDouble());
	}

	private Variable placed(Variable variable, int owner) {
		places.own(variable.index(), variable.index() + 1, owner);
		places.date(variable, 0);
		return variable;
	}

	private static Solution solve(Program program) throws SolverException {
		return Contributions.solver("highs").orElseThrow().solver().solve(program, SolveOptions.DEFAULT.withGap(0),
				SolveMonitor.NONE);
	}
}
