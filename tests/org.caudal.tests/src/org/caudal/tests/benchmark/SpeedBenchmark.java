package org.caudal.tests.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

import org.caudal.io.FileException;
import org.caudal.io.scenarios.JoinedSample;
import org.caudal.io.study.StudyFiles;
import org.caudal.model.Study;
import org.caudal.model.schema.ValueException;
import org.caudal.optimization.Progress;
import org.caudal.optimization.run.Deadline;
import org.caudal.report.Figures;
import org.caudal.report.Json;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

/**
 * Times the product against both baselines, each in a fresh process, and checks that they agree. The product's time is
 * its whole command less that of {@code --version}; a baseline's runs from the loaded study to the solver's answer.
 */
public final class SpeedBenchmark {
	private static final List<String> KINDS = List.of("year-200", "year-1000", "day-500", "year-10000", "week-1000");
	private static final int STARTS = 5;
	private static final int LARGE = 50_000;
	private static final double MIXING_SECONDS = 300;
	private static final double BIG_M_SECONDS = 10;
	private static final double ALONE_GAP = 0.01;

	private final Path root;
	private final Path scratch;
	private final String library;
	private final List<Double> ratios = new ArrayList<>();
	private boolean agreed = true;
	private double startSeconds;

	private record Timing(boolean optimal, double objective, double bound, double seconds, double wall,
			long megabytes) {
		@Override
		public String toString() {
			String gap = Double.isNaN(objective) ? "no plan"
					: "gap " + Figures.share(new Progress(objective, bound).gap());
			return String.format(Locale.ROOT, "%.2f s (%.1f), %s%d MB", seconds, wall, optimal ? "" : gap + ", ",
					megabytes);
		}

		/** Whether this plan is no better than another run's bound allows. */
		boolean respects(Timing other) {
			return !(objective > other.bound + 1e-7 * Math.abs(objective));
		}
	}

	private SpeedBenchmark(Path root, Path scratch, String library) {
		this.root = root;
		this.scratch = scratch;
		this.library = library;
	}

	/** Takes the checkout, a scratch folder, HiGHS's library, and the seeds of the new cases. */
	public static void main(String[] arguments)
			throws IOException, InterruptedException, FileException, ValueException {
		SpeedBenchmark benchmark = new SpeedBenchmark(Path.of(arguments[0]), Path.of(arguments[1]), arguments[2]);
		benchmark.timeStart();
		System.out.println("| case | Caudal | baseline | ratio | `big-m` baseline |\n|---|---|---|---|---|");
		for (String kind : KINDS) {
			benchmark.compare(kind, benchmark.known(kind));
		}
		for (String seed : Arrays.copyOfRange(arguments, 3, arguments.length)) {
			for (String kind : KINDS) {
				benchmark.compare(kind + ", seed " + seed,
						benchmark.seeded(kind, Integer.parseInt(kind.split("-")[1]), Integer.parseInt(seed)));
			}
		}
		System.out.printf(Locale.ROOT, "| year-%d | %s | | | |%n", LARGE,
				benchmark.product(benchmark.seeded("year-10000", LARGE, 1), MIXING_SECONDS));
		benchmark.withWaterAndOutages();
		System.out.printf(Locale.ROOT, "%nRatio: geometric mean %.1f, least %.1f. %s%n",
				Math.exp(benchmark.ratios.stream().mapToDouble(Math::log).average().orElseThrow()),
				Collections.min(benchmark.ratios),
				benchmark.agreed ? "Every plan is within every bound." : "THE OBJECTIVES DISAGREE.");
		System.exit(benchmark.agreed ? 0 : 1);
	}

	private void timeStart() throws IOException, InterruptedException {
		double[] seconds = new double[STARTS];
		for (int i = 0; i < seconds.length; i++) {
			Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
			new ProcessBuilder(root.resolve("build/product/caudal").toString(), "--version")
					.redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor();
			seconds[i] = clock.elapsedSeconds();
		}
		Arrays.sort(seconds);
		startSeconds = seconds[STARTS / 2];
		System.out.printf(Locale.ROOT, "Start-up takes %.2f s.%n%n", startSeconds);
	}

