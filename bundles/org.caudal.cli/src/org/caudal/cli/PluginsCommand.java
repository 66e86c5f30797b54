package org.caudal.cli;

import java.util.List;
import java.util.Optional;

import org.caudal.optimization.run.Contribution;
import org.caudal.optimization.run.Contributions;
import org.caudal.report.TextGrid;

import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code caudal plugins}. */
@Command(name = "plugins")
final class PluginsCommand {
	@Spec
	private CommandSpec spec;

	@Command(name = "list")
	void list() {
		TextGrid grid = new TextGrid(4);
		grid.add(List.of(Messages.text("plugins.solvers")));
		Contributions.solvers().forEach(solver -> grid.add(row(solver, Messages.text("plugins.available"))));
		grid.add(List.of());
		grid.add(List.of(Messages.text("plugins.methods")));
		Contributions.reformulations().forEach(method -> grid.add(
				row(method, method.isExact() ? Messages.text("plugins.exact") : Messages.text("plugins.approximate"))));
		spec.commandLine().getOut().print(grid);
	}

	private static List<String> row(Contribution<?> contribution, String state) {
		Optional<String> fault = contribution.whyUnavailable();
		return List.of("  " + contribution.id(), contribution.name(),
				fault.isPresent() ? Messages.text("plugins.unavailable") : state,
				fault.orElse(contribution.description()));
	}
}
