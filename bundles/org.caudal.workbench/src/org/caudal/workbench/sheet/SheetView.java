package org.caudal.workbench.sheet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.model.edit.grid.EditableGrid;
import org.caudal.model.edit.grid.Grid;
import org.caudal.model.edit.grid.GridColumn;
import org.caudal.model.schema.Replacement;
import org.caudal.model.schema.Spot;
import org.caudal.model.validation.Problem;
import org.caudal.workbench.Look;
import org.caudal.workbench.session.ProblemText;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;

/**
 * A grid that looks and handles like a spreadsheet. SWT's own table selects only whole rows, and makes a widget for
 * each column. The workbench's Copy, Cut, Paste and Select All call the public methods of those names.
 */
public final class SheetView extends Canvas {
	private final SheetGeometry geometry;
	private final Optional<SheetEditing> editing;
	private Grid grid;
	private List<GridColumn> columns;
	private Map<Spot, Problem> problems = Map.of();
	private CellRange range = new CellRange(0, 0, 0, 0);

	/** A sheet that can be read and copied. */
	public SheetView(Composite parent, Grid grid) {
		this(parent, grid, Optional.empty());
	}

	/** A sheet that edits a study, and follows it. */
	public SheetView(Composite parent, EditableGrid grid, StudySession session) {
		this(parent, grid, Optional.of(session));
		Runnable follow = () -> {
			problems = session.problems().stream()
					.collect(Collectors.toMap(Problem::spot, problem -> problem, (first, second) -> first));
			show(grid);
		};
		session.listen(this, follow, Topic.STUDY);
		follow.run();
	}

	private SheetView(Composite parent, Grid grid, Optional<StudySession> session) {
		super(parent, SWT.V_SCROLL | SWT.H_SCROLL | SWT.DOUBLE_BUFFERED);
		setBackground(Look.PAPER);
		geometry = new SheetGeometry(this, session.isEmpty());
		editing = session.map(open -> new SheetEditing(this, (EditableGrid) grid, open));
		addListener(SWT.Paint, event -> new SheetPainter(this, geometry, event.gc).paint());
		addListener(SWT.Resize, event -> geometry.updateScrollBars());
		for (ScrollBar bar : List.of(getVerticalBar(), getHorizontalBar())) {
			bar.addListener(SWT.Selection, event -> {
				editing.ifPresent(SheetEditing::followScrolling);
				redraw();
			});
		}
		new SheetInput(this, geometry, editing).install();
		show(grid);
	}

	/** Shows another grid, or the same one as it is now. */
	public void show(Grid shown) {
		grid = shown;
		columns = grid.columns();
		geometry.measure(grid, columns, rowCount());
		range = range.within(rowCount(), columns.size());
		redraw();
	}

	/** The height at which it shows some rows without scrolling. */
	public int heightFor(int rows) {
		return geometry.headerHeight() + rows * geometry.bounds(0, 0).height + getHorizontalBar().getSize().y + 4;
	}

	/** What it shows. */
	public Grid grid() {
		return grid;
	}

	/** The selected cells. */
	public CellRange range() {
		return range;
	}

	/** Moves the cursor to a cell, and scrolls to it. */
	public void select(int row, int column) {
		select(new CellRange(row, column, row, column), true);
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
