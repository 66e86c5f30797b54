package org.caudal.report.analysis;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.io.FileException;
import org.caudal.io.scenarios.Import;
import org.caudal.io.scenarios.Sampling;
import org.caudal.io.study.OtherDemand;
import org.caudal.io.table.Hints;
import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.Study;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.ValueException;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Result;
import org.caudal.planning.experiment.Validation;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Measures a plan on each kind of unseen demand.
 *
 * @param result a result that has a plan
 * @param confidence that of the interval
 */
public record Validations(Result result, double confidence) {
	/** On a table or another study; empty if the file is neither. */
	public Optional<Report> onTable(Path file, Hints hints) throws FileException, PlanningException {
		Optional<Study> other = OtherDemand.read(result.study(), file, hints);
		return other.isEmpty() ? Optional.empty() : Optional.of(on(other.get(), String.valueOf(file.getFileName())));
	}

	/** On scenarios made from a history, for {@link #withoutDemand()}. */
	public Report onHistory(Import made) throws PlanningException {
		Study other = withoutDemand();
		made.applyTo(other);
		return on(other, Stream.concat(Stream.of(String.join("; ", made.origins().values()) + ".", made.method()),
				made.notes().stream()).collect(Collectors.joining(" ")));
	}

	/** On a fresh sample from distributions fitted to the study's own scenarios. */
	public Report onSample(Sampling sampling, BooleanSupplier cancelled) throws ValueException, PlanningException {
		ScenarioTable own = ScenarioTable.of(result.study(), DataKind.DEMAND)
				.orElseThrow(() -> new ValueException(Messages.text("validation.noDemand")));
		Study other = withoutDemand();
		sampling.freshFrom(own, cancelled).replaceIn(other, DataKind.DEMAND);
		return on(other, sampling.describe(own.names().size()) + " " + Messages.text("validation.sample"));
	}

	/** A copy of the plan's study, to import demand into. */
	public Study withoutDemand() {
		Study copy = EcoreUtil.copy(result.study());
		copy.getDemand().clear();
		return copy;
	}

	private Report on(Study other, String source) throws PlanningException {
		return new ValidationReport(Validation.of(result, other, source, confidence));
	}
}
