package org.caudal.model.schema;

import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.CaudalPackage;
import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.eclipse.emf.common.util.EMap;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;

/** A feature of the metamodel as users see it: a column of a table, a setting, or a field of a form. */
public final class Column {
	private static final String ANNOTATION = "http://caudal.org/column";
	private static final Set<String> YES = Set.of("yes", "y", "true", "1", "si", "s", "verdadero");
	private static final Set<String> NO = Set.of("no", "n", "false", "0", "falso");
	private static final Map<EStructuralFeature, Column> BY_FEATURE = new ConcurrentHashMap<>();
	private static final Map<EClass, List<Column>> BY_TYPE = new ConcurrentHashMap<>();

	private final EStructuralFeature feature;
	private final EMap<String, String> details;
	private final Range range;

	private Column(EStructuralFeature feature) {
		this.feature = feature;
		details = feature.getEAnnotation(ANNOTATION).getDetails();
		range = Range.of(details);
	}

	/** Whether users see a feature as a column. */
	public static boolean exists(EStructuralFeature feature) {
		return feature != null && feature.getEAnnotation(ANNOTATION) != null;
	}

	/** The column of a feature that {@link #exists has one}. */
	public static Column of(EStructuralFeature feature) {
		return BY_FEATURE.computeIfAbsent(feature, Column::new);
	}

	/** The columns of a kind of object. Those that a supertype gained later come last, so that none changes place. */
	public static List<Column> allOf(EClass type) {
		return BY_TYPE.computeIfAbsent(type,
				key -> key.getEAllStructuralFeatures().stream().filter(Column::exists).map(Column::of)
						.sorted(Comparator.comparing(column -> column.details.containsKey("since"))).toList());
	}

	/** The column of a kind of object that has a name, however it is spelled. */
	public static Optional<Column> named(EClass type, String name) {
		String keyword = Names.keyword(name);
		return allOf(type).stream().filter(column -> Names.keyword(column.name()).equals(keyword)).findFirst();
	}

	/** The names of a kind of object's columns. */
	public static List<String> namesOf(EClass type) {
		return allOf(type).stream().map(Column::name).toList();
	}

	/** The feature behind it. */
	public EStructuralFeature feature() {
		return feature;
	}

	/** Its name in tables and commands, such as {@code max_mw}. */
	public String name() {
		return details.get("name");
	}

	/** Its name in forms, such as "Maximum power". */
	public String label() {
		return Vocabulary.detail(feature, ANNOTATION, "label");
	}

	/** Its unit with the given currency filled in, or "". */
	public String unit(String currency) {
		return withCurrency(Vocabulary.detail(feature, ANNOTATION, "unit"), currency);
	}

	/** The same in English, for a file. */
	public String storedUnit(String currency) {
		return withCurrency(Objects.requireNonNullElse(details.get("unit"), ""), currency);
	}

	private static String withCurrency(String unit, String currency) {
		return unit.replace("¤", currency == null || currency.isEmpty() ? "¤" : currency);
	}

	/** A sentence or two on what it means. */
	public String help() {
		return Vocabulary.help(feature);
	}

	/** Whether it must have a value. */
	public boolean isRequired() {
		return feature.isRequired();
	}

	/** Whether a series may override it in each period. */
	public boolean variesByPeriod() {
		return details.containsKey("varies");
	}

	/**
	 * The feature of a kind of object, or else the table of the study, that is used in this column's place if given.
	 */
	Optional<EStructuralFeature> replacedBy(EClass type) {
		return Optional.ofNullable(details.get("replacedBy"))
				.flatMap(name -> Stream.of(type, CaudalPackage.Literals.STUDY)
						.map(holder -> holder.getEStructuralFeature(name)).filter(Objects::nonNull).findFirst());
	}

	/** Whether it stands for the slope of the table that {@link #replacedBy replaces} it, and not for its values. */
	boolean isSlope() {
		return details.containsKey("slope");
	}

	/** Whether it holds numbers. */
	public boolean isNumeric() {
		return feature.getEType() == EcorePackage.Literals.EDOUBLE || feature.getEType() == EcorePackage.Literals.EINT;
	}

	/** Whether it holds a share of 1, which may be written as a percentage. */
	public boolean isFraction() {
		return range.high() == 1 || details.containsKey("percent");
	}

	/** The column of the same object that it may not exceed, if there is one. */
	public Optional<EAttribute> atMost() {
		return sibling("atMost");
	}

	/** The column of the same object that it may not fall below, if there is one. */
	public Optional<EAttribute> atLeast() {
		return sibling("atLeast");
	}

