package org.caudal.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

import org.caudal.io.FileException;
import org.caudal.io.study.StudyTables;
import org.caudal.model.Study;
import org.caudal.model.edit.Restoration;
import org.caudal.model.edit.undo.EditHistory;
import org.caudal.planning.policy.PolicyOptions;
import org.caudal.planning.policy.PolicyPlanner;
import org.caudal.report.analysis.ComparisonReport;
import org.caudal.report.analysis.PlanReport;
import org.caudal.report.analysis.PolicyReport;
import org.caudal.report.analysis.RunReport;
import org.caudal.report.runs.Changes;
import org.caudal.report.runs.Fingerprint;
import org.caudal.report.runs.RunCard;
import org.caudal.report.runs.RunFolder;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The folder of a study's runs, and the way back to a run's inputs. */
class KeptRunsTest {
	@TempDir
	private Path folder;

	private RunCard keep(int number, RunReport report) throws FileException {
		RunCard card = RunCard.of(number, "", report);
		new RunFolder(folder).write(card, report);
		return card;
	}

	/** The fixture is never edited. It has the two plants; then gas at 45; then a demand that cannot be met. */
	@Test
	void theFirstFormatOpensWhole() throws Exception {
		RunFolder kept = new RunFolder(Project.study("run-format-1"));
		RunFolder.Listing listing = kept.list();
		assertEquals(List.of(), listing.problems());
		assertEquals(List.of("Run 1: 80,000 USD", "Gas más barato: 100,000 USD", "Run 3: infeasible"),
				listing.cards().stream().map(card -> card.title() + ": " + card.result()).toList());
		RunCard second = listing.cards().get(1);
		assertEquals(List.of("Gas: Variable cost (USD/MWh), 80 → 45"), second.changes().orElseThrow().lines());
		assertEquals(20_000, second.changes().orElseThrow().amount(), 1e-6);
		assertEquals(100_000, kept.read(second).outcome("").objective(), 1e-6);
		assertEquals(Fingerprint.of(TwoPlants.study("50,80", "50,45")), second.gist().inputs());
		Fixtures.assertMentions(kept.read(listing.cards().get(2)).notes().toString(), "750 MW short in t1");
	}

	@Test
	void damageToOneRunLeavesTheOthers() throws Exception {
		RunFolder kept = new RunFolder(folder);
		RunCard whole = keep(1, TwoPlants.plan());
		RunCard swapped = keep(2, TwoPlants.plan("50,80", "50,45"));
		Files.copy(folder.resolve(whole.id() + ".caudalplan"), folder.resolve(swapped.id() + ".caudalplan"),
				StandardCopyOption.REPLACE_EXISTING);
		Files.writeString(folder.resolve("run-3-a.json"), "{\"run_format\":1,\"num");
		Files.writeString(folder.resolve("run-4-a.json"), "{\"run_format\":2}");
		RunFolder.Listing listing = kept.list();
		assertEquals(List.of(whole, swapped), listing.cards());
		Fixtures.assertMentions(listing.problems().get(0), "run-3-a.json", "damaged");
		Fixtures.assertMentions(listing.problems().get(1), "run-4-a.json", "newer Caudal");
		Fixtures.assertMentions(assertThrows(FileException.class, () -> kept.read(swapped)).getMessage(), "Run 2",
				"changed after it was kept");
		kept.delete(swapped);
		kept.update(whole.named(" Año  seco "));
		assertEquals(List.of("Año seco"), kept.list().cards().stream().map(RunCard::title).toList());
		assertEquals(80_000, kept.read(whole).outcome("").objective(), 1e-6);
		assertEquals(1, new RunFolder(folder.resolve("run-3-a.json")).list().problems().size());
	}

	@Test
	void aPolicyIsKeptAndCompared() throws Exception {
		Study study = Fixtures.named("three-weeks");
		RunCard card = keep(1, new PolicyReport(new PolicyPlanner(study).train(PolicyOptions.DEFAULT, () -> false)));
		RunReport policy = new RunFolder(folder).read(card);
		ComparisonReport report = ComparisonReport
				.of(List.of(new ComparisonReport.Named("P", policy), new ComparisonReport.Named("P", policy)));
		assertEquals("8,333.33 USD", report.keyFigures().get(1).value());
		// Three weeks of one hour, at 150 MW.
		assertEquals(0.45,
				report.json().getAsJsonArray("runs").get(0).getAsJsonObject().get("energy_gwh").getAsDouble(), 1e-9);
		Fixtures.assertMentions(report.cautions().toString(), "P (2) is a policy");
		PlanReport plan = new PlanReport(Fixtures.solve(study));
		assertEquals("", Changes.between(1, plan, policy).amountText("USD"));
		Fixtures.assertMentions(ComparisonReport
				.of(List.of(new ComparisonReport.Named("A", plan), new ComparisonReport.Named("B", policy))).cautions()
				.get(0), "does not show which would do better");
	}

	@Test
	void anyStudyCanBeRestoredOverAnyOtherAndBack() throws Exception {
		List<String> names = List.of("river-basin", "mixed-assets", "mixed-contracts", "fuel-and-outage", "dry-years",
				"three-weeks", "two-markets", "river-basin");
		for (int i = 1; i < names.size(); i++) {
			Study study = Fixtures.named(names.get(i - 1));
			Study earlier = Fixtures.named(names.get(i));
			String before = Fingerprint.of(study);
			EditHistory history = new EditHistory(study);
			history.execute("", new Restoration(study, earlier));
			assertEquals(
					new StudyTables(earlier).all().stream().filter(table -> !table.name().equals("layout")).toList(),
					new StudyTables(study).all().stream().filter(table -> !table.name().equals("layout")).toList());
			assertEquals(Fingerprint.of(earlier), Fingerprint.of(study));
			assertTrue(
					!before.equals(Fingerprint.of(study)) && EcoreUtil.ExternalCrossReferencer.find(study).isEmpty());
			history.stack().undo();
			assertEquals(before, Fingerprint.of(study));
		}
	}
}
