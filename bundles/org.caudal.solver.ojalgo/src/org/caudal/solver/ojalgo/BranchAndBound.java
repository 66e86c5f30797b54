package org.caudal.solver.ojalgo;

import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;

import org.caudal.optimization.Program;
import org.caudal.optimization.Progress;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.Search;

/**
 * Best-first branch and bound with dives, over ojAlgo's simplex. ojAlgo's own integer solver gives neither a bound nor
 * progress, and counts a node whose relaxation failed or timed out as infeasible, which can lose the optimum unnoticed.
 */
final class BranchAndBound implements Search {
	private static final double WHOLE = 1e-9;
	private static final double NOISE = 1e-9;

	private final Program program;
	private final double gap;
	private final SolveMonitor monitor;
	private final Box whole;
	private final Relaxation relaxation;
	private final PseudoCosts pseudoCosts;
	private final PriorityQueue<Branch> open = new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));
	/** The least bound among the nodes that were dropped for being within the gap. */
	private double droppedBound = Double.POSITIVE_INFINITY;
	private double best = Double.POSITIVE_INFINITY;
	private volatile double[] incumbent;
	private volatile double bound = Double.NEGATIVE_INFINITY;

	BranchAndBound(Program program, SolveOptions options, SolveMonitor monitor) {
		this.program = program;
		gap = options.gap();
		options.start().ifPresent(start -> {
			incumbent = start;
			best = program.objectiveAt(start);
		});
		this.monitor = monitor;
		whole = Box.of(program);
		relaxation = new Relaxation(program);
		pseudoCosts = new PseudoCosts(program.variables().size());
	}

	@Override
	public Solution run() throws SolverException {
		Branch node = Branch.ROOT;
		while (node != null) {
			if (monitor.isCancelled()) {
				return bestSoFar();
			}
			Branch child = null;
			if (!drop(node.bound())) {
				Solution relaxed = relaxation.solve(node.restrict(whole));
				if (relaxed.status() == Status.STOPPED) {
					return bestSoFar();
				} else if (relaxed.status() == Status.UNBOUNDED) {
					return relaxed;
				} else if (relaxed.status() == Status.OPTIMAL) {
					child = expand(node, relaxed);
				}
			}
			updateBound();
			node = child == null ? open.poll() : child;
		}
		return incumbent == null ? Solution.infeasible() : Solution.optimal(incumbent, bound);
	}

	@Override
	public Solution bestSoFar() {
		double[] values = incumbent;
		return values == null ? Solution.stopped(bound) : Solution.feasible(values, bound);
	}

	/** Returns the child to dive into, if any. Its sibling, which has the same bound, joins the open nodes. */
	private Branch expand(Branch node, Solution relaxed) {
		double objective = relaxed.bound();
		if (node != Branch.ROOT) {
			pseudoCosts.learn(node, objective);
		}
		double[] values = relaxed.values();
		Optional<Integer> choice = program.variables().stream().filter(Variable::integer).map(Variable::index)
				.filter(j -> Math.abs(values[j] - Math.rint(values[j])) > WHOLE)
				.max(Comparator.comparingDouble(j -> pseudoCosts.score(j, values[j])));
		if (choice.isEmpty() && objective < best) {
			best = objective;
			incumbent = values;
			monitor.report(new Progress(best, bound));
		}
		if (choice.isEmpty() || drop(objective)) {
			return null;
		}
		int j = choice.get();
		boolean up = Math.rint(values[j]) > values[j];
		open.add(new Branch(node, j, values[j], !up, objective));
		return new Branch(node, j, values[j], up, objective);
	}

	private boolean drop(double nodeBound) {
		boolean hopeless = incumbent != null && best - nodeBound <= Math.max(gap, NOISE) * Math.abs(best) + NOISE;
		if (hopeless) {
			droppedBound = Math.min(droppedBound, nodeBound);
		}
		return hopeless;
	}

	private void updateBound() {
		double least = Math.min(Math.min(best, droppedBound), open.isEmpty() ? best : open.peek().bound());
		if (least != bound) {
			bound = least;
			monitor.report(new Progress(incumbent == null ? Double.NaN : best, bound));
		}
	}

}
