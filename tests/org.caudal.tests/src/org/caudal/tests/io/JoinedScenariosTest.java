package org.caudal.tests.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.caudal.io.scenarios.JoinedSample;
import org.caudal.io.study.StudyFiles;
import org.caudal.model.DataKind;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.tests.Project;
import org.caudal.tests.product.CommandRun;
import org.eclipse.emf.ecore.EReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Joining and sampling a study's own tables: the Nare chain, with a table of availability that is not joined. */
class JoinedScenariosTest {
	@TempDir
	private Path folder;
	private Path study;
	private Path made;

	@BeforeEach
	void writeStudy() throws IOException {
		study = Project.copy("nare-chain", folder.resolve("study"));
		made = folder.resolve("made");
		Files.writeString(study.resolve("availability.csv"),
				Files.readAllLines(study.resolve("inflows.csv")).get(0).replace("reservoir", "plant,probability")
						+ "\nup,Jaguas,0.87" + ",1".repeat(12) + "\nhalf,Jaguas,0.02" + ",0.5".repeat(12)
						+ "\ndown,Jaguas,0.11" + ",0".repeat(12) + "\n");
	}

	/** The probability of each distinct row. */
	private static Map<String, Double> distribution(Study study, EReference table) {
		List<ScenarioEntry> entries = ScenarioEntry.allOf(study, table);
		double total = ScenarioEntry.byScenario(entries).stream().mapToDouble(rows -> rows.get(0).weight()).sum();
		return entries.stream().collect(Collectors.toMap(entry -> entry.subject().getName() + entry.values(),
				entry -> entry.weight() / total, Double::sum));
	}

	/** 1000 takes every combination, and 10 pairs at random. */
	@ParameterizedTest
	@ValueSource(ints = { 1000, 10 })
	void joiningKeepsEachDistributionAndWhatWasJoined(int count) throws Exception {
		assertTrue(
				CommandRun.of("check", study, "--set", "reliability=0.8").expect(2).toString().contains("caudal join"));
		CommandRun.of("join", study, "--set", "reliability=0.8", "--count", count, "--out", made).expect(0);
		CommandRun.of("check", made).expect(0);
		Study before = StudyFiles.read(study).study();
		Study after = StudyFiles.read(made).study();
		for (EReference table : ScenarioEntry.TABLES) {
			Map<String, Double> kept = distribution(after, table);
			assertEquals(distribution(before, table).keySet(), kept.keySet());
			distribution(before, table).forEach((row, probability) -> assertEquals(probability, kept.get(row), 1e-12));
		}
		ScenarioTable years = ScenarioTable.of(before, DataKind.INFLOW).orElseThrow();
		ScenarioTable inflows = ScenarioTable.of(after, DataKind.INFLOW).orElseThrow();
		assertEquals(count == 10 ? 20 : 57, inflows.names().size(), count == 10 ? 1 : 0);
		for (int k = 0; k < inflows.names().size(); k++) {
			int year = years.names().indexOf(inflows.names().get(k).substring(0, 9));
			assertArrayEquals(years.values()[year], inflows.values()[k]);
			assertEquals(before.getPrices().get(year).getValues(), after.getPrices().get(k).getValues());
			assertEquals(before.getStates().get(year).getLabels(), after.getStates().get(k).getLabels());
			assertEquals(inflows.names().get(k), after.getStates().get(k).getScenario());
		}
		assertTrue(CommandRun.of("join", made, "--out", made).expect(0).out().contains("joined already"));
	}

	@Test
	void aSampleOfTheStudysOwnTablesIsJoinedAndFollowsItsSeed() throws Exception {
		assertTrue(CommandRun.of("scenarios", study, "--sample", 1000, "--out", made).expect(0).out()
				.contains("states is dropped"));
		CommandRun.of("check", made, "--set", "reliability=0.95").expect(0);
		Study sampled = StudyFiles.read(made).study();
		assertEquals(4000, sampled.getInflows().size());
		assertEquals(List.of(), sampled.getStates());
		assertEquals(0.88,
				sampled.getAvailability().stream().mapToDouble(row -> row.getValues().get(0)).average().orElseThrow(),
				0.04);

		Study own = StudyFiles.read(study).study();
		JoinedSample sample = new JoinedSample(1, own.getSettings().getSeed());
		EReference prices = ScenarioTable.table(DataKind.PRICES);
		Numbers first = sampled.getPrices().get(0).getValues();
		assertEquals(first, Numbers.of(sample.from(own, () -> false).tables().get(prices).values()[0]));
		assertNotEquals(first, Numbers.of(sample.freshFrom(own, () -> false).tables().get(prices).values()[0]));
	}
}
