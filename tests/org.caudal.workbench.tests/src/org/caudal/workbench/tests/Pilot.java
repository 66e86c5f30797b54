package org.caudal.workbench.tests;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.caudal.diagram.DiagramPage;
import org.caudal.diagram.DiagramViewer;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.edit.grid.GridColumn;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.Studies;
import org.caudal.planning.Result;
import org.caudal.tests.Project;
import org.caudal.workbench.editor.StudyEditor;
import org.caudal.workbench.editor.StudyOpener;
import org.caudal.workbench.pages.PageFolder;
import org.caudal.workbench.pages.PageGroup;
import org.caudal.workbench.pages.StudyPage;
import org.caudal.workbench.session.Runs;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.sheet.SheetView;
import org.caudal.workbench.sheet.TablePage;
import org.eclipse.draw2d.IFigure;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** Works an open study as a planner would, through its palette, its diagrams and its forms. */
record Pilot(StudyEditor editor) {
	static Pilot newStudy(String currency, int periods) {
		Ui.start(() -> Ui.command("org.caudal.workbench.new"));
		Ui.waitFor(() -> !Ui.dialogs().isEmpty());
		Ui.run(() -> Ui.visible(Ui.dialogs().get(0), Text.class)
				.forEach(field -> field.setText(switch ((String) field.getData()) {
				case "Currency" -> currency;
				case "Number of periods" -> Integer.toString(periods);
				default -> field.getText();
				})));
		Ui.answer("Create");
		return ofNextEditor();
	}

	/** Shows every page, and those within it, and returns their titles. */
	static List<String> visit(PageFolder folder) {
		List<String> titles = new ArrayList<>();
		for (StudyPage page : folder.pages()) {
			folder.show(page);
			titles.add(page.title());
			if (page instanceof PageGroup group) {
				titles.addAll(visit(group.folder()));
			}
		}
		return titles;
	}

	/** A study of the checkout is opened as a copy, because its runs are kept with it. */
	static Pilot open(Path path) {
		Path own = path.equals(Project.study(path.getFileName().toString())) ? Project.scratchCopy(path) : path;
		Ui.run(() -> new StudyOpener(Ui.window()).open(own));
		return ofNextEditor();
	}

	static Pilot ofNextEditor() {
		Ui.waitFor(() -> StudyEditor.activeIn(Ui.window()).isPresent()
				&& Ui.window().getActivePage().getEditorReferences().length == 1);
		return new Pilot(Ui.get(() -> StudyEditor.activeIn(Ui.window()).orElseThrow()));
	}

	StudySession session() {
		return editor.session();
	}

	Study study() {
		return session().study();
	}

	Element element(String name) {
		return Names.find(Studies.elements(study()), name).orElseThrow();
	}

	StudyPage page(String title) {
		return Ui.get(() -> {
			PageFolder tabs = editor.pages();
			if (titled(title, tabs.pages()).isEmpty()) {
				PageGroup data = (PageGroup) titled("Data", tabs.pages()).orElseThrow();
				tabs.show(data);
				tabs = data.folder();
			}
			StudyPage page = titled(title, tabs.pages()).orElseThrow();
			tabs.show(page);
			Ui.window().getShell().layout(true, true);
			return page;
		});
	}

	private static Optional<? extends StudyPage> titled(String title, List<? extends StudyPage> pages) {
		return pages.stream().filter(each -> each.title().equals(title)).findFirst();
	}

	/** The innermost page in front. */
	StudyPage front() {
		StudyPage page = editor.pages().active();
		while (page instanceof PageGroup group) {
			page = group.folder().active();
		}
		return page;
	}

	/** The page itself, or the tab in front within it. */
	StudyPage table(String title) {
		StudyPage page = page(title);
		return page instanceof PageGroup group ? Ui.get(() -> group.folder().active()) : page;
	}

	DiagramViewer viewer() {
		return Ui.get(() -> ((DiagramPage) editor.pages().active()).viewer());
	}

	void tool(String name) {
		Ui.mouse(Ui.get(
				() -> Ui.find(CLabel.class, entry -> name.equals(entry.getText()) && entry.getToolTipText() != null)),
				SWT.MouseDown, new Point(5, 5), 1, 0);
	}

	void add(String tool, String name, int x, int y) {
		tool(tool);
		click(new Point(x, y));
		Composite canvas = (Composite) viewer().getControl();
		Ui.waitFor(() -> canvas.getChildren().length == 1);
		Ui.run(() -> enter((Text) canvas.getChildren()[0], name));
	}

	void link(String tool, String from, String to) {
		tool(tool);
		click(centre(from));
		click(centre(to));
	}

	void click(Point at) {
		grab(at);
		release(at);
	}

	void grab(Point at) {
		Ui.mouse(viewer().getControl(), SWT.MouseMove, at, 0, 0);
		Ui.mouse(viewer().getControl(), SWT.MouseDown, at, 1, 0);
	}

	void dragTo(Point at) {
		Ui.mouse(viewer().getControl(), SWT.MouseMove, new Point(at.x, at.y - 1), 0, SWT.BUTTON1);
		Ui.mouse(viewer().getControl(), SWT.MouseMove, at, 0, SWT.BUTTON1);
	}

	void release(Point at) {
		Ui.mouse(viewer().getControl(), SWT.MouseUp, at, 1, SWT.BUTTON1);
		Ui.run(viewer()::flush);
	}

	Point centre(String name) {
		DiagramViewer viewer = viewer();
		return Ui.get(() -> {
			viewer.flush();
			IFigure card = viewer.card(element(name)).orElseThrow().getFigure();
			var centre = card.getBounds().getCenter();
			card.translateToAbsolute(centre);
			return new Point(centre.x, centre.y);
		});
	}

	/** Selects an element on the diagram, and enters values such as {@code max_mw=100} in its form. */
	void set(String name, String... assignments) {
		click(centre(name));
		for (String assignment : assignments) {
			Ui.run(() -> enter(field(assignment.split("=")[0]), assignment.split("=")[1]));
		}
	}

	static Text field(String column) {
		return Ui.find(Text.class, text -> text.getData() instanceof Column shown && shown.name().equals(column));
	}

	void paste(String page, int column, String text) {
		SheetView sheet = ((TablePage) table(page)).sheet();
		Ui.run(() -> {
			Clipboard clipboard = new Clipboard(sheet.getDisplay());
			clipboard.setContents(new Object[] { text }, new Transfer[] { TextTransfer.getInstance() });
			clipboard.dispose();
			sheet.select(0, column);
			sheet.paste();
		});
	}

	/** Types into a cell of the table in front on a page, without Enter, and returns the cell's field. */
	Text type(String page, int row, String column, String text) {
		SheetView sheet = ((TablePage) table(page)).sheet();
		Ui.run(() -> sheet.select(row, sheet.grid().columns().stream().map(GridColumn::name).toList().indexOf(column)));
		Ui.key(sheet, SWT.F2);
		return Ui.get(() -> {
			Text field = (Text) sheet.getChildren()[0];
			field.setText(text);
			return field;
		});
	}

	Result solve() {
		Ui.run(() -> Ui.press("Solve"));
		return awaitResult();
	}

	Result awaitResult() {
		Ui.waitFor(() -> !session().runs().isSolving());
		return Ui.get(() -> session().runs().shown().flatMap(Runs.Entry::solved).orElseThrow());
	}

	private static void enter(Text field, String text) {
		field.setText(text);
		field.notifyListeners(SWT.DefaultSelection, new Event());
	}
}
