package org.caudal.multistage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * The cuts of one stage and state. A cut stays as long as it is the highest at one of the places where cuts were made:
 * the "level 1" selection of de Matos, Philpott and Finardi (2015). Many threads may read it while none adds to it.
 */
final class CutPool {
	/** A cut that is higher by less than this share is no news. */
	private static final double PROGRESS = 1e-11;

	private final List<Kept> kept = new ArrayList<>();
	/** The highest cut at each place. */
	private final List<Kept> owners = new ArrayList<>();
	private final Set<Cut> members = Collections.newSetFromMap(new IdentityHashMap<>());
	private int dropped;
	private Planes cuts;
	/** Each place as a function of a cut's slopes: the cut's height there, less its intercept and the best height. */
	private Planes places;

	private static final class Kept {
		private final Cut cut;
		private int index;
		private int places;

		Kept(Cut cut, int index) {
			this.cut = cut;
			this.index = index;
		}
	}

	int size() {
		return kept.size();
	}

	boolean has(Cut cut) {
		return members.contains(cut);
	}

	/** How many cuts have been dropped so far. */
	int dropped() {
		return dropped;
	}

	/** The highest cut at a place; null if there is none. It needs room for a height of each cut. */
	Cut highest(double[] place, double[] heights) {
		int count = kept.size();
		if (count == 0) {
			return null;
		}
		cuts.evaluate(place, heights);
		int best = 0;
		double most = heights[0];
		for (int i = 1; i < count; i++) {
			if (heights[i] > most) {
				most = heights[i];
				best = i;
			}
		}
		return kept.get(best).cut;
	}

	/** Adds a cut if it is the highest at its own point, and drops those that then are so nowhere. */
	boolean offer(Cut cut) {
		if (cuts == null) {
			cuts = new Planes(cut.slopes().length);
			places = new Planes(cut.slopes().length);
		}
		double[] scratch = new double[owners.size()];
		double height = cut.at(cut.point());
		double margin = PROGRESS * (Math.abs(height) + Math.abs(cut.intercept()));
		Cut rival = highest(cut.point(), scratch);
		if (rival != null && height <= rival.at(cut.point()) + margin) {
			return false;
		}
		places.evaluate(cut.slopes(), scratch);
		Kept added = keep(cut);
		for (int p = 0; p < scratch.length; p++) {
			if (scratch[p] + cut.intercept() > margin) {
				release(owners.set(p, added));
				added.places++;
				places.setConstant(p, -cut.at(places.slopes(p)));
			}
		}
		return true;
	}

	/** Adds a cut that was selected before. */
	void restore(Cut cut) {
		if (cuts == null) {
			offer(cut);
		} else {
			keep(cut);
		}
	}

	private Kept keep(Cut cut) {
		Kept added = new Kept(cut, kept.size());
		kept.add(added);
		members.add(cut);
		cuts.add(cut.intercept(), cut.slopes());
		owners.add(added);
		places.add(-cut.at(cut.point()), cut.point());
		added.places = 1;
		return added;
	}

	private void release(Kept loser) {
		if (--loser.places == 0) {
			Kept last = kept.remove(kept.size() - 1);
			if (last != loser) {
				last.index = loser.index;
				kept.set(last.index, last);
			}
			cuts.remove(loser.index);
			members.remove(loser.cut);
			dropped++;
		}
	}

	/** The cuts, each with a place at which it is the highest now. */
	List<Cut> cuts() {
		Cut[] all = new Cut[kept.size()];
		for (int p = 0; p < owners.size(); p++) {
			Kept owner = owners.get(p);
			all[owner.index] = new Cut(owner.cut.intercept(), owner.cut.slopes(), places.slopes(p));
		}
		return List.of(all);
	}
}
