package org.caudal.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;

import org.caudal.model.validation.Problem;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.caudal.tests.product.CommandRun;
import org.caudal.workbench.pages.PageFolder;
import org.caudal.workbench.results.ResultsPage;
import org.caudal.workbench.session.Overlay;
import org.caudal.workbench.session.Runs;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Policies in the window: training, stopping, the results, the diagram, and saved ones. */
@ExtendWith(RunningWorkbench.class)
class PolicyWindowTest {
	@TempDir
	private Path folder;

	private static PolicyResult await(Pilot pilot) {
		Ui.waitFor(() -> !pilot.session().runs().isSolving());
		return Ui.get(() -> pilot.session().runs().shown().flatMap(Runs.Entry::trained).orElseThrow());
	}

	private static PolicyResult train(Pilot pilot) {
		Ui.run(() -> Ui.press("Policy"));
		return await(pilot);
	}

	private static String text() {
		return Ui.get(() -> Ui.text(Ui.window().getShell()));
	}

	private static void follow(String link) {
		Ui.key(Ui.get(() -> Ui.find(Hyperlink.class, each -> each.getText().equals(link))), SWT.CR);
	}

	private static void pressTrainFurther() {
		Ui.find(Button.class, each -> each.getText().equals("Train further")).notifyListeners(SWT.Selection,
				new Event());
	}

	@Test
	void trainsShowsAndBacktests() {
		Pilot pilot = Pilot.open(Project.study("three-weeks"));
		assertEquals(8333.33, train(pilot).bound(), 0.01);
		Fixtures.assertMentions(text(), "Mean cost in the model\n8,333.33 USD", "flatters");
		Overlay overlay = Ui.get(() -> new Overlay(pilot.session()));
		assertEquals(List.of("50 MW", "0 to 100", ""), Ui.get(() -> List.of(overlay.on(pilot.element("H")),
				overlay.rangeOn(pilot.element("H")), overlay.rangeOn(pilot.element("Lake")))));
		follow("Run the backtest");
		assertEquals(7500, await(pilot).backtest().orElseThrow().foresight(), 1e-6);
		Fixtures.assertMentions(text(), "Mean cost in the backtest");
		PageFolder tabs = ((ResultsPage) pilot.page("Results")).tabs().orElseThrow();
		assertEquals(List.of("Summary", "Decisions", "First stage", "Water values", "Power", "Water", "Money",
				"Training", "Tables", "Runs"), Ui.get(() -> Pilot.visit(tabs)));
	}

	@Test
	void stopKeepsThePolicySoFarAndItCanGoOn() {
		Pilot pilot = Pilot.open(Project.study("nare-chain"));
		Ui.run(() -> Ui.press("Policy"));
		Ui.waitFor(() -> Ui.text(Ui.window().getShell()).matches("(?s).*Bound: [\\d,]+ +Simulated: \\d.*"));
		Ui.run(() -> Ui.press("Stop"));
		PolicyResult first = await(pilot);
		assertTrue(first.iterations() > 0 && first.bound() > 4.02e12);
		follow("Train further…");
		Ui.run(PolicyWindowTest::pressTrainFurther);
		Ui.waitFor(() -> pilot.session().runs().policyProgress().orElseThrow().history().stream()
				.anyMatch(checkpoint -> checkpoint.iterations() > first.iterations()));
		Ui.run(() -> Ui.press("Stop"));
		assertTrue(await(pilot).iterations() > first.iterations());
	}

	@Test
	void aSavedPolicyOpensAndIsRefusedOnceTheStudyDiffers() {
		CommandRun.of("policy", Project.study("three-weeks"), "--out", folder).expect(0);
		Pilot pilot = Pilot.open(folder.resolve("policy.caudalpolicy"));
		PolicyResult saved = await(pilot);
		assertEquals(8333.33, saved.bound(), 0.01);
		Ui.run(() -> pilot.session().editOrExplain("", () -> pilot.study().getSettings().setMethod("big-m")));
		assertFalse(text().contains("Out of date"));
		Ui.run(() -> pilot.session().editOrExplain("", () -> pilot.study().getThermalPlants().get(0).setMaxMw(160)));
		Fixtures.assertMentions(text(), "Out of date");
		assertFalse(Ui.get(() -> new Overlay(pilot.session()).isShown()));
		follow("Train further…");
		Ui.start(PolicyWindowTest::pressTrainFurther);
		Fixtures.assertMentions(Ui.answer("OK"), "does not fit", "max_mw");
		Ui.start(() -> pilot.session().runs().adopt(saved));
		Fixtures.assertMentions(Ui.answer("OK"), "does not fit");
		assertEquals(1, Ui.get(pilot.session().runs().history()::all).size());
	}

	@Test
	void aStudyThatOnlyAPolicyCanTakeHasOneAndSolveSaysWhy() throws Exception {
		Project.edit(Project.copy("three-weeks", folder).resolve("demand.csv"), "s,M,150,150,150",
				"dry,M,150,150,150\nnormal,M,150,150,150\nwet,M,150,150,150");
		Pilot pilot = Pilot.open(folder);
		assertFalse(Ui.get(pilot.session()::problems).stream().anyMatch(Problem::isError));
		Ui.start(() -> Ui.press("Solve"));
		Fixtures.assertMentions(Ui.answer("OK"), "find a policy instead");
		assertEquals(8333.33, train(pilot).bound(), 0.01);
	}
}
