package org.caudal.workbench.session;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT__PLACES;
import static org.caudal.model.CaudalPackage.Literals.STUDY__FORMAT_VERSION;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.edit.Restoration;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.Studies;
import org.caudal.model.validation.Problem;
import org.caudal.optimization.Progress;
import org.caudal.planning.Result;
import org.caudal.planning.policy.PolicyOptions;
import org.caudal.planning.policy.PolicyPlanner;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.planning.solving.Planner;
import org.caudal.report.analysis.Chapter;
import org.caudal.report.analysis.ComparisonReport;
import org.caudal.report.analysis.PlanReport;
import org.caudal.report.analysis.PolicyReport;
import org.caudal.report.analysis.RunReport;
import org.caudal.workbench.Controls;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;

/** The runs of one open study, for plans and for policies: the one under way, and the results so far. */
public final class Runs {
	private final StudySession session;
	private final RunHistory history;
	private final Map<Entry, Boolean> current = new IdentityHashMap<>();
	private Optional<Entry> shown = Optional.empty();
	private Optional<Compared> compared = Optional.empty();
	private Optional<RunJob> job = Optional.empty();
	private int news;
	/** Counts what the user has asked to see, so that a slow reading does not replace a later choice. */
	private int requests;

	/**
	 * Some runs side by side.
	 *
	 * @param runs the runs, the base first
	 * @param report their comparison
	 * @param chapters its charts and tables, which take too long to make on the interface thread
	 */
	public record Compared(List<Run> runs, ComparisonReport report, List<Chapter> chapters) {
	}

	/**
	 * A finished run whose result is at hand.
	 *
	 * @param run the run
	 * @param report what it gave
	 */
	public record Entry(Run run, RunReport report) {
		/** Its result, if it was a solve. That may have no plan. */
		public Optional<Result> solved() {
			return report instanceof PlanReport plan ? Optional.of(plan.result()) : Optional.empty();
		}

		/** Its result, if it gave a policy. */
		public Optional<PolicyResult> trained() {
			return report instanceof PolicyReport policy
					? Optional.of(policy.result()).filter(result -> result.policy().isPresent())
					: Optional.empty();
		}

		/** Whether it gave a plan. */
		public boolean hasPlan() {
			return solved().flatMap(Result::plan).isPresent();
		}
	}

	Runs(StudySession session) {
		this.session = session;
		history = new RunHistory(session);
	}

	/** The finished runs. */
	public RunHistory history() {
		return history;
	}

	/** Keeps the runs with a study's file or folder, and shows the latest of those there that is for its inputs. */
	public void keepWith(Path study) {
		history.keepWith(study, () -> history.all().stream().filter(any -> requests == 0).filter(history::matches)
				.reduce((one, later) -> later).ifPresent(run -> history.readQuietly(showing(run))));
	}

	/** How often there has been something new that the results page should come to the front for. */
	public int news() {
		return news;
	}

	/** The runs that the results page shows side by side, in place of the one that is {@link #shown}. */
	public Optional<Compared> compared() {
		return compared;
	}

	/** The run that the results page and the diagrams show. */
	public Optional<Entry> shown() {
		return shown;
	}

	/** Shows another run, once it has been read. */
	public void show(Run run) {
		requests++;
		run.loaded().ifPresentOrElse(report -> show(new Entry(run, report)), () -> history.read(showing(run)));
	}

	/** The same, on the results page. */
	public void reveal(Run run) {
		news++;
		show(run);
	}

	private RunHistory.Task showing(Run run) {
		int request = requests;
		return () -> {
			Entry entry = new Entry(run, run.load());
			return unlessSuperseded(request, () -> show(entry));
		};
	}

	private Runnable unlessSuperseded(int request, Runnable action) {
		return () -> {
			if (request == requests) {
				action.run();
			}
		};
	}

	private void show(Entry entry) {
		shown = shown.filter(same -> same.run == entry.run).or(() -> Optional.of(entry));
		compared = Optional.empty();
		session.forgetProblems();
		session.fire(Topic.RUNS);
	}

	/** Shows two or more runs side by side, once they have been read. The first is the base. */
	public void compare(List<Run> runs) {
		compare(runs, 1);
	}

	private void compare(List<Run> runs, int newsworthy) {
		int request = ++requests;
		history.read(() -> {
			List<ComparisonReport.Named> named = new ArrayList<>();
			for (Run run : runs) {
				named.add(new ComparisonReport.Named(run.card().title(), run.load()));
			}
			ComparisonReport report = ComparisonReport.of(named);
			Compared made = new Compared(List.copyOf(runs), report, report.chapters());
			return unlessSuperseded(request, () -> {
				compared = Optional.of(made);
				news += newsworthy;
			});
		});
	}

	/** Adds a result, and shows it. */
	public void add(RunReport report) {
		reveal(history.add(report, "", false));
	}

	/** The same for the result in the file that the study was opened from. */
	public void open(RunReport report) {
		reveal(history.add(report, "", true));
	}

	/** Adds some results under their names, and returns their runs. */
	public List<Run> add(List<ComparisonReport.Named> results) {
		List<Run> added = new ArrayList<>();
		results.forEach(result -> added.add(history.add(result.report(), result.name(), false)));
		session.fire(Topic.RUNS);
		return added;
	}

