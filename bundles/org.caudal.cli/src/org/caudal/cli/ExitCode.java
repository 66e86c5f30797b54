package org.caudal.cli;

import org.caudal.optimization.Status;

/** The exit codes, which scripts rely on. */
final class ExitCode {
	static final int DONE = 0;
	static final int FAULT = 1;
	static final int BAD_INPUT = 2;
	static final int INFEASIBLE = 3;
	static final int STOPPED = 4;

	private ExitCode() {
	}

	static int of(Status status) {
		return switch (status) {
		case OPTIMAL, FEASIBLE -> DONE;
		case INFEASIBLE -> INFEASIBLE;
		case STOPPED -> STOPPED;
		case UNBOUNDED -> FAULT;
		};
	}
}
