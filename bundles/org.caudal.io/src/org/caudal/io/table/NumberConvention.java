package org.caudal.io.table;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.apache.commons.lang3.StringUtils;
import org.caudal.messages.Messages;
import org.caudal.model.schema.AmbiguousNumberException;
import org.caudal.model.schema.DecimalMark;
import org.caudal.model.schema.LocalText;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.ValueException;

/**
 * Decides whether 1.234 is about one or over a thousand, from the other numbers near it: those of its column, then of
 * its file, then of its study.
 */
public final class NumberConvention {
	private final Optional<NumberConvention> wider;
	private final Supplier<Stream<Cell>> cells;
	private final Optional<DecimalMark> chosen;
	private Set<DecimalMark> evidence;
	private boolean ambiguous;

	private NumberConvention(Optional<NumberConvention> wider, Supplier<Stream<Cell>> cells,
			Optional<DecimalMark> chosen) {
		this.wider = wider;
		this.cells = cells;
		this.chosen = chosen;
	}

	/** The convention of a whole source, with the mark that the user chose for where it gives no clue. */
	public static NumberConvention of(Supplier<Stream<Cell>> cells, Optional<DecimalMark> chosen) {
		return new NumberConvention(Optional.empty(), cells, chosen);
	}

	/** The convention of a part of this source. */
	public NumberConvention within(Supplier<Stream<Cell>> part) {
		return new NumberConvention(Optional.of(this), part, chosen);
	}

	/** Whether a number has been refused because it could be read either way. */
	public boolean metAmbiguity() {
		return ambiguous;
	}

	/** How to read one of the cells. */
	public NumberReader readerFor(Cell cell) {
		return text -> switch (cell.kind()) {
		case NUMBER -> Double.parseDouble(text);
		case UNQUOTED -> NumberReader.require(DecimalMark.POINT.read(text));
		case TEXT -> read(text);
		case DATE, BROKEN -> NumberReader.require(Double.NaN);
		};
	}

	private double read(String text) throws ValueException {
		double point = DecimalMark.POINT.read(text);
		double comma = DecimalMark.COMMA.read(text);
		if (Double.compare(point, comma) == 0) {
			return NumberReader.require(point);
		}
		if (evidence().size() > 1 && (text.contains(",") || !Double.isNaN(comma))) {
			throw new ValueException(Messages.text("number.mixed"));
		}
		if (Double.isNaN(point) || Double.isNaN(comma)) {
			return Double.isNaN(point) ? comma : point;
		}
		if (mark().isEmpty()) {
			noteAmbiguity();
		}
		return mark().orElseThrow(() -> new AmbiguousNumberException(Messages.text("number.ambiguous",
				LocalText.of(point), LocalText.of(comma)))).read(text);
	}

	private void noteAmbiguity() {
		ambiguous = true;
		wider.ifPresent(NumberConvention::noteAmbiguity);
	}

	private Optional<DecimalMark> mark() {
		if (evidence().size() == 1) {
			return evidence().stream().findFirst();
		}
		return evidence().isEmpty() && wider.isPresent() ? wider.get().mark() : chosen;
	}

	private Set<DecimalMark> evidence() {
		if (evidence == null) {
			evidence = EnumSet.noneOf(DecimalMark.class);
			cells.get().forEach(this::learnFrom);
		}
		return evidence;
	}

	private void learnFrom(Cell cell) {
		String text = StringUtils.stripEnd(cell.text(), "% ");
		if (cell.kind() == Cell.Kind.UNQUOTED && text.contains(".") && !Double.isNaN(DecimalMark.POINT.read(text))) {
			evidence.add(DecimalMark.POINT);
		} else if (cell.kind() == Cell.Kind.TEXT) {
			for (DecimalMark mark : DecimalMark.values()) {
				if (!evidence.contains(mark) && mark.isProvenBy(text)) {
					evidence.add(mark);
				}
			}
		}
	}
}
