package org.caudal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Month;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Goes through the common commands on small studies. The start scripts have Java record the classes that this loads,
 * and later starts map them from that archive.
 *
 * @param folder an empty folder to work in
 */
public record Rehearsal(Path folder) {
	/** Names the folder, and asks for a rehearsal in place of a command. */
	static final String FOLDER_PROPERTY = "caudal.rehearsal";

	/** Returns the worst exit code. */
	public int run() throws IOException {
		Path tables = folder.resolve("tables");
		Path workbook = folder.resolve("study.xlsx");
		Path study = folder.resolve("study.caudal");
		Path history = Files.write(folder.resolve("history.csv"), Stream.concat(Stream.of("date,price"),
				Arrays.stream(Month.values()).map(month -> "2020-%02d-01,1.5".formatted(month.getValue()))).toList());
		int[] exitCodes = { run("--help"), run("--version"), run("example", "colombia-2013", tables),
				run("solve", tables, "--out", folder.resolve("results")), run("convert", tables, workbook),
				run("convert", workbook, study), run("check", study), run("solve", study, "--json"),
				run("history", history) };
		return Arrays.stream(exitCodes).max().orElseThrow();
	}

	private static int run(Object... arguments) {
		PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
		Interruption interruption = new Interruption();
		int exitCode = new Commands(nowhere, nowhere, interruption, () -> ExitCode.FAULT)
				.execute(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
		interruption.finished(exitCode);
		return exitCode;
	}
}
