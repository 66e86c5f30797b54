package org.caudal.cli;

import java.io.Console;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

import org.caudal.messages.Messages;
import org.caudal.optimization.run.Contribution;
import org.caudal.optimization.run.Contributions;
import org.caudal.provisioning.Installation;
import org.caudal.provisioning.ProvisioningException;
import org.caudal.provisioning.UpdateSite;
import org.caudal.report.TextGrid;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;

import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code caudal plugins}. */
@Command(name = "plugins")
final class PluginsCommand {
	@Spec
	private CommandSpec spec;

	@Command(name = "list")
	void list(@Option(names = "--installed") boolean installedOnly) throws ProvisioningException {
		if (installedOnly) {
			new Installation().installed().forEach(feature -> spec.commandLine().getOut().println(feature.name()));
			return;
		}
		TextGrid grid = new TextGrid(4);
		grid.add(List.of(Messages.text("plugins.solvers")));
		Contributions.solvers().forEach(solver -> grid.add(row(solver, Messages.text("plugins.available"))));
		grid.add(List.of());
		grid.add(List.of(Messages.text("plugins.methods")));
		Contributions.reformulations().forEach(method -> grid.add(
				row(method, method.isExact() ? Messages.text("plugins.exact") : Messages.text("plugins.approximate"))));
		spec.commandLine().getOut().print(grid);
	}

	@Command(name = "install")
	void install(@Parameters(paramLabel = "NAME", descriptionKey = "pluginName") String name,
			@Option(names = "--site", paramLabel = "FOLDER|ZIP|URL") List<String> named,
			@Option(names = "--trust-key", paramLabel = "FINGERPRINT") List<String> keys) throws ProvisioningException {
		List<UpdateSite> sites = new ArrayList<>();
		for (String site : Objects.requireNonNullElse(named, List.<String>of())) {
			sites.add(UpdateSite.at(site));
		}
		say(Messages.text("plugins.installing", name));
		KeyPrompt prompt = new KeyPrompt(Objects.requireNonNullElse(keys, List.of()), spec.commandLine().getErr(),
				Optional.ofNullable(System.console()).map(console -> () -> readLine(console)));
		say(new Installation().install(name, sites, prompt, monitor())
				.map(feature -> Messages.text("plugins.installed", feature.label()))
				.orElse(Messages.text("plugins.already", name)));
	}

	@Command(name = "remove")
	void remove(@Parameters(paramLabel = "NAME", descriptionKey = "pluginName") String name)
			throws ProvisioningException {
		say(Messages.text("plugins.removed", new Installation().remove(name, monitor()).label()));
	}

	/** On Ctrl-C, p2 gets the time to take back what it has begun. */
	private IProgressMonitor monitor() {
		Interruption interruption = RootCommand.commands(spec).interruption();
		interruption.listen();
		return new NullProgressMonitor() {
			@Override
			public boolean isCanceled() {
				return interruption.isRequested();
			}
		};
	}

	/** Ctrl-C does not end a read from the terminal, so it counts as no answer. */
	private String readLine(Console console) {
		CompletableFuture<String> line = CompletableFuture.supplyAsync(console::readLine);
		while (!line.isDone() && !RootCommand.commands(spec).interruption().isRequested()) {
			LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
		}
		return line.getNow(null);
	}

	private void say(String message) {
		spec.commandLine().getErr().println(message);
	}

	private static List<String> row(Contribution<?> contribution, String state) {
		Optional<String> fault = contribution.whyUnavailable();
		return List.of("  " + contribution.id(), contribution.name(),
				fault.isPresent() ? Messages.text("plugins.unavailable") : state,
				fault.orElse(contribution.description()));
	}
}
