package org.caudal.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;

import org.caudal.io.FileException;
import org.caudal.io.study.Finding;
import org.caudal.io.study.LoadedStudy;
import org.caudal.io.study.StudyFiles;
import org.caudal.planning.solving.Planner;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault gives one error, which says where it is and quotes it. */
class ValidationTest {
	@TempDir
	private Path folder;

	private List<String> errors() throws FileException {
		LoadedStudy loaded = StudyFiles.read(folder);
		return loaded.findings(Planner.problems(loaded.study())).stream().filter(Finding::isError)
				.map(Finding::toString).toList();
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			thermal|Gas,Costa|Gas,Cotsa|row 3, column market (Gas) = "Cotsa"|Did you mean "Costa"
			thermal|60,170|60,lots|row 2, column max_mw (Coal) = "lots"|not a number
			thermal|60,170|60,NaN|column max_mw (Coal) = "NaN"|not a number
			thermal|60,170|60,1e999|column max_mw (Coal)|not a number
			thermal|60,170|60,|column max_mw (Coal)|needed
			thermal|60,170|200.0,170|column min_mw (Coal) = "200.0"|above the maximum
			thermal|min_up_h|min_upp_h|row 1, column min_upp_h|Did you mean "min_up_h"
			thermal|ramp_up_mw_per_h|startup_ramp_mw|(Coal) = "12"|could never start
			thermal|Diesel|coal|row 4, column name|Duplicate
			thermal|,on,90|,off,90|column initial_mw (Coal)|off has no output
			thermal|,on,90|,onn,90|column initial_state|Did you mean "on"
			thermal|,on,90,4|,on,90|row 2|14 cells and the header has 15
			thermal|,on,90,4|,on,90,4,5|row 2, column 16|no heading
			hydro|Filo,Andes,Bocatoma,|Filo,Andes,Bocatoma,Alto|column to (Filo)|Alto → Medio → Bocatoma → Alto
			hydro|,0.45,|,,|column mw_per_m3s (Filo)|head_m
			reservoirs|20,90,60|20,90,95|column initial_hm3 (Alto) = "95"|above max_hm3
			periods|b2,4|b2,-4|row 3, column hours (b2) = "-4"|above 0
			prices|s1,Andes,0.03,93609|s1,Andes,0.03,|row 2, column b1 (s1)|blank is not 0
			prices|s1,Andes|s1,Ande|row 2, column market|Did you mean "Andes"
			series|Viento.max_mw|Vientos.max_mw|column Vientos.max_mw|Did you mean "Viento"
			series|Viento.max_mw|Coal.min_up_h|column Coal.min_up_h|cannot vary
			series|b8,6,100|b8,6,10|row 9, column Gas.max_mw (Gas) = "10"|above the maximum
			series|b1,9|b1,-9|row 2, column Viento.max_mw|0 or more
			study|reliability|reliabilty|row 4, column setting|Did you mean "reliability"
			study|0.85|85|row 4, column value (reliability) = "85"|1 or less
			study|risk_weight,0|method,mixin|row 5, column value (method)|Did you mean "mixing"
			study|risk_weight,0|balance,exact|(balance)|one demand scenario
			""")
	void aFaultIsPlacedAndExplained(String table, String from, String to, String place, String cause) throws Exception {
		Project.edit(Project.copy("river-basin", folder).resolve(table + ".csv"), from, to);
		List<String> errors = errors();
		assertEquals(cause.equals("could never start") ? 2 : 1, errors.size(), errors::toString);
		Fixtures.assertMentions(errors.get(0), table + ".csv", "table " + table, place, cause);
	}

	@Test
	void allFaultsAreListedAtOnce() throws Exception {
		Fixtures.write(folder, """
				[periods]
				period,hours
				a,x
				[markets]
				name
				M
				[thermal]
				name,market,min_mw,max_mw
				G,N,5,2
				[prices]
				scenario,market,probability,a
				s1,M,0.5,1
				s2,M,0.4,1
				[demand]
				scenario,market,b
				s1,M,1
				[hidro]
				name
				""");
		List<String> errors = errors();
		assertEquals(7, errors.size(), errors::toString);
		Fixtures.assertMentions(errors.toString(), "\"x\"", "\"N\"", "above the maximum", "sum to 0.9",
				"no period \"b\"", "no column for this period", "Did you mean \"hydro\"");
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', value = { "G,0,0;G,50,900;G,1000,1000|must be convex", "G,0,0;G,1,1|does not reach",
			"G,0,0;G,0,1;G,1000,5|this value already" })
	void aCostCurveThatCannotBeUsedIsRefused(String points, String message) throws Exception {
		Fixtures.write(Project.copy("exact-threshold", folder),
				"[cost_curves]\nplant,mw,cost_per_h\n" + points.replace(';', '\n'));
		Fixtures.assertMentions(errors().toString(), "cost_curves", message);
	}
}
