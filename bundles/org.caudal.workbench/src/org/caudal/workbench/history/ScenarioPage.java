package org.caudal.workbench.history;

import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;

import org.caudal.io.scenarios.Fitting;
import org.caudal.messages.Messages;
import org.caudal.messages.StoredText;
import org.caudal.model.DataKind;
import org.caudal.model.Element;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.StudyTable;
import org.caudal.report.plot.DataPlots;
import org.caudal.statistics.FitTester;
import org.caudal.workbench.Chooser;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.caudal.workbench.pages.StudyPage;
import org.caudal.workbench.results.PlotView;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A view of one of a study's tables of scenarios. It is made again when it is next seen after a change. */
public final class ScenarioPage implements StudyPage {
	private final String title;
	private final EReference kind;
	private final BiFunction<Composite, StudySession, Control> content;
	private boolean stale = true;

	private ScenarioPage(String title, EReference kind, BiFunction<Composite, StudySession, Control> content) {
		this.title = title;
		this.kind = kind;
		this.content = content;
	}

	/** The range of the scenarios, and where they came from. */
	public static ScenarioPage band(EReference kind) {
		Optional<DataKind> data = DataKind.VALUES.stream().filter(each -> ScenarioTable.table(each) == kind)
				.findFirst();
		return new ScenarioPage(Messages.text("page.band"), kind, (parent, session) -> {
			ScenarioTable table = ScenarioTable.of(session.study(), ScenarioEntry.allOf(session.study(), kind))
					.orElseThrow();
			return Chooser.create(parent, table.elements(), Element::getName, (into, element) -> {
				Composite page = Controls.paper(into, 1, 6);
				Controls.fill(PlotView.create(page, DataPlots.band(session.study(), kind, table, element)));
				element.getSources().stream().filter(source -> data.equals(Optional.of(source.getData())))
						.forEach(source -> Controls.paragraph(page,
								Messages.text("band.source",
										StoredText.shown(Objects.toString(source.getHistory(), "")),
										StoredText.shown(Objects.toString(source.getMethod(), ""))),
								Look.FAINT));
				data.ifPresent(fitted -> offerSample(page, session, fitted));
				return page;
			});
		});
	}

	/** The distributions that fit each period. */
	public static ScenarioPage fit(DataKind kind) {
		FitTester tester = new FitTester(1);
		return new ScenarioPage(Messages.text("page.fit"), ScenarioTable.table(kind),
				(parent, session) -> Chooser.create(parent, Fitting.of(session.study(), kind), Fitting::name,
						(into, fitting) -> FitPane.create(into, tester, cancelled -> fitting)));
	}

	@Override
	public String title() {
		return title;
	}

	@Override
	public Control create(Composite parent, StudySession session) {
		Composite page = Controls.paper(parent, 1, 0);
		Runnable refresh = () -> {
			if (!page.isDisposed() && stale) {
				stale = false;
				Controls.refill(page, into -> isShowable(session) ? content.apply(into, session)
						: Controls.remark(into, Messages.text("band.none"), Look.FAINT));
			}
		};
		// Only what is in sight is painted.
		page.addListener(SWT.Paint, event -> Controls.later(refresh));
		session.listen(page, () -> {
			stale = true;
			Controls.clear(page);
			page.redraw();
		}, Topic.STUDY);
		refresh.run();
		return page;
	}

	private boolean isShowable(StudySession session) {
		return !new StudyTable(kind).rows(session.study()).isEmpty() && ScenarioActions.isSound(session, kind);
	}

	private static void offerSample(Composite page, StudySession session, DataKind kind) {
		if (ScenarioActions.samplesTogether(session.study())) {
			Controls.link(page, Messages.text("band.sampleAll"),
					() -> ScenarioActions.sampleAll(page.getShell(), session));
		} else if (kind != DataKind.INFLOW) {
			Controls.link(page, Messages.text("band.sample"),
					() -> ScenarioActions.sample(page.getShell(), session, kind));
		}
	}
}
