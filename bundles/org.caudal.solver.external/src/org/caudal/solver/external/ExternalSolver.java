package org.caudal.solver.external;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;

import org.caudal.messages.Messages;
import org.caudal.optimization.Program;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.Solver;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.run.Deadline;

/** A solver that is a program of its own. It runs with no shell, in a folder that is removed afterwards. */
abstract class ExternalSolver implements Solver {
	/** What a program may take past its time limit to write its answer, before it is ended. */
	private static final double OVERTIME_SECONDS = 10;
	private static final long POLL_MILLIS = 20;
	private static final double LONGEST_SECONDS = 1e6;

	private final SolverProgram program;

	ExternalSolver(SolverProgram program) {
		this.program = program;
	}

	/** Writes the model, and returns the program's arguments. Files are named relative to the exchange's folder. */
	abstract List<String> prepare(Exchange exchange, double gap, double seconds) throws IOException;

	/** Reads the answer; empty if the program gave none that is known. */
	abstract Optional<Solution> read(Exchange exchange, double gap) throws IOException;

	@Override
	public Optional<String> whyUnavailable() {
		try {
			program.locate();
			return Optional.empty();
		} catch (SolverException e) {
			return Optional.of(e.getMessage());
		}
	}

	@Override
	public Solution solve(Program model, SolveOptions options, SolveMonitor monitor) throws SolverException {
		List<String> command = new ArrayList<>(List.of(program.locate().toString()));
		try (Exchange exchange = new Exchange(model)) {
			double seconds = Math.min(LONGEST_SECONDS, options.timeLimitSeconds());
			command.addAll(prepare(exchange, options.gap(), seconds));
			OptionalInt exitCode = run(exchange.process(command, seconds),
					new Deadline(options.timeLimitSeconds() + OVERTIME_SECONDS), monitor);
			if (exitCode.isEmpty()) {
				return Solution.stopped(Double.NaN);
			}
			Optional<Solution> answer = exitCode.getAsInt() == 0 ? read(exchange, options.gap()) : Optional.empty();
			if (answer.isEmpty()) {
				throw new SolverException(
						Messages.text("program.failed", program.command(), exitCode.getAsInt(), exchange.lastWords()));
			}
			return answer.get();
		} catch (IOException e) {
			throw new SolverException(Messages.text("program.unusable", program.command(), e.getMessage()), e);
		}
	}

	/** Returns the exit code, or nothing if the program had to be ended. */
	private static OptionalInt run(ProcessBuilder builder, Deadline deadline, SolveMonitor monitor) throws IOException {
		Process process = builder.start();
		try {
			process.getOutputStream().close();
			while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
				if (monitor.isCancelled() || deadline.hasPassed()) {
					return OptionalInt.empty();
				}
			}
			// Ctrl-C in a terminal reaches the program too, and may end it first.
			return process.exitValue() != 0 && monitor.isCancelled() ? OptionalInt.empty()
					: OptionalInt.of(process.exitValue());
		} catch (InterruptedException e) {
			Thread.currentThread().interrupt();
			return OptionalInt.empty();
		} finally {
			process.descendants().forEach(ProcessHandle::destroyForcibly);
			process.destroyForcibly().onExit().join();
		}
	}
}