	private void compare(String name, Path study) throws IOException, InterruptedException {
		Timing product = product(study, MIXING_SECONDS);
		Timing mixing = baseline(study, "mixing", MIXING_SECONDS);
		Timing bigM = baseline(study, "big-m", BIG_M_SECONDS);
		List<Timing> all = List.of(product, mixing, bigM);
		boolean agrees = product.optimal && all.stream().allMatch(one -> all.stream().allMatch(one::respects));
		agreed &= agrees;
		ratios.add(mixing.seconds / product.seconds);
		System.out.printf(Locale.ROOT, "| %s | %s | %s | %s%.1f | %s |%s%n", name, product, mixing,
				mixing.optimal ? "" : "> ", mixing.seconds / product.seconds,
				bigM, agrees ? "" : " DISAGREE");
	}

	/** The baselines know neither, so these are timed alone. */
	private void withWaterAndOutages() throws IOException, InterruptedException, FileException, ValueException {
		Study chain = StudyFiles.read(root.resolve("examples/nare-chain")).study();
		new JoinedSample(1000, 1).from(chain, () -> false).applyTo(chain);
		chain.getSettings().setReliability(0.95);
		timeAlone("nare-chain-1000", chain, 30);
		for (String kind : List.of("year-200", "week-1000")) {
			Study study = StudyFiles.read(known(kind)).study();
			study.getThermalPlants().stream().limit(3).forEach(plant -> plant.setForcedOutageRate(0.05));
			timeAlone(kind + "-outages", study, kind.startsWith("year") ? 30 : 60);
		}
	}

	private void timeAlone(String name, Study study, int seconds)
			throws IOException, InterruptedException, FileException {
		StudyFiles.write(study, scratch.resolve(name));
		System.out.printf(Locale.ROOT, "| %s | %s | | | |%n", name, time(root.resolve("build/product/caudal"),
				"solve", scratch.resolve(name), "--json", "--gap", ALONE_GAP, "--time-limit", seconds));
	}

	private Path known(String kind) {
		return root.resolve("tests/cases").resolve(kind);
	}

	private Path seeded(String kind, int scenarios, int seed) throws FileException, ValueException {
		Path folder = scratch.resolve(kind + "-" + scenarios + "-" + seed);
		StudyFiles.write(SeededCase.of(StudyFiles.read(known(kind)).study(), scenarios, seed), folder);
		return folder;
	}

	private Timing product(Path study, double seconds) throws IOException, InterruptedException {
		Timing whole = time(root.resolve("build/product/caudal"), "solve", study, "--json", "--time-limit", seconds);
		return new Timing(whole.optimal, whole.objective, whole.bound, whole.wall - startSeconds, whole.wall,
				whole.megabytes);
	}

	private Timing baseline(Path study, String method, double seconds) throws IOException, InterruptedException {
		return time(Path.of(System.getProperty("java.home"), "bin", "java"), "-XX:+UseSerialGC", "-cp",
				System.getProperty("java.class.path"), Baseline.class.getName(), study, method, seconds, library);
	}

	/** The median of three runs, where they are short enough for noise to matter. */
	private Timing time(Object... command) throws IOException, InterruptedException {
		Timing first = timeOnce(command);
		return first.seconds >= BIG_M_SECONDS ? first
				: Stream.of(first, timeOnce(command), timeOnce(command))
						.sorted(Comparator.comparingDouble(Timing::seconds)).toList().get(1);
	}

	private Timing timeOnce(Object... command) throws IOException, InterruptedException {
		Path memory = scratch.resolve("memory");
		Process process = new ProcessBuilder(
				Stream.concat(Stream.of("/usr/bin/time", "-q", "-f", "%e %M", "-o", memory), Arrays.stream(command))
						.map(Object::toString).toList())
				.redirectError(ProcessBuilder.Redirect.DISCARD).start();
		JsonObject json = JsonParser
				.parseString(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
				.getAsJsonObject();
		process.waitFor();
		String[] usage = Files.readString(memory).strip().split(" ");
		return new Timing(json.get("status").getAsString().equals("optimal"), Json.readNumber(json.get("objective")),
				Json.readNumber(json.get("bound")), json.get("seconds").getAsDouble(), Double.parseDouble(usage[0]),
				Long.parseLong(usage[1]) / 1024);
	}
}