	/** Gives a run a name; or, with "", takes it away. */
	public void rename(Run run, String name) {
		history.rename(run, name);
		compared.map(Compared::runs).filter(runs -> runs.contains(run)).ifPresent(runs -> compare(runs, 0));
		session.fire(Topic.RUNS);
	}

	/** Removes a run, and its files. */
	public void delete(Run run) {
		history.delete(run, () -> {
			shown = shown.filter(entry -> entry.run != run);
			compared = compared.filter(some -> !some.runs.contains(run));
			current.keySet().removeIf(entry -> entry.run == run);
			session.forgetProblems();
		});
	}

	/** Gives the study the inputs of a run, as one step that can be undone, and shows that run. */
	public void restore(Run run) {
		history.read(() -> {
			Study inputs = run.load().study();
			return () -> {
				if (session.finishTyping() && session.editOrExplain(Messages.text("runs.restoring", run.card().title()),
						new Restoration(session.study(), inputs))) {
					show(run);
				}
			};
		});
	}

	/**
	 * Whether the study is still as it was for a run. What it does not depend on, such as a diagram, does not count.
	 */
	public boolean isCurrent(Entry entry) {
		return current.computeIfAbsent(entry, key -> key.trained().map(result -> whyUnfit(result).isEmpty())
				.orElseGet(() -> isCurrent(key.report().study())));
	}

	/** The same for any copy of the study. */
	public boolean isCurrent(Study copy) {
		return new SameInputs().equals(session.study(), copy);
	}

	/** Why the run that is shown has no plan, as warnings on the open study; none once that has changed. */
	List<Problem> shortfalls() {
		return shown
				.flatMap(entry -> entry.solved()
						.filter(result -> !result.diagnosis().shortfalls().isEmpty() && isCurrent(entry)))
				.stream().flatMap(result -> result.diagnosis().problems().stream()).map(problem -> {
					Element solved = (Element) problem.spot().owner();
					Element own = Names.find(Studies.elements(session.study(), solved.eClass()), solved.getName())
							.orElseThrow();
					return new Problem(problem.severity(), Spot.of(own, problem.spot().feature()), problem.message());
				}).toList();
	}

	/** Whether a run is under way. */
	public boolean isSolving() {
		return job.isPresent();
	}

	/** How far the solve under way has come. */
	public Optional<Progress> progress() {
		return job.filter(SolveJob.class::isInstance).map(SolveJob.class::cast).map(SolveJob::progress);
	}

	/** How far the work on a policy has come. */
	public Optional<PolicyProgress> policyProgress() {
		return job.filter(PolicyJob.class::isInstance).map(PolicyJob.class::cast).map(PolicyJob::progress);
	}

	/** Whether a policy is being trained. */
	public boolean isTraining() {
		return policyProgress().filter(PolicyProgress::trains).isPresent();
	}

	/** Solves the study as it is now, in the background; or takes the user to its first error. */
	public void solve() {
		if (!isSolving() && isReady()) {
			start(new SolveJob(new Planner(session.study())));
		}
	}

	/** The same for a policy. */
	public void train() {
		if (!isSolving() && isReadyForPolicy()) {
			start(new PolicyJob(new PolicyPlanner(session.study()), Optional.empty(), PolicyOptions.DEFAULT));
		}
	}

	/** Goes on from a policy, in the background; or says why it does not fit the study. */
	public void trainFurther(PolicyResult earlier, PolicyOptions options) {
		if (!isSolving() && isReadyForPolicy() && fits(earlier)) {
			start(new PolicyJob(new PolicyPlanner(session.study()), Optional.of(earlier), options));
		}
	}

	/** The same, to run its backtest and leave its cuts as they are. */
	public void backtest(PolicyResult earlier) {
		trainFurther(earlier, PolicyOptions.DEFAULT.withIterations(0).withBacktest(true));
	}

	/** Adds a saved policy and shows it; or says why it does not fit the study. */
	public void adopt(PolicyResult saved) {
		if (fits(saved)) {
			add(new PolicyReport(saved));
		}
	}

	private boolean fits(PolicyResult result) {
		Optional<String> objection = whyUnfit(result);
		objection.ifPresent(reason -> MessageDialog.openError(Controls.dialogParent(), Messages.text("policy.unfit"),
				Controls.literal(reason)));
		return objection.isEmpty();
	}

	private Optional<String> whyUnfit(PolicyResult result) {
		return result.policy().flatMap(policy -> policy.whyUnfitFor(session.study()));
	}

	/** Whether the study can be solved. If not, takes the user to its first error. */
	public boolean isReady() {
		return new Readiness(session, Messages.text("solve.refused"), Planner::objections).check();
	}

	/** The same for a policy. */
	public boolean isReadyForPolicy() {
		return new Readiness(session, Messages.text("policy.refused"), PolicyPlanner::objections).check();
	}

	/** Ends the run under way, keeping its best plan or its policy so far. */
	public void stop() {
		job.ifPresent(RunJob::stop);
	}

	void studyChanged() {
		current.clear();
		history.studyChanged();
	}

	private void start(RunJob next) {
		job = Optional.of(next);
		next.start(() -> session.fire(Topic.PROGRESS), this::finished);
		session.fire(Topic.RUNS);
	}

	private void finished(Optional<RunReport> result) {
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
