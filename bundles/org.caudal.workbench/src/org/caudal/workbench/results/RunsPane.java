package org.caudal.workbench.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.caudal.messages.Messages;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.caudal.workbench.session.Run;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Every run of a study with what was changed for it, under the buttons that act on those selected. */
final class RunsPane {
	private RunsPane() {
	}

	static Control create(Composite parent, StudySession session) {
		Composite page = Controls.paper(parent, 1, 6);
		Composite bar = Figureboard.row(page, 6);
		RunTable list = RunTable.full(page, session);
		GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(list.table());
		Label detail = Controls.paragraph(page, "", Look.INK);
		Map<Button, RunActions.Action> buttons = new LinkedHashMap<>();
		for (RunActions.Action action : new RunActions(session, page.getShell()).all()) {
			Button button = new Button(bar, SWT.PUSH);
			button.setText(action.label());
			button.addListener(SWT.Selection, event -> action.run(list.selection()));
			buttons.put(button, action);
		}
		Label hint = Controls.paragraph(page, "", Look.FAINT);
		Runnable refresh = () -> {
			List<Run> selected = list.selection();
			buttons.forEach((button, action) -> button.setEnabled(action.accepts().test(selected.size())));
			detail.setText(selected.size() == 1 ? Controls.literal(list.describe(selected.get(0))) : "");
			hint.setText(
					session.runs().history().hasUnkept() ? Messages.text("runs.unkept") : Messages.text("runs.hint"));
			page.layout();
		};
		list.table().addListener(SWT.Selection, event -> refresh.run());
		session.listen(page, refresh, Topic.RUNS);
		refresh.run();
		return page;
	}
}
