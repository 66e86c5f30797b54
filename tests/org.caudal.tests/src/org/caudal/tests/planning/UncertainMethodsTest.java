package org.caudal.tests.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

import org.caudal.model.Study;
import org.caudal.optimization.Progress;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.Status;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Result;
import org.caudal.planning.solving.Planner;
import org.caudal.tests.Fixtures;
import org.junit.jupiter.api.Test;

/** Every method, on both solvers, with uncertain water and with outages. */
class UncertainMethodsTest {
	private static final List<String> INEXACT = List.of("classical", "classical-joint", "mean");

	@Test
	void exactMethodsAgreeWithTheHand() throws Exception {
		for (String solver : Fixtures.SOLVERS) {
			for (String method : Fixtures.EXACT_METHODS) {
				// All but the dry year allow 10 MW in t1 and 20 MW in t3, for 1,000 hours at 10 and 30.
				assertEquals(700_000, Fixtures.solve(Fixtures.named("dry-years"), method, solver).objective(), 1e-3);
				assertEquals(0.75,
						Fixtures.solve(Fixtures.named("forced-outage"), method, solver).achievedReliability());
			}
		}
	}

	@Test
	void inexactMethodsTakeWaterAndSayWhenTheyMiss() throws Exception {
		for (String solver : Fixtures.SOLVERS) {
			for (String method : INEXACT) {
				Result result = Fixtures.solve(UncertainRiver.study(50, 1, false), method, solver);
				assertEquals(Status.OPTIMAL, result.status(), method);
				assertEquals(result.achievedReliability() < 0.8,
						String.join(" ", result.messages()).contains("Use the method mixing"), method);
			}
		}
	}

	@Test
	void whatCannotBeTakenIsRefusedWithAMethodThatCan() throws Exception {
		for (String method : INEXACT) {
			assertRefused(Fixtures.named("forced-outage"), method);
		}
		assertRefused(UncertainRiver.study(500, 1, false), "pattern");
		Study positive = Fixtures.named("dry-years");
		positive.getSettings().setDistribution("lognormal");
		assertRefused(positive, "classical");
	}

	@Test
	void drawnOutagesGetAPlanLongBeforeAProof() throws Exception {
		Study study = UncertainRiver.study(100, 1, true);
		AtomicBoolean found = new AtomicBoolean();
		Result result = new Planner(study).solveForTotals(SolveOptions.DEFAULT, new SolveMonitor() {
			@Override
			public boolean isCancelled() {
				return found.get();
			}

			@Override
			public void report(Progress progress) {
				found.compareAndSet(false, Double.isFinite(progress.objective()));
			}
		});
		assertEquals(Status.FEASIBLE, result.status());
		assertTrue(result.achievedReliability() >= 0.8 && result.bound() > result.objective());
	}

	private static void assertRefused(Study study, String method) {
		PlanningException refusal = assertThrows(PlanningException.class, () -> Fixtures.solve(study, method, "auto"));
		assertTrue(refusal.isBadInput());
		Fixtures.assertMentions(refusal.getMessage(), "mixing");
	}
}
