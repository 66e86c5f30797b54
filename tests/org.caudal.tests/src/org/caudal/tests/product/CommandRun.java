package org.caudal.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

import org.caudal.cli.Commands;
import org.caudal.cli.Interruption;
import org.caudal.tests.Project;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

/**
 * What one command did.
 *
 * @param exitCode its exit code
 * @param out its standard output
 * @param err its standard error
 */
public record CommandRun(int exitCode, String out, String err) {
	/** Runs a command in this process. */
	public static CommandRun of(Object... arguments) {
		StringWriter out = new StringWriter();
		StringWriter err = new StringWriter();
		Interruption interruption = new Interruption();
		int exitCode = new Commands(new PrintWriter(out), new PrintWriter(err), interruption,
				() -> fail("No window was asked for"))
				.execute(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
		interruption.finished(exitCode);
		return new CommandRun(exitCode, out.toString(), err.toString());
	}

	/** Runs the product that the build made, in a process of its own with no display. */
	static CommandRun ofProduct(Path folder, String javaOptions, Object... arguments)
			throws IOException, InterruptedException {
		return ofScript(launcher(), folder, javaOptions, arguments);
	}

	static CommandRun ofScript(Path script, Path folder, String javaOptions, Object... arguments)
			throws IOException, InterruptedException {
		List<String> command = new ArrayList<>(List.of("sh", script.toString()));
		Arrays.stream(arguments).map(Object::toString).forEach(command::add);
		Path err = Files.createTempFile(folder, ".stderr", "");
		ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile()).redirectError(err.toFile());
		builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
		builder.environment().put("CAUDAL_JAVA_OPTIONS", javaOptions);
		builder.environment().put("CAUDAL_RECORD_CLASSES", "never");
		builder.environment().put("CAUDAL_HOME", folder.toString());
		Process process = builder.start();
		String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
		return new CommandRun(process.waitFor(), out, Files.readString(err));
	}

	static Path launcher() throws IOException {
		try (Stream<Path> files = Files.walk(Project.ROOT.resolve("releng/org.caudal.product/target/products"))) {
			return files.filter(file -> file.endsWith("caudal") && Files.isRegularFile(file)).findFirst().orElseThrow();
		}
	}

	/** Fails unless the command ended with an exit code. */
	public CommandRun expect(int expected) {
		assertEquals(expected, exitCode, this::toString);
		assertFalse(err.contains("\tat "), err);
		return this;
	}

	/** The standard output as one JSON object. */
	public JsonObject json() {
		return JsonParser.parseString(out).getAsJsonObject();
	}
}
