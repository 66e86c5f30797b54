package org.caudal.workbench.session;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT__PLACES;
import static org.caudal.model.CaudalPackage.Literals.STUDY__FORMAT_VERSION;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.Studies;
import org.caudal.model.validation.Problem;
import org.caudal.optimization.Progress;
import org.caudal.planning.Result;
import org.caudal.planning.solving.Planner;
import org.caudal.workbench.Controls;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;

/** The solves of one open study: the one under way, and the results so far. */
public final class Runs {
	private final StudySession session;
	private final List<Entry> entries = new ArrayList<>();
	private final Map<Entry, Boolean> current = new IdentityHashMap<>();
	private Optional<Entry> shown = Optional.empty();
	private Optional<SolveJob> job = Optional.empty();

	/**
	 * A finished run.
	 *
	 * @param number its place among the runs, from 1
	 * @param result what it gave
	 */
	public record Entry(int number, Result result) {
	}

	Runs(StudySession session) {
		this.session = session;
	}

	/** The finished runs, oldest first. */
	public List<Entry> entries() {
		return List.copyOf(entries);
	}

	/** The run that the results page and the diagrams show. */
	public Optional<Entry> shown() {
		return shown;
	}

	/** Shows another run. */
	public void show(Entry entry) {
		shown = Optional.of(entry);
		session.forgetProblems();
		session.fire(Topic.RUNS);
	}

	/** Adds a result, and shows it. */
	public void add(Result result) {
		entries.add(new Entry(entries.size() + 1, result));
		show(entries.get(entries.size() - 1));
	}

	/** Whether the study is still as it was for a run. Moving things on a diagram does not count. */
	public boolean isCurrent(Entry entry) {
		return current.computeIfAbsent(entry, key -> isCurrent(key.result().study()));
	}

	/** The same for any copy of the study. */
	public boolean isCurrent(Study copy) {
		return new SameInputs().equals(session.study(), copy);
	}

	/** Why the run that is shown has no plan, as warnings on the open study; none once that has changed. */
	List<Problem> shortfalls() {
		return shown.filter(entry -> !entry.result().diagnosis().shortfalls().isEmpty() && isCurrent(entry)).stream()
				.flatMap(entry -> entry.result().diagnosis().problems().stream()).map(problem -> {
					Element solved = (Element) problem.spot().owner();
					Element own = Names.find(Studies.elements(session.study(), solved.eClass()), solved.getName())
							.orElseThrow();
					return new Problem(problem.severity(), Spot.of(own, problem.spot().feature()), problem.message());
				}).toList();
	}

	/** Whether a solve is under way. */
	public boolean isSolving() {
		return job.isPresent();
	}

	/** How far the solve under way has come. */
	public Optional<Progress> progress() {
		return job.map(SolveJob::progress);
	}

	/** Solves the study as it is now, in the background; or takes the user to its first error. */
	public void solve() {
		if (!isSolving() && isReady()) {
			job = Optional
					.of(new SolveJob(new Planner(session.study()), () -> session.fire(Topic.PROGRESS), this::finished));
			job.get().schedule();
			session.fire(Topic.RUNS);
		}
	}

	/** Whether the study can be solved. If not, takes the user to its first error. */
	public boolean isReady() {
		if (!session.finishTyping()) {
			return false;
		}
		List<Problem> errors = session.problems().stream().filter(Problem::isError).toList();
		if (!errors.isEmpty()) {
			MessageDialog.openError(Controls.dialogParent(), Messages.text("solve.refused"),
					Controls.literal(Messages.text("solve.errors", ProblemText.place(errors.get(0).spot()),
							ProblemText.message(errors.get(0)), errors.size())));
			session.goTo(errors.get(0).spot());
		}
		return errors.isEmpty();
	}

	/** Ends the solve under way, keeping its best plan so far. */
	public void stop() {
		job.ifPresent(SolveJob::stop);
	}

	void studyChanged() {
		current.clear();
	}

	private void finished(Optional<Result> result) {
		job = Optional.empty();
		result.ifPresentOrElse(this::add, () -> session.fire(Topic.RUNS));
	}

	private static final class SameInputs extends EcoreUtil.EqualityHelper {
		private static final long serialVersionUID = 1L;

		@Override
		protected boolean haveEqualFeature(EObject one, EObject other, EStructuralFeature feature) {
			return feature == ELEMENT__PLACES || feature == STUDY__FORMAT_VERSION
					|| super.haveEqualFeature(one, other, feature);
		}
	}
}
