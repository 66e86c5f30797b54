package org.caudal.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ResourceBundle;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

import org.caudal.io.FileException;
import org.caudal.io.history.Stamps;
import org.caudal.io.scenarios.Cutting;
import org.caudal.messages.Language;
import org.caudal.messages.Messages;
import org.caudal.messages.StoredText;
import org.caudal.model.schema.AmbiguousNumber;
import org.caudal.model.schema.DateOrder;
import org.caudal.model.schema.ValueException;
import org.caudal.planning.PlanningException;
import org.caudal.provisioning.ProvisioningException;
import org.caudal.report.Json;
import org.eclipse.core.runtime.OperationCanceledException;

import com.google.gson.JsonElement;

import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Runs one command line, and turns whatever goes wrong into a message and an exit code.
 *
 * @param out for results
 * @param err for everything else
 * @param interruption tells of Ctrl-C
 * @param workbench opens the window, and returns its exit code
 */
public record Commands(PrintWriter out, PrintWriter err, Interruption interruption, Callable<Integer> workbench) {
	/** Returns the exit code. */
	public int execute(String... arguments) {
		CommandLine line = new CommandLine(new RootCommand(this));
		Subcommands.neededBy(arguments).forEach(line::addSubcommand);
		line.setOut(out).setErr(err).setExpandAtFiles(false)
				.setCaseInsensitiveEnumValuesAllowed(true).registerConverter(double.class, this::amount)
				.registerConverter(Double.class, this::amount)
				.registerConverter(DateOrder.class, OptionValues.keyword(DateOrder.class))
				.registerConverter(Stamps.class, OptionValues.keyword(Stamps.class))
				.registerConverter(Cutting.class, OptionValues.keyword(Cutting.class)).setUsageHelpWidth(100)
				.setResourceBundle(ResourceBundle.getBundle(Commands.class.getPackageName() + ".usage",
						Language.current().textLocale()))
				.setHelpFactory(LocalHelp::new)
				.setParameterExceptionHandler((e, all) -> misused(e))
				.setExecutionExceptionHandler((e, command, parsed) -> failed(e));
		try {
			int exitCode = line.execute(arguments);
			return out.checkError() ? fail(ExitCode.FAULT, Messages.text("output.failed")) : exitCode;
		} catch (OutOfMemoryError e) {
			return fail(ExitCode.FAULT, Messages.text("memory"));
		} finally {
			out.flush();
			err.flush();
		}
	}

	/** Prints a result, as JSON or as text. */
	void print(boolean asJson, Supplier<JsonElement> json, Supplier<String> text) {
		out.print(asJson ? Json.text(json.get()) + "\n" : text.get());
		out.flush();
	}

	private double amount(String text) {
		double value = OptionValues.amount(text);
		AmbiguousNumber.of(text).ifPresent(number -> err.println(Messages.text("option.warning", number.warning())));
		return value;
	}

	private int misused(ParameterException e) {
		StringWriter suggestions = new StringWriter();
		UnmatchedArgumentException.printSuggestions(e, new PrintWriter(suggestions, true));
		err.println(LocalHelp.objection(e));
		suggestions.toString().lines().map(StoredText::shown).forEach(err::println);
		return fail(ExitCode.BAD_INPUT,
				Messages.text("usage.hint", e.getCommandLine().getCommandSpec().qualifiedName()));
	}

	private int failed(Exception e) {
		if (e instanceof BadInputException || e instanceof FileException || e instanceof ValueException
				|| e instanceof ProvisioningException) {
			return fail(ExitCode.BAD_INPUT, e.getMessage());
		} else if (e instanceof PlanningException planning) {
			return fail(planning.isBadInput() ? ExitCode.BAD_INPUT : ExitCode.FAULT, e.getMessage());
		}
		if (e instanceof OperationCanceledException || e instanceof CancellationException) {
			return fail(ExitCode.STOPPED, Messages.text("cancelled"));
		}
		StackTraceElement[] trace = e.getStackTrace();
		return fail(ExitCode.FAULT, Messages.text("fault", e, trace.length == 0 ? "?" : trace[0]));
	}

	private int fail(int exitCode, String message) {
		err.println(message);
		return exitCode;
	}
}
