package org.caudal.workbench.history;

import static org.caudal.model.CaudalPackage.Literals.STUDY__DEMAND;
import static org.caudal.model.CaudalPackage.Literals.STUDY__PRICES;

import java.util.function.BiFunction;

import org.apache.commons.lang3.math.NumberUtils;
import org.caudal.io.scenarios.Fitting;
import org.caudal.io.scenarios.Importer;
import org.caudal.io.scenarios.Sampling;
import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.Element;
import org.caudal.model.Market;
import org.caudal.model.Period;
import org.caudal.model.Study;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.validation.Problem;
import org.caudal.report.plot.DataPlots;
import org.caudal.statistics.FitTester;
import org.caudal.workbench.Background;
import org.caudal.workbench.Chooser;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.caudal.workbench.pages.StudyPage;
import org.caudal.workbench.results.PlotView;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** A view of a study's prices or demand. It is made again when it is next seen after a change. */
public final class ScenarioPage implements StudyPage {
	private final String title;
	private final DataKind kind;
	private final BiFunction<Composite, StudySession, Control> content;
	private boolean stale = true;

	private ScenarioPage(String title, DataKind kind, BiFunction<Composite, StudySession, Control> content) {
		this.title = title;
		this.kind = kind;
		this.content = content;
	}

	/** The range of the scenarios, and where they came from. */
	public static ScenarioPage band(DataKind kind) {
		return new ScenarioPage(Messages.text("page.band"), kind, (parent, session) -> {
			ScenarioTable table = ScenarioTable.of(session.study(), kind).orElseThrow();
			return Chooser.create(parent, table.elements(), Element::getName, (into, market) -> {
				Composite page = Controls.paper(into, 1, 6);
				Controls.fill(PlotView.create(page, DataPlots.band(session.study(), kind, table, market)));
				market.getSources().stream().filter(source -> source.getData() == kind)
						.forEach(source -> Controls.paragraph(page,
								Messages.text("band.source", source.getHistory(), source.getMethod()), Look.FAINT));
				Controls.link(page, Messages.text("band.sample"), () -> resample(page.getShell(), session, kind));
				return page;
			});
		});
	}

	/** The distributions that fit each period. */
	public static ScenarioPage fit(DataKind kind) {
		FitTester tester = new FitTester(1);
		return new ScenarioPage(Messages.text("page.fit"), kind,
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
		return !ScenarioTable.rows(session.study(), kind).isEmpty() && !session.study().getPeriods().isEmpty()
				&& session.problems().stream().filter(Problem::isError).map(problem -> problem.spot().owner())
						.noneMatch(owner -> owner instanceof Period || owner instanceof Market || owner
								.eContainmentFeature() == (kind == DataKind.PRICES ? STUDY__PRICES : STUDY__DEMAND));
	}

	private static void resample(Shell shell, StudySession session, DataKind kind) {
		String label = Messages.text("sample.title");
		InputDialog ask = new InputDialog(shell, label, Messages.text("sample.question"), "1000",
				text -> NumberUtils.toInt(text.strip()) > 0 ? null : Messages.text("sample.invalid"));
		if (ask.open() == Window.OK) {
			Study copy = EcoreUtil.copy(session.study());
			Sampling sampling = new Sampling(NumberUtils.toInt(ask.getValue().strip()), copy.getSettings().getSeed(),
					copy.getSettings().getDistribution());
			Background.await(shell, label, cancelled -> new Importer(copy, kind).resample(sampling, cancelled))
					.ifPresent(made -> session.editOrExplain(label, () -> made.applyTo(session.study())));
		}
	}
}
