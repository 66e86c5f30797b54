package org.caudal.multistage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.caudal.optimization.LoadedProgram;
import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Row;
import org.caudal.optimization.Sense;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.CheckedSolver;

/** A stage that stays loaded in a solver. */
final class SolverStage implements LoadedStage {
	/** Every so many solves, the cuts that have not bound since the last time cease to be rows. */
	private static final int SOLVES_BETWEEN_PURGES = 400;

	private final Family family;
	private final Future future;
	private final double unit;
	private final List<Variable> variables;
	private final Variable futureVariable;
	private final LoadedProgram loaded;
	private final int lastingRows;
	private final int[] limitedRows;
	/** The rows after the lasting ones. */
	private final List<Passing> passing = new ArrayList<>();
	private final double[] values;
	private final double[] reducedCosts;
	private List<Row> rewritten = List.of();
	private int solves;

	/** A cut, or with none a row of one outcome. */
	private static final class Passing {
		private final Cut cut;
		private boolean wanted = true;

		Passing(Cut cut) {
			this.cut = cut;
		}
	}

	SolverStage(Family family, Terms objective, Future future, double unit, CheckedSolver solver)
			throws SolverException {
		this.family = family;
		this.future = future;
		this.unit = unit;
		Program base = family.base().program();
		int[] lasting = IntStream.range(0, base.rows().size())
				.filter(i -> Arrays.binarySearch(family.rewritten(), i) < 0).toArray();
		lastingRows = lasting.length;
		limitedRows = Arrays.stream(family.limited()).map(i -> Arrays.binarySearch(lasting, i)).toArray();
		ProgramBuilder builder = new ProgramBuilder(base.withVariables(Variable::relaxed)
				.withRows(Arrays.stream(lasting).mapToObj(base.rows()::get).toList()));
		futureVariable = builder.continuous("future", 0, 0);
		Program program = builder.build(Sense.MINIMIZE, new Sum().plus(objective.times(1 / unit))
				.plus(future.unit() / unit, futureVariable));
		variables = program.variables();
		values = new double[variables.size()];
		reducedCosts = new double[variables.size()];
		loaded = solver.load(program);
	}

	@Override
	public Status solve(Outcome outcome, double[] incoming, SolveMonitor monitor) throws SolverException {
		purge(++solves % SOLVES_BETWEEN_PURGES == 0);
		change(outcome);
		loaded.setBounds(family.base().incoming(), incoming, incoming);
		loaded.setBounds(new int[] { futureVariable.index() }, new double[] { future.lower() },
				new double[] { future.upper() });
		if (future.isKnown() && passing.stream().allMatch(row -> row.cut == null)) {
			add(future.highest(family.base().handedOn(values)));
		}
		while (true) {
			Status status = loaded.solve(monitor);
			if (status != Status.OPTIMAL) {
				return status;
			}
			loaded.readValues(values);
			Cut broken = future.broken(family.base().handedOn(values), values[futureVariable.index()]);
			if (broken == null || passing.stream().anyMatch(row -> row.cut == broken)) {
				readDuals();
				return status;
			}
			add(broken);
		}
	}

	private void add(Cut cut) throws SolverException {
		loaded.addRows(List.of(cut.row(family.base().outgoing(), futureVariable, variables, future.unit())));
		passing.add(new Passing(cut));
	}

	private void readDuals() {
		loaded.readReducedCosts(reducedCosts);
		double[] duals = new double[lastingRows + passing.size()];
		loaded.readDuals(duals);
		for (int i = 0; i < passing.size(); i++) {
			passing.get(i).wanted |= passing.get(i).cut != null && duals[lastingRows + i] != 0;
		}
	}

	private void change(Outcome outcome) throws SolverException {
		if (family.bounded().length > 0) {
			loaded.setBounds(family.bounded(), outcome.lower(), outcome.upper());
		}
		if (family.priced().length > 0) {
			loaded.setObjective(family.priced(), Arrays.stream(outcome.costs()).map(cost -> cost / unit).toArray());
		}
		if (limitedRows.length > 0) {
			loaded.setLimits(limitedRows, outcome.rowLower(), outcome.rowUpper());
		}
		if (!rewritten.equals(outcome.rows())) {
			// Removing a row that binds would spoil the basis, so it is set free now and removed after the next solve.
			int[] old = indices(row -> row.cut == null);
			loaded.setLimits(old, filled(old.length, Double.NEGATIVE_INFINITY),
					filled(old.length, Double.POSITIVE_INFINITY));
			passing.stream().filter(row -> row.cut == null).forEach(row -> row.wanted = false);
			rewritten = outcome.rows();
			loaded.addRows(rewritten);
			rewritten.forEach(row -> passing.add(new Passing(null)));
		}
	}

	private void purge(boolean cutsToo) throws SolverException {
		Predicate<Passing> idle = row -> !row.wanted && (cutsToo || row.cut == null)
				|| row.cut != null && !future.has(row.cut);
		int[] rows = indices(idle);
		if (rows.length > 0) {
			loaded.removeRows(rows);
			passing.removeIf(idle);
		}
		if (cutsToo) {
			passing.forEach(row -> row.wanted = row.cut == null);
		}
	}

	private int[] indices(Predicate<Passing> chosen) {
		return IntStream.range(0, passing.size()).filter(i -> chosen.test(passing.get(i))).map(i -> lastingRows + i)
				.toArray();
	}

	private static double[] filled(int length, double value) {
		return DoubleStream.generate(() -> value).limit(length).toArray();
	}

	@Override
	public double objective() {
		return loaded.objective();
	}

	@Override
	public double value(int variable) {
		return values[variable];
	}

	@Override
	public double reducedCost(int variable) {
		return reducedCosts[variable];
	}

	@Override
	public void close() {
		loaded.close();
	}
}
