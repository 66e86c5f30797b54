package org.caudal.workbench.sheet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.edit.grid.CellText;
import org.caudal.model.edit.grid.EditableGrid;
import org.caudal.model.edit.grid.EditableView;
import org.caudal.model.edit.grid.Grid;
import org.caudal.model.edit.grid.GridColumn;
import org.caudal.model.edit.grid.GridView;
import org.caudal.model.schema.Replacement;
import org.caudal.model.schema.Spot;
import org.caudal.model.validation.Problem;
import org.caudal.workbench.Look;
import org.caudal.workbench.Preferences;
import org.caudal.workbench.session.ProblemText;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;

/**
 * A grid that looks and handles like a spreadsheet. The workbench's Copy, Cut, Paste and Select All call the public
 * methods of those names. It sends {@code SWT.Selection} when the cursor moves, and {@code SWT.Modify} when its rows
 * do.
 */
public final class SheetView extends Canvas {
	private final SheetGeometry geometry;
	private final Optional<SheetEditing> editing;
	private GridView grid;
	private List<GridColumn> columns;
	private int digits;
	private BiConsumer<String, Color> teller = (text, colour) -> setToolTipText(text);
	private Map<Spot, Problem> problems = Map.of();
	private CellRange range = new CellRange(0, 0, 0, 0);

	/** A sheet that can be read and copied. */
	public SheetView(Composite parent, Grid grid) {
		this(parent, new GridView(grid), Optional.empty());
	}

	/** A sheet that edits a study, and follows it. */
	public SheetView(Composite parent, EditableGrid grid, StudySession session) {
		this(parent, new EditableView(grid), Optional.of(session));
	}

	private SheetView(Composite parent, GridView grid, Optional<StudySession> session) {
		super(parent, SWT.V_SCROLL | SWT.H_SCROLL | SWT.DOUBLE_BUFFERED);
		setBackground(Look.PAPER);
		geometry = new SheetGeometry(this, session.isEmpty());
		this.grid = grid;
		session.ifPresent(open -> {
			noteProblems(open);
			open.listen(this, () -> {
				noteProblems(open);
				refresh();
			}, Topic.STUDY);
			Preferences.listen(this, this::refresh);
		});
		editing = session.map(open -> new SheetEditing(this, (EditableView) grid, open));
		addListener(SWT.FocusIn, event -> redraw());
		addListener(SWT.FocusOut, event -> redraw());
		addListener(SWT.Paint, event -> new SheetPainter(this, geometry, event.gc).paint());
		addListener(SWT.Resize, event -> geometry.updateScrollBars());
		for (ScrollBar bar : List.of(getVerticalBar(), getHorizontalBar())) {
			bar.addListener(SWT.Selection, event -> {
				editing.ifPresent(SheetEditing::followScrolling);
				redraw();
			});
		}
		new SheetInput(this, geometry, editing).install();
		new SheetMenu(this, editing).install();
		new AccessibleSheet(this, geometry).install();
		refresh();
	}

	private void noteProblems(StudySession session) {
		problems = session.problems().stream()
				.collect(Collectors.toMap(Problem::spot, problem -> problem, (first, second) -> first));
	}

	/** Shows its grid as it is now. */
	void refresh() {
		grid.follow();
		columns = grid.columns();
		digits = Preferences.digits();
		geometry.measure(this);
		range = range.within(rowCount(), columns.size());
		redraw();
		notifyListeners(SWT.Modify, new Event());
	}

	/** Sorts or filters through its {@link #grid}. The cursor stays with its row, if that is still shown. */
	public void arrange(Runnable change) {
		if (!finishTyping()) {
			notifyListeners(SWT.Modify, new Event());
			return;
		}
		Optional<Object> current = Optional.of(range.row()).filter(row -> row < grid.rowCount()).map(grid::identity);
		Optional<GridView.Sort> order = grid.sort();
		change.run();
		refresh();
		// After a sort, it is the top that the user wants to see.
		boolean sorted = grid.sort().isPresent() && !grid.sort().equals(order);
		select(current.filter(any -> !sorted).map(row -> grid.rowOf(row).orElse(0)).orElse(0), range.column());
	}

