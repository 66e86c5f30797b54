package org.caudal.cli;

import java.io.File;
import java.util.List;
import java.util.Optional;

import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;

/** The commands. Describing all of them to picocli takes longer than a small solve, so a line gets those it can use. */
final class Subcommands {
	/** In the order of the help. */
	private static final List<Class<?>> ALL = List.of(SolveCommand.class, PolicyCommand.class, ValidateCommand.class,
			CompareCommand.class, DiffCommand.class, SweepCommand.class, FirmEnergyCommand.class, ReportCommand.class,
			CheckCommand.class, ConvertCommand.class, HistoryCommand.class, ImportCommand.class, ScenariosCommand.class,
			JoinCommand.class, FitCommand.class, ExampleCommand.class, PluginsCommand.class, HelpCommand.class);

	private Subcommands() {
	}

	/** The command that a line begins with. */
	static Optional<Class<?>> named(String... arguments) {
		return arguments.length == 0 ? Optional.empty()
				: ALL.stream().filter(type -> type.getAnnotation(Command.class).name().equals(arguments[0]))
						.findFirst();
	}

	/** Help needs them all, and so does a mistake, for which the nearest is suggested. */
	static List<Class<?>> neededBy(String... arguments) {
		if (arguments.length == 0 || arguments.length == 1 && List.of("--version", "-V").contains(arguments[0])) {
			return List.of();
		}
		Optional<Class<?>> named = named(arguments);
		if (named.isPresent()) {
			return named.get() == HelpCommand.class ? ALL : List.of(named.get());
		}
		boolean opensStudy = arguments.length == 1 && !arguments[0].startsWith("-") && new File(arguments[0]).exists();
		return opensStudy ? List.of() : ALL;
	}
}
