package org.caudal.tests.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import org.caudal.io.FileException;
import org.caudal.io.study.StudyFiles;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.storage.AtomicFile;
import org.caudal.model.storage.FormatVersion;
import org.caudal.model.storage.Migrations;
import org.caudal.model.validation.Problem;
import org.caudal.model.validation.StudyValidator;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The three forms of a study hold the same things. */
class ConversionTest {
	/** Uses all of format 1, blanks that are not 0, and names that a spreadsheet or a parser could mistake. */
	static final String EVERY_FEATURE = """
			[study]
			setting,value
			name,"=1+1, <b>&""ñ""</b>"
			notes,Made up.
			currency,COP
			objective,profit
			balance,at_least
			reserve_rule,ramp
			reliability,0.8
			confidence,0.9
			risk_weight,0.25
			risk_level,0.9
			method,pattern
			distribution,weibull
			solver,ojalgo
			seed,7
			demand_unit,GWh
			price_per,kWh
			[periods]
			period,hours,start
			01,0.1,2013-07-01 06:30
			1.50,744,
			[markets]
			name,reserve_mw
			@M;1,0
			[thermal]
			name,market,max_mw,initial_state,initial_mw,must_run,variable_cost_per_mwh,min_mw,fixed_cost_per_h,\
			startup_cost,shutdown_cost,ramp_up_mw_per_h,ramp_down_mw_per_h,startup_ramp_mw,shutdown_ramp_mw,\
			min_up_h,min_down_h,initial_h
			-G.1,@M;1,0.30000000000000004,on,0,yes,0,,,,,,,,,,,
			''=G,@M;1,123456789012345.67,,,,-1e-12,1,2,3,4,5,6,7,8,9,10,11
			[cost_curves]
			plant,mw,cost_per_h
			-G.1,0,5
			-G.1,1,6
			[startup_costs]
			plant,after_off_h,cost
			-G.1,2,7
			[reservoirs]
			name,max_hm3,final_hm3,water_value_per_hm3,spills_to,min_hm3,initial_hm3,inflow_m3s,min_spill_m3s,delay_h
			Peñol,5,0,,Low,1,2,3,0.5,4
			Low,,,0,,,,,,
			[hydro]
			name,market,from,to,max_mw,mw_per_m3s,head_m,turbine_efficiency,generator_efficiency,min_flow_m3s,\
			max_flow_m3s,delay_h,must_run
			Peñol,@M;1,Peñol,Low,5,1.234,,,,,,,
			Tail,@M;1,Low,,5,,120,0.9,0.95,1,3,2,no
			[pumps]
			name,market,from,to,max_mw,m3s_per_mw
			P,@M;1,Low,Peñol,5,1
			[renewables]
			name,market,max_mw
			W,@M;1,3
			[series]
			period,-G.1.max_mw,Peñol.inflow_m3s,Peñol.max_mw
			01,0,,1
			1.50,,-2,2
			[prices]
			scenario,market,probability,01,1.50
			007,@M;1,1,-3,4
			[demand]
			scenario,market,01,1.50
			low,@M;1,0,1
			high,@M;1,0.001,2
			[layout]
			table,element,diagram,x,y
			hydro,Peñol,basin,0,-20
			reservoirs,Peñol,basin,40,0
			[sources]
			table,element,data,history,method
			reservoirs,Peñol,inflow,rivers.xls,The mean of its years.
			""";

	@TempDir
	private Path folder;

	@ParameterizedTest
	@ValueSource(strings = { "copy.caudal", "copy.xlsx", "copy" })
	void nothingIsLost(String name) throws Exception {
		for (Study study : List.of(Fixtures.parse(EVERY_FEATURE), Fixtures.parse(FormatTwoTest.SAVED),
				Fixtures.named("river-basin"), Fixtures.named("colombia-2013"))) {
			assertEquals(List.of(), StudyValidator.problems(study).stream().filter(Problem::isError).toList());
			assertSameAfterSaving(study, folder.resolve(name));
		}
	}

	@Test
	void aSavedFileOfFormatOneOpensWhole() throws Exception {
		Study saved = Fixtures.read(Project.study("format-1.caudal"));
		assertEquals(FormatVersion.CURRENT, saved.getFormatVersion());
		saved.unsetFormatVersion();
		assertTrue(EcoreUtil.equals(Fixtures.parse(EVERY_FEATURE), saved));
		assertTrue(saved.getReservoirs().get(0).isSetFinalHm3());
		assertFalse(saved.getReservoirs().get(0).isSetWaterValuePerHm3());
		assertEquals(Numbers.of(Double.NaN, -2), saved.getReservoirs().get(0).getSeries().get(0).getValues());
	}

