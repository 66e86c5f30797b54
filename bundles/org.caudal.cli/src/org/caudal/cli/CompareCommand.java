package org.caudal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;

import org.caudal.io.FileException;
import org.caudal.model.Study;
import org.caudal.model.schema.ValueException;
import org.caudal.planning.experiment.Design;
import org.caudal.planning.solving.Planner;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code caudal compare}. */
@Command(name = "compare")
final class CompareCommand implements Callable<Integer> {
	@Mixin
	private ExperimentOptions options;
	@Option(names = "--solvers", paramLabel = "ID", split = ",")
	private List<String> solvers = new ArrayList<>();

	@Option(names = "--plans", paramLabel = "FOLDER", descriptionKey = "diffPlans")
	private Path plans;

	@Override
	public Integer call() throws BadInputException, FileException, ValueException {
		Study study = options.study().readValid(Planner::problems);
		return options.run(study, Design.comparison(study, options.methods(), solvers), Optional.ofNullable(plans));
	}
}
