package org.caudal.solver.external;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.optimization.SolverException;
import org.eclipse.core.runtime.preferences.UserScope;

/** The programs that can be driven, and where each is on this machine. */
public enum SolverProgram {
	CBC("cbc"), GLPK("glpsol"), GUROBI("gurobi_cl"), CPLEX("cplex");

	/** The preference node, in the user's scope, that has a path under each program's {@link #id()}. */
	public static final String PREFERENCES = "org.caudal.solver.external";

	private final String command;

	SolverProgram(String command) {
		this.command = command;
	}

	/** The id of its solver. */
	public String id() {
		return name().toLowerCase(Locale.ROOT);
	}

	/** The name of its executable. */
	public String command() {
		return command;
	}

	/** Looks in the system property {@code caudal.solver.ID}, then in the preference, then on the PATH. */
	Path locate() throws SolverException {
		String chosen = Optional.ofNullable(System.getProperty("caudal.solver." + id()))
				.orElseGet(() -> UserScope.INSTANCE.getNode(PREFERENCES).get(id(), ""));
		if (!chosen.isBlank()) {
			return executable(new File(chosen))
					.orElseThrow(() -> new SolverException(Messages.text("program.wrongPath", chosen)));
		}
		return Arrays.stream(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator))
				.filter(folder -> !folder.isEmpty())
				.flatMap(folder -> Stream.of(new File(folder, command), new File(folder, command + ".exe")))
				.flatMap(file -> executable(file).stream()).findFirst()
				.orElseThrow(() -> new SolverException(Messages.text("program.missing", command)));
	}

	private static Optional<Path> executable(File file) {
		return Optional.of(file.getAbsoluteFile()).filter(candidate -> candidate.isFile() && candidate.canExecute())
				.map(File::toPath);
	}
}
