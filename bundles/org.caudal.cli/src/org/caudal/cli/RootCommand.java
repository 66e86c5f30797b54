package org.caudal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;

import org.caudal.messages.Messages;
import org.caudal.model.schema.Names;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** {@code caudal [STUDY]}: opens the workbench, unless a command is named. */
@Command(name = "caudal", mixinStandardHelpOptions = true, scope = ScopeType.INHERIT, sortOptions = false,
		versionProvider = RootCommand.ProductVersion.class)
final class RootCommand implements Callable<Integer> {
	private final Commands commands;

	@Spec
	private CommandSpec spec;

	@Parameters(arity = "0..1", paramLabel = "STUDY", descriptionKey = "study")
	private Path study;

	/** The version of this bundle, which is the product's. */
	static final class ProductVersion implements IVersionProvider {
		@Override
		public String[] getVersion() {
			Version version = Optional.ofNullable(FrameworkUtil.getBundle(RootCommand.class)).map(Bundle::getVersion)
					.orElse(Version.emptyVersion);
			return new String[] { "Caudal " + new Version(version.getMajor(), version.getMinor(), version.getMicro()) };
		}
	}

	RootCommand(Commands commands) {
		this.commands = commands;
	}

	static Commands commands(CommandSpec any) {
		return ((RootCommand) any.root().userObject()).commands;
	}

	@Override
	public Integer call() throws Exception {
		if (study != null && !Files.exists(study)) {
			throw new BadInputException(Messages.text("root.unknown", study,
					Names.nearest(study.toString(), spec.subcommands().keySet()).orElseThrow()));
		}
		return commands.workbench().call();
	}
}
