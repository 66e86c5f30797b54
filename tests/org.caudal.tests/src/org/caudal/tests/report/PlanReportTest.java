package org.caudal.tests.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;

import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.planning.Account;
import org.caudal.planning.Chart;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.planning.Schedule;
import org.caudal.report.Json;
import org.caudal.report.analysis.PlanReport;
import org.caudal.report.analysis.ReportFile;
import org.caudal.report.analysis.ResultFolder;
import org.caudal.report.plot.PlantColours;
import org.caudal.report.plot.SeriesPlots;
import org.caudal.report.plot.Trace;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.caudal.tests.product.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

/** What is shown of a plan: its series, its energy, and its profit in parts. */
class PlanReportTest {
	/**
	 * The mean prices are 50 and 30, so G, at 40, runs only in the first period. The sale earns 100 MW × (10 h × (45 -
	 * 50) + 20 h × (45 - 30)).
	 */
	private static final String STUDY = """
			[periods]
			period,hours
			a,10
			b,20
			[markets]
			name,levy_per_mwh
			M,2
			[thermal]
			name,market,max_mw,variable_cost_per_mwh
			G,M,200,40
			[renewables]
			name,market,max_mw
			W,M,50
			[contracts]
			name,market,mw,price_per_mwh
			Sale,M,100,45
			[prices]
			scenario,market,a,b
			low,M,40,20
			high,M,60,40""";

	@TempDir
	Path folder;

	@Test
	void givesEnergyAndProfitByPlantPeriodAndContract() throws Exception {
		Path out = folder.resolve("out");
		CommandRun run = CommandRun.of("solve", Fixtures.write(folder.resolve("study"), STUDY), "--out", out).expect(0);
		JsonObject json = CommandRun.of("report", out, "--json").expect(0).json();
		assertEquals(3.5, json.get("energy_gwh").getAsDouble(), 1e-9);
		assertArrayEquals(new double[] { 16_000, 52_000, 25_000 }, column(json, "profit_by_plant", "profit"), 1e-6);
		assertArrayEquals(new double[] { 2, 1.5, Double.NaN }, column(json, "profit_by_plant", "energy_gwh"), 1e-9);
		assertArrayEquals(new double[] { 35_000, 58_000 }, byPeriod(json, "profit"), 1e-6);
		assertArrayEquals(new double[] { 2.5, 1 }, byPeriod(json, "energy_gwh"), 1e-9);
		assertArrayEquals(new double[] { 3 }, column(json, "profit_by_contract", "energy_gwh"), 1e-9);
		assertEquals(1, json.getAsJsonObject("signed").get("Sale").getAsDouble());
		// 3,500 MWh follow prices that are 10 from their mean, and the sale fixes 3,000 of them.
		assertEquals(93_000 - 5_000, json.getAsJsonObject("risk").get("cvar").getAsDouble(), 1e-6);
		assertEquals(68_000 - 35_000, json.getAsJsonObject("risk_without_contracts").get("cvar").getAsDouble(), 1e-6);
		Fixtures.assertMentions(run.out().replaceAll(" +", " "), "3.500 GWh", "Sale Sale, fixed 100% 3.000 25,000",
				"Total 3.500 155,000 25,000 -80,000 -7,000 93,000", "this same schedule", "b 50.00 100.00 -50.00");
		Fixtures.assertMentions(Files.readString(out.resolve("profit_by_scenario.csv")), "low,0.5,88000,33000");
		Fixtures.assertMentions(Files.readString(out.resolve("profit_by_period.csv")), "total,3.5,155000,25000,80000");
	}

	@ParameterizedTest
	@ValueSource(strings = { "river-basin", "least-cost", "el-nino-2015", "two-markets", "take-or-pay",
			"discounted-water", "mixed-contracts", "mixed-assets", "battery-day", "mixed-futures", "fuel-and-outage" })
	void partsAddUpToTheAccountsAndEverySeriesIsShown(String name) throws Exception {
		Result result = Fixtures.solve(Fixtures.named(name));
		PlanReport report = new PlanReport(result);
		JsonObject json = report.json();
		double profit = result.plan().orElseThrow().profits().isEmpty() ? -result.objective()
				: result.risk().expectedProfit();
		for (Account account : Account.values()) {
			double total = json.getAsJsonObject("accounts").get(account.id()).getAsDouble();
			assertAddsUp(total, column(json, "profit_by_plant", account.id()));
			assertAddsUp(total, byPeriod(json, account.id()));
			assertFalse(account.label().isEmpty());
		}
		assertAddsUp(profit, column(json, "profit_by_plant", "profit"));
		assertAddsUp(profit, byPeriod(json, "profit"));
		assertAddsUp(json.get("energy_gwh").getAsDouble(), column(json, "profit_by_plant", "energy_gwh"));
		Schedule schedule = result.plan().orElseThrow().schedule();
		for (Quantity quantity : Quantity.values()) {
			assertEquals(schedule.all(quantity).size(), schedule.owners(quantity, result.study()).size(),
					quantity.title());
			assertEquals(!schedule.all(quantity).isEmpty(),
					report.sheets().stream().anyMatch(sheet -> sheet.name().equals(quantity.id())), quantity.title());
		}
		new ResultFolder(folder).write(result);
		assertHolds(json, ReportFile.read(folder).json(), "");
		CommandRun.of("report", folder, folder.resolve("page.html"), folder.resolve("book.xlsx")).expect(0);
		String page = Files.readString(folder.resolve("page.html"));
		report.plots().forEach(plot -> Fixtures.assertMentions(page, plot.title()));
	}

