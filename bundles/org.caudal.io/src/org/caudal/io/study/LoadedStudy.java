package org.caudal.io.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.model.schema.AmbiguousNumber;
import org.caudal.model.schema.Assignable;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.Limits;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.Replacement;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.ValueException;
import org.caudal.model.validation.Location;
import org.caudal.model.validation.Problem;
import org.caudal.model.validation.Severity;
import org.eclipse.emf.ecore.EObject;

/** A study as read from a file or folder, with whatever could not be read. */
public final class LoadedStudy {
	private final Study study;
	private final Origins origins;
	private final List<Finding> findings = new ArrayList<>();
	/** Where reading failed, so that validation need not complain again of the blank that was left. */
	private final List<Predicate<Spot>> unreadAreas = new ArrayList<>();
	private final Set<Spot> unreadSpots = new HashSet<>();
	/** How the user asked for each value that was assigned. */
	private final Map<Spot, String> assigned = new LinkedHashMap<>();
	private BooleanSupplier ambiguous = () -> false;

	/** Ends the reading of a study that is so wrong that going on would only take long. */
	static final class TooManyFindings extends RuntimeException {
		private static final long serialVersionUID = 1L;
	}

	LoadedStudy(Path source, Study study) {
		this.study = study;
		origins = new Origins(source);
	}

	/** The study, which lacks whatever could not be read. */
	public Study study() {
		return study;
	}

	/** Whether the study holds all that its source does, valid or not. */
	public boolean isWhole() {
		return findings.stream().noneMatch(Finding::isError);
	}

	/** What went wrong in reading, with the given problems of the study; errors first, in order of place. */
	public List<Finding> findings(List<Problem> problems) {
		Stream<Finding> located = problems.stream().filter(problem -> !isUnread(problem.spot())).map(origins::locate);
		return Stream.of(findings.stream(), replacedAssignments(), located).flatMap(part -> part).distinct()
				.sorted(Comparator.comparing(Finding::severity).thenComparing(Finding::source)
						.thenComparing(finding -> finding.location().table())
						.thenComparingInt(finding -> finding.location().row()))
				.toList();
	}

	/**
	 * Changes one value. What is wrong with it joins the findings.
	 *
	 * @param source how the user asked for it, to quote in messages
	 * @param target a setting, or {@code Element.column}
	 */
	public void assign(String source, String target, String value) {
		try {
			EObject owner = study.getSettings();
			Column column;
			if (target.contains(".")) {
				Assignable named = Assignable.parse(study, target);
				owner = named.owner();
				column = named.column();
			} else {
				column = SettingsReader.setting(target);
			}
			column.set(owner, column.parse(value, study, NumberReader.ARGUMENT));
			assigned.put(Spot.of(owner, column.feature()), source);
			if (column.isNumeric()) {
				AmbiguousNumber.of(value).ifPresent(number -> add(warning(source, number.warning())));
			}
			origins.record(Spot.of(owner, column.feature()), new Origins.Origin(source, Location.NOWHERE));
		} catch (ValueException e) {
			add(new Finding(Severity.ERROR, source, Location.NOWHERE, e.getMessage()));
		}
	}

	/** Found only once all are made, since one assignment may clear what replaces another. */
	private Stream<Finding> replacedAssignments() {
		return assigned.entrySet().stream().flatMap(entry -> Replacement.at(entry.getKey())
				.map(replacement -> warning(entry.getValue(), replacement.warning())).stream());
	}

	private static Finding warning(String source, String message) {
		return new Finding(Severity.WARNING, source, Location.NOWHERE, message);
	}

	/** Whether reading again with a decimal mark would settle some of the findings. */
	public boolean isAmbiguous() {
		return ambiguous.getAsBoolean();
	}

	void setAmbiguous(BooleanSupplier ambiguous) {
		this.ambiguous = ambiguous;
	}

	void add(Finding finding) {
		findings.add(finding);
	}

	/** Adds what is wrong with one cell or row, of which there may be millions. */
	void addOneOfMany(Finding finding) {
		add(finding);
		if (findings.size() >= Limits.PROBLEMS) {
			add(new Finding(Severity.ERROR, "", Location.NOWHERE, Messages.text("findings.stopped", findings.size())));
			throw new TooManyFindings();
		}
	}

	void markUnread(Spot spot) {
		unreadSpots.add(spot);
	}

	void markUnread(Predicate<Spot> area) {
		unreadAreas.add(area);
	}

	Origins origins() {
		return origins;
	}

	private boolean isUnread(Spot spot) {
		return unreadSpots.contains(spot) || unreadAreas.stream().anyMatch(area -> area.test(spot));
	}
}
