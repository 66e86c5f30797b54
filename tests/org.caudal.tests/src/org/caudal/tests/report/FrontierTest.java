package org.caudal.tests.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.model.Study;
import org.caudal.optimization.SolveOptions;
import org.caudal.planning.experiment.Design;
import org.caudal.planning.experiment.Experimenter;
import org.caudal.planning.experiment.Frontier;
import org.caudal.planning.experiment.Journal;
import org.caudal.planning.experiment.RunTotals;
import org.caudal.report.analysis.ReportFile;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.caudal.tests.product.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

/** How much to sell forward, and sweeps of the columns of contracts, lines and fuels. */
class FrontierTest {
	@TempDir
	Path folder;

	/** 100 MW sell at 20 or 80. Each MW sold forward at 48 costs 2 on average, and 100 of the 250 end all risk. */
	@Test
	void theFrontierOfAHedgeIsInEveryForm() throws Exception {
		Path out = folder.resolve("out");
		CommandRun run = CommandRun.of("sweep", Project.study("hedge"), "--frontier", "--out", out).expect(0);
		Fixtures.assertMentions(run.out().replaceAll(" +", " "), "5,000.00 2,000.00 0%", "4,800.00 4,800.00 40%");
		JsonObject json = CommandRun
				.of("report", out, folder.resolve("page.html"), folder.resolve("book.xlsx"), "--json").expect(0).json();
		assertEquals(JsonParser.parseString(Files.readString(out.resolve("result.json"))), json);
		assertArrayEquals(new double[] { 0, 0.4 }, shares(json, "frontier"), 1e-9);
		assertEquals("risk_weight,expected_profit,cvar,signed.Forward",
				Files.readAllLines(out.resolve("frontier.csv")).get(0));
		Fixtures.assertMentions(Files.readString(folder.resolve("page.html")), "share signed of Forward",
				">40%</text>");
		assertTrue(ReportFile.isReport(folder.resolve("book.xlsx")));
	}

	/** At 50 every share has the same mean, so a weight of 0 may sign any; only 0.4 is not beaten. */
	@Test
	void aTieGivesNoBeatenPoint() {
		for (List<String> how : List.of(List.of("--frontier"), List.of("--vary", "risk_weight=0,0.5,1"))) {
			JsonObject json = CommandRun.of(Stream
					.concat(Stream.of("sweep", Project.study("hedge"), "--set", "Forward.price_per_mwh=50", "--json"),
							how.stream())
					.toArray()).expect(0).json();
			assertArrayEquals(new double[] { 0.4 }, shares(json, "frontier"), 1e-9);
		}
	}

	@Test
	void aPlainSweepGivesTheShares() {
		assertArrayEquals(new double[] { 0, 0.4 },
				shares(CommandRun.of("sweep", Project.study("hedge"), "--vary", "risk_weight=0.05,0.1", "--json")
						.expect(0).json(), "runs"),
				1e-9);
	}

	@Test
	void saysWhyThereCanBeNoFrontier() {
		Fixtures.assertMentions(CommandRun.of("sweep", Project.study("least-cost"), "--frontier").expect(2).err(),
				"objective to profit");
		Fixtures.assertMentions(
				CommandRun.of("sweep", Project.study("hedge"), "--frontier", "--vary", "prices=1,2").expect(2).err(),
				"--set");
		Fixtures.assertMentions(
				CommandRun.of("sweep", Project.study("short-of-capacity"), "--frontier").expect(0).out(),
				"0 of 3 runs have a plan", "20 MW short");
	}

