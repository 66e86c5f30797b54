package org.caudal.workbench.views;

import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.model.schema.Spot;
import org.caudal.model.validation.Problem;
import org.caudal.workbench.Keyboard;
import org.caudal.workbench.Look;
import org.caudal.workbench.PointerTip;
import org.caudal.workbench.Preferences;
import org.caudal.workbench.session.ActiveStudy;
import org.caudal.workbench.session.ProblemText;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** What is wrong with the study now. A double click goes to the cause. */
public final class ProblemsView extends SessionView {
	@Override
	void fill(Composite parent, StudySession session) {
		Composite body = new Composite(parent, SWT.NONE);
		TableColumnLayout layout = new TableColumnLayout();
		body.setLayout(layout);
		Table table = new Table(body, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL);
		layout.setColumnData(new TableColumn(table, SWT.NONE), new ColumnWeightData(1));
		layout.setColumnData(new TableColumn(table, SWT.NONE), new ColumnWeightData(3));
		PointerTip.on(table, at -> Optional.ofNullable(table.getItem(at)).map(item -> item.getText(1)));
		table.addListener(SWT.SetData, event -> {
			if (event.index < session.problems().size()) {
				Problem problem = session.problems().get(event.index);
				TableItem item = (TableItem) event.item;
				item.setImage(Look.icon(problem.severity()));
				item.setText(new String[] { ProblemText.place(problem.spot()), ProblemText.message(problem) });
			}
		});
		table.addListener(SWT.DefaultSelection, event -> {
			Spot spot = session.problems().get(table.indexOf((TableItem) event.item)).spot();
			session.goTo(spot);
		});
		Runnable refresh = () -> {
			int count = session.problems().size();
			table.setItemCount(count);
			table.clearAll();
			setPartName(count == 0 ? Messages.text("problems.none") : Messages.text("problems.count", count));
			setIdleLater(this::isIdle);
		};
		session.listen(table, refresh, Topic.STUDY, Topic.RUNS);
		session.listen(table, () -> setIdleLater(this::isIdle), Topic.PAGE);
		Preferences.listen(table, refresh);
		Keyboard.name(table, getConfigurationElement().getAttribute("name"));
		refresh.run();
	}

	@Override
	void showWithoutStudy() {
		setIdleLater(this::isIdle);
	}

	private boolean isIdle() {
		return ActiveStudy.in(getSite().getWorkbenchWindow()).map(session -> session.problems().isEmpty()).orElse(true);
	}
}
