package org.caudal.tests.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.optimization.Progress;
import org.caudal.report.Json;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

/** Compares the product's plans with those of a default HiGHS on the same program, at several times. */
public final class DispatchBenchmark {
	private static final int[] SECONDS = { 10, 30, 120 };
	private static final int LIMIT = SECONDS[SECONDS.length - 1];
	private static final int HOURS = 168;
	private static final List<SeededWeek> WEEKS = List.of(new SeededWeek(20, HOURS, 0.9, 1),
			new SeededWeek(40, HOURS, 0.5, 1), new SeededWeek(50, HOURS, 0.8, 1), new SeededWeek(80, HOURS, 0.9, 1),
			new SeededWeek(100, HOURS, 0.6, 1));
	private static final Pattern PROGRESS = Pattern.compile("Solving, (\\d+) s: best plan (-?[\\d,]+),");

	private final Path launcher;
	private final Path scratch;
	private final String library;

	private DispatchBenchmark(Path launcher, Path scratch, String library) {
		this.launcher = launcher;
		this.scratch = scratch;
		this.library = library;
	}

	/** Takes the product's launcher, a scratch folder, HiGHS's library, and the studies; with none, seeded weeks. */
	public static void main(String[] arguments) throws IOException, InterruptedException {
		DispatchBenchmark benchmark = new DispatchBenchmark(Path.of(arguments[0]), Path.of(arguments[1]), arguments[2]);
		List<Path> studies = new ArrayList<>(Arrays.stream(arguments).skip(3).map(Path::of).toList());
		if (studies.isEmpty()) {
			for (SeededWeek week : WEEKS) {
				studies.add(week.write(benchmark.scratch.resolve("week-" + week.plants() + "-load-" + week.load())));
			}
		}
		System.out.println("Each cell is how far Caudal, and then HiGHS, falls short of the better plan at the end.");
		System.out
				.println("| case | Caudal's plan | gap | ended | 10 s | 30 s | 120 s |\n|---|---|---|---|---|---|---|");
		// HiGHS uses one core, so it takes two cases at a time.
		for (int first = 0; first < studies.size(); first += 2) {
			benchmark.compare(studies.subList(first, Math.min(studies.size(), first + 2)));
		}
	}

	private void compare(List<Path> studies) throws IOException, InterruptedException {
		List<Path> models = new ArrayList<>();
		for (Path study : studies) {
			models.add(scratch.resolve(study.getFileName() + ".mps"));
			run("convert", study, models.get(models.size() - 1));
		}
		List<CompletableFuture<NavigableMap<Double, Double>>> plain = models.stream().map(model -> CompletableFuture
				.supplyAsync(() -> DefaultRun.of(model, LIMIT, library), task -> new Thread(task).start())).toList();
		plain.forEach(CompletableFuture::join);
		for (int i = 0; i < studies.size(); i++) {
			boolean negated;
			try (Stream<String> lines = Files.lines(models.get(i))) {
				negated = lines.limit(3).anyMatch(line -> line.contains("objective is negated"));
			}
			print(studies.get(i), negated ? -1 : 1, plain.get(i).join());
		}
	}

	private void print(Path study, int sign, NavigableMap<Double, Double> plain)
			throws IOException, InterruptedException {
		JsonObject json = JsonParser.parseString(run("solve", study, "--json", "--time-limit", LIMIT))
				.getAsJsonObject();
		double objective = Json.readNumber(json.get("objective"));
		double seconds = json.get("seconds").getAsDouble();
		NavigableMap<Double, Double> own = new TreeMap<>();
		PROGRESS.matcher(Files.readString(scratch.resolve("progress"))).results().forEach(line -> own
				.put(Double.valueOf(line.group(1)), sign * Double.parseDouble(line.group(2).replace(",", ""))));
		own.put(Math.min(seconds, LIMIT), sign * objective);
		double best = Stream.concat(own.values().stream(), plain.values().stream()).min(Double::compare).orElseThrow();
		System.out.printf(Locale.ROOT, "| %s | %,.0f | %.2f%% | %.0f s | %s |%n", study.getFileName(), objective,
				100 * new Progress(objective, Json.readNumber(json.get("bound"))).gap(), seconds,
				Arrays.stream(SECONDS).mapToObj(at -> shortfall(own, at, best) + ", " + shortfall(plain, at, best))
						.collect(Collectors.joining(" | ")));
	}

	private static String shortfall(NavigableMap<Double, Double> found, double seconds, double best) {
		return found.headMap(seconds, true).values().stream().min(Double::compare)
				.map(cost -> String.format(Locale.ROOT, "%.2f%%", 100 * (cost - best) / Math.abs(best))).orElse("none");
	}

	private String run(Object... arguments) throws IOException, InterruptedException {
		ProcessBuilder command = new ProcessBuilder(
				Stream.concat(Stream.of(launcher), Arrays.stream(arguments)).map(Object::toString).toList())
				.redirectError(scratch.resolve("progress").toFile());
		command.environment().put("CAUDAL_LANG", "en");
		Process process = command.start();
		String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
		process.waitFor();
		return output;
	}
}
