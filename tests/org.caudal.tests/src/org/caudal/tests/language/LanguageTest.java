package org.caudal.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

import org.caudal.messages.Formats;
import org.caudal.messages.StoredText;
import org.caudal.model.CaudalPackage;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.schema.AmbiguousNumber;
import org.caudal.model.schema.AmbiguousNumberException;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.LocalText;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.schema.Timestamps;
import org.caudal.planning.experiment.Axes;
import org.caudal.planning.experiment.Axis;
import org.caudal.report.Figures;
import org.caudal.tests.Project;
import org.caudal.tests.product.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What people read follows the language, and what programs read does not. */
class LanguageTest {
	private static final Path EXAMPLES = Project.ROOT.resolve("examples");

	@TempDir
	private Path folder;

	@Test
	void figuresAndDatesAreWrittenAsInColombia() throws Throwable {
		assertEquals(List.of("-1.234.567,50", "1.200", "0,125", "99,5%", "31 jul 2013 06:00", "1234,5"),
				Spanish.get(() -> List.of(Figures.fixed(-1234567.5, 2), Figures.brief(1200), Figures.brief(0.125),
						Figures.percent(0.995), Formats.moment(LocalDateTime.of(2013, 7, 31, 6, 0)),
						LocalText.of(1234.5))));
	}

	@Test
	void whatIsShownIsReadBackAsItselfOrElseAskedAbout() throws Throwable {
		Random random = new Random(19);
		for (int i = 0; i < 500; i++) {
			double value = Math.rint(random.nextGaussian() * 1e5) / Math.pow(10, random.nextInt(6));
			for (String shown : Spanish.get(() -> List.of(LocalText.of(value), Figures.fixed(value, 5)))) {
				if (AmbiguousNumber.of(shown).isPresent()) {
					assertThrows(AmbiguousNumberException.class, () -> NumberReader.TYPED.read(shown));
				} else {
					assertEquals(value, NumberReader.TYPED.read(shown), 0, shown);
				}
			}
			LocalDateTime moment = LocalDate.of(2000, 1, 1).atStartOfDay().plusHours(random.nextInt(200_000));
			assertEquals(moment, Timestamps.parse(Spanish.get(() -> Formats.moment(moment))));
		}
	}

	@Test
	void aChoiceShownInSpanishIsReadInEitherLanguage() throws Throwable {
		Study study = Studies.empty();
		for (Column column : StudyTable.all().stream().flatMap(table -> table.columns().stream()).toList()) {
			for (String choice : column.choices(study)) {
				assertEquals(column.parse(choice, study, NumberReader.TYPED),
						column.parse(Spanish.get(() -> column.shown(choice)), study, NumberReader.TYPED));
			}
		}
		assertEquals("energía firme",
				Spanish.get(() -> Column.of(CaudalPackage.Literals.CONTRACT__KIND).shown("firm_energy")));
	}

	@ParameterizedTest
	@ValueSource(strings = { "solve EX/river-basin --json --out OUT/plan",
			"solve EX/river-basin --set reliability=1 --set Coal.max_mw=60 --set Gas.max_mw=40 --json",
			"policy EX/three-weeks --iterations 5 --backtest --json --out OUT/policy",
			"sweep EX/least-cost --vary discount_rate=0.125,0.25 --json --out OUT/runs",
			"firm-energy EX/three-weeks --json --report OUT/firm.xlsx",
			"history OUT/../history.csv --unit MW --json", "fit OUT/../history.csv --unit MW --scale 0.5 --json",
			"import EX/three-weeks demand OUT/../history.csv --unit MW --share 12.5% --out OUT/study.caudal",
			"scenarios EX/nare-chain --sample 5 --out OUT/tables", "convert EX/least-cost OUT/model.lp",
			"diff OUT/../a OUT/../b --json --out OUT/diff",
			"example river-basin OUT/study.xlsx" })
	void filesAndJsonAreTheSameInBothLanguages(String line) throws Throwable {
		Files.write(folder.resolve("history.csv"), Stream.concat(Stream.of("date,value"), IntStream.range(0, 240)
				.filter(hour -> hour != 30).mapToObj(hour -> Timestamps.text(LocalDateTime.of(2020, 3, 1, 0, 0)
						.plusHours(hour)) + "," + (1000.25 + hour * 37 % 101))).toList());
		if (line.startsWith("diff")) {
			CommandRun.of("solve", EXAMPLES.resolve("least-cost"), "--out", folder.resolve("a")).expect(0);
			CommandRun.of("solve", EXAMPLES.resolve("least-cost"), "--out", folder.resolve("b"), "--set",
					"discount_rate=0.125", "--set", "reserve_rule=ramp").expect(0);
		}
		Map<String, String> english = outputs(line);
		Map<String, String> spanish = Spanish.get(() -> outputs(line));
		assertEquals(english, spanish);
	}

