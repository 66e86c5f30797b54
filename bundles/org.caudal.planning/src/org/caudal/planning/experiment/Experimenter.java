package org.caudal.planning.experiment;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;

import org.caudal.messages.Messages;
import org.caudal.model.Balance;
import org.caudal.model.Study;
import org.caudal.model.schema.ValueException;
import org.caudal.model.storage.StudyResource;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.Status;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Result;
import org.caudal.planning.check.PlanChecker;
import org.caudal.planning.policy.PolicyOptions;
import org.caudal.planning.policy.PolicyPlanner;
import org.caudal.planning.solving.Planner;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Makes the runs of an experiment, going on past those that have no plan. */
public final class Experimenter {
	private final Study study;
	private final Design design;
	private final SolveOptions options;
	private final SolveOptions perRun;
	private final Journal journal;
	private BiConsumer<String, Result> listener = (label, result) -> {
		// Unless someone asks for them, only the totals are kept.
	};
	private final AtomicInteger ended = new AtomicInteger();
	private final AtomicInteger resumed = new AtomicInteger();

	/** Copies a valid study, so call it on the thread that edits it. The options apply to each run. */
	public Experimenter(Study study, Design design, SolveOptions options, Journal journal) {
		this.study = EcoreUtil.copy(study);
		this.design = design;
		this.options = options;
		// Where runs go side by side, the other threads have runs of their own.
		perRun = design.kind() == Experiment.Kind.COMPARISON ? options : options.withThreads(1);
		this.journal = journal;
	}

	/** Hands each plan that is found to a listener, with its run's values as a label, on the thread that found it. */
	public void onPlan(BiConsumer<String, Result> next) {
		listener = next;
	}

	/** Runs until all are done or it is cancelled, and tells how many have ended so far. */
	public Experiment run(BooleanSupplier cancelled, IntConsumer progress) {
		// What is measured on all the scenarios depends on those that a run drops, so each key covers the whole study.
		String shared = digest(copy(), options.gap() + " " + options.timeLimitSeconds()
				+ (design.kind() == Experiment.Kind.POLICIES ? " policies " + design.backtests() : ""));
		ExecutorService workers = Executors.newFixedThreadPool(
				design.kind() == Experiment.Kind.COMPARISON ? 1 : options.threads());
		try {
			List<Experiment.Run> runs = new ArrayList<>();
			int planned = 0;
			List<List<Optional<Axis.Value>>> round = design.runs();
			while (!round.isEmpty()) {
				List<CompletableFuture<Optional<Experiment.Run>>> pending = round.stream()
						.map(values -> CompletableFuture.supplyAsync(() -> {
							Optional<Experiment.Run> made = cancelled.getAsBoolean() ? Optional.empty()
									: run(values, shared, cancelled::getAsBoolean);
							made.ifPresent(any -> progress.accept(ended.incrementAndGet()));
							return made;
						}, workers)).toList();
				pending.forEach(each -> each.join().ifPresent(runs::add));
				planned += round.size();
				round = runs.size() == planned ? design.furtherRuns(runs) : List.of();
			}
			if (design.kind() == Experiment.Kind.FRONTIER) {
				runs.sort(Comparator.comparingDouble(run -> Double.parseDouble(run.label())));
			}
			List<String> notes = new ArrayList<>(
					design.axes().stream().flatMap(axis -> axis.notes().stream()).toList());
			if (resumed.get() > 0) {
				notes.add(Messages.text("experiment.resumed", resumed.get()));
			}
			return new Experiment(design.kind(), study, design.axes().stream().map(Axis::name).toList(), runs,
					planned, options.gap(), notes);
		} catch (CompletionException e) {
			if (e.getCause() instanceof Error error) {
				throw error;
			}
			throw e;
		} finally {
			workers.shutdownNow();
		}
	}

	private Optional<Experiment.Run> run(List<Optional<Axis.Value>> values, String sharedDigest,
			SolveMonitor monitor) {
		Study variant = copy();
		RunTotals totals;
		try {
			design.apply(values, variant);
			String key = digest(variant, sharedDigest);
			Optional<RunTotals> kept = journal.find(key);
			totals = kept.isPresent() ? kept.get() : solve(variant, values, monitor);
			if (kept.isPresent()) {
				resumed.incrementAndGet();
			} else if (monitor.isCancelled()) {
				return Optional.empty();
			} else {
				journal.keep(key, totals);
			}
		} catch (ValueException e) {
			totals = RunTotals.none(RunTotals.State.REFUSED, variant.getSettings(), e.getMessage());
		} catch (PlanningException e) {
			totals = RunTotals.none(e.isBadInput() ? RunTotals.State.REFUSED : RunTotals.State.FAILED,
					variant.getSettings(), e.getMessage());
		}
		return Optional.of(new Experiment.Run(
				values.stream().map(value -> value.map(Axis.Value::label).orElse("")).toList(), totals));
	}

	private RunTotals solve(Study variant, List<Optional<Axis.Value>> values, SolveMonitor monitor)
			throws PlanningException, ValueException {
		if (design.kind() == Experiment.Kind.POLICIES) {
			return RunTotals
					.of(new PolicyPlanner(variant).train(
							PolicyOptions.DEFAULT.withGap(options.gap()).withTimeLimit(options.timeLimitSeconds())
									.withBacktest(design.backtests()).withThreads(perRun.threads()),
							monitor::isCancelled));
		}
		Result result = new Planner(variant).solveForTotals(perRun, monitor);
		if (result.plan().isPresent() && !monitor.isCancelled()) {
			listener.accept(
					values.stream().flatMap(Optional::stream).map(Axis.Value::label).collect(Collectors.joining(", ")),
					result);
		}
		double onAll = result.achievedReliability();
		List<Optional<Axis.Value>> withAll = design.withAllScenarios(values);
		if (result.plan().isPresent() && !withAll.equals(values)) {
			Study whole = copy();
			design.apply(withAll, whole);
			onAll = new PlanChecker(whole).measure(result.plan().get().schedule()).achieved();
		}
		double unobliged = Double.NaN;
		if (result.status() == Status.INFEASIBLE && variant.getSettings().getBalance() == Balance.AT_LEAST) {
			variant.getSettings().setReliability(0);
			unobliged = new Planner(variant).solveForTotals(perRun, monitor).objective();
		}
		return RunTotals.of(result, onAll, unobliged);
	}

	/** EMF fills in parts of an object as they are first read, so only one thread may read at a time. */
	private synchronized Study copy() {
		return EcoreUtil.copy(study);
	}

	private static String digest(Study input, String more) {
		try {
			MessageDigest digest = MessageDigest.getInstance("SHA-256");
			StudyResource.write(input, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
			return HexFormat.of().formatHex(digest.digest(more.getBytes(StandardCharsets.UTF_8)));
		} catch (IOException | NoSuchAlgorithmException e) {
			throw new IllegalStateException(e);
		}
	}
}
