package org.caudal.model.schema;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;

import org.caudal.messages.Language;
import org.caudal.messages.Messages;
import org.caudal.model.CaudalPackage;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The metamodel's words in the user's language. The English is in {@code caudal.ecore}, and a translation in a file
 * such as {@code metamodel_es.properties}, under keys such as {@code Reservoir.maxHm3.label}.
 */
public final class Vocabulary {
	private static final String FILE = "metamodel";
	private static final String CHOICE = "http://caudal.org/choice";

	private Vocabulary() {
	}

	/** A sentence or two on what a kind, a table or a column means. */
	public static String help(ENamedElement part) {
		return translated(part, "help", EcoreUtil.getDocumentation(part));
	}

	/** A constant of one of the model's enumerations in plain words, such as "firm energy". */
	public static <E extends Enum<E> & Enumerator> String label(E choice) {
		EEnum type = (EEnum) CaudalPackage.eINSTANCE.getEClassifier(choice.getDeclaringClass().getSimpleName());
		return label(type.getEEnumLiteral(choice.getValue()));
	}

	/** The same for its literal. */
	public static String label(EEnumLiteral choice) {
		return translated(choice, "label", english(choice));
	}

	private static String english(EEnumLiteral choice) {
		return Objects.requireNonNullElse(EcoreUtil.getAnnotation(choice, CHOICE, "label"),
				choice.getLiteral().replace('_', ' '));
	}

	/** A word of files and commands, such as {@code inflows} or a setting's name. English shows it as it is. */
	public static String term(String word) {
		return Messages.translation(Language.current(), "terms", word)
				.or(() -> Column.named(CaudalPackage.Literals.SETTINGS, word).filter(found -> found.name().equals(word))
						.map(setting -> translated(setting.feature(), "label", word)))
				.orElse(word);
	}

	/** What a choice is called in files and in every language, so that none reads a table that another refuses. */
	static Stream<String> spellings(EEnumLiteral choice) {
		return Stream.concat(Stream.of(choice.getLiteral(), english(choice)), Arrays.stream(Language.values())
				.flatMap(language -> Messages.translation(language, FILE, key(choice, "label")).stream()));
	}

	/** A detail of an annotation, or "" if there is none. */
	static String detail(ENamedElement part, String annotation, String detail) {
		return translated(part, detail,
				Objects.requireNonNullElse(EcoreUtil.getAnnotation(part, annotation, detail), ""));
	}

	static String translated(ENamedElement part, String detail, String english) {
		return Messages.translation(Language.current(), FILE, key(part, detail)).orElse(english);
	}

	private static String key(ENamedElement part, String detail) {
		String owner = part.eContainer() instanceof EClassifier type ? type.getName() + "." : "";
		return owner + part.getName() + "." + detail;
	}
}
