package org.caudal.diagram;

import java.util.HashMap;
import java.util.Map;

import org.caudal.messages.Messages;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.LinkTool;
import org.caudal.model.schema.Vocabulary;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.Tool;
import org.eclipse.gef.requests.CreationFactory;
import org.eclipse.gef.tools.ConnectionCreationTool;
import org.eclipse.gef.tools.CreationTool;
import org.eclipse.gef.tools.PanningSelectionTool;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;

/** The tools of a diagram. After one use, each gives way to Select. */
final class Palette {
	private final Composite panel;
	private final Map<Tool, CLabel> entries = new HashMap<>();
	private final EditDomain domain;

	Palette(Composite parent, DiagramViewer viewer) {
		ScrolledComposite scroller = Controls.fill(new ScrolledComposite(parent, SWT.V_SCROLL));
		panel = Controls.paper(scroller, 1, 4);
		panel.setBackground(Look.PANEL);
		((GridLayout) panel.getLayout()).verticalSpacing = 0;
		domain = viewer.getEditDomain();
		Tool select = new Selecting();
		entry(Messages.text("tool.select"), DiagramBar.icon("select"), Messages.text("tool.selectHelp"), select);
		group(Messages.text("palette.elements"));
		for (ElementKind kind : ElementKind.on(viewer.kind())) {
			entry(kind.label(), Look.icon(kind.icon()), Vocabulary.help(kind.type()), new Placing(kind));
		}
		group(Messages.text("palette.links"));
		LinkTool.on(viewer.kind())
				.forEach(tool -> entry(tool.label(), Look.icon(tool.icon()), tool.rule(), new Linking(tool)));
		scroller.setContent(panel);
		scroller.setExpandHorizontal(true);
		scroller.setExpandVertical(true);
		scroller.setMinHeight(panel.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
		scroller.getVerticalBar().setIncrement(panel.getChildren()[0].computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
		domain.setDefaultTool(select);
		domain.loadDefaultTool();
	}

	private void group(String title) {
		GridDataFactory.swtDefaults().indent(6, 10).applyTo(Controls.label(panel, title, Look.FAINT));
	}

	private void entry(String text, Image icon, String help, Tool tool) {
		CLabel entry = new CLabel(panel, SWT.NONE);
		entry.setText(text);
		entry.setImage(icon);
		entry.setToolTipText(help);
		entry.setForeground(Look.INK);
		entry.setMargins(4, 4, 0, 4);
		GridDataFactory.fillDefaults().applyTo(entry);
		entry.addListener(SWT.MouseDown, event -> {
			domain.setActiveTool(tool);
			highlight(tool);
		});
		entries.put(tool, entry);
	}

	private void highlight(Tool active) {
		entries.forEach((tool, entry) -> entry.setBackground(tool == active ? Look.HIGHLIGHT : Look.PANEL));
	}

	private final class Selecting extends PanningSelectionTool {
		@Override
		public void activate() {
			super.activate();
			highlight(this);
		}
	}

	/** Puts a new element where the click is, even if no move led there. */
	private static final class Placing extends CreationTool {
		Placing(ElementKind kind) {
			super(new Wanted(kind));
		}

		@Override
		protected boolean handleButtonDown(int button) {
			handleMove();
			return super.handleButtonDown(button);
		}
	}

	/** Takes a click at each end, or one drag from end to end. */
	private static final class Linking extends ConnectionCreationTool {
		Linking(LinkTool tool) {
			super(new Wanted(tool));
			setUnloadWhenFinished(true);
		}

		@Override
		protected boolean handleButtonDown(int button) {
			// GEF would go by the last move that it saw, which a quick hand or a touch screen may not give.
			handleMove();
			return super.handleButtonDown(button);
		}

		@Override
		protected boolean handleButtonUp(int button) {
			if (movedPastThreshold() && stateTransition(STATE_CONNECTION_STARTED, STATE_TERMINAL)) {
				handleCreateConnection();
			}
			return super.handleButtonUp(button);
		}
	}

	/** Tells the edit policies what to make. They make it, inside a recorded change. */
	private record Wanted(Object kind) implements CreationFactory {
		@Override
		public Object getNewObject() {
			return kind;
		}

		@Override
		public Object getObjectType() {
			return kind;
		}
	}
}
