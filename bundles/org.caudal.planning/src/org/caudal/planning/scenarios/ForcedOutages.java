package org.caudal.planning.scenarios;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.stream.Collectors;

import org.caudal.model.AvailabilityRow;
import org.caudal.model.CaudalPackage;
import org.caudal.model.Numbers;
import org.caudal.model.Period;
import org.caudal.model.Plant;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.Studies;

/** Draws a plant's breakdowns from a two-state Markov process, in continuous time, from its long-run state. */
public final class ForcedOutages {
	private final double[] hours;
	private final double rate;
	private final double meanRepairH;
	private final SplittableRandom random;

	/** Each plant has a stream of its own, so that adding or removing another leaves its outages as they were. */
	ForcedOutages(Study study, Plant plant) {
		hours = study.getPeriods().stream().mapToDouble(Period::getHours).toArray();
		rate = plant.getForcedOutageRate();
		meanRepairH = plant.getRepairH();
		long name = UUID.nameUUIDFromBytes(Names.key(plant.getName()).getBytes(StandardCharsets.UTF_8))
				.getMostSignificantBits();
		random = new SplittableRandom(new SplittableRandom(study.getSettings().getSeed()).nextLong() ^ name);
	}

	/** The plants that have a forced outage rate, and no rows of availability. */
	public static List<Plant> plantsToDraw(Study study) {
		Set<Plant> given = study.getAvailability().stream().map(AvailabilityRow::getPlant).collect(Collectors.toSet());
		return Studies.elements(study, CaudalPackage.Literals.PLANT).stream().map(Plant.class::cast)
				.filter(plant -> plant.getForcedOutageRate() > 0 && !given.contains(plant)).toList();
	}

	/** For one more scenario, the share of each period that the plant is available. */
	Numbers next() {
		boolean out = random.nextDouble() < rate;
		double untilChangeH = spellH(out);
		double[] shares = new double[hours.length];
		for (int t = 0; t < hours.length; t++) {
			double leftH = hours[t];
			double upH = 0;
			for (; untilChangeH < leftH; untilChangeH = spellH(out)) {
				upH += out ? 0 : untilChangeH;
				leftH -= untilChangeH;
				out = !out;
			}
			untilChangeH -= leftH;
			shares[t] = Math.min(1, (upH + (out ? 0 : leftH)) / hours[t]);
		}
		return Numbers.of(shares);
	}

	private double spellH(boolean out) {
		if (out && rate == 1) {
			return Double.POSITIVE_INFINITY;
		}
		return -Math.log(1 - random.nextDouble()) * (out ? meanRepairH : meanRepairH * (1 - rate) / rate);
	}
}
