package org.caudal.model.validation;

import static org.caudal.model.CaudalPackage.Literals.HYDRO_PLANT__TO;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__SPILLS_TO;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import org.caudal.model.Reservoir;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.Spot;

/** Where water goes by gravity: through turbines and over spillways. */
public final class Watercourse {
	private final Study study;
	private final Map<Reservoir, List<Spot>> outlets = new HashMap<>();

	/**
	 * Water that comes back to where it was.
	 *
	 * @param reservoirs the reservoirs on the way, with the first again at the end
	 * @param closedBy the link that leads back
	 */
	public record Circle(List<Reservoir> reservoirs, Spot closedBy) {
		@Override
		public String toString() {
			return String.join(" → ", Names.of(reservoirs));
		}
	}

	/** Takes the links as they are now. */
	public Watercourse(Study study) {
		this.study = study;
		study.getReservoirs().forEach(reservoir -> link(reservoir, Spot.of(reservoir, RESERVOIR__SPILLS_TO)));
		study.getHydroPlants().forEach(plant -> link(plant.getFrom(), Spot.of(plant, HYDRO_PLANT__TO)));
	}

	private void link(Reservoir from, Spot outlet) {
		if (from != null && target(outlet) != null) {
			outlets.computeIfAbsent(from, reservoir -> new ArrayList<>()).add(outlet);
		}
	}

	/** Enough circles that cutting the link which closes each would leave none. */
	public List<Circle> circles() {
		List<Circle> circles = new ArrayList<>();
		Set<Reservoir> visited = new HashSet<>();
		for (Reservoir source : study.getReservoirs()) {
			List<Reservoir> path = new ArrayList<>();
			Deque<Iterator<Spot>> pending = new ArrayDeque<>();
			enter(source, visited, path, pending);
			while (!pending.isEmpty()) {
				if (!pending.peek().hasNext()) {
					pending.pop();
					path.remove(path.size() - 1);
					continue;
				}
				Spot outlet = pending.peek().next();
				int earlier = path.indexOf(target(outlet));
				if (earlier >= 0) {
					circles.add(new Circle(
							Stream.concat(path.stream().skip(earlier), Stream.of(target(outlet))).toList(), outlet));
				}
				enter(target(outlet), visited, path, pending);
			}
		}
		return circles;
	}

	private void enter(Reservoir reservoir, Set<Reservoir> visited, List<Reservoir> path,
			Deque<Iterator<Spot>> pending) {
		if (visited.add(reservoir)) {
			path.add(reservoir);
			pending.push(outlets.getOrDefault(reservoir, List.of()).iterator());
		}
	}

	private static Reservoir target(Spot outlet) {
		return (Reservoir) outlet.owner().eGet(outlet.feature());
	}
}
