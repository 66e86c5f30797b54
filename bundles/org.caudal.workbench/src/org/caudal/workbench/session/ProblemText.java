package org.caudal.workbench.session;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT__NAME;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.model.CaudalPackage;
import org.caudal.model.Element;
import org.caudal.model.Period;
import org.caudal.model.ScenarioRow;
import org.caudal.model.Series;
import org.caudal.model.Study;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.schema.Vocabulary;
import org.caudal.model.validation.Problem;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Names a place in a study as the workbench shows it, where there are no files or rows to speak of. */
public final class ProblemText {
	private static final Pattern COLUMN_NAME = Pattern.compile("(?<![\"\\w])[a-z]+(_[a-z0-9]+)+\\b");

	private ProblemText() {
	}

	/** A problem's message, with the labels that forms show in place of column names such as max_mw. */
	public static String message(Problem problem) {
		EClass type = problem.spot().element().map(EObject::eClass).orElse(CaudalPackage.Literals.SETTINGS);
		return COLUMN_NAME.matcher(problem.message()).replaceAll(name -> Matcher.quoteReplacement(Column
				.named(type, name.group()).map(Column::label).or(() -> otherWords(name.group())).orElse(name.group())));
	}

	/** The label of a choice such as as_generated, or of a column of another kind of object. */
	private static Optional<String> otherWords(String id) {
		return CaudalPackage.eINSTANCE.getEClassifiers().stream()
				.flatMap(type -> type instanceof EEnum options
						? Stream.ofNullable(options.getEEnumLiteralByLiteral(id)).map(Vocabulary::label)
						: Stream.of(type).filter(EClass.class::isInstance)
								.flatMap(kind -> Column.named((EClass) kind, id).stream()).map(Column::label))
				.findFirst();
	}

	/** Such as "Coal › Maximum power", or "Demand › s3 › July". */
	public static String place(Spot spot) {
		EObject owner = spot.owner();
		if (owner instanceof Study) {
			return new StudyTable((EReference) spot.feature()).label();
		}
		List<String> parts = new ArrayList<>(
				List.of(spot.element().map(Element::getName).orElse(StudyTable.holding(owner).label())));
		if (owner instanceof ScenarioRow row) {
			parts.add(row.getScenario());
		} else if (owner instanceof Period period) {
			parts.add(period.getName());
		} else if (owner instanceof Series series) {
			parts.add(Column.named(series.eContainer().eClass(), series.getColumn()).map(Column::label)
					.orElse(series.getColumn()));
		}
		if (Column.exists(spot.feature()) && spot.feature() != ELEMENT__NAME) {
			parts.add(Column.of(spot.feature()).label());
		} else if (spot.period() != Spot.NO_PERIOD) {
			parts.add(Studies.containing(owner).orElseThrow().getPeriods().get(spot.period()).getName());
		}
		return parts.stream().filter(Objects::nonNull).collect(Collectors.joining(" › "));
	}
}