	@Test
	void energyIsWhatAPlantWithOutagesDelivers() throws Exception {
		Study study = Fixtures.parse(STUDY + "\n[availability]\nscenario,plant,a,b\nlow,W,1,1\nhigh,W,0,0.5");
		assertArrayEquals(new double[] { 2, 0.25 + 0.75, Double.NaN },
				column(new PlanReport(Fixtures.solve(study)).json(), "profit_by_plant", "energy_gwh"), 1e-9);
	}

	@Test
	void whatLeavesAMarketIsStackedBelowTheAxis() throws Exception {
		Result result = Fixtures.solve(Fixtures.named("two-markets"));
		Schedule schedule = result.plan().orElseThrow().schedule();
		new SeriesPlots(result.study(), schedule, PlantColours.NONE).of(Chart.OUTPUT).forEach((market, plots) -> {
			List<Trace> bars = plots.get(0).stacked().stream().filter(trace -> trace.mark() == Trace.Mark.BARS)
					.toList();
			for (int period = 0; period < result.study().getPeriods().size(); period++) {
				int t = period;
				DoubleSummaryStatistics ends = DoubleStream
						.concat(DoubleStream.of(0), bars.stream().mapToDouble(bar -> bar.y().get(t)))
						.summaryStatistics();
				double unmet = schedule.all(Quantity.SHORTFALL_MW)
						.getOrDefault(market, Numbers.generate(t + 1, any -> 0)).get(t);
				assertEquals(schedule.all(Quantity.NET_MW).get(market).get(t) + unmet, ends.getMax() + ends.getMin(),
						1e-6);
			}
		});
	}

	@Test
	void aBandLiesAroundTheVolume() throws Exception {
		Result result = Fixtures.solve(Fixtures.named("dry-years"));
		String reservoir = result.study().getReservoirs().get(0).getName();
		Trace band = new SeriesPlots(result.study(), result.plan().orElseThrow().schedule(), PlantColours.NONE)
				.of(Chart.WATER).get(reservoir).get(0).traces().stream()
				.filter(trace -> trace.mark() == Trace.Mark.BAND).findFirst().orElseThrow();
		assertArrayEquals(Fixtures.values(result, Quantity.VOLUME_LOW_HM3, reservoir), band.low().toArray(), 0);
		assertArrayEquals(Fixtures.values(result, Quantity.VOLUME_HIGH_HM3, reservoir), band.y().toArray(), 0);
	}

	@ParameterizedTest
	@ValueSource(strings = { "format-1.caudalplan", "format-1.caudalruns" })
	void whatTheFirstFormatSavedOpensWhole(String name) throws Exception {
		try (ZipFile zip = new ZipFile(Project.study(name).toFile())) {
			JsonObject saved = JsonParser.parseString(
					new String(zip.getInputStream(zip.getEntry("result.json")).readAllBytes(), StandardCharsets.UTF_8))
					.getAsJsonObject();
			saved.keySet().removeIf(field -> field.endsWith("_format"));
			assertHolds(saved, CommandRun.of("report", Project.study(name), folder.resolve("page.html"),
					folder.resolve("book.xlsx"), "--json").expect(0).json(), "");
		}
	}

	private static void assertHolds(JsonElement saved, JsonElement read, String path) {
		if (saved instanceof JsonObject object) {
			object.asMap()
					.forEach((field, part) -> assertHolds(part, read.getAsJsonObject().get(field), path + "." + field));
		} else if (saved instanceof JsonArray array) {
			assertEquals(array.size(), read.getAsJsonArray().size(), path);
			IntStream.range(0, array.size())
					.forEach(i -> assertHolds(array.get(i), read.getAsJsonArray().get(i), path));
		} else {
			assertEquals(saved, read, path);
		}
	}

	private static void assertAddsUp(double total, double[] parts) {
		assertEquals(total, Arrays.stream(parts).filter(Double::isFinite).sum(), 1e-7 * Math.max(1, Math.abs(total)));
	}

	private static double[] column(JsonObject json, String table, String field) {
		return json.getAsJsonArray(table).asList().stream()
				.mapToDouble(row -> Json.readNumber(row.getAsJsonObject().get(field))).toArray();
	}

	private static double[] byPeriod(JsonObject json, String field) {
		return Json.readByName(json.getAsJsonObject("profit_by_period")).get(field).toArray();
	}
}
