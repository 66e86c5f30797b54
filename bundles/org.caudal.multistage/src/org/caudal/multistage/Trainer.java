package org.caudal.multistage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

import org.caudal.optimization.SolverException;
import org.caudal.optimization.run.Deadline;
import org.caudal.statistics.Sample;

/**
 * Stochastic dual dynamic programming (Pereira and Pinto, 1991) on a Markov chain. In an iteration each lane follows
 * the policy along a drawn path and makes cuts on its way back. The cuts are then shared, in the order of the lanes.
 */
public final class Trainer implements AutoCloseable {
	private static final int FIRST_ASSESSMENT = 4;
	/** Each assessment comes after this many times the iterations of the one before. */
	private static final double SPACING = 1.3;
	/** A glance decides whether a verdict, on fresh paths, is worth its time. */
	private static final int FEWEST_GLANCED = 4;
	private static final int MOST_GLANCED = 20;
	private static final int ITERATIONS_PER_GLANCED = 16;
	private static final int VERDICT_PATHS = 200;
	/** A tree that can be enumerated is cheap, so it is trained to this share of the gap, for a while. */
	private static final double POLISH = 1e-4;
	private static final int POLISHING_ITERATIONS = 300;
	private static final double LEAST_GAP = 1e-9;
	/** The bound has stalled if the later half of the iterations moved it by less than this share of the gap. */
	private static final double STALL = 0.25;
	private static final int LEAST_ITERATIONS_TO_STALL = 500;
	private static final int SURVEY_PATHS = 201;
	private static final int MOST_REFINEMENTS = 12;

	private final MultistageProgram program;
	private final CostToGo costToGo;
	private final long seed;
	private final Lanes lanes;
	private final Assessor assessor;
	/** The best bound after each iteration of this trainer's. */
	private final List<Double> bounds = new ArrayList<>();
	private int iterations;
	private double bound = Double.NEGATIVE_INFINITY;
	private Lane.Root root;
	private Optional<Assessment> assessment = Optional.empty();

	/** Hears how training goes, on the thread that trains. */
	@FunctionalInterface
	public interface Listener {
		/** Takes the iterations so far, the bound, and an assessment if one has just been made. */
		void progressed(int iterations, double bound, Optional<Assessment> assessment);
	}

	/** Takes the cuts to add to, and the number of iterations that made them. */
	public Trainer(MultistageProgram program, CostToGo costToGo, int iterations, long seed, Resources resources) {
		this.program = program;
		this.costToGo = costToGo;
		this.iterations = iterations;
		this.seed = seed;
		lanes = new Lanes(program, costToGo, resources);
		assessor = new Assessor(program.chain(), lanes, seed);
	}

	/** Trains until there is a reason to stop. An iteration that is cancelled halfway leaves no trace in the cuts. */
	public Stopping.Reason train(Stopping stopping, Listener listener) throws SolverException {
		try {
			update();
			int first = iterations;
			int due = Math.max(FIRST_ASSESSMENT, iterations);
			while (!costToGo.isComplete() || iterations < stopping.iterations() && !stopping.deadline().hasPassed()) {
				if (iterations >= due && costToGo.isComplete()) {
					boolean polishing = assessor.enumerates() && iterations < first + POLISHING_ITERATIONS;
					if (isWithin(stopping.gap() * (polishing ? POLISH : 1), stopping, listener)) {
						return Stopping.Reason.CONVERGED;
					} else if (hasStalled(stopping)) {
						return Stopping.Reason.STALLED;
					}
					costToGo.offer(assessor.found());
					due = (int) (SPACING * iterations) + (assessor.enumerates() ? 1 : ITERATIONS_PER_GLANCED);
				}
				iterate();
				listener.progressed(iterations, bound, Optional.empty());
			}
			return iterations < stopping.iterations() ? Stopping.Reason.TIME : Stopping.Reason.ITERATIONS;
		} catch (CancellationException e) {
			return Stopping.Reason.CANCELLED;
		}
	}

	private void iterate() throws SolverException {
		share(lanes.map(Lanes.COUNT, (lane, i) -> {
			lane.backward(lane.forward(start(), Integer.MAX_VALUE,
					Draws.TRAINING.of(seed, (long) Lanes.COUNT * iterations + i)));
			return lane.takeFound();
		}));
		iterations++;
		update();
		bounds.add(bound);
	}

	private boolean share(List<List<Lane.Found>> found) {
		assessment = Optional.empty();
		return costToGo.offer(found.stream().flatMap(List::stream).toList());
	}

	private void update() throws SolverException {
		root = lanes.first().begin();
		if (costToGo.isComplete()) {
			bound = Math.max(bound, root.cost());
		}
	}