	/** Under no weight does any share do better than the frontier, and each point is what its own share gives. */
	@ParameterizedTest
	@ValueSource(ints = { 1, 2, 3, 4, 5 })
	void matchesTryingEveryShare(int seed) throws Exception {
		Random random = new Random(seed);
		double[][] prices = IntStream.range(0, 10).mapToObj(k -> random.ints(2, 10, 100).asDoubleStream().toArray())
				.toArray(double[][]::new);
		double agreed = Arrays.stream(prices).flatMapToDouble(Arrays::stream).average().orElseThrow() - 3;
		Study study = windFarm(prices, agreed);
		DoubleFunction<double[]> outcome = share -> {
			double[] profits = Arrays.stream(prices)
					.mapToDouble(p -> 100 * p[0] + 30 * p[1] + 120 * share * (2 * agreed - p[0] - p[1])).sorted()
					.toArray();
			return new double[] { Arrays.stream(profits).average().orElseThrow(),
					(profits[0] + profits[1] + profits[2]) / 3 };
		};
		List<RunTotals> points = new Experimenter(study, Design.frontier(study), SolveOptions.DEFAULT, Journal.NONE)
				.run(() -> false, done -> assertTrue(done <= 25)).frontier().orElseThrow().points().stream()
				.map(Frontier.Point::totals).toList();
		points.forEach(point -> assertArrayEquals(outcome.apply(point.signed("Forward")),
				new double[] { point.risk().expectedProfit(), point.risk().conditionalValueAtRisk() }, 1e-4));
		for (double weight : random.doubles(50, 0.01, 0.99).toArray()) {
			double tried = IntStream.rangeClosed(0, 500).mapToObj(i -> outcome.apply(i / 500.0))
					.mapToDouble(each -> (1 - weight) * each[0] + weight * each[1]).max().orElseThrow();
			assertTrue(
					points.stream()
							.anyMatch(point -> (1 - weight) * point.risk().expectedProfit()
									+ weight * point.risk().conditionalValueAtRisk() >= tried - 1e-4 * Math.abs(tried)),
					"weight " + weight);
		}
	}

	@ParameterizedTest
	@CsvSource({ "hedge, Forward.mw, 50, 250", "hedge, Forward.price_per_mwh, 48, 60",
			"hedge, Forward.optional, no, yes", "hedge, Forward.side, buy, sell", "hedge, M.levy_per_mwh, 0, 5",
			"hedge, M.scarcity_price_per_mwh, 60, 70", "mixed-contracts, C3.share, 0.1, 0.9",
			"mixed-contracts, C3.plant, H1, W", "mixed-contracts, C5.strike_per_mwh, 40, 60",
			"mixed-contracts, C5.kind, fixed, firm_energy", "battery-day, B.charge_efficiency, 0.8, 1",
			"take-or-pay, discount_rate, 0, 10%", "two-markets, Tie.max_mw, 10, 60",
			"two-markets, Tie.cost_per_mwh, 1, 5", "two-markets, South.shortfall_cost_per_mwh, 100, 500",
			"take-or-pay, Gas.price_per_mmbtu, 5, 6", "take-or-pay, Gas.max_mmbtu_per_day, 10000, 14400",
			"take-or-pay, Gas.paid_mmbtu_per_day, 0, 9600", "take-or-pay, Diesel.stock_mmbtu, 0, 2400" })
	void aSweepOfAColumnGivesWhatSettingItGives(String name, String column, String one, String other) {
		double[] swept = CommandRun
				.of("sweep", Project.study(name), "--vary", column + "=" + one + "," + other, "--gap", 0, "--json")
				.expect(0).json().getAsJsonArray("runs").asList().stream()
				.mapToDouble(run -> run.getAsJsonObject().get("objective").getAsDouble()).toArray();
		assertArrayEquals(Stream.of(one, other).mapToDouble(value -> CommandRun
				.of("solve", Project.study(name), "--set", column + "=" + value, "--gap", 0, "--json").expect(0).json()
				.get("objective").getAsDouble()).toArray(), swept, 1e-7 * Math.abs(swept[0]));
		assertNotEquals(swept[0], swept[1], 1e-3);
	}

	/** 100 MW and then 30, with an offer for 120. */
	private static Study windFarm(double[][] prices, double agreed) throws Exception {
		return Fixtures.parse("""
				[study]
				setting,value
				risk_level,0.7
				[periods]
				period,hours
				a,1
				b,1
				[markets]
				name
				M
				[renewables]
				name,market,max_mw
				W,M,100
				[series]
				period,W.max_mw
				a,100
				b,30
				[contracts]
				name,market,mw,price_per_mwh,optional
				Forward,M,120,""" + agreed + ",yes\n[prices]\nscenario,market,a,b\n"
				+ IntStream.range(0, prices.length)
						.mapToObj(k -> "s" + k + ",M," + (int) prices[k][0] + "," + (int) prices[k][1])
						.collect(Collectors.joining("\n")));
	}

	private static double[] shares(JsonObject json, String list) {
		return json.getAsJsonArray(list).asList().stream()
				.mapToDouble(item -> item.getAsJsonObject().getAsJsonObject("signed").get("Forward").getAsDouble())
				.toArray();
	}
}
