package org.caudal.tests.io;

import static org.caudal.tests.Fixtures.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

import org.caudal.io.FileException;
import org.caudal.io.study.Finding;
import org.caudal.io.study.LoadedStudy;
import org.caudal.io.study.StudyFiles;
import org.caudal.model.validation.StudyValidator;
import org.caudal.tests.Fixtures;
import org.caudal.tests.product.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Studies that solve, and are likely not what their authors meant. In these tables, a semicolon ends a row. */
class SuspectValuesTest {
	private static final String BASE = "[periods];period,hours;a,1;b,1;c,1;[markets];name;M;"
			+ "[prices];scenario,market,a,b,c;s,M,150000,200000,900000;[thermal];name,market,max_mw;T,M,100;";
	private static final String RIVER = "[reservoirs];name,max_hm3,spills_to;A,1,;B,1,;C,1,D;D,1,;"
			+ "[hydro];name,market,max_mw,from,to,mw_per_m3s,head_m,turbine_efficiency,generator_efficiency;%s;"
			+ "[pumps];name,market,max_mw,from,to,m3s_per_mw;%s";

	@TempDir
	private Path folder;

	private List<String> warnings(String tables) throws IOException, FileException {
		LoadedStudy loaded = StudyFiles.read(Fixtures.write(folder, (BASE + tables).replace(';', '\n')));
		List<Finding> findings = loaded.findings(StudyValidator.problems(loaded.study()));
		assertTrue(findings.stream().noneMatch(Finding::isError), findings::toString);
		return findings.stream().map(Finding::toString).toList();
	}

	/** Expects one warning with all the parts between ampersands, or none if there are no parts. */
	private void expect(String tables, String parts) throws IOException, FileException {
		List<String> warnings = warnings(tables);
		assertEquals(parts == null ? 0 : 1, warnings.size(), warnings::toString);
		warnings.forEach(warning -> assertMentions(warning, parts.split("&")));
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			G,M,9,A,B,1,,,|P,M,9,B,A,1.33|(P)&P → G gives back 133%
			G,M,9,A,B,1,,,|P,M,9,B,A,0.75|
			G,M,9,A,B,0.3,,,|P,M,9,B,A,3.3333334|
			G,M,9,A,B,,200,1,0.5|P,M,9,B,A,2|196.2%
			G,M,9,A,B,0.6,,,;H,M,9,B,C,0.6,,,|P,M,9,C,A,1|P → G → H gives back 120%
			G,M,9,A,B,1.1,,,;H,M,9,A,B,1.5,,,|P,M,9,B,A,1|P → H gives back 150%
			G,M,9,A,C,2,,,|P,M,9,D,A,1|P → G → spill of C gives back 200%
			G,M,9,A,C,3,,,|P,M,9,C,B,1;Q,M,9,B,A,1|Q → G → P gives back 150%
			G,M,9,A,C,1.5,,,|P,M,9,C,B,1;Q,M,9,B,A,1|
			G,M,9,A,,5,,,|P,M,9,B,A,1|
			G,M,0,A,B,5,,,|P,M,9,B,A,1|
			G,M,0,A,B,5,,,|P,M,9,B,A,1;[series];period,G.max_mw;a,;b,;c,9|500%
			""")
	void aPumpThatMakesEnergyIsNamedWithItsRoundTrip(String plants, String pumps, String parts) throws Exception {
		expect(RIVER.formatted(plants, pumps), parts);
	}

	@Test
	void theResultRepeatsTheWarning() throws Exception {
		warnings(RIVER.formatted("G,M,9,A,B,1,,,", "P,M,9,B,A,1.33"));
		assertMentions(CommandRun.of("solve", folder, "--json").expect(0).json().get("messages").toString(), "133%");
	}

	/** Water has one energy at each height, so only a pump that lifts it for less can close a gainful loop. */
	@Test
	void onlyAPumpThatBeatsGravityIsBlamed() throws Exception {
		Random random = new Random(12);
		for (int trial = 0; trial < 40; trial++) {
			StringBuilder plants = new StringBuilder();
			StringBuilder pumps = new StringBuilder();
			IntStream.range(0, 5).forEach(i -> plants.append("G%d,M,9,R%d,R%d,1;".formatted(i, i, i + 1)));
			int cheat = random.nextInt(8);
			for (int p = 0; p < 4; p++) {
				int top = random.nextInt(5);
				int drop = 1 + random.nextInt(5 - top);
				double efficiency = p == cheat ? 1.01 : 0.7 + 0.1 * random.nextInt(4);
				pumps.append(";P%d,M,9,R%d,R%d,%s".formatted(p, top + drop, top, efficiency / drop));
			}
			expect("[reservoirs];name;R0;R1;R2;R3;R4;R5;[hydro];name,market,max_mw,from,to,mw_per_m3s;" + plants
					+ "[pumps];name,market,max_mw,from,to,m3s_per_mw" + pumps, cheat < 4 ? "(P" + cheat + ")" : null);
		}
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			a,24,2024-01-01;b,24,2024-01-02;c,24,2024-06-01|
			a,0.17,2024-01-01 00:00;b,0.17,2024-01-01 00:10;c,0.17,2024-01-01 00:20|
			a,24,2024-01-02;b,24,2024-01-01;c,24,2024-01-03|row 3, column start (b)&out of order&2024-01-02
			a,24,2024-01-03;b,24,2024-01-02;c,24,2024-01-01|(b)&1 more
			a,48,2024-01-01;b,24,2024-01-02;c,24,2024-01-03|(b)&overlap&24 h after "a"&48 h
			a,1,2024-01-01;b,1,2024-01-01;c,1,|(b)&overlap
			a,24,2024-01-01;b,24,;c,24,2024-01-02|(c)&overlap&48 h
			""")
	void startsMustAgreeWithTheOrderAndTheHours(String periods, String parts) throws Exception {
		expect("[periods];period,hours,start;" + periods, parts);
	}

	@Test
	void aSeriesTableWithNoRowsIsPointedOut() throws Exception {
		expect("[series];period,T.max_mw", "series.csv&no rows");
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			200||variable_cost_per_mwh (T)&1000 times less&200000 per MWh
			200000000||1000 times the
			20000||
			2000000||
			0||
			200000|[study];setting,value;price_per,kWh|1000 times less
			200|[study];setting,value;price_per,GWh|
			200000|[prices];scenario,market,a,b,c;s,M,150,200,900|1000 times the
			200|[prices];scenario,market,a,b,c;s,M,0,0,0|
			200|[prices];scenario,market,a,b,c;s,M,0.1,0.1,300|
			200|[prices];scenario,market,a,b,c;s,M,0,0,-200000|1000 times less
			200000|[series];period,T.variable_cost_per_mwh;a,;b,250;c,260|series.csv&row 3&800 times less
			200|[series];period,T.variable_cost_per_mwh;a,2e5;b,2e5;c,2e5|
			0|[cost_curves];plant,mw,cost_per_h;T,0,0;T,100,20000|cost_curves.csv&row 3&200 per MWh
			0|[cost_curves];plant,mw,cost_per_h;T,0,1e6;T,0.01,1e6;T,100,2e7|
			""")
	void aCostFarFromThePricesIsLikelyInAnotherUnit(String cost, String more, String parts) throws Exception {
		expect("[thermal];name,market,max_mw,variable_cost_per_mwh;T,M,100," + cost + (more == null ? "" : ";" + more),
				parts);
	}
}
