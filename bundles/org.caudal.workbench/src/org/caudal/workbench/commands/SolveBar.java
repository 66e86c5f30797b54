package org.caudal.workbench.commands;

import static org.caudal.model.CaudalPackage.Literals.SETTINGS__METHOD;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__RELIABILITY;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__SOLVER;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.Settings;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.Studies;
import org.caudal.workbench.Choice;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Keyboard;
import org.caudal.workbench.Look;
import org.caudal.workbench.session.ActiveStudy;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.e4.ui.model.application.ui.SideValue;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimElement;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MToolControl;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchWindow;

import jakarta.annotation.PostConstruct;

/** The part of the toolbar that solves the study in front: Solve, Policy, Stop, and the main settings. */
public final class SolveBar {
	/** Adds it beside a window's toolbar, once. Inside one, GTK would cut the lists to the height of the icons. */
	public static void addTo(IWorkbenchWindow window) {
		EModelService model = window.getService(EModelService.class);
		if (model.find(SolveBar.class.getName(), window.getService(MTrimmedWindow.class)) != null) {
			return;
		}
		MToolControl control = model.createModelElement(MToolControl.class);
		control.setElementId(SolveBar.class.getName());
		control.getPersistedState().put(IWorkbench.PERSIST_STATE, Boolean.FALSE.toString());
		control.setContributionURI("bundleclass://org.caudal.workbench/" + SolveBar.class.getName());
		List<MTrimElement> top = model.getTrim(window.getService(MTrimmedWindow.class), SideValue.TOP).getChildren();
		top.add((int) top.stream().takeWhile(element -> !element.getTags().contains("stretch")).count(), control);
	}

	@PostConstruct
	void create(Composite parent, IWorkbenchWindow window) {
		Composite bar = new Composite(parent, SWT.NONE);
		GridLayoutFactory.fillDefaults().numColumns(8).spacing(6, 0).margins(8, 2).applyTo(bar);
		Keyboard.guard(window, bar);
		ActiveStudy.follow(window, bar, session -> fill(window, bar, session));
	}

	private static void fill(IWorkbenchWindow window, Composite bar, Optional<StudySession> open) {
		// With no study the same controls are there, greyed, so that the toolbar keeps its size.
		StudySession session = open.orElseGet(() -> new StudySession(Studies.empty()));
		ToolBar buttons = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
		ToolItem solve = button(buttons, "solve", Messages.text("bar.solve"), session.runs()::solve);
		ToolItem policy = button(buttons, "policy", Messages.text("bar.policy"), session.runs()::train);
		solve.setToolTipText(Messages.text("bar.solveHelp"));
		policy.setToolTipText(Messages.text("bar.policyHelp"));
		ToolItem stop = button(buttons, "stop", Messages.text("bar.stop"), session.runs()::stop);
		choice(bar, session, Column.of(SETTINGS__METHOD));
		choice(bar, session, Column.of(SETTINGS__SOLVER));
		new Label(bar, SWT.NONE).setText(" " + Column.of(SETTINGS__RELIABILITY).label());
		new ReliabilityField(bar, session);
		Runnable refresh = () -> {
			solve.setEnabled(open.isPresent() && !session.runs().isSolving());
			policy.setEnabled(solve.getEnabled());
			stop.setEnabled(session.runs().isSolving());
		};
		UndoCommands.follow(window, session, buttons);
		session.listen(buttons, refresh, Topic.RUNS);
		refresh.run();
		Arrays.stream(bar.getChildren()).forEach(control -> control.setEnabled(open.isPresent()));
	}

	private static ToolItem button(ToolBar bar, String icon, String text, Runnable action) {
		ToolItem item = new ToolItem(bar, SWT.PUSH);
		item.setImage(Look.icon(icon));
		item.setText(text);
		item.addListener(SWT.Selection, event -> action.run());
		return item;
	}

	private static void choice(Composite bar, StudySession session, Column setting) {
		Settings settings = session.study().getSettings();
		new Label(bar, SWT.NONE).setText(" " + setting.label());
		Combo list = Controls.list(bar);
		list.setData(setting);
		Keyboard.name(list, setting.label());
		List<Choice> installed = Choice.allOf(setting, session.study());
		List<Choice> items = setting.feature() == SETTINGS__SOLVER
				? Stream.concat(installed.stream(), Stream.of(new Choice("", Messages.text("bar.more"), ""))).toList()
				: installed;
		Runnable refresh = () -> Choice.offer(list, items, setting, settings);
		list.addListener(SWT.Selection, event -> {
			if (list.getSelectionIndex() < installed.size()) {
				session.editOrExplain(Messages.text("edit.set", setting.label()), () -> ElementEdits.set(settings,
						setting, installed.get(list.getSelectionIndex()).id(), NumberReader.TYPED));
			} else {
				refresh.run();
				Controls.later(Software::install);
			}
		});
		session.listen(list, refresh, Topic.STUDY);
		refresh.run();
	}
}