	private boolean isWithin(double gap, Stopping stopping, Listener listener) throws SolverException {
		long firstPath = (long) iterations * (MOST_GLANCED + VERDICT_PATHS);
		Assessment made = assessor.assess(root, firstPath,
				Math.max(FEWEST_GLANCED, Math.min(MOST_GLANCED, iterations / ITERATIONS_PER_GLANCED)));
		boolean promising = made.mean() + made.halfWidth() / 2 - bound <= tolerance(gap);
		if (!made.isExact() && promising && !stopping.deadline().hasPassed()) {
			made = assessor.assess(root, firstPath + MOST_GLANCED, VERDICT_PATHS);
		}
		assessment = Optional.of(made).filter(each -> each.isExact() || each.paths() == VERDICT_PATHS);
		listener.progressed(iterations, bound, Optional.of(made));
		return isWithin(gap);
	}

	/** Whether the policy, as it now is, has been shown to cost no more than a share above the bound. */
	public boolean isWithin(double gap) {
		return assessment.filter(made -> made.mean() + made.halfWidth() - bound <= tolerance(gap)).isPresent();
	}

	/** The amount that a share of the bound is, and never less than rounding. */
	public double tolerance(double gap) {
		return Math.max(gap, LEAST_GAP) * Math.abs(bound) + 1e-7 * program.typicalCost();
	}

	private boolean hasStalled(Stopping stopping) {
		return bounds.size() >= LEAST_ITERATIONS_TO_STALL && bound - bounds.get(bounds.size() / 2) <= tolerance(
				stopping.hasTimeLimit() ? 0 : STALL * stopping.gap());
	}

	/** Assesses the policy as it now is, unless that has been done, or would draw paths after the deadline. */
	public void assess(Stopping stopping, Listener listener) throws SolverException {
		if (assessment.isEmpty() && (assessor.enumerates() || !stopping.deadline().hasPassed())) {
			isWithin(stopping.gap(), stopping, listener);
		}
	}

	/** For each stage but the last, the median of each amount that it hands on. */
	public List<double[]> medians() throws SolverException {
		List<List<TrialPoint>> paths = lanes.map(SURVEY_PATHS,
				(lane, i) -> lane.forward(start(), Integer.MAX_VALUE, Draws.SURVEY.of(seed, i)));
		return paths.get(0).stream()
				.map(first -> IntStream.range(0, first.amounts().length)
						.mapToDouble(j -> Sample
								.of(paths.stream().mapToDouble(path -> path.get(first.stage()).amounts()[j]).toArray())
								.median())
						.toArray())
				.toList();
	}

	/**
	 * Trains at points where the policy may seldom go. From each, and the latest first, it goes as far ahead and as
	 * often as a number of solves allows. Tells whether each point got a cut before the deadline.
	 */
	public boolean refine(List<TrialPoint> points, long solves, Deadline deadline) throws SolverException {
		List<TrialPoint> ordered = points.stream().sorted(Comparator.comparingInt(point -> -point.stage())).toList();
		long oneStage = ordered.stream().mapToLong(at -> program.chain().after(at.stage(), at.state()).size() + 1)
				.sum();
		long end = lanes.solves() + solves;
		int ahead = (int) Math.min(program.chain().last(), solves / Math.max(1, 2 * oneStage));
		int quietRounds = 0;
		for (int round = 0; round < MOST_REFINEMENTS && quietRounds < 2
				&& (round == 0 || lanes.solves() < end); round++) {
			boolean news = false;
			for (int first = 0; first < ordered.size(); first += Lanes.COUNT) {
				if (deadline.hasPassed()) {
					update();
					return round > 0;
				}
				List<TrialPoint> some = ordered.subList(first, Math.min(ordered.size(), first + Lanes.COUNT));
				long firstPath = (long) round * ordered.size() + first;
				news |= share(lanes.map(some.size(), (lane, i) -> {
					lane.backward(lane.forward(some.get(i), ahead, Draws.REFINEMENT.of(seed, firstPath + i)));
					return lane.takeFound();
				}));
			}
			quietRounds = news ? 0 : quietRounds + 1;
		}
		update();
		return true;
	}

	/** An expected cost that no policy can beat; negative infinity before the first iteration. */
	public double bound() {
		return bound;
	}

	/** Where stage 0 leaves every path, once there is a bound. */
	public TrialPoint start() {
		return root.decision().next();
	}

	/** The number of iterations, with those that it began from. */
	public int iterations() {
		return iterations;
	}

	/** The assessment of the policy as it now is, if there is one that can be relied on. */
	public Optional<Assessment> assessment() {
		return assessment;
	}

	/** The lanes, which count the solves. */
	public Lanes lanes() {
		return lanes;
	}

	@Override
	public void close() {
		lanes.close();
	}
}
