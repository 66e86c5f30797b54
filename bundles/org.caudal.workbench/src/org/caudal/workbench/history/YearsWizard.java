package org.caudal.workbench.history;

import static org.caudal.model.CaudalPackage.Literals.STUDY__INFLOWS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__PRICES;

import java.nio.file.Path;
import java.time.Month;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

import org.caudal.io.scenarios.Feed;
import org.caudal.io.scenarios.JoinedSample;
import org.caudal.io.scenarios.PastYears;
import org.caudal.io.scenarios.Restating;
import org.caudal.io.scenarios.ScenarioSet;
import org.caudal.io.scenarios.StateRule;
import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.ValueException;
import org.caudal.report.HistoryReport;
import org.caudal.workbench.Background;
import org.caudal.workbench.Fields;
import org.caudal.workbench.Look;
import org.caudal.workbench.session.StudySession;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Makes joined inflows, prices and states from past years, as one step that can be undone. */
public final class YearsWizard extends Wizard {
	private static final int PAUSE_MILLIS = 300;
	/** The progress bar takes the rest of a small screen. */
	private static final int HEIGHT = 490;

	private final StudySession session;
	private final Study study;
	private final boolean inflowsAlone;
	private final Function<Shell, List<Path>> fileChooser;
	private final InflowsPage inflows = new InflowsPage(this);
	private final PricesPage prices = new PricesPage(this);
	private final StatesPage states = new StatesPage(this);
	private final SamplePage sample = new SamplePage(this);
	private final Runnable remake = this::make;
	private Background background;
	private YearsPage inFront = inflows;
	private Consumer<YearsPage> preview = YearsPage::showHint;
	private Optional<Outcome> outcome = Optional.empty();
	private Optional<ScenarioSet> chosen = Optional.empty();

	/**
	 * What the pages make.
	 *
	 * @param years the past years, unless a sample is drawn from the study's own scenarios
	 * @param made those years or the sample
	 * @param understood what was understood of the files
	 */
	record Outcome(Optional<ScenarioSet> years, ScenarioSet made, List<String> understood) {
	}

	private YearsWizard(StudySession session, Study study, boolean inflowsAlone,
			Function<Shell, List<Path>> fileChooser) {
		this.fileChooser = fileChooser;
		this.session = session;
		this.study = study;
		this.inflowsAlone = inflowsAlone;
		setNeedsProgressMonitor(true);
	}

	/** Opens the wizard, with a way to ask for files such as {@link ImportWizard#askFiles}. */
	public static void open(Shell shell, StudySession session, Function<Shell, List<Path>> fileChooser) {
		ImportWizard.show(shell, new YearsWizard(session, EcoreUtil.copy(session.study()), false, fileChooser),
				Messages.text("years.title"), HEIGHT);
	}

	/** Makes years of inflow for a copy of a study, and changes nothing. Empty if the user gives up. */
	public static Optional<ScenarioSet> chooseInflows(Shell shell, StudySession session, Study copy) {
		YearsWizard wizard = new YearsWizard(session, copy, true, ImportWizard::askFiles);
		wizard.inflows.setTitle(Messages.text("years.unseen.title"));
		wizard.inflows.setDescription(Messages.text("years.unseen.description"));
		ImportWizard.show(shell, wizard, Messages.text("years.title"), HEIGHT);
		return wizard.chosen;
	}

	@Override
	public void addPages() {
		(inflowsAlone ? List.of(inflows) : List.of(inflows, prices, states, sample)).forEach(this::addPage);
	}

	@Override
	public void createPageControls(Composite container) {
		background = new Background(container);
		super.createPageControls(container);
	}

	@Override
	public boolean canFinish() {
		return outcome.isPresent();
	}

	@Override
	public boolean performFinish() {
		ScenarioSet made = outcome.orElseThrow().made();
		if (inflowsAlone) {
			chosen = Optional.of(made);
			return true;
		}
		boolean done = session.editOrExplain(Messages.text("years.title"), () -> made.applyTo(session.study()));
		Stream.of(STUDY__INFLOWS, STUDY__PRICES).filter(made.tables()::containsKey)
				.flatMap(table -> ScenarioEntry.allOf(session.study(), table).stream()).findFirst()
				.ifPresent(entry -> session.goTo(Spot.of(entry.row(), entry.scenarioColumn())));
		return done;
	}

	StudySession session() {
		return session;
	}

	Study study() {
		return study;
	}

	/** Asks for files. If there are some, no outcome may arrive and enable the buttons while they are being read. */
	List<Path> askFiles() {
		List<Path> files = fileChooser.apply(getShell());
		if (!files.isEmpty()) {
			background.cancel();
			getShell().getDisplay().timerExec(-1, remake);
			present(page -> page.say(Messages.text("import.reading"), Look.FAINT));
		}
		return files;
	}

	void shown(YearsPage page) {
		inFront = page;
		preview.accept(page);
	}

	void changed() {
		background.cancel();
		outcome = Optional.empty();
		getContainer().updateButtons();
		getShell().getDisplay().timerExec(PAUSE_MILLIS, remake);
	}

	private void make() {
		if (getShell() == null || getShell().isDisposed()) {
			return;
		}
		try {
			Background.Work<Optional<Outcome>> work = work();
			present(page -> page.say(Messages.text("import.working"), Look.FAINT));
			background.run(Messages.text("import.working"), work, made -> {
				outcome = made;
				present(page -> made.ifPresentOrElse(page::show, page::showHint));
			}, this::refuse);
		} catch (ValueException e) {
			refuse(e.getMessage());
		}
	}

	/** Reads the fields now, and the histories later. The work makes nothing until something is asked for. */
	private Background.Work<Optional<Outcome>> work() throws ValueException {
		Background.Work<List<Feed>> rivers = inflows.feeds();
		Background.Work<List<Feed>> markets = inflowsAlone ? cancelled -> List.of() : prices.feeds();
		Background.Work<Optional<Restating>> restating = inflowsAlone ? cancelled -> Optional.empty()
				: prices.restating();
		Background.Work<Optional<StateRule>> rule = inflowsAlone ? cancelled -> Optional.empty() : states.rule();
		Optional<Month> firstMonth = inflows.firstMonth();
		Optional<JoinedSample> sampling = inflowsAlone ? Optional.empty() : sample.sample();
		boolean sound = ScenarioActions.hasSoundTables(session);
		return cancelled -> {
			PastYears request = new PastYears(rivers.run(cancelled), markets.run(cancelled), restating.run(cancelled),
					rule.run(cancelled), firstMonth);
			if (!request.histories().isEmpty()) {
				ScenarioSet years = request.scenarios(study, cancelled);
				return Optional.of(new Outcome(Optional.of(years),
						sampling.isEmpty() ? years : sampling.get().from(years, study, cancelled),
						request.histories().stream().flatMap(history -> new HistoryReport(history).messages().stream())
								.distinct().toList()));
			} else if (sampling.isPresent() && !sound) {
				throw new ValueException(Messages.text("join.errors"));
			}
			return sampling.isEmpty() ? Optional.empty()
					: Optional.of(new Outcome(Optional.empty(), sampling.get().from(study, cancelled), List.of()));
		};
	}

	private void refuse(String reason) {
		present(page -> page.say(Fields.reworded(reason), Look.ERROR));
	}

	private void present(Consumer<YearsPage> shown) {
		preview = shown;
		shown.accept(inFront);
		getContainer().updateButtons();
	}
}