	@ParameterizedTest
	@ValueSource(strings = { "copy.caudal", "copy.xlsx", "copy" })
	void everyColumnOfTheMetamodelIsKept(String name) throws Exception {
		Study study = EveryColumn.study();
		Set<EStructuralFeature> unused = StudyTable.all().stream()
				.flatMap(table -> table.rowType().getEAllStructuralFeatures().stream())
				.collect(Collectors.toCollection(HashSet::new));
		study.eAllContents().forEachRemaining(object -> unused
				.removeIf(feature -> feature.getEContainingClass().isInstance(object) && object.eIsSet(feature)));
		assertEquals(List.of(), unused.stream().map(EStructuralFeature::getName).toList());
		assertSameAfterSaving(study, folder.resolve(name));
	}

	private static void assertSameAfterSaving(Study study, Path target) throws FileException {
		StudyFiles.write(study, target);
		Study copy = Fixtures.read(target);
		study.unsetFormatVersion();
		copy.unsetFormatVersion();
		assertTrue(EcoreUtil.equals(study, copy), study.getSettings().getName());
	}

	@Test
	void migrationsRunInOrderFromAFilesOwnVersion() throws Exception {
		Migrations migrations = new Migrations(
				List.of(study -> study.setAttribute("trail", study.getAttribute("trail") + "a"),
						study -> study.setAttribute("trail", study.getAttribute("trail") + "b")));
		byte[] saved = Files.readAllBytes(Project.study("format-1.caudal"));
		Fixtures.assertMentions(new String(migrations.upgrade(saved, 1), StandardCharsets.UTF_8), "trail=\"ab\"",
				"formatVersion=\"3\"", "Peñol");
		Fixtures.assertMentions(new String(migrations.upgrade(saved, 2), StandardCharsets.UTF_8), "trail=\"b\"");
		for (int version = 1; version <= FormatVersion.CURRENT; version++) {
			assertEquals(FormatVersion.CURRENT,
					Fixtures.read(Project.study("format-" + version + ".caudal")).getFormatVersion());
		}
	}

	@Test
	void namesNeverBecomeFormulas() throws Exception {
		StudyFiles.write(Fixtures.parse(EVERY_FEATURE), folder);
		Fixtures.assertMentions(Files.readString(folder.resolve("study.csv")), "\"'=1+1");
		Fixtures.assertMentions(Files.readString(folder.resolve("thermal.csv")), "\n'-G.1,\"'@M;1\"", ",-1.0E-12,");
	}

	@Test
	void otherFilesAreLeftAlone() throws Exception {
		Path prices = Files.writeString(folder.resolve("prices.csv"), "mine");
		assertThrows(FileException.class, () -> StudyFiles.write(Fixtures.named("least-cost"), folder));
		assertEquals("mine", Files.readString(prices));
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			formatVersion="1"|formatVersion="99"|newer Caudal
			formatVersion="1"|a="1"|no valid formatVersion
			<caudal:Study|<!DOCTYPE a [<!ENTITY b SYSTEM "other.txt">]><caudal:Study|not a Caudal study
			</caudal:Study>|<periods|damaged at line
			hours="744.0"|hours="many"|'many'
			market="markets-1"|market="other.caudal#markets-1"|not in this file
			market="markets-1"|market="markets-9"|"markets-9"
			""")
	void aDamagedOrNewerFileIsRefused(String from, String to, String complaint) throws Exception {
		Path file = Files.copy(Project.study("format-1.caudal"), folder.resolve("study.caudal"));
		Project.edit(file, from, to);
		Fixtures.assertMentions(assertThrows(FileException.class, () -> StudyFiles.read(file)).getMessage(),
				"study.caudal", complaint);
	}

	@Test
	void aFailedSaveLeavesTheOldFile() throws Exception {
		Path file = Files.writeString(folder.resolve("study.caudal"), "old");
		assertThrows(IOException.class, () -> AtomicFile.write(file, out -> {
			out.write(new byte[100_000]);
			throw new IOException("No space left");
		}));
		assertEquals("old", Files.readString(file));
		assertArrayEquals(new String[] { "study.caudal" }, folder.toFile().list());
	}
}
