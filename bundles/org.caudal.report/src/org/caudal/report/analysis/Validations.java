package org.caudal.report.analysis;

import static org.caudal.model.CaudalPackage.Literals.STUDY__DEMAND;
import static org.caudal.model.CaudalPackage.Literals.STUDY__INFLOWS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.io.FileException;
import org.caudal.io.scenarios.Import;
import org.caudal.io.scenarios.JoinedSample;
import org.caudal.io.scenarios.Joining;
import org.caudal.io.scenarios.Sampling;
import org.caudal.io.scenarios.ScenarioSet;
import org.caudal.io.study.OtherScenarios;
import org.caudal.io.table.Hints;
import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.Study;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.ScenarioNames;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.ValueException;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Result;
import org.caudal.planning.experiment.Unseen;
import org.caudal.planning.experiment.Validation;
import org.caudal.planning.scenarios.ForcedOutages;
import org.caudal.planning.scenarios.StudyScenarios;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Gathers unseen scenarios of demand, inflows and availability, and measures a plan on them. A table that is not given
 * stays the study's own, and forced outages are always drawn afresh. One instance serves one validation.
 */
public final class Validations {
	private final Result result;
	private final int seed;
	private final double confidence;
	private final Study other;
	private final Set<EReference> given = new HashSet<>();
	private final List<String> sources = new ArrayList<>();

	/** Takes a result that has a plan, the seed of all draws, and the confidence of the interval. */
	public Validations(Result result, int seed, double confidence) {
		this.result = result;
		this.seed = seed;
		this.confidence = confidence;
		other = EcoreUtil.copy(result.study());
		// Prices and states have no part in reliability, and must not be sampled or joined.
		ScenarioTable.of(other, DataKind.PRICES).ifPresent(prices -> prices.only(0).replaceIn(other, DataKind.PRICES));
		other.getStates().clear();
	}

	/** Takes the tables or studies among some files, and returns the others, which may be histories. */
	public List<Path> takeTables(List<Path> files, Hints hints) throws FileException {
		List<Path> rest = new ArrayList<>();
		for (Path file : files) {
			List<EReference> read = OtherScenarios.readInto(other, file, hints);
			if (read.isEmpty()) {
				rest.add(file);
			} else if (read.stream().anyMatch(given::contains)) {
				throw new FileException(file, Messages.text("validation.twice"));
			} else {
				given.addAll(read);
				sources.add(String.valueOf(file.getFileName()));
			}
		}
		return rest;
	}

	/** A copy of the plan's study, to import demand into. */
	public Study withoutDemand() {
		Study copy = EcoreUtil.copy(other);
		copy.getDemand().clear();
		return copy;
	}

	/** Takes demand that was made from a history, for {@link #withoutDemand()}. */
	public void takeDemand(Import made) throws ValueException {
		claim(STUDY__DEMAND);
		made.table().orElseThrow().replaceIn(other, DataKind.DEMAND);
		sources.add(Stream.concat(Stream.of(String.join("; ", made.origins().values()) + ".", made.method()),
				made.notes().stream()).collect(Collectors.joining(" ")));
	}

	/** A copy of the plan's study, to make years of inflow for. */
	public Study withoutScenarios() {
		Study copy = EcoreUtil.copy(other);
		ScenarioEntry.TABLES.forEach(table -> ((List<?>) copy.eGet(table)).clear());
		return copy;
	}

	/** Takes the inflows of past years, made for {@link #withoutScenarios()}, but for those that the study has. */
	public void takeInflows(ScenarioSet made) throws ValueException {
		claim(STUDY__INFLOWS);
		ScenarioTable all = made.tables().get(STUDY__INFLOWS);
		// They go by name, since a study may hold a year rounded, so that its values alone would pass for new.
		List<String> own = ScenarioNames.of(ScenarioEntry.allOf(other, STUDY__INFLOWS)).names().stream()
				.flatMap(name -> Arrays.stream(name.split(" \\+ | #"))).toList();
		int[] unseen = IntStream.range(0, all.names().size()).filter(k -> !own.contains(all.names().get(k))).toArray();
		if (unseen.length == 0) {
			throw new ValueException(Messages.text("validation.noYears"));
		}
		all.only(unseen).replaceIn(other, STUDY__INFLOWS);
		Stream<String> leftOut = unseen.length == all.names().size() ? Stream.empty()
				: Stream.of(Messages.text("validation.leftOut", all.names().size() - unseen.length));
		sources.add(Stream.of(made.origins().stream().map(origin -> origin.element() + ": " + origin.history() + "."),
				Stream.of(made.method()), made.notes().stream(), leftOut).flatMap(sentences -> sentences)
				.collect(Collectors.joining(" ")));
	}

	private void claim(EReference table) throws ValueException {
		if (!given.add(table)) {
			throw new ValueException(Messages.text("validation.twice"));
		}
	}

	/** On all that was taken. */
	public Report onTaken() throws ValueException, PlanningException {
		String source = String.join("; ", sources);
		return on(Unseen.given(result.study(), other, source), source);
	}

	/** On fresh forced outages alone. */
	public Report onOutages() throws ValueException, PlanningException {
		if (ForcedOutages.plantsToDraw(other).isEmpty()) {
			throw new ValueException(Messages.text("validation.noOutages"));
		}
		return on(Unseen.sampled(result.study(), other, 0), "");
	}

	/** On a fresh sample from what is fitted to the study's own scenarios. */
	public Report onSample(int size, BooleanSupplier cancelled) throws ValueException, PlanningException {
		List<EReference> uncertain = StudyScenarios.uncertain(other);
		if (uncertain.isEmpty() && !ForcedOutages.plantsToDraw(other).isEmpty()) {
			return onOutages();
		} else if (uncertain.stream().anyMatch(table -> table != STUDY__DEMAND)) {
			new JoinedSample(size, seed).freshFrom(other, cancelled).applyTo(other);
			return on(Unseen.sampled(result.study(), other, size),
					Messages.text("validation.joinedSample", size, seed) + " " + Messages.text("validation.sample"));
		}
		ScenarioTable own = ScenarioTable.of(other, DataKind.DEMAND)
				.orElseThrow(() -> new ValueException(Messages.text("validation.noDemand")));
		Sampling sampling = new Sampling(size, seed, other.getSettings().getDistribution());
		sampling.freshFrom(own, cancelled).replaceIn(other, DataKind.DEMAND);
		sources.add(sampling.describe(own.names().size()) + " " + Messages.text("validation.sample"));
		return onTaken();
	}

	private Report on(Unseen unseen, String source) throws ValueException, PlanningException {
		Optional<ScenarioSet> joined = new Joining(Joining.USUAL_COUNT, seed).of(other);
		joined.ifPresent(scenarios -> scenarios.applyTo(other));
		return new ValidationReport(Validation.of(result, other, unseen, source, seed, confidence), joined.isPresent());
	}
}
