package org.caudal.workbench.history;

import static org.caudal.model.CaudalPackage.Literals.PERIOD__NAME;
import static org.caudal.model.CaudalPackage.Literals.SCENARIO_ROW__SCENARIO;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

import org.caudal.io.scenarios.Feed;
import org.caudal.io.scenarios.Import;
import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.Study;
import org.caudal.model.schema.Spot;
import org.caudal.workbench.Look;
import org.caudal.workbench.session.StudySession;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;

/** Turns files of history into a study's prices, demand or inflow, as one step that can be undone. */
public final class ImportWizard extends Wizard {
	private final HistoryPage history;
	private final UsePage use;
	private final Predicate<Made> finish;

	/**
	 * What the user has made of the files.
	 *
	 * @param values the scenarios or the inflow
	 * @param feeds the histories behind them
	 */
	public record Made(Import values, List<Feed> feeds) {
	}

	private ImportWizard(StudySession session, List<Path> files, Study copy, Optional<DataKind> only,
			Predicate<Made> finish) {
		this.finish = finish;
		history = new HistoryPage(session, files);
		use = new UsePage(copy, history, only);
	}

	/** Asks for the files, and opens the wizard. */
	public static void ask(Shell shell, StudySession session) {
		Optional.of(session).filter(StudySession::finishTyping).map(any -> askFiles(shell))
				.filter(files -> !files.isEmpty()).ifPresent(files -> open(shell, session, files));
	}

	/** Asks for files of history; none if the user gives up. */
	public static List<Path> askFiles(Shell shell) {
		return HistoryPage.askFiles(shell);
	}

	/** Opens the wizard on some files. */
	public static void open(Shell shell, StudySession session, List<Path> files) {
		new ImportWizard(session, files, EcoreUtil.copy(session.study()), Optional.empty(),
				made -> apply(made.values, session)).show(shell);
	}

	/** Makes one kind of data for a copy of a study, and changes nothing. Empty if the user gives up. */
	public static Optional<Made> choose(Shell shell, StudySession session, List<Path> files, Study copy,
			DataKind kind) {
		List<Made> chosen = new ArrayList<>();
		new ImportWizard(session, files, copy, Optional.of(kind), chosen::add).show(shell);
		return chosen.stream().findFirst();
	}

	@Override
	public void addPages() {
		addPage(history);
		addPage(use);
	}

	@Override
	public boolean performFinish() {
		return finish.test(use.made().orElseThrow());
	}

	private void show(Shell shell) {
		show(shell, this, Messages.text("import.title"), 480);
	}

	/** Opens a wizard that has fields beside a preview. */
	static void show(Shell shell, Wizard wizard, String title, int height) {
		wizard.setWindowTitle(title);
		wizard.setDefaultPageImageDescriptor(
				ImageDescriptor.createFromURL(Look.class.getResource("/icons/caudal-64.svg")));
		WizardDialog dialog = new WizardDialog(shell, wizard);
		dialog.setHelpAvailable(false);
		dialog.setPageSize(1060, height);
		dialog.open();
	}

	private static boolean apply(Import made, StudySession session) {
		boolean done = session.editOrExplain(Messages.text("import.title"), () -> made.applyTo(session.study()));
		session.goTo(switch (made.kind()) {
		case PRICES -> Spot.of(session.study().getPrices().get(0), SCENARIO_ROW__SCENARIO);
		case DEMAND -> Spot.of(session.study().getDemand().get(0), SCENARIO_ROW__SCENARIO);
		case INFLOW -> Spot.of(session.study().getPeriods().get(0), PERIOD__NAME);
		});
		return done;
	}
}
