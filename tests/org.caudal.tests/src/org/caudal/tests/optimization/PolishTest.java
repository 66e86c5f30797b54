package org.caudal.tests.optimization;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.Solver;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.CheckedSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A stop reaches the solve that mends a rounded solution. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PolishTest {
	private static final Solver ENDLESS = (program, options, monitor) -> {
		while (!monitor.isCancelled()) {
			LockSupport.parkNanos(1_000_000);
		}
		return Solution.stopped(Double.NaN);
	};

	/** The search lets some output leak through a plant that is all but off; the user may press Stop meanwhile. */
	private static Solution solve(double leak, boolean pressStop, double seconds, Solver polisher)
			throws SolverException {
		ProgramBuilder builder = new ProgramBuilder();
		Variable on = builder.binary("on");
		Variable output = builder.continuous("output", 0, 1e6);
		builder.atMost("limit", Sum.of(output).minus(1e6, on), 0);
		AtomicBoolean stopped = new AtomicBoolean();
		return new CheckedSolver("Leaky", (program, options, monitor) -> {
			stopped.set(pressStop);
			return program.integerCount() == 0 ? polisher.solve(program, options, monitor)
					: Solution.feasible(new double[] { leak / 1e6, leak }, Double.NaN);
		}).solve(builder.build(Sense.MINIMIZE, Sum.of(on)), SolveOptions.DEFAULT.withTimeLimit(seconds), stopped::get);
	}

	@Test
	void aUsableSolutionIsKeptAtAStopOrATimeLimit() throws SolverException {
		assertArrayEquals(new double[] { 0, 1e-7 }, solve(1e-7, true, Double.POSITIVE_INFINITY, ENDLESS).values());
		assertArrayEquals(new double[] { 0, 1e-7 }, solve(1e-7, false, 1, ENDLESS).values());
	}

	@Test
	void anUnusableOneIsMendedIfThatIsQuickAndElseGivenUp() throws SolverException {
		Solver quick = (program, options, monitor) -> Solution.optimal(new double[2], 0);
		assertArrayEquals(new double[2], solve(0.5, true, Double.POSITIVE_INFINITY, quick).values());
		assertEquals(Status.STOPPED, solve(0.5, true, Double.POSITIVE_INFINITY, ENDLESS).status());
	}
}
