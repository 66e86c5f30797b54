package org.caudal.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.caudal.io.FileException;
import org.caudal.io.study.Finding;
import org.caudal.io.study.LoadedStudy;
import org.caudal.io.study.StudyFiles;
import org.caudal.model.Study;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.validation.Problem;
import org.caudal.model.validation.Severity;
import org.caudal.model.validation.StudyValidator;
import org.caudal.planning.Result;
import org.caudal.report.PlanFile;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What format 2 adds: its saved file, and that users' own files of the same names are left as they were. */
class FormatTwoTest {
	/** The tables that {@code format-2.caudal} was saved from. */
	static final String SAVED = """
			[study]
			setting,value
			reliability,0.5
			risk_weight,0.5
			discount_rate,10%
			states,2
			[periods]
			period,hours,stage
			t1,24,week 1
			t2,24,
			[markets]
			name,shortfall_cost_per_mwh,scarcity_price_per_mwh,levy_per_mwh
			A,0,70,3
			B,,,
			[thermal]
			name,market,max_mw,forced_outage_rate,repair_h
			T,A,50,0,12
			[fuels]
			name,price_per_mmbtu,max_mmbtu_per_day,paid_mmbtu_per_day,stock_mmbtu
			Gas,2,9000,1000,15000
			[burns]
			plant,fuel,mmbtu_per_mwh
			T,Gas,8
			[reservoirs]
			name,max_hm3,initial_hm3
			Up,9,4
			Down,2,1
			[hydro]
			name,market,from,to,max_mw,mw_per_m3s
			H,B,Up,Down,20,1
			[pumps]
			name,market,from,to,max_mw,m3s_per_mw,reversible_with
			P,B,Down,Up,5,0.7,H
			[batteries]
			name,market,max_mw,charge_mw,max_mwh,min_mwh,initial_mwh,final_mwh,charge_efficiency,discharge_efficiency,\
			variable_cost_per_mwh
			S,A,10,8,100,5,20,30,0.9,0.8,1
			[lines]
			name,from,to,max_mw,cost_per_mwh
			L,B,A,15,1
			[contracts]
			name,market,kind,side,mw,price_per_mwh,strike_per_mwh,share,plant,optional
			Firm,A,firm_energy,sell,30,9,60,,,yes
			Output,B,as_generated,buy,,45,,0.5,H,no
			[series]
			period,Gas.price_per_mmbtu,L.max_mw,Firm.mw,S.max_mwh
			t1,3,,20,
			t2,,0,,90
			[prices]
			scenario,market,t1,t2
			wet,A,30,40
			wet,B,20,30
			dry,A,80,90
			dry,B,70,95
			[demand]
			scenario,market,t1,t2
			s,A,20,20
			[inflows]
			scenario,reservoir,probability,t1,t2
			wet,Up,0.5,30,20
			dry,Up,0.5,5,0
			[availability]
			scenario,plant,probability,t1,t2
			wet,T,0.5,1,1
			dry,T,0.5,0.5,1
			[states]
			scenario,t1,t2
			wet,La Niña,La Niña
			dry,,El Niño
			""";

	@TempDir
	private Path folder;

	@Test
	void aSavedStudyOpensWhole() throws Exception {
		Study saved = Fixtures.read(Project.study("format-2.caudal"));
		saved.unsetFormatVersion();
		assertTrue(EcoreUtil.equals(Fixtures.parse(SAVED), saved));
		assertEquals(List.of("", "El Niño"), saved.getStates().get(1).getLabels());
	}

	@Test
	void aSavedPlanPassesItsCheckAgain() throws Exception {
		Result saved = PlanFile.read(Project.study("format-2.caudalplan"));
		assertEquals(Fixtures.solve(Fixtures.parse(SAVED)).objective(), saved.objective(), 1e-4);
	}

	@ParameterizedTest
	@ValueSource(strings = { "contracts.csv", "Fuels.csv", "inflows.csv", "files.csv", "line.csv" })
	void aUsersOwnFileIsNeitherReadNorLost(String name) throws Exception {
		Path own = Files.writeString(Project.copy("least-cost", folder).resolve(name), "date,party\n2016-03-01,EPM\n");
		LoadedStudy loaded = StudyFiles.read(folder);
		assertEquals(List.of(Severity.WARNING), loaded.findings(List.of()).stream().map(Finding::severity).toList());
		StudyFiles.write(loaded.study(), folder);
		assertEquals("date,party\n2016-03-01,EPM\n", Files.readString(own));
	}

	@ParameterizedTest
	@CsvSource(textBlock = """
			periods, start, 3
			markets, reserve_mw, 2
			thermal, initial_h, 18
			hydro, must_run, 15
			renewables, variable_cost_per_mwh, 5
			pumps, m3s_per_mw, 6
			reservoirs, delay_h, 10
			""")
	void newColumnsComeAfterThoseOfFormatOne(String table, String last, int position) {
		assertEquals(last, StudyTable.named(table).orElseThrow().columns().get(position - 1).name());
	}

	@Test
	void anEmptyFileOfANewNameOnlyWarns() throws Exception {
		Files.createFile(Project.copy("least-cost", folder).resolve("states.csv"));
		assertTrue(StudyFiles.read(folder).isWhole());
	}

	@Test
	void aNewTableIsNotWrittenOverAUsersOwnFile() throws Exception {
		Path own = Files.writeString(Project.copy("least-cost", folder).resolve("contracts.csv"), "party\nEPM\n");
		Fixtures.assertMentions(
				assertThrows(FileException.class, () -> StudyFiles.write(Fixtures.parse(SAVED), folder)).getMessage(),
				"contracts.csv", "would be lost");
		assertEquals("party\nEPM\n", Files.readString(own));
	}

	@Test
	void aFuelMayShareAReservoirsNameAndNotAPlants() throws Exception {
		Study study = Fixtures.parse(SAVED);
		study.getFuels().get(0).setName("Up");
		assertTrue(StudyValidator.problems(study).stream().noneMatch(Problem::isError));
		study.getFuels().get(0).setName("t");
		assertTrue(StudyValidator.problems(study).stream().anyMatch(Problem::isError));
	}

	@Test
	void aReliabilityNeedsJoinedTables() throws Exception {
		Study study = Fixtures.parse(SAVED);
		study.getInflows().get(0).setScenario("other");
		Fixtures.assertMentions(StudyValidator.problems(study).toString(), "table availability", "caudal join");
		study.getSettings().setReliability(0);
		assertTrue(Double.isNaN(Fixtures.solve(study).achievedReliability()));
	}
}
