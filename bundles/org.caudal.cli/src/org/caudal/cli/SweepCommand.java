package org.caudal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

import org.apache.commons.lang3.StringUtils;
import org.caudal.io.FileException;
import org.caudal.io.scenarios.Feed;
import org.caudal.io.scenarios.Importer;
import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.Study;
import org.caudal.model.schema.ValueException;
import org.caudal.planning.experiment.Axes;
import org.caudal.planning.experiment.Axis;
import org.caudal.planning.experiment.Design;
import org.caudal.planning.policy.PolicyPlanner;
import org.caudal.planning.solving.Planner;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code caudal sweep}. */
@Command(name = "sweep")
final class SweepCommand implements Callable<Integer> {
	@Mixin
	private ExperimentOptions options;
	@Option(names = "--vary", paramLabel = "NAME=VALUES")
	private List<String> varied = new ArrayList<>();
	@Option(names = "--frontier")
	private boolean frontier;
	@Option(names = "--policy", descriptionKey = "sweepPolicy")
	private boolean policy;

	@Option(names = "--backtest", descriptionKey = "sweepBacktest")
	private boolean backtest;

	@Option(names = "--one-at-a-time")
	private boolean oneAtATime;
	@Option(names = "--years", paramLabel = "FILE")
	private List<Path> histories = new ArrayList<>();
	@Option(names = "--reservoir", paramLabel = "NAME[=SERIES|FILE]", descriptionKey = "sweepReservoir")
	private List<String> reservoirs = new ArrayList<>();
	@Mixin
	private HistoryFeeds feeds;

	@Override
	public Integer call() throws BadInputException, FileException, ValueException {
		checkPolicyOptions();
		Study study = options.study().readValid(policy ? PolicyPlanner::problems : Planner::problems);
		if (frontier) {
			if (oneAtATime || !Stream.of(varied, histories, reservoirs, options.methods()).allMatch(List::isEmpty)) {
				throw new BadInputException(Messages.text("sweep.frontier"));
			}
			feeds.requireNone();
			return options.run(study, Design.frontier(study));
		}
		Axes maker = new Axes(study);
		List<Axis> axes = new ArrayList<>();
		if (histories.isEmpty() != reservoirs.isEmpty()) {
			throw new BadInputException(Messages.text("sweep.years"));
		} else if (histories.isEmpty()) {
			feeds.requireNone();
		} else {
			Map<String, Map<String, double[]>> inflows = new LinkedHashMap<>();
			for (Feed feed : feeds.read(reservoirs, study.getReservoirs(), histories, options.study().hints())) {
				inflows.put(feed.element(), new Importer(study, DataKind.INFLOW).years(feed));
			}
			axes.add(maker.years(inflows));
		}
		for (String text : varied) {
			try {
				axes.add(maker.of(StringUtils.substringBefore(text, '='), StringUtils.substringAfter(text, '=')));
			} catch (ValueException e) {
				throw new BadInputException("--vary " + text + ": " + e.getMessage());
			}
		}
		List<Axis> methods = options.methods().isEmpty() ? List.of()
				: List.of(maker.of("method", String.join(";", options.methods())));
		Design design = oneAtATime ? Design.sweep(methods, axes)
				: Design.sweep(Stream.concat(axes.stream(), methods.stream()).toList(), List.of());
		return options.run(study, policy ? design.ofPolicies(backtest) : design);
	}

	private void checkPolicyOptions() throws BadInputException {
		if (policy && frontier) {
			throw new BadInputException(Messages.text("sweep.policyFrontier"));
		} else if (backtest && !policy) {
			throw new BadInputException(Messages.text("sweep.backtest"));
		}
	}
}
