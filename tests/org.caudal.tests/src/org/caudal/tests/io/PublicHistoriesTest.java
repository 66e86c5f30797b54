package org.caudal.tests.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.model.DataKind;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.caudal.tests.product.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;

/** XM's own files, against check values computed independently. */
class PublicHistoriesTest {
	private static JsonObject history(String file, String options) {
		return CommandRun
				.of(Stream.concat(Stream.of("history", Project.publicData("xm/" + file), "--json"),
						Stream.ofNullable(options).flatMap(text -> Arrays.stream(text.split(" ")))).toArray())
				.expect(0).json();
	}

	@ParameterizedTest
	@CsvSource({ "precio_bolsa_2013.xlsx,,8756,4,177.379,$/kWh",
			"precio_bolsa_2013.xlsx,--from 2013-07 --to 2013-07,744,0,232.1402,$/kWh",
			"precio_bolsa_1995.xlsx,,3959,1,23.3501,$/kWh", "precio_bolsa_2016.xls,,8784,0,299.8022,$/kWh",
			"aportes_2013.xls,--select TENCHE,365,0,3.9773,m³/s", "mpo_2016-02.csv,,696,0,654.1951,",
			"aportes_2016-02.csv,--select nare,29,0,19.6035,m³/s",
			"oni.csv,--column anomaly,901,0,0.0129," })
	void givesTheCheckValues(String file, String options, int count, int missing, double mean, String unit) {
		JsonObject json = history(file, options);
		assertEquals(count, json.get("count").getAsInt());
		assertEquals(missing, json.get("missing").getAsInt());
		assertEquals(mean, json.get("mean").getAsDouble(), 5.1e-5);
		assertEquals(unit, json.get("unit").isJsonNull() ? null : json.get("unit").getAsString());
	}

	@Test
	void joinsTwentyTwoYearsOfARiver() {
		JsonObject json = CommandRun.of(Stream.concat(Stream.of("history", "--select", "NARE", "--json"),
				IntStream.rangeClosed(2000, 2021)
						.mapToObj(year -> Project.publicData("xm/aportes_diarios/" + year + ".csv")))
				.toArray()).expect(0).json();
		assertEquals(7719, json.get("count").getAsInt());
		assertEquals(49.8310, json.get("mean").getAsDouble(), 5.1e-5);
	}

	@Test
	void sumsAYearOfDemand() {
		JsonObject json = history("demanda_comercial_2017-2022.csv", "--to 2017");
		assertEquals(8760, json.get("count").getAsInt());
		assertEquals(66_861_333_211.68, json.get("sum").getAsDouble(), 0.005);
	}

	@Test
	void reproducesTheFitOfJuly2013() {
		JsonObject json = CommandRun.of("fit", Project.publicData("xm/precio_bolsa_2013.xlsx"), "--from", "2013-07",
				"--to", "2013-07", "--scale", "10000", "--json").expect(0).json();
		JsonObject parameters = json.getAsJsonArray("samples").get(0).getAsJsonObject().getAsJsonArray("fits").asList()
				.stream().map(JsonElement::getAsJsonObject)
				.filter(fit -> fit.get("family").getAsString().equals("lognormal")).findFirst().orElseThrow()
				.getAsJsonObject("parameters");
		assertEquals(14.6355, parameters.get("mu").getAsDouble(), 5e-5);
		assertEquals(0.20827, parameters.get("sigma").getAsDouble(), 5e-6);
	}

	@Test
	void theThesissWayGivesThePricesOfTheExample(@TempDir Path folder) throws Exception {
		CommandRun.of("import", Project.study("colombia-2013"), "prices",
				Project.publicData("xm/precio_bolsa_2013.xlsx"), "--cut", "days", "--out", folder).expect(0);
		double[][] expected = ScenarioTable.of(Fixtures.named("colombia-2013"), DataKind.PRICES).orElseThrow().values();
		double[][] made = ScenarioTable.of(Fixtures.read(folder), DataKind.PRICES).orElseThrow().values();
		assertEquals(30, made.length);
		// The example has values for the four hours that this copy lacks, on 23, 25 and 29 December.
		IntStream.range(0, 30).filter(k -> !Set.of(23, 25, 29).contains(k + 1))
				.forEach(k -> assertArrayEquals(expected[k], made[k], 5.1e-4));
	}
}
