package org.caudal.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;

import org.caudal.model.Study;
import org.caudal.model.ThermalPlant;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.StudyTable;
import org.caudal.planning.experiment.Axes;
import org.caudal.planning.experiment.Axis;
import org.caudal.tests.Fixtures;
import org.caudal.workbench.Choice;
import org.caudal.workbench.analysis.Sweepable;
import org.eclipse.emf.ecore.EEnum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists and sweeps offer words, which lead back to the ids of files. */
class PlainWordsTest {
	@Test
	void noFormShowsAnIdAndEveryWordReadsBack() throws Exception {
		Study study = Fixtures.named("least-cost");
		for (Column column : StudyTable.all().stream().flatMap(table -> table.columns().stream()).toList()) {
			assertFalse(column.help().contains("_"), column.help());
			for (Choice choice : Choice.allOf(column, study)) {
				assertFalse(choice.label().matches(".*[a-z][-_][a-zM].*"), choice.label());
				if (column.feature().getEType() instanceof EEnum) {
					assertEquals(choice.id(),
							column.parse(choice.label(), study, NumberReader.TYPED).orElseThrow().toString());
				}
			}
		}
	}

	@ParameterizedTest
	@ValueSource(strings = { "mixed-assets", "mixed-contracts", "fuel-and-outage" })
	void whateverASweepOffersIsAnAxis(String name) throws Exception {
		Study study = Fixtures.named(name);
		List<Sweepable> all = new ArrayList<>(Sweepable.ofStudy(study));
		Studies.elements(study).forEach(element -> all.addAll(Sweepable.ofElement(study, element)));
		for (Sweepable varied : all.stream().filter(each -> !each.usual().isEmpty()).toList()) {
			assertEquals(varied.usual(), new Axes(study).of(varied.name(), varied.values(varied.example())).values()
					.stream().map(Axis.Value::label).toList());
		}
	}

	@Test
	void aNumberIsTriedAroundItsValue() throws Exception {
		Study study = Fixtures.named("least-cost");
		ThermalPlant plant = study.getThermalPlants().get(0);
		plant.setMaxMw(200);
		Sweepable power = Sweepable.ofElement(study, plant).get(0);
		assertEquals(List.of("A.max_mw", "Maximum power (MW)", "100; 150; 200; 250; 300"),
				List.of(power.name(), power.label(), power.example()));
	}
}
