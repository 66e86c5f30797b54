package org.caudal.optimization.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Progress;
import org.caudal.optimization.Row;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.CheckedSolver;
import org.caudal.optimization.run.Feasibility;
import org.caudal.optimization.run.PreparedProgram;
import org.caudal.optimization.run.Workers;

/**
 * Solves the linear relaxation of a program with very many owners by Lagrangian relaxation: it puts a price on each row
 * that ties them, lets each answer alone, and adjusts the prices until a mix of the answers meets those rows.
 */
final class Decomposition {
	/** A smaller relaxation is as quickly solved whole. */
	private static final int MANY_VARIABLES = 30_000;
	/** With fewer blocks than this for each tie, the prices take too many rounds to settle. */
	private static final double BLOCKS_PER_TIE = 2;
	/** The first prices are at most this share of a typical cost. */
	private static final double FIRST_REACH = 0.25;
	private static final int MOST_ROUNDS = 150;
	/** The last digits of the bound take many rounds, and the whole program will give a better one. */
	private static final double LEAST_GAP = 2e-4;
	/** Solvers' tolerances make each block's answer a little less than exact. */
	private static final double BOUND_MARGIN = 1e-8;
	private static final double TOLERANCE = 1e-5;

	private final CheckedSolver solver;
	private final Matrix matrix;
	private final Blocks blocks;
	private final List<Row> ties;
	/** From the program's objective to a cost of a moderate size. */
	private final double factor;
	private final Queue<PricedBlock> opened = new ConcurrentLinkedQueue<>();

	private Decomposition(CheckedSolver solver, Matrix matrix, Blocks blocks) {
		this.solver = solver;
		this.matrix = matrix;
		this.blocks = blocks;
		ties = Arrays.stream(blocks.ties()).mapToObj(matrix.program().rows()::get).toList();
		factor = PreparedProgram.costFactor(matrix.program());
	}

	/** One for a program that calls for it. */
	static Optional<Decomposition> ifWorthwhile(CheckedSolver solver, Program program, VariablePlaces places)
			throws SolverException {
		if (program.variables().size() < MANY_VARIABLES || places.ownerCount() < BLOCKS_PER_TIE * places.periodCount()
				|| !solver.keepsProgramsLoaded()) {
			return Optional.empty();
		}
		Blocks blocks = Blocks.of(program, places);
		boolean priceable = Arrays.stream(blocks.ties()).mapToObj(program.rows()::get).allMatch(
				row -> row.lower() == row.upper() || Double.isFinite(row.lower()) != Double.isFinite(row.upper()));
		return priceable && blocks.groups().size() >= BLOCKS_PER_TIE * blocks.ties().length
				? Optional.of(new Decomposition(solver, new Matrix(program), blocks))
				: Optional.empty();
	}

	/**
	 * Values that meet the relaxation, within a gap of the bound that comes with them. It stops without any if the
	 * prices do not settle, as when the program is infeasible.
	 */
	Solution solve(SolveOptions options, SolveMonitor monitor) {
		try (Workers workers = new Workers(options.threads());
				PriceMaster master = new PriceMaster(solver, ties, blocks.groups().size(),
						FIRST_REACH * typicalCost())) {
			List<List<PricedBlock.Entry>> entries = entries();
			List<PricedBlock> priced = workers.map(entries.size(), b -> load(b, entries.get(b)));
			return settle(master, priced, workers, Math.max(LEAST_GAP, options.gap() / 4), monitor);
		} catch (SolverException e) {
			// Prices that grow without end can be beyond a solver that has no trouble with the whole.
			return Solution.stopped(Double.NaN);
		} finally {
			opened.forEach(PricedBlock::close);
		}
	}

