package org.caudal.tests.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;

import org.apache.commons.io.file.PathUtils;
import org.caudal.io.scenarios.Sampling;
import org.caudal.model.DataKind;
import org.caudal.model.Study;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.Status;
import org.caudal.planning.PlanningException;
import org.caudal.planning.solving.Planner;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A year of 1,000 price scenarios with five contracts, against the same year without them. */
class ContractsBenchmark {
	private static final int PRICE_SCENARIOS = 1000;
	private static final int ROUNDS = 5;
	private static final String CONTRACTS = """
			name,market,kind,side,mw,price_per_mwh,strike_per_mwh,share,plant,optional
			Sale,SIN,fixed,sell,600,185000,,,,yes
			Purchase,SIN,fixed,buy,50,200000,,,,yes
			Generated,SIN,as_generated,sell,,180000,,0.5,H2L,
			Demanded,SIN,as_demanded,sell,200,195000,,0.1,,yes
			Firm,SIN,firm_energy,sell,300,30000,302430,,,
			""";

	@TempDir
	Path folder;

	@ParameterizedTest
	@CsvSource({ "0, 1", "0, 2", "0, 3", "0.5, 1", "0.5, 2", "0.5, 3" })
	void withAgainstWithout(double riskWeight, int seed) throws Exception {
		PathUtils.copyDirectory(Project.study("year-1000"), folder);
		Files.writeString(folder.resolve("contracts.csv"), CONTRACTS);
		Study with = Fixtures.read(folder);
		new Sampling(PRICE_SCENARIOS, seed, "lognormal")
				.from(ScenarioTable.of(with, DataKind.PRICES).orElseThrow(), () -> false)
				.replaceIn(with, DataKind.PRICES);
		with.getSettings().setRiskWeight(riskWeight);
		Study without = EcoreUtil.copy(with);
		without.getContracts().clear();
		double[][] seconds = new double[2][ROUNDS];
		for (int round = 0; round < ROUNDS; round++) {
			seconds[0][round] = processorSeconds(without);
			seconds[1][round] = processorSeconds(with);
		}
		System.out.printf("Risk weight %s, seed %d: %.2f s without, %.2f s with, a ratio of %.2f%n", riskWeight, seed,
				median(seconds[0]), median(seconds[1]), median(seconds[1]) / median(seconds[0]));
	}

	private static double processorSeconds(Study study) throws PlanningException {
		Duration start = processorTime();
		assertEquals(Status.OPTIMAL, new Planner(study).solve(SolveOptions.DEFAULT, SolveMonitor.NONE).status());
		return processorTime().minus(start).toMillis() / 1e3;
	}

	/** That of the whole process, since a solver runs on a thread of its own. */
	private static Duration processorTime() {
		return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
	}

	private static double median(double[] values) {
		return Arrays.stream(values).sorted().toArray()[values.length / 2];
	}
}