	private Optional<EAttribute> sibling(String key) {
		return Optional.ofNullable(details.get(key))
				.map(name -> (EAttribute) feature.getEContainingClass().getEStructuralFeature(name));
	}

	/** The numbers that it admits. */
	public Range range() {
		return range;
	}

	/** The words or names that it admits in a study; empty if it is not a choice. */
	public List<String> choices(Study study) {
		if (feature instanceof EReference reference) {
			return Names.of(Studies.elements(study, reference.getEReferenceType()));
		}
		if (feature.getEType() instanceof EEnum options) {
			return options.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
		}
		return feature.getEType() == EcorePackage.Literals.EBOOLEAN ? List.of("no", "yes") : List.of();
	}

	/** An object's value as tables write it, or "" for a blank. */
	public String text(EObject owner) {
		return owner.eIsSet(feature) ? format(owner.eGet(feature)) : "";
	}

	/** An object's value as people are shown it, or "" for a blank. */
	public String shown(EObject owner) {
		return shown(text(owner));
	}

	/** The text of a value or a choice as people are shown it. {@link #parse} reads it back. */
	public String shown(String text) {
		if (feature.getEType() instanceof EEnum options && options.getEEnumLiteralByLiteral(text) != null) {
			return Vocabulary.label(options.getEEnumLiteralByLiteral(text));
		} else if (feature.getEType() == EcorePackage.Literals.EBOOLEAN && (YES.contains(text) || NO.contains(text))) {
			return YES.contains(text) ? Messages.text("flag.yes") : Messages.text("flag.no");
		}
		return isNumeric() ? LocalText.ofCell(text) : text;
	}

	/** The value that a blank stands for, or "" if it stands for none. */
	public String defaultText() {
		Object value = feature.getDefaultValue();
		boolean none = isRequired() || details.containsKey("blank")
				|| value instanceof Double number && number.isInfinite();
		return none ? "" : format(value);
	}

	/** The value that text stands for in a study; empty for a blank. The range is not checked. */
	public Optional<Object> parse(String rawText, Study study, NumberReader numbers) throws ValueException {
		String text = Names.tidy(rawText);
		if (text.isEmpty()) {
			return Optional.empty();
		} else if (feature instanceof EReference reference) {
			return Optional.of(Studies.resolve(study, reference.getEReferenceType(), text));
		} else if (isNumeric()) {
			return Optional.of(number(text, numbers));
		} else if (feature.getEType() == CaudalPackage.Literals.TIMESTAMP) {
			return Optional.of(Timestamps.parse(text));
		} else if (feature.getEType() != EcorePackage.Literals.ESTRING) {
			return Optional.of(choice(text, study));
		} else if (text.codePoints().anyMatch(Column::isUnstorable)) {
			throw new ValueException(Messages.text("text.control"));
		}
		return Optional.of(text);
	}

	/** Gives an object a value that {@link #parse} returned. */
	public void set(EObject owner, Optional<Object> value) {
		value.ifPresentOrElse(present -> owner.eSet(feature, present), () -> owner.eUnset(feature));
	}

	private static boolean isUnstorable(int character) {
		return Character.isISOControl(character) || Character.getType(character) == Character.SURROGATE
				|| character == 0xFFFE || character == 0xFFFF;
	}

	private Object number(String text, NumberReader numbers) throws ValueException {
		double value = isFraction() ? numbers.readShare(text) : numbers.read(text);
		if (feature.getEType() == EcorePackage.Literals.EDOUBLE) {
			return value;
		}
		if (value != (int) value) {
			throw new ValueException(Messages.text("number.whole"));
		}
		return (int) value;
	}

	private Object choice(String text, Study study) throws ValueException {
		String keyword = Names.keyword(text);
		if (feature.getEType() instanceof EEnum options) {
			for (EEnumLiteral option : options.getELiterals()) {
				if (Vocabulary.spellings(option).map(Names::keyword).anyMatch(keyword::equals)) {
					return option.getInstance();
				}
			}
		} else if (YES.contains(keyword) || NO.contains(keyword)) {
			return YES.contains(keyword);
		}
		throw new ValueException(Messages.text("choice.invalid", String.join(", ", choices(study)),
				Names.suggestion(text, choices(study))));
	}

	private static String format(Object value) {
		if (value instanceof Double number) {
			return Numbers.text(number);
		} else if (value instanceof Boolean flag) {
			return flag ? "yes" : "no";
		} else if (value instanceof Element element) {
			return Objects.toString(element.getName(), "");
		} else if (value instanceof LocalDateTime moment) {
			return Timestamps.text(moment);
		}
		return Objects.toString(value, "");
	}
}
