package org.caudal.planning.policy;

import java.util.HashMap;
import java.util.Map;

import org.caudal.model.HydroPlant;
import org.caudal.model.Reservoir;
import org.caudal.model.Study;
import org.caudal.planning.builder.Waterways;
import org.caudal.planning.elements.PlantTraits;

/** The energy in each reservoir's water. */
final class Cascade {
	private final Study study;
	private final Map<Reservoir, Double> mwhPerHm3 = new HashMap<>();

	Cascade(Study study) {
		this.study = study;
		study.getReservoirs().forEach(this::follow);
	}

	/** What a hm³ gives on the best way down, through plants and over spillways. */
	double mwhPerHm3(Reservoir reservoir) {
		return mwhPerHm3.get(reservoir);
	}

	private double follow(Reservoir reservoir) {
		if (reservoir != null && !mwhPerHm3.containsKey(reservoir)) {
			double best = follow(reservoir.getSpillsTo());
			for (HydroPlant plant : study.getHydroPlants()) {
				if (plant.getFrom() == reservoir) {
					best = Math.max(best,
							PlantTraits.mwPerM3s(plant) / Waterways.HM3_PER_M3S_HOUR + follow(plant.getTo()));
				}
			}
			mwhPerHm3.put(reservoir, best);
		}
		return reservoir == null ? 0 : mwhPerHm3.get(reservoir);
	}
}