	/** Enters the cell that is being typed in, if any, and returns whether that went well. */
	boolean finishTyping() {
		return editing.map(SheetEditing::finish).orElse(true);
	}

	/** Says where the sheet's messages go, each with its colour. */
	void tellThrough(BiConsumer<String, Color> listener) {
		teller = listener;
	}

	void tell(String text, Color colour) {
		teller.accept(text, colour);
	}

	/** The height at which it shows some rows without scrolling. */
	public int heightFor(int rows) {
		return geometry.headerHeight() + rows * geometry.bounds(0, 0).height + getHorizontalBar().getSize().y + 4;
	}

	/** What it shows, with the rows numbered as they are shown. */
	public GridView grid() {
		return grid;
	}

	/** The selected cells. */
	public CellRange range() {
		return range;
	}

	/** Moves the cursor to a cell, and scrolls to it. */
	public void select(int row, int column) {
		select(CellRange.of(row, column), true);
	}

	/** Selects every cell. */
	public void selectAll() {
		select(new CellRange(0, 0, grid.rowCount() - 1, columns.size() - 1), false);
	}

	/** Copies the selected cells; with the headings, if all are selected. */
	public void copy() {
		SheetClipboard.copy(this);
	}

	/** Copies the selected cells, and clears them. */
	public void cut() {
		copy();
		editing.ifPresent(SheetEditing::clear);
	}

	/** Pastes at the cursor, adding rows as needed. */
	public void paste() {
		editing.ifPresent(SheetEditing::paste);
	}

	void select(CellRange wanted, boolean scroll) {
		range = wanted.within(rowCount(), columns.size());
		if (scroll) {
			geometry.scrollTo(range.farRow(), range.farColumn());
		}
		redraw();
		notifyListeners(SWT.Selection, new Event());
	}

	List<GridColumn> columns() {
		return columns;
	}

	/** With the empty row at the end, in which a new one is begun. */
	int rowCount() {
		return grid.rowCount() + (grid instanceof EditableGrid editable && editable.canGrow() ? 1 : 0);
	}

	/** What is drawn in a cell: its value, shortened if it is a study's, or else what a blank stands for. */
	String shownAt(int row, int column) {
		String text = grid.display(row, column);
		if (!(grid instanceof EditableGrid editable)) {
			return text;
		}
		String shown = text.isEmpty() ? editable.placeholder(row, column) : text;
		return columns.get(column).numeric() ? CellText.rounded(shown, digits) : shown;
	}

	/** What a cell holds, where that is more than is drawn, or is written otherwise in files. */
	Optional<String> exactAt(int row, int column) {
		if (row < 0 || row >= grid.rowCount() || editing.isEmpty() || grid.text(row, column).isEmpty()) {
			return Optional.empty();
		}
		boolean numeric = columns.get(column).numeric();
		return Optional.of(numeric ? grid.display(row, column) : grid.text(row, column))
				.filter(exact -> !exact.equals(shownAt(row, column)))
				.map(exact -> numeric ? Messages.text("sheet.exact", exact) : Messages.text("form.inFiles", exact));
	}

	Rectangle bounds(int row, int column) {
		return geometry.bounds(row, column);
	}

	Optional<Replacement> replacementAt(int row, int column) {
		return row >= 0 && row < grid.rowCount() && grid instanceof EditableGrid editable
				? editable.replacement(row, column)
				: Optional.empty();
	}

	/** What there is to say of one cell: what is wrong with it, and what replaces it. */
	Optional<String> remarkAt(int row, int column) {
		Optional<Replacement> replacement = replacementAt(row, column);
		Optional<Problem> problem = problemAt(row, column)
				.filter(found -> found.isError() || replacement.filter(Replacement::coversWarnings).isEmpty());
		return Stream.of(problem.map(ProblemText::message), replacement.map(Replacement::explanation))
				.flatMap(Optional::stream).reduce((first, second) -> first + "\n" + second);
	}

	Optional<Problem> problemAt(int row, int column) {
		return !problems.isEmpty() && row >= 0 && row < grid.rowCount() && grid instanceof EditableGrid editable
				? editable.spot(row, column).map(problems::get)
				: Optional.empty();
	}
}
