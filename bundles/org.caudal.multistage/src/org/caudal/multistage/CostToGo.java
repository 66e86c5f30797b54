package org.caudal.multistage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What training has learnt: for each stage but the last, and each state in which it ends, the cuts on what follows. */
public final class CostToGo {
	private final List<List<CutPool>> pools;

	/** Knows nothing yet. */
	public CostToGo(Chain chain) {
		pools = IntStream.range(0, chain.last())
				.mapToObj(t -> Stream.generate(CutPool::new).limit(chain.states(t)).toList()).toList();
	}

	/** Takes what {@link #cuts} gave. */
	public CostToGo(List<List<List<Cut>>> cuts) {
		pools = cuts.stream().map(byState -> byState.stream().map(all -> {
			CutPool pool = new CutPool();
			all.forEach(pool::restore);
			return pool;
		}).toList()).toList();
	}

	/** The cuts, by stage and state. */
	public List<List<List<Cut>>> cuts() {
		return pools.stream().map(byState -> byState.stream().map(CutPool::cuts).toList()).toList();
	}

	/** Whether every stage and state has a cut, so that decisions look ahead and the bound is one. */
	public boolean isComplete() {
		return pools.stream().flatMap(List::stream).allMatch(pool -> pool.size() > 0);
	}

	/** The highest cut at a place, once it is complete. */
	public Cut highest(TrialPoint point) {
		CutPool pool = pool(point.stage(), point.state());
		return pool.highest(point.amounts(), new double[pool.size()]);
	}

	/** The last stage has an empty one. */
	CutPool pool(int stage, int state) {
		return stage == pools.size() ? new CutPool() : pools.get(stage).get(state);
	}

	/** Tells whether any of some cuts was news. */
	boolean offer(List<Lane.Found> found) {
		boolean news = false;
		for (Lane.Found each : found) {
			news |= pool(each.stage(), each.state()).offer(each.cut());
		}
		return news;
	}
}
