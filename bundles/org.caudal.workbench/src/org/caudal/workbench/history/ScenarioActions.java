package org.caudal.workbench.history;

import static org.caudal.model.CaudalPackage.Literals.STUDY__INFLOWS;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.io.scenarios.Importer;
import org.caudal.io.scenarios.JoinedSample;
import org.caudal.io.scenarios.Joining;
import org.caudal.io.scenarios.Sampling;
import org.caudal.io.scenarios.ScenarioSet;
import org.caudal.messages.Messages;
import org.caudal.model.CaudalPackage;
import org.caudal.model.DataKind;
import org.caudal.model.Period;
import org.caudal.model.Study;
import org.caudal.model.schema.AmbiguousNumber;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.ScenarioNames;
import org.caudal.model.schema.ValueException;
import org.caudal.model.validation.Problem;
import org.caudal.workbench.Background;
import org.caudal.workbench.Controls;
import org.caudal.workbench.TypedValues;
import org.caudal.workbench.session.StudySession;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;

/** The steps that replace a study's scenarios by others made from them. Each can be undone. */
public final class ScenarioActions {
	private ScenarioActions() {
	}

	/** Joins the tables that are not joined, once the user has seen what that comes to. */
	public static void join(Shell shell, StudySession session) {
		String title = Messages.text("join.title");
		if (requireSoundTables(shell, session, title)) {
			Study copy = EcoreUtil.copy(session.study());
			Joining joining = new Joining(Joining.USUAL_COUNT, copy.getSettings().getSeed());
			Background.await(shell, title, cancelled -> joining.of(copy))
					.ifPresent(joined -> joined.ifPresentOrElse(made -> offer(shell, session, title, made),
							() -> MessageDialog.openInformation(shell, title, Messages.text("join.already"))));
		}
	}

	/** Where inflows are uncertain, all tables are sampled together, so that they stay joined. */
	static boolean samplesTogether(Study study) {
		return ScenarioNames.of(ScenarioEntry.allOf(study, STUDY__INFLOWS)).count() > 1;
	}

	/** Replaces all the uncertain tables by a sample. */
	static void sampleAll(Shell shell, StudySession session) {
		String title = Messages.text("sample.title");
		if (requireSoundTables(shell, session, title)) {
			Study copy = EcoreUtil.copy(session.study());
			askCount(shell, Messages.text("sample.joinedQuestion"))
					.map(count -> new JoinedSample(count, copy.getSettings().getSeed()))
					.flatMap(sample -> Background.await(shell, title, cancelled -> sample.from(copy, cancelled)))
					.ifPresent(made -> offer(shell, session, title, made));
		}
	}

	/** Replaces the prices or the demand by a sample. */
	static void sample(Shell shell, StudySession session, DataKind kind) {
		String title = Messages.text("sample.title");
		Study copy = EcoreUtil.copy(session.study());
		askCount(shell, Messages.text("sample.question"))
				.map(count -> new Sampling(count, copy.getSettings().getSeed(), copy.getSettings().getDistribution()))
				.flatMap(sampling -> Background.await(shell, title,
						cancelled -> new Importer(copy, kind).resample(sampling, cancelled)))
				.ifPresent(made -> session.editOrExplain(title, () -> made.applyTo(session.study())));
	}

	/** Whether the periods and all rows of scenarios have no errors. */
	static boolean hasSoundTables(StudySession session) {
		return ScenarioEntry.TABLES.stream().allMatch(table -> isSound(session, table));
	}

	/** Whether the periods, and a table's rows, have no errors, and what the rows are for has a name of its own. */
	static boolean isSound(StudySession session, EReference table) {
		return !session.study().getPeriods().isEmpty()
				&& session.problems().stream().filter(Problem::isError).map(Problem::spot)
						.noneMatch(spot -> spot.owner() instanceof Period
								|| spot.feature() == CaudalPackage.Literals.ELEMENT__NAME
								|| spot.owner().eContainmentFeature() == table);
	}

	private static boolean requireSoundTables(Shell shell, StudySession session, String title) {
		boolean sound = hasSoundTables(session);
		if (!sound) {
			MessageDialog.openError(shell, title, Messages.text("join.errors"));
		}
		return sound;
	}

	private static void offer(Shell shell, StudySession session, String title, ScenarioSet made) {
		String text = Stream.concat(Stream.of(made.method()), made.notes().stream())
				.collect(Collectors.joining("\n\n"));
		if (MessageDialog.openConfirm(shell, title, Controls.literal(text))) {
			session.editOrExplain(title, () -> made.applyTo(session.study()));
		}
	}

	/** A number such as 1.000 raises the usual question, and with no answer the dialog comes back. */
	private static Optional<Integer> askCount(Shell shell, String question) {
		String title = Messages.text("sample.title");
		for (String typed = "1000";;) {
			InputDialog ask = new InputDialog(shell, title, question, typed,
					text -> count(text).isPresent() || AmbiguousNumber.of(text.strip()).isPresent() ? null
							: Messages.text("sample.invalid"));
			if (ask.open() != Window.OK) {
				return Optional.empty();
			}
			typed = TypedValues.settled(shell, title, ask.getValue().strip());
			if (count(typed).isPresent()) {
				return count(typed);
			}
		}
	}

	private static Optional<Integer> count(String text) {
		try {
			double value = NumberReader.TYPED.read(Names.tidy(text));
			return Optional.of((int) value).filter(whole -> whole > 0 && whole == value);
		} catch (ValueException e) {
			return Optional.empty();
		}
	}
}
