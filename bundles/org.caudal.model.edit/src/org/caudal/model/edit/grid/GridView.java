package org.caudal.model.edit.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A grid as it is seen through a sort and a filter, neither of which changes it. Rows are numbered as they are shown,
 * so whatever works through a view cannot reach a hidden row. As in a spreadsheet, an edit moves and hides no row.
 */
public class GridView implements Grid {
	private static final int HIDDEN = -1;

	private final Grid source;
	private final Map<Integer, Condition> conditions = new TreeMap<>();
	/** The place of each row when the view was last arranged. It outlives the row, whose removal may be undone. */
	private final Map<Object, Integer> ranks = new HashMap<>();
	private final List<Integer> shown = new ArrayList<>();
	private List<GridColumn> columns;
	private Optional<Sort> sort = Optional.empty();
	private String words = "";

	/**
	 * An order of the rows.
	 *
	 * @param column the column that they go by
	 * @param descending whether the largest comes first; blanks come last either way
	 */
	public record Sort(int column, boolean descending) {
	}

	/** Shows all the rows, in their own order. */
	public GridView(Grid source) {
		this.source = source;
		columns = source.columns();
	}

	/** The grid behind it. */
	public Grid source() {
		return source;
	}

	/** Catches up with a change of the grid. Rows that came from elsewhere have it sorted and filtered afresh. */
	public void follow() {
		List<GridColumn> before = columns;
		columns = source.columns();
		IntPredicate gone = c -> c >= columns.size() || !columns.get(c).name().equals(before.get(c).name());
		boolean lost = conditions.keySet().removeIf(gone::test);
		if (sort.filter(order -> gone.test(order.column())).isPresent()) {
			sort = Optional.empty();
			lost = true;
		}
		if (lost || isArranged() && !sourceRows().allMatch(row -> ranks.containsKey(source.identity(row)))) {
			arrange();
		} else {
			list();
		}
	}

	/** The order of the rows, unless it is their own. */
	public Optional<Sort> sort() {
		return sort;
	}

	/** Orders the rows. Those that tie keep their own order. */
	public void sort(Optional<Sort> order) {
		sort = order;
		arrange();
	}

	/** The words that a row must have. */
	public String words() {
		return words;
	}

	/** Keeps the rows that have each of some words in their columns of text. */
	public void filter(String wanted) {
		words = wanted;
		arrange();
	}

	/** The conditions that rows must meet, by column. */
	public Map<Integer, Condition> conditions() {
		return Collections.unmodifiableMap(conditions);
	}

	/** Sets the condition on a column, or removes it. */
	public void filter(int column, Optional<Condition> condition) {
		conditions.compute(column, (same, old) -> condition.orElse(null));
		arrange();
	}

	/** The condition that a cell, and all that equal it, meet. */
	public Condition like(int row, int column) {
		return new Condition(Condition.Relation.EQUAL, valueAt(sourceRow(row), column).text());
	}

	/** Shows all the rows again, in their own order. */
	public void reset() {
		conditions.clear();
		words = "";
		sort(Optional.empty());
	}

	/** Whether it has a sort or a filter. */
	public boolean isArranged() {
		return sort.isPresent() || isFiltered();
	}

	/** Whether it has a filter. */
	public boolean isFiltered() {
		return !conditions.isEmpty() || !words.isBlank();
	}

	/** Where a shown row is in the grid behind. */
	public int sourceRow(int row) {
		return isArranged() ? shown.get(row) : row;
	}

	/** Where the row with an {@link #identity} is shown, if it is. */
	public OptionalInt rowOf(Object identity) {
		return IntStream.range(0, rowCount()).filter(row -> identity(row).equals(identity)).findFirst();
	}

	@Override
	public List<GridColumn> columns() {
		return columns;
	}

	@Override
	public int rowCount() {
		return isArranged() ? shown.size() : source.rowCount();
	}

	@Override
	public Object identity(int row) {
		return source.identity(sourceRow(row));
	}

	@Override
	public String text(int row, int column) {
		return source.text(sourceRow(row), column);
	}

	@Override
	public String display(int row, int column) {
		return source.display(sourceRow(row), column);
	}

	@Override
	public boolean isAlarming(int row) {
		return source.isAlarming(sourceRow(row));
	}

	/** Shows the row that was just added to the grid last, whatever it holds. */
	void admitLast() {
		if (isArranged()) {
			ranks.put(source.identity(source.rowCount() - 1), Integer.MAX_VALUE);
			shown.add(source.rowCount() - 1);
		}
	}

	/** Shows a row that was just put into the grid above the one that it displaced. */
	void admit(int sourceRow) {
		if (isArranged()) {
			ranks.put(source.identity(sourceRow), ranks.get(source.identity(sourceRow + 1)));
			list();
		}
	}

	/** What a cell of the grid behind counts as: a number with all its digits, and other text as it is shown. */
	String valueText(int sourceRow, int column) {
		return columns.get(column).numeric() ? source.text(sourceRow, column) : source.display(sourceRow, column);
	}

	/** Lists the rows that there are now by the ranks that they were given. */
	void list() {
		shown.clear();
		if (isArranged()) {
			int[] places = sourceRows().map(row -> ranks.get(source.identity(row))).toArray();
			sourceRows().filter(row -> places[row] != HIDDEN).forEach(shown::add);
			shown.sort(Comparator.comparingInt(row -> places[row]));
		}
	}

	private void arrange() {
		ranks.clear();
		if (isArranged()) {
			sourceRows().forEach(row -> ranks.put(source.identity(row), HIDDEN));
			List<String> wanted = List.of(CellText.folded(words).split(" "));
			List<Integer> kept = new ArrayList<>(sourceRows().filter(row -> passes(row, wanted)).boxed().toList());
			sort.ifPresent(order -> kept.sort(comparator(order)));
			IntStream.range(0, kept.size()).forEach(rank -> ranks.put(source.identity(kept.get(rank)), rank));
		}
		list();
	}

	private Comparator<Integer> comparator(Sort order) {
		List<CellValue> values = sourceRows().mapToObj(row -> valueAt(row, order.column())).toList();
		return Comparator.comparing(values::get, Comparator.comparing(CellValue::isBlank).thenComparing(
				order.descending() ? Comparator.<CellValue>reverseOrder() : Comparator.<CellValue>naturalOrder()));
	}

	private boolean passes(int row, List<String> wanted) {
		if (!conditions.entrySet().stream()
				.allMatch(each -> each.getValue().admits(valueAt(row, each.getKey()), columns.get(each.getKey())))) {
			return false;
		}
		return words.isBlank() || wanted.stream().allMatch(IntStream.range(0, columns.size())
				.filter(column -> !columns.get(column).numeric())
				.mapToObj(column -> CellText.folded(source.display(row, column)))
				.collect(Collectors.joining(" "))::contains);
	}

	private CellValue valueAt(int sourceRow, int column) {
		return CellValue.of(valueText(sourceRow, column));
	}

	private IntStream sourceRows() {
		return IntStream.range(0, source.rowCount());
	}
}
