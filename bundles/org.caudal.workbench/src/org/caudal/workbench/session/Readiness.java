package org.caudal.workbench.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.model.validation.Problem;
import org.caudal.workbench.Controls;
import org.eclipse.jface.dialogs.MessageDialog;

/**
 * What stands between a study and one kind of run. The Problems list has as errors only what stands before every kind.
 *
 * @param session the study
 * @param refusal the title of the dialog that refuses the run
 * @param objections finds what this kind has against a study with no errors
 */
record Readiness(StudySession session, String refusal, Function<Study, List<Problem>> objections) {
	/** Whether the run can start. If not, says why, and takes the user to the cause. */
	boolean check() {
		if (!session.finishTyping()) {
			return false;
		}
		List<Problem> listed = session.problems().stream().filter(Problem::isError).toList();
		Optional<Problem> first = listed.stream().findFirst()
				.or(() -> objections.apply(session.study()).stream().filter(Problem::isError).findFirst());
		first.ifPresent(error -> {
			String place = ProblemText.place(error.spot());
			MessageDialog.openError(Controls.dialogParent(), refusal,
					Controls.literal(listed.isEmpty() ? place + ": " + ProblemText.message(error)
							: Messages.text("solve.errors", place, ProblemText.message(error), listed.size())));
			session.goTo(error.spot());
		});
		return first.isEmpty();
	}
}
