package org.caudal.workbench.history;

import static org.caudal.model.CaudalPackage.Literals.PERIOD__NAME;
import static org.caudal.model.CaudalPackage.Literals.SCENARIO_ROW__SCENARIO;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.caudal.io.scenarios.Import;
import org.caudal.model.schema.Spot;
import org.caudal.workbench.Look;
import org.caudal.workbench.Messages;
import org.caudal.workbench.session.StudySession;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;

/** Turns files of history into a study's prices, demand or inflow, as one step that can be undone. */
public final class ImportWizard extends Wizard {
	private final StudySession session;
	private final HistoryPage history;
	private final UsePage use;

	private ImportWizard(StudySession session, List<Path> files) {
		this.session = session;
		history = new HistoryPage(session, files);
		use = new UsePage(EcoreUtil.copy(session.study()), history);
		setWindowTitle(Messages.text("import.title"));
		setDefaultPageImageDescriptor(ImageDescriptor.createFromURL(Look.class.getResource("/icons/caudal-64.svg")));
	}

	/** Asks for the files, and opens the wizard. */
	public static void ask(Shell shell, StudySession session) {
		Optional.of(session).filter(StudySession::finishTyping).map(any -> HistoryPage.askFiles(shell))
				.filter(files -> !files.isEmpty()).ifPresent(files -> open(shell, session, files));
	}

	/** Opens the wizard on some files. */
	public static void open(Shell shell, StudySession session, List<Path> files) {
		WizardDialog dialog = new WizardDialog(shell, new ImportWizard(session, files));
		dialog.setHelpAvailable(false);
		dialog.setPageSize(1060, 480);
		dialog.open();
	}

	@Override
	public void addPages() {
		addPage(history);
		addPage(use);
	}

	@Override
	public boolean performFinish() {
		Import made = use.made().orElseThrow();
		boolean done = session.editOrExplain(getWindowTitle(), () -> made.applyTo(session.study()));
		session.goTo(switch (made.kind()) {
		case PRICES -> Spot.of(session.study().getPrices().get(0), SCENARIO_ROW__SCENARIO);
		case DEMAND -> Spot.of(session.study().getDemand().get(0), SCENARIO_ROW__SCENARIO);
		case INFLOW -> Spot.of(session.study().getPeriods().get(0), PERIOD__NAME);
		});
		return done;
	}
}