	/** The standard output if it is JSON, and each file written, without what depends on the clock. */
	private Map<String, String> outputs(String line) throws IOException {
		Path out = Files.createTempDirectory(folder, "out");
		CommandRun run = CommandRun.of(Arrays.stream(line.split(" "))
				.map(word -> word.replace("EX/", EXAMPLES + "/").replace("OUT/..", folder.toString())
						.replace("OUT/", out + "/"))
				.toArray());
		assertTrue(run.exitCode() == 0 || run.exitCode() == 3, run::toString);
		Map<String, String> outputs = new TreeMap<>(Map.of("", line.contains("--json") ? run.out() : ""));
		try (Stream<Path> files = Files.walk(out)) {
			for (Path file : files.filter(Files::isRegularFile).toList()) {
				addContent(file, out.relativize(file).toString(), outputs);
			}
		}
		outputs.replaceAll((name, text) -> withoutTimes(name, text));
		assertNotEquals("", String.join("", outputs.values()));
		return outputs;
	}

	private static void addContent(Path file, String name, Map<String, String> outputs) throws IOException {
		if (!new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1).startsWith("PK")) {
			outputs.put(name, Files.readString(file));
			return;
		}
		try (ZipFile zip = new ZipFile(file.toFile())) {
			for (ZipEntry entry : zip.stream().toList()) {
				outputs.put(name + "/" + entry.getName(),
						new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
			}
		}
	}

	private static String withoutTimes(String name, String text) {
		int column = List.of(text.lines().findFirst().orElse("").replace("\"", "").split(",")).indexOf("seconds");
		if (name.endsWith(".csv") && column >= 0) {
			return text.replaceAll("(?m)^((?:[^,\\n]*,){" + column + "})[\\d.E-]+", "$1");
		}
		return text.replaceAll("(seconds\"?[:,] ?)[\\d.E-]+|\\d{4}-\\d\\d-\\d\\dT[\\d:]+Z", "$1");
	}

	@Test
	void aPlanSavedInOneLanguageIsReportedInTheOther() throws Throwable {
		Path plan = folder.resolve("plan");
		String solved = Spanish.get(() -> CommandRun.of("solve", EXAMPLES.resolve("least-cost"), "--out", plan, "--set",
				"discount_rate=1e-6"))
				.expect(0).out();
		assertTrue(solved.matches("(?s).*Costo total +32\\.440,00.*"), solved);
		CommandRun.of("report", plan, folder.resolve("en.html")).expect(0);
		Spanish.get(() -> CommandRun.of("report", plan, folder.resolve("es.html"))).expect(0);
		String english = Files.readString(folder.resolve("en.html"));
		String spanish = Files.readString(folder.resolve("es.html"));
		List.of("lang='en'", "32,440.00", "at 0.0001% a year").forEach(text -> {
			assertTrue(english.contains(text), text);
			assertFalse(spanish.contains(text), text);
		});
		List.of("lang='es'", "32.440,00", "al 0,0001% anual").forEach(text -> {
			assertTrue(spanish.contains(text), text);
			assertFalse(english.contains(text), text);
		});
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', value = { "0,8|0.8", "0,8, 0,9|0.8 0.9", "0,8;0,9|0.8 0.9", "0:1:0,5|0 0.5 1",
			"80%, 90%|0.8 0.9", "0.8, 0.9|0.8 0.9" })
	void aDecimalCommaTypedIntoASweepDoesNotPartItsValues(String typed, String expected) throws Throwable {
		Axis axis = new Axes(Studies.empty()).of("reliability", Spanish.get(() -> Axes.asShown(typed)));
		List<String> values = new ArrayList<>();
		for (Axis.Value value : axis.values()) {
			values.add(Numbers.text(NumberReader.ARGUMENT.readShare(value.label())));
		}
		assertEquals(expected, String.join(" ", values));
	}

	@Test
	void aSweepShowsItsValuesLikeItsTotals() throws Throwable {
		String text = Spanish
				.get(() -> CommandRun.of("sweep", EXAMPLES.resolve("least-cost"), "--vary", "discount_rate=0.125"))
				.expect(0).out();
		assertTrue(text.matches("(?s).*Tasa de descuento.*\\n0,125 .* 32\\.4\\d\\d,\\d\\d.*"), text);
	}

	@Test
	void aNameIsNotTranslatedWithItsSentence() throws Throwable {
		assertEquals(List.of("Market Mercado is 1234.5 MW short in enero a marzo.", "Una nota a mano"), Spanish
				.get(() -> Stream.of("Al mercado Mercado le faltan 1234,5 MW en enero a marzo.", "Una nota a mano")
						.map(StoredText::of).toList()));
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', quoteCharacter = '"', value = { "solve --help|Uso: caudal solve",
			"solve -h|--time-limit=SEGUNDOS", "help help|Muestra la ayuda del comando help", "--help|[COMANDO]",
			"solve|Falta el argumento 'ESTUDIO'", "solve a b|Sobra el argumento de la posición 2: 'b'",
			"solve a --gap|Falta el valor de la opción '--gap' (FRACCIÓN)",
			"solve a --gap --json|La opción '--gap' necesita un valor",
			"solve a --gap x|El valor de la opción '--gap' no es válido: x: Esto no es un número.",
			"solve a --jsn|No existe la opción '--jsn'", "solve a --jsn|Opciones parecidas: --json",
			"solve a --json --json|solo se puede indicar una vez", "plugins lst|¿Buscaba plugins list",
			"policy a --paths x|'x' no es un número entero", "help x|No existe el comando 'x'" })
	void picocliSpeaksSpanish(String line, String expected) throws Throwable {
		CommandRun run = Spanish.get(() -> CommandRun.of((Object[]) line.split(" ")));
		assertTrue((run.out() + run.err()).contains(expected), run::toString);
	}
}
