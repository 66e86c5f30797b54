package org.caudal.workbench.views;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT__NAME;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

import org.caudal.messages.Messages;
import org.caudal.model.CaudalPackage;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.grid.CellText;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.validation.Problem;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Keyboard;
import org.caudal.workbench.Look;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** Every element of the study, by kind. */
public final class OutlineView extends SessionView {
	private Optional<Tree> elements = Optional.empty();

	@Override
	void fill(Composite parent, StudySession session) {
		Composite body = Controls.paper(parent, 1, 0);
		Text filter = Controls.field(body, SWT.SEARCH | SWT.ICON_CANCEL);
		filter.setMessage(Messages.text("outline.filter"));
		Keyboard.name(filter, filter.getMessage());
		GridDataFactory.fillDefaults().hint(1, SWT.DEFAULT).applyTo(filter);
		TreeViewer tree = new TreeViewer(body, SWT.MULTI);
		Controls.fill(tree.getTree());
		Keyboard.name(tree.getTree(), getPartName());
		elements = Optional.of(tree.getTree());
		new OutlineActions(tree.getTree(), session).install();
		connect(filter, tree, session);
		Map<Element, List<Problem>> problems = new HashMap<>(session.problemsByElement());
		tree.setUseHashlookup(true);
		tree.setAutoExpandLevel(AbstractTreeViewer.ALL_LEVELS);
		tree.setContentProvider(new Content(session.study(), filter::getText));
		tree.setLabelProvider(LabelProvider.createTextImageProvider(
				node -> node instanceof Element element ? Objects.toString(element.getName(), "")
						: ((StudyTable) node).label(),
				node -> node instanceof Element element ? icon(element, problems) : null));
		tree.setInput(session);
		// The widget's own event, unlike the viewer's, comes only from the user.
		tree.getTree().addListener(SWT.Selection, event -> session.select(selected(tree)));
		tree.addDoubleClickListener(event -> selected(tree).stream().limit(1)
				.forEach(element -> session.goTo(Spot.of(element, ELEMENT__NAME))));
		session.listen(tree.getTree(), () -> tree.setSelection(new StructuredSelection(session.selection()), true),
				Topic.SELECTION);
		session.listen(tree.getTree(), () -> {
			problems.clear();
			problems.putAll(session.problemsByElement());
			Set<Object> known = Arrays.stream(tree.getTree().getItems()).map(TreeItem::getData)
					.collect(Collectors.toSet());
			tree.refresh();
			Arrays.stream(tree.getTree().getItems()).map(TreeItem::getData).filter(group -> !known.contains(group))
					.forEach(group -> tree.expandToLevel(group, 1));
		}, Topic.STUDY, Topic.RUNS);
	}

	@Override
	public void setFocus() {
		elements.filter(tree -> !tree.isDisposed()).ifPresentOrElse(Tree::setFocus, super::setFocus);
	}

	/** Enter or Down in the filter goes to the first element that is left, and Ctrl+F comes back. */
	private static void connect(Text filter, TreeViewer tree, StudySession session) {
		filter.addListener(SWT.Modify, event -> {
			tree.refresh();
			tree.expandAll();
			tree.setSelection(new StructuredSelection(session.selection()));
		});
		filter.addListener(SWT.KeyDown, event -> {
			if (event.keyCode == SWT.ESC) {
				filter.setText("");
			} else if ((event.keyCode == SWT.ARROW_DOWN || event.character == SWT.CR)
					&& tree.getTree().getItemCount() > 0) {
				event.doit = false;
				tree.getTree().setFocus();
				session.select(List.of((Element) tree.getTree().getItem(0).getItem(0).getData()));
			}
		});
		tree.getTree().addListener(SWT.KeyDown, event -> {
			if (event.stateMask == SWT.MOD1 && (event.keyCode == 'f' || event.keyCode == 'b')) {
				event.doit = false;
				filter.setFocus();
			}
		});
	}

	private static Image icon(Element element, Map<Element, List<Problem>> problems) {
		return problems.containsKey(element) ? Look.icon(problems.get(element).get(0).severity())
				: Look.icon(ElementKind.of(element).icon());
	}

	private static List<Element> selected(TreeViewer tree) {
		return Arrays.stream(tree.getStructuredSelection().toArray()).filter(Element.class::isInstance)
				.map(Element.class::cast).toList();
	}

	/** An element is listed if its name or its kind has each word of the filter. */
	private record Content(Study study, Supplier<String> filter) implements ITreeContentProvider {
		@Override
		public Object[] getElements(Object input) {
			return StudyTable.all().stream().filter(
					table -> CaudalPackage.Literals.ELEMENT.isSuperTypeOf(table.rowType()) && hasChildren(table))
					.toArray();
		}

		@Override
		public Object[] getChildren(Object node) {
			if (!(node instanceof StudyTable table)) {
				return new Object[0];
			}
			List<String> words = List.of(CellText.folded(filter.get()).split(" "));
			return table.rows(study).stream().filter(row -> words.stream()
					.allMatch(CellText.folded(((Element) row).getName() + " " + table.label())::contains)).toArray();
		}

		@Override
		public Object getParent(Object node) {
			return node instanceof Element element && element.eContainer() == study ? StudyTable.holding(element)
					: null;
		}

		@Override
		public boolean hasChildren(Object node) {
			return getChildren(node).length > 0;
		}
	}
}
