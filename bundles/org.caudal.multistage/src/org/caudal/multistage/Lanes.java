package org.caudal.multistage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.optimization.SolverException;
import org.caudal.optimization.run.Workers;

/** The lanes that share one program and its cuts, and the threads that run them. */
public final class Lanes implements AutoCloseable {
	/** It is fixed, so that results do not depend on the machine. */
	public static final int COUNT = 2;

	private final List<Lane> lanes;
	private final Workers workers;

	/**
	 * One of a number of like jobs.
	 *
	 * @param <T> its result
	 */
	@FunctionalInterface
	public interface Job<T> {
		/** Does the job with an index. */
		T run(Lane lane, int index) throws SolverException;
	}

	/** Loads nothing until it is needed. */
	public Lanes(MultistageProgram program, CostToGo costToGo, Resources resources) {
		lanes = Stream.generate(() -> new Lane(program, costToGo, resources)).limit(COUNT).toList();
		workers = new Workers(Math.min(COUNT, resources.threads()));
	}

	/** The lane for work that is not shared out. */
	public Lane first() {
		return lanes.get(0);
	}

	/** Deals some jobs to the lanes in turn, and returns their results in order. */
	public <T> List<T> map(int count, Job<T> job) throws SolverException {
		List<List<T>> byLane = workers.map(COUNT, lane -> {
			List<T> results = new ArrayList<>();
			for (int index = lane; index < count; index += COUNT) {
				results.add(job.run(lanes.get(lane), index));
			}
			return results;
		});
		return IntStream.range(0, count).mapToObj(index -> byLane.get(index % COUNT).get(index / COUNT)).toList();
	}

	/** The number of programs solved so far. */
	public long solves() {
		return lanes.stream().mapToLong(Lane::solves).sum();
	}

	/** How many of those needed the solver. */
	public long solverCalls() {
		return lanes.stream().mapToLong(Lane::solverCalls).sum();
	}

	@Override
	public void close() {
		workers.close();
		lanes.forEach(Lane::close);
	}
}
