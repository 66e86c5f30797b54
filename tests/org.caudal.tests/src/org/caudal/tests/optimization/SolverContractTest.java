package org.caudal.tests.optimization;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;

import org.caudal.optimization.Program;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.Solver;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.contracts.Programs;
import org.caudal.optimization.contracts.SolverContract;
import org.caudal.optimization.run.CheckedSolver;
import org.caudal.optimization.run.Contributions;
import org.caudal.tests.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

import com.sun.jna.NativeLibrary;

/** Every solver that runs here, under the contract. */
class SolverContractTest {
	/** Names the solver after the nested class. */
	abstract class Named extends SolverContract {
		@Override
		protected String solverId() {
			return getClass().getSimpleName();
		}

		@BeforeEach
		void requireTheProgram() {
			Fixtures.requireSolver(solverId());
		}
	}

	/** HiGHS. */
	@Test
	@EnabledOnOs(OS.LINUX)
	void whatHighsPrintsStaysOutOfStandardOutput() {
		assertEquals(Optional.empty(), Contributions.solver("highs").orElseThrow().whyUnavailable());
		NativeLibrary process = NativeLibrary.getProcess();
		assertEquals(2, process.getFunction("fileno")
				.invokeInt(new Object[] { process.getGlobalVariableAddress("stdout").getPointer(0) }));
	}

	@Nested
	class Highs extends Named {
	}

	/** ojAlgo. */
	@Nested
	class OjAlgo extends Named {
	}

	/** SCIP. */
	@Nested
	class Scip extends Named {
	}

	/** CBC. */
	@Nested
	class Cbc extends Named {
	}

	/** GLPK. */
	@Nested
	class Glpk extends Named {
	}

	@Test
	void aSolverThatThrowsOrLiesIsBlamedByName() {
		Program program = Programs.everyFeature();
		List<Solver> broken = List.of((p, options, monitor) -> {
			throw new IllegalStateException("boom");
		}, (p, options, monitor) -> Solution.optimal(new double[p.variables().size()], 0),
				(p, options, monitor) -> Solution.optimal(new double[1], 0));
		for (Solver solver : broken) {
			Fixtures.assertMentions(assertThrows(SolverException.class,
					() -> new CheckedSolver("Broken", solver).solve(program, SolveOptions.DEFAULT, SolveMonitor.NONE))
					.getMessage(), "Broken");
		}
	}
}
