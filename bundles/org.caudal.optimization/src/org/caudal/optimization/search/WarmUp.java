package org.caudal.optimization.search;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.ReformulationException;
import org.caudal.optimization.Scenarios;
import org.caudal.optimization.Sense;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.Contributions;

/**
 * Solves a toy problem on another core while a study is being read. Loading the default solver and the code around it
 * takes longer than a small solve does, and need not wait for the study.
 */
public final class WarmUp {
	private static final double SECONDS = 1;

	private final CompletableFuture<Void> done;

	/** Starts it. */
	public WarmUp() {
		done = CompletableFuture.runAsync(WarmUp::run, task -> new Thread(task, "Caudal warm-up").start());
	}

	/** Waits for its end, so that no native code is running when the process exits. */
	public void finish() {
		// Whatever went wrong will go wrong again in the real solve, which can say so.
		done.exceptionally(failure -> null).join();
	}

	private static void run() {
		ProgramBuilder builder = new ProgramBuilder();
		Variable on = builder.binary("on");
		Variable output = builder.continuous("output", 0, 9);
		builder.atMost("limit", Sum.of(output).minus(9, on), 0);
		ChanceConstraint constraint = new ChanceConstraint(
				List.of(new ChanceConstraint.Component("demand", Sum.of(output).terms())),
				new Scenarios(new double[][] { { 1 }, { 2 }, { 3 } }, new double[] { 1, 1, 1 }), 0.5);
		try {
			new ChanceSearch(Contributions.solvers().get(0).solver(), VariablePlaces.UNKNOWN,
					Contributions.reformulations().get(0), "best", 0)
					.solve(builder.build(Sense.MINIMIZE, Sum.of(on, output)), constraint,
							SolveOptions.DEFAULT.withTimeLimit(SECONDS), SolveMonitor.NONE);
		} catch (ReformulationException | SolverException e) {
			throw new CompletionException(e);
		}
	}
}
