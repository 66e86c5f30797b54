package org.caudal.tests.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.caudal.io.FileException;
import org.caudal.io.study.StudyFiles;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.storage.AtomicFile;
import org.caudal.model.validation.StudyValidator;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The three forms of a study hold the same things. */
class ConversionTest {
	/** Uses every table, blanks that are not 0, and names that a spreadsheet or a parser could mistake. */
	static final String EVERY_FEATURE = """
			[study]
			setting,value
			name,"=1+1, <b>&""ñ""</b>"
			confidence,0.9
			demand_unit,GWh
			[periods]
			period,hours,start
			01,0.1,2013-07-01 06:30
			1.50,744,
			[markets]
			name,reserve_mw
			@M;1,0
			[thermal]
			name,market,max_mw,initial_state,initial_mw,must_run,variable_cost_per_mwh
			-G.1,@M;1,0.30000000000000004,on,0,yes,0
			''=G,@M;1,123456789012345678,,,,-1e-12
			[cost_curves]
			plant,mw,cost_per_h
			-G.1,0,5
			-G.1,1,6
			[startup_costs]
			plant,after_off_h,cost
			-G.1,2,7
			[reservoirs]
			name,max_hm3,final_hm3,water_value_per_hm3,spills_to
			Peñol,5,0,,Low
			Low,,,0,
			[hydro]
			name,market,from,to,max_mw,mw_per_m3s
			Peñol,@M;1,Peñol,Low,5,1.234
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
			[layout]
			table,element,diagram,x,y
			hydro,Peñol,basin,0,-20
			reservoirs,Peñol,basin,40,0
			""";

	@TempDir
	private Path folder;

	@ParameterizedTest
	@ValueSource(strings = { "copy.caudal", "copy.xlsx", "copy" })
	void nothingIsLost(String name) throws Exception {
		for (Study study : List.of(Fixtures.parse(EVERY_FEATURE), Fixtures.named("river-basin"),
				Fixtures.named("colombia-2013"))) {
			assertEquals(List.of(), StudyValidator.problems(study));
			StudyFiles.write(study, folder.resolve(name));
			Study copy = Fixtures.read(folder.resolve(name));
			study.unsetFormatVersion();
			copy.unsetFormatVersion();
			assertTrue(EcoreUtil.equals(study, copy), study.getSettings().getName());
		}
	}

	@Test
	void aSavedFileOfFormatOneOpensWhole() throws Exception {
		Study saved = Fixtures.read(Project.study("format-1.caudal"));
		assertEquals(1, saved.getFormatVersion());
		saved.unsetFormatVersion();
		assertTrue(EcoreUtil.equals(Fixtures.parse(EVERY_FEATURE), saved));
		assertTrue(saved.getReservoirs().get(0).isSetFinalHm3());
		assertFalse(saved.getReservoirs().get(0).isSetWaterValuePerHm3());
		assertEquals(Numbers.of(Double.NaN, -2), saved.getReservoirs().get(0).getSeries().get(0).getValues());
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
			formatVersion="1"|formatVersion="2"|newer Caudal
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
