package org.caudal.tests.report;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.caudal.model.Study;
import org.caudal.report.analysis.PlanReport;
import org.caudal.tests.Fixtures;

/**
 * A study small enough to solve by hand. Two periods of 10 h are priced at 50 and 100 USD/MWh. Coal gives 100 MW at 40
 * and runs in both; Gas gives 50 MW at 80 and runs in the second. The revenue is 200,000, the cost 120,000, and the
 * profit 80,000 USD.
 */
final class TwoPlants {
	private static final String TABLES = """
			[study]
			setting,value
			currency,USD
			[periods]
			period,hours
			t1,10
			t2,10
			[markets]
			name
			M
			[prices]
			scenario,market,t1,t2
			p,M,50,100
			[thermal]
			name,market,max_mw,variable_cost_per_mwh
			Coal,M,100,40
			Gas,M,50,80
			""";

	private TwoPlants() {
	}

	/** The study, with each text in its tables replaced by the one after it. */
	static Study study(String... replacements) throws Exception {
		String tables = TABLES;
		for (int i = 0; i < replacements.length; i += 2) {
			assertTrue(tables.contains(replacements[i]), replacements[i]);
			tables = tables.replace(replacements[i], replacements[i + 1]);
		}
		return Fixtures.parse(tables);
	}

	static PlanReport plan(String... replacements) throws Exception {
		return new PlanReport(Fixtures.solve(study(replacements)));
	}
}
