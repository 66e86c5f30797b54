package org.caudal.tests.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

import org.caudal.io.FileException;
import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.Period;
import org.caudal.model.Study;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.LinkTool;
import org.caudal.model.edit.NewStudy;
import org.caudal.model.edit.PeriodEdits;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.edit.layout.Position;
import org.caudal.model.storage.AtomicFile;
import org.caudal.planning.Result;
import org.caudal.report.PlanFile;
import org.caudal.report.ResultJson;
import org.caudal.report.analysis.ExperimentFile;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Layout, horizons and saved plans. */
class StudyEditsTest {
	@TempDir
	private Path folder;

	@Test
	void waterRunsDownThePageAndNoCardsOverlap() throws Exception {
		Study study = Fixtures.named("river-basin");
		Places.complete(study);
		Map<Element, Position> basin = Places.all(study, DiagramKind.BASIN);
		Link.on(DiagramKind.BASIN, study).forEach(link -> assertEquals(link.kind().tool() != LinkTool.PUMPING,
				basin.get(link.source()).y() < basin.get(link.target()).y(), link.kind().name()));
		for (DiagramKind diagram : DiagramKind.values()) {
			Collection<Position> cards = Places.all(study, diagram).values();
			cards.forEach(
					card -> assertEquals(1, cards.stream().filter(other -> Math.abs(card.x() - other.x()) < Places.WIDTH
							&& Math.abs(card.y() - other.y()) < Places.HEIGHT).count()));
		}
	}

	@Test
	void calendarMonthsHaveTheirOwnLengths() {
		Study study = new NewStudy("", "COP", LocalDateTime.of(2024, 1, 1, 0, 0), 4, OptionalDouble.empty()).create();
		assertEquals(List.of(744.0, 696.0, 744.0, 720.0), study.getPeriods().stream().map(Period::getHours).toList());
		assertEquals("2024-02", study.getPeriods().get(1).getName());
	}

	@Test
	void removingAPeriodRemovesItsValues() throws Exception {
		Study study = Fixtures.named("least-cost");
		PeriodEdits.remove(study, Set.of(1, 2));
		assertEquals(Numbers.of(170, 280), study.getDemand().get(0).getValues());
		assertEquals(Numbers.of(20, 30), study.getMarkets().get(0).getSeries().get(0).getValues());
	}

	@Test
	void aPlanIsReadBackWholeAndNotIfItsStudyWasChanged() throws Exception {
		Result result = Fixtures.solve(Fixtures.named("river-basin"));
		Path file = folder.resolve("plan.caudalplan");
		AtomicFile.write(file, PlanFile.content(result));
		assertEquals(ResultJson.of(result), ResultJson.of(PlanFile.read(file)));
		assertEquals(result.objective(), result.plan().orElseThrow().profits().stream()
				.mapToDouble(each -> each.probability() * each.profit()).sum(), 0.01);
		result.study().getThermalPlants().get(0).setMaxMw(100);
		AtomicFile.write(file, PlanFile.content(result));
		assertThrows(FileException.class, () -> PlanFile.read(file));
	}

	@Test
	void aSavedPlanOfFormatOneOpens() throws Exception {
		assertEquals(500, PlanFile.read(Project.study("format-1.caudalplan")).objective(), 1e-6);
		assertEquals(-3400,
				ExperimentFile.read(Project.study("format-1.caudalruns")).runs().get(0).totals().objective(), 1e-6);
	}
}
