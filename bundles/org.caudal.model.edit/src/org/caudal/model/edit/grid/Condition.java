package org.caudal.model.edit.grid;

import java.util.Arrays;
import java.util.function.IntPredicate;

import org.caudal.model.Numbers;
import org.caudal.model.schema.LocalText;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.ValueException;

/**
 * What a filter asks of the cells of one column.
 *
 * @param relation how a cell is compared
 * @param operand what it is compared with: a number has a decimal point, and "" stands for a blank
 */
public record Condition(Relation relation, String operand) {
	/** The ways to compare, written as in a spreadsheet. No symbol begins one that comes after it. */
	public enum Relation {
		AT_MOST("<=", order -> order <= 0),
		AT_LEAST(">=", order -> order >= 0),
		OTHER("<>", order -> order != 0),
		BELOW("<", order -> order < 0),
		ABOVE(">", order -> order > 0),
		EQUAL("=", order -> order == 0),
		/** Text must hold the operand, and a number equal it. */
		LIKE("", order -> order == 0);

		private final String symbol;
		private final IntPredicate admits;

		Relation(String symbol, IntPredicate admits) {
			this.symbol = symbol;
			this.admits = admits;
		}
	}

	/** Reads such as {@code > 100}, {@code <> gas} or {@code steam}. */
	public static Condition parse(String typed, GridColumn column) throws ValueException {
		String text = Names.tidy(typed);
		Relation relation = Arrays.stream(Relation.values()).filter(each -> text.startsWith(each.symbol)).findFirst()
				.orElseThrow();
		String operand = text.substring(relation.symbol.length()).strip();
		return new Condition(relation,
				column.numeric() && !operand.isEmpty() ? Numbers.text(NumberReader.TYPED.readShare(operand)) : operand);
	}

	/** As it would be typed. */
	public String text(GridColumn column) {
		return (relation.symbol + " " + (column.numeric() ? LocalText.ofCell(operand) : operand)).strip();
	}

	boolean admits(CellValue cell, GridColumn column) {
		if (relation == Relation.LIKE && !column.numeric()) {
			return CellText.folded(cell.text()).contains(CellText.folded(operand));
		}
		CellValue other = CellValue.of(operand);
		return cell.isComparableWith(other) ? relation.admits.test(cell.compareTo(other)) : relation == Relation.OTHER;
	}
}
