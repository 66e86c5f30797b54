package org.caudal.planning.scenarios;

import java.util.List;

import org.caudal.model.Numbers;
import org.caudal.model.Reservoir;
import org.caudal.model.Study;

/**
 * What the water that a plan leaves is worth, in the money of that moment, beyond the water that it began with.
 *
 * @param reservoirs the names of the reservoirs that are valued together
 * @param outlooks what may follow; the worth is their weighted sum
 */
public record EndValue(List<String> reservoirs, List<Outlook> outlooks) {
	/**
	 * A concave function of the volumes.
	 *
	 * @param weight its probability
	 * @param planes it is the lowest of these. Each is a constant, and then a value for each hm³ of each reservoir.
	 */
	public record Outlook(double weight, List<Numbers> planes) {
	}

	/** The reservoirs, in a study that has them all. */
	public List<Reservoir> reservoirsOf(Study study) {
		return reservoirs.stream().map(name -> study.getReservoirs().stream()
				.filter(reservoir -> reservoir.getName().equals(name)).findFirst().orElseThrow()).toList();
	}
}