	private Solution settle(PriceMaster master, List<PricedBlock> priced, Workers workers, double gap,
			SolveMonitor monitor) throws SolverException {
		double[] prices = new double[ties.size()];
		double best = Double.NEGATIVE_INFINITY;
		for (int round = 0; round < MOST_ROUNDS; round++) {
			double[] at = prices;
			List<PricedBlock.Offer> offers = workers.map(priced.size(), b -> priced.get(b).answer(at, monitor))
					.stream().flatMap(Optional::stream).toList();
			if (offers.size() < priced.size()) {
				break;
			}
			double bound = master.bound(at, offers);
			if (bound > best) {
				best = bound;
				master.advance(at);
				monitor.report(new Progress(Double.NaN, objective(best)));
			} else {
				master.retreat();
			}
			master.hear(offers);
			Optional<double[]> next = master.choose(monitor);
			if (next.isEmpty()) {
				break;
			}
			prices = next.get();
			if (master.promise() - best <= gap * Math.abs(objective(best) * factor)) {
				double[] values = mixed(master.mix(), priced);
				if (ties.stream().allMatch(tie -> Feasibility.holds(tie, values, TOLERANCE))) {
					return Solution.optimal(values, objective(best));
				}
			}
		}
		return Solution.stopped(objective(best));
	}

	private double objective(double bound) {
		return (bound - BOUND_MARGIN * Math.abs(bound)) / factor + matrix.program().constant();
	}

	/** The median cost of a continuous variable, which is the size of a price. */
	private double typicalCost() {
		double[] sizes = matrix.program().variables().stream().filter(each -> !each.integer() && each.upper() > 1)
				.mapToDouble(each -> Math.abs(factor * matrix.cost(each.index()))).filter(size -> size > 0).sorted()
				.toArray();
		return sizes.length == 0 ? 1 : sizes[sizes.length / 2];
	}

	private List<List<PricedBlock.Entry>> entries() {
		int[] blockOf = new int[matrix.program().variables().size()];
		int[] position = new int[blockOf.length];
		List<List<PricedBlock.Entry>> entries = new ArrayList<>();
		for (int[] group : blocks.groups()) {
			for (int k = 0; k < group.length; k++) {
				blockOf[group[k]] = entries.size();
				position[group[k]] = k;
			}
			entries.add(new ArrayList<>());
		}
		for (int i = 0; i < ties.size(); i++) {
			Terms terms = ties.get(i).terms();
			for (int term = 0; term < terms.size(); term++) {
				int j = terms.variable(term);
				entries.get(blockOf[j]).add(new PricedBlock.Entry(i, position[j], terms.coefficient(term)));
			}
		}
		return entries;
	}

	private PricedBlock load(int block, List<PricedBlock.Entry> entries) throws SolverException {
		int[] group = blocks.groups().get(block);
		BitSet variables = new BitSet();
		Arrays.stream(group).forEach(variables::set);
		BitSet rows = matrix.rowsOf(variables);
		Arrays.stream(blocks.ties()).forEach(rows::clear);
		ProgramBuilder builder = new ProgramBuilder();
		Variable[] own = Arrays.stream(group).mapToObj(matrix.program().variables()::get)
				.map(old -> builder.continuous("", old.lower(), old.upper())).toArray(Variable[]::new);
		rows.stream().mapToObj(matrix.program().rows()::get).forEach(row -> {
			Sum sum = new Sum();
			for (int term = 0; term < row.terms().size(); term++) {
				sum.plus(row.terms().coefficient(term), own[Arrays.binarySearch(group, row.terms().variable(term))]);
			}
			builder.between("", sum, row.lower(), row.upper());
		});
		PricedBlock priced = new PricedBlock(group,
				Arrays.stream(group).mapToDouble(j -> factor * matrix.cost(j)).toArray(), entries, ties.size(),
				solver.load(builder.build(Sense.MINIMIZE, new Sum())));
		opened.add(priced);
		return priced;
	}

	private double[] mixed(List<PriceMaster.Share> mix, List<PricedBlock> priced) {
		double[] values = new double[matrix.program().variables().size()];
		for (PriceMaster.Share share : mix) {
			int[] variables = priced.get(share.block()).variables();
			for (int k = 0; k < variables.length; k++) {
				values[variables[k]] += share.weight() * share.offer().values()[k];
			}
		}
		return values;
	}
}
