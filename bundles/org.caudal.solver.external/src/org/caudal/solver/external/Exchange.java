package org.caudal.solver.external;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

import org.apache.commons.io.file.PathUtils;
import org.caudal.optimization.Program;
import org.caudal.optimization.Solution;
import org.caudal.optimization.run.Deadline;
import org.caudal.optimization.text.LpFormat;
import org.caudal.optimization.text.MpsFormat;

/** The files that pass between Caudal and a program for one solve. */
final class Exchange implements AutoCloseable {
	static final String SOLUTION = "solution.sol";
	/** A group that matches a number in a log. */
	static final String NUMBER = "([-+]?\\d[\\d.]*(?:[eE][-+]?\\d+)?)";

	private static final String LOG = "output.txt";
	private static final int LAST_LINES = 6;

	private final Program program;
	private final Path folder;
	private List<String> names = List.of();
	private Deadline limit = new Deadline(Double.POSITIVE_INFINITY);

	Exchange(Program program) throws IOException {
		this.program = program;
		folder = Files.createTempDirectory("caudal-solver-");
	}

	Program program() {
		return program;
	}

	Path file(String name) {
		return folder.resolve(name);
	}

	/** Writes the model as LP if the name ends so, and else as MPS. Returns the name. */
	String writeModel(String name) throws IOException {
		try (Writer out = Files.newBufferedWriter(file(name))) {
			names = name.endsWith(".lp") ? LpFormat.write(program, out) : MpsFormat.write(program, out);
		}
		return name;
	}

	/** What is left of the time that the program was given. Its own clock started later, so shows no less. */
	double remainingSeconds() {
		return limit.remainingSeconds();
	}

	/** The process, to be started at once. Its command gives it that many seconds. */
	ProcessBuilder process(List<String> command, double seconds) {
		limit = new Deadline(seconds);
		ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true)
				.redirectOutput(file(LOG).toFile());
		builder.environment().put("LC_ALL", "C");
		return builder;
	}

	/** The text of a file, or "" if the program did not write it. */
	String text(String name) throws IOException {
		return Files.exists(file(name)) ? Files.readString(file(name), StandardCharsets.ISO_8859_1) : "";
	}

	/** Whether the program's output has a match for a pattern, in which ^ is the start of any line. */
	boolean said(String pattern) throws IOException {
		return Pattern.compile(pattern, Pattern.MULTILINE).matcher(text(LOG)).find();
	}

	/** The last {@link #NUMBER} that a pattern finds in the program's output, or NaN. */
	double number(String pattern) throws IOException {
		return printed(pattern).map(Double::parseDouble).orElse(Double.NaN);
	}

	/** The same as it was printed, if there is one. */
	Optional<String> printed(String pattern) throws IOException {
		return Pattern.compile(pattern, Pattern.MULTILINE).matcher(text(LOG)).results().map(match -> match.group(1))
				.reduce((earlier, later) -> later);
	}

	String lastWords() throws IOException {
		List<String> lines = text(LOG).lines().filter(line -> !line.isBlank()).toList();
		return String.join("\n", lines.subList(Math.max(0, lines.size() - LAST_LINES), lines.size()));
	}

	/** Values in the program's order; NaN for a variable that was left out. */
	double[] inOrder(Map<String, Double> byName) {
		return names.stream().mapToDouble(name -> byName.getOrDefault(name, Double.NaN)).toArray();
	}

	/**
	 * Values that the program says are within a gap. That is itself a bound, which makes up for the rounding of the one
	 * that it printed, if any.
	 */
	Solution optimal(double[] values, double gap, double printedBound) {
		double objective = program.objectiveAt(values);
		double implied = objective - (program.integerCount() == 0 ? 0 : gap * Math.abs(objective));
		return Solution.optimal(values, printedBound > implied ? Math.min(objective, printedBound) : implied);
	}

	@Override
	public void close() throws IOException {
		PathUtils.deleteDirectory(folder);
	}
}
