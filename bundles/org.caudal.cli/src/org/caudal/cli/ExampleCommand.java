package org.caudal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;

import org.apache.commons.text.WordUtils;
import org.caudal.io.FileException;
import org.caudal.io.study.Example;
import org.caudal.io.study.StudyFiles;
import org.caudal.messages.Messages;
import org.caudal.model.Settings;
import org.caudal.model.schema.Names;
import org.caudal.report.TextGrid;

import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code caudal example}. */
@Command(name = "example")
final class ExampleCommand implements Callable<Integer> {
	@Spec
	private CommandSpec spec;

	@Parameters(index = "0", arity = "0..1", paramLabel = "NAME", descriptionKey = "exampleName")
	private String name;

	@Parameters(index = "1", arity = "0..1", paramLabel = "TO", descriptionKey = "exampleTarget")
	private Path target;

	@Override
	public Integer call() throws BadInputException, FileException {
		List<Example> examples = Example.all();
		if (name == null) {
			list(examples);
			return ExitCode.DONE;
		}
		Example example = examples.stream().filter(candidate -> candidate.name().equalsIgnoreCase(name)).findFirst()
				.orElseThrow(() -> new BadInputException(Messages.text("example.unknown", name,
						Names.suggestion(name, examples.stream().map(Example::name).toList()))));
		Path copy = target == null ? Path.of(example.name()) : target;
		String[] content = copy.toFile().list();
		if (Files.exists(copy) && (content == null || content.length > 0)) {
			throw new FileException(copy, Messages.text("example.exists"));
		}
		StudyFiles.write(StudyFiles.read(example.folder()).study(), copy);
		spec.commandLine().getErr().println(Messages.text("written", copy));
		return ExitCode.DONE;
	}

	private void list(List<Example> examples) throws FileException {
		TextGrid grid = new TextGrid(2);
		for (Example example : examples) {
			Settings settings = StudyFiles.read(example.folder()).study().getSettings();
			String about = example.title(settings) + ". " + example.about(settings);
			String label = example.name();
			for (String line : WordUtils.wrap(about, 80, "\n", false).split("\n")) {
				grid.add(List.of(label, line));
				label = "";
			}
		}
		spec.commandLine().getOut().print(grid);
		spec.commandLine().getOut().flush();
		spec.commandLine().getErr().println(Messages.text("example.hint"));
	}
}
