package org.caudal.sirius;

import java.util.Optional;
import java.util.stream.Collectors;

import org.caudal.model.Element;
import org.caudal.model.schema.Studies;
import org.caudal.model.validation.Severity;
import org.caudal.workbench.session.ProblemText;
import org.eclipse.emf.ecore.EObject;

/** What the validation rules of {@code caudal.odesign} call. The problems are the model's own. */
public final class ProblemServices {
	private static final int MOST_SHOWN = 5;

	/** The errors of an element, or those of a study that belong to no element; "" if there are none. */
	public String errorText(EObject subject) {
		return describe(subject, Severity.ERROR);
	}

	/** The same for warnings. */
	public String warningText(EObject subject) {
		return describe(subject, Severity.WARNING);
	}

	private static String describe(EObject subject, Severity severity) {
		Optional<EObject> element = Optional.of(subject).filter(Element.class::isInstance);
		return Studies.containing(subject).stream().flatMap(study -> SharedStudy.sessionOf(study).problems().stream())
				.filter(problem -> problem.severity() == severity && problem.spot().element().equals(element))
				.limit(MOST_SHOWN)
				.map(problem -> ProblemText.place(problem.spot()) + ": " + ProblemText.message(problem))
				.collect(Collectors.joining("\n"));
	}
}
