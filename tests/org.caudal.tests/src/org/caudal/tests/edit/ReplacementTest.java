package org.caudal.tests.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

import org.caudal.io.FileException;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.schema.ElementColumn;
import org.caudal.model.schema.Replacement;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.ValueException;
import org.caudal.tests.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values that a plan does not use, because a series, a table or another column takes their place. */
class ReplacementTest {
	private Study study;

	@BeforeEach
	void read() throws IOException, FileException {
		study = Fixtures.parse("""
				[periods]
				period,hours
				t1,1
				t2,1
				t3,1
				[markets]
				name
				M
				[thermal]
				name,market,max_mw
				G,M,200
				[cost_curves]
				plant,mw,cost_per_h
				G,200,7100
				G,0,100
				G,100,3100
				[startup_costs]
				plant,after_off_h,cost
				G,1,500
				G,8,900
				[reservoirs]
				name
				R
				[hydro]
				name,market,from,max_mw,mw_per_m3s
				H,M,R,20,1
				[series]
				period,R.inflow_m3s,G.max_mw,H.max_flow_m3s,G.variable_cost_per_mwh
				t1,3,,,1
				t2,8.5,0,7,
				t3,4,,,
				""");
	}

	private Optional<Replacement> of(String name) throws ValueException {
		ElementColumn target = ElementColumn.parse(study, name);
		return Replacement.of(target.element(), target.column());
	}

	@ParameterizedTest
	@CsvSource({ "R.inflow_m3s, true, by period: 3 to 8.5", "G.max_mw, false, 200 (0 to 200)",
			"H.max_flow_m3s, false, by period: 7", "G.variable_cost_per_mwh, true, replaced: 30 to 40",
			"G.fixed_cost_per_h, true, replaced: 100 to 7100", "G.startup_cost, true, replaced: 500 to 900",
			"H.head_m, true, not used", "H.turbine_efficiency, true, not used",
			"H.generator_efficiency, true, not used" })
	void givesTheRangeAndCanBeRemoved(String name, boolean total, String brief) throws ValueException {
		Replacement replacement = of(name).orElseThrow();
		assertEquals(total, replacement.isTotal());
		assertEquals(brief, replacement.brief());
		Fixtures.assertMentions(replacement.explanation(), total ? "does not change the plan" : "2 of the 3 periods");
		replacement.remove();
		assertEquals(Optional.empty(), of(name));
	}

	@Test
	void otherColumnsHaveNone() throws ValueException {
		for (String name : List.of("G.shutdown_cost", "G.name", "H.variable_cost_per_mwh", "H.mw_per_m3s")) {
			assertEquals(Optional.empty(), of(name), name);
		}
	}

	@Test
	void cardsShowTheRange() {
		assertEquals(List.of("20–220 MW", "0–200 MW", "no storage", "20 MW"),
				Studies.elements(study).stream().map(ElementKind::keyFigure).toList());
	}
}
