package org.caudal.workbench.sheet;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.caudal.model.Series;
import org.caudal.model.Study;
import org.caudal.model.edit.grid.EditableGrid;
import org.caudal.model.edit.grid.EditableView;
import org.caudal.model.edit.grid.ElementGrid;
import org.caudal.model.schema.Spot;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Keyboard;
import org.caudal.workbench.Look;
import org.caudal.workbench.pages.StudyPage;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A page with one editable sheet, and a line under it that explains the cell at the cursor. */
public final class TablePage implements StudyPage {
	private final String title;
	private final String hint;
	private final Function<Study, EditableGrid> content;
	private final Predicate<Spot> holds;
	private EditableView grid;
	private SheetView sheet;
	private Label footer;

	/** Takes a sentence on what the table is for, and a test for the places that are in it. */
	public TablePage(String title, String hint, Function<Study, EditableGrid> content, Predicate<Spot> holds) {
		this.title = title;
		this.hint = hint;
		this.content = content;
		this.holds = holds;
	}

	@Override
	public String title() {
		return title;
	}

	/** The sheet, once the page has been made. */
	public SheetView sheet() {
		return sheet;
	}

	@Override
	public Control create(Composite parent, StudySession session) {
		Composite page = Controls.paper(parent, 1, 0);
		sheet = new SheetView(Controls.fill(Controls.paper(page, 1, 0)), content.apply(session.study()), session);
		grid = (EditableView) sheet.grid();
		Keyboard.name(sheet, title);
		new SheetBar(sheet);
		Composite strip = Controls.paper(page, 1, 6);
		strip.setBackground(Look.PANEL);
		GridDataFactory.fillDefaults().applyTo(strip);
		footer = Controls.paragraph(strip, "", Look.FAINT);
		sheet.addListener(SWT.Selection, event -> {
			spotAtCursor().flatMap(Spot::element).ifPresent(element -> session.select(List.of(element)));
			explain();
		});
		sheet.tellThrough(this::say);
		session.listen(page, this::explain, Topic.STUDY);
		explain();
		return page;
	}

	@Override
	public boolean shows(Spot spot) {
		return holds.test(spot);
	}

	@Override
	public boolean showsElements() {
		return grid.source() instanceof ElementGrid;
	}

	@Override
	public void reveal(Spot spot) {
		sheet.forceFocus();
		EditableGrid source = grid.source();
		Optional<CellRange> cell = cellOf(spot, source);
		if (cell.isPresent()) {
			Object row = source.identity(cell.get().row());
			if (grid.rowOf(row).isEmpty()) {
				sheet.arrange(grid::reset);
			}
			grid.rowOf(row).ifPresent(shown -> sheet.select(shown, cell.get().column()));
		} else if (spot.owner() instanceof Study) {
			sheet.select(grid.rowCount(), 0);
		}
	}

	/** The cell of a place, or else the first cell of its row. */
	private Optional<CellRange> cellOf(Spot spot, EditableGrid source) {
		OptionalInt own = IntStream.range(0, source.rowCount()).filter(row -> source.identity(row) == spot.owner())
				.findFirst();
		// Values by period are in the rows of the periods.
		IntStream rows = spot.owner() instanceof Series ? IntStream.range(0, source.rowCount()) : own.stream();
		return rows.boxed()
				.flatMap(
						row -> IntStream.range(0, sheet.columns().size()).mapToObj(column -> CellRange.of(row, column)))
				.filter(cell -> source.spot(cell.row(), cell.column()).filter(spot::equals).isPresent()).findFirst()
				.or(() -> own.stream().mapToObj(row -> CellRange.of(row, 0)).findFirst());
	}

	private Optional<Spot> spotAtCursor() {
		return sheet.range().row() < grid.rowCount() ? grid.spot(sheet.range().row(), sheet.range().column())
				: Optional.empty();
	}

	private void explain() {
		CellRange cursor = sheet.range();
		String help = sheet.columns().get(cursor.column()).help();
		boolean wrong = sheet.problemAt(cursor.row(), cursor.column()).isPresent();
		sheet.remarkAt(cursor.row(), cursor.column()).ifPresentOrElse(
				remark -> say(remark, wrong ? Look.ERROR : Look.ACCENT),
				() -> say(cursor.column() == 0 || help.isEmpty() ? hint : help, Look.FAINT));
	}

	private void say(String text, Color colour) {
		footer.setText(Controls.literal(text));
		footer.setForeground(colour);
		footer.requestLayout();
	}
}
