package org.caudal.model.validation;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;
import static org.caudal.model.CaudalPackage.Literals.HYDRO_PLANT__MAX_FLOW_M3S;
import static org.caudal.model.CaudalPackage.Literals.HYDRO_PLANT__MW_PER_M3S;
import static org.caudal.model.CaudalPackage.Literals.PUMP__M3S_PER_MW;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.Facility;
import org.caudal.model.HydroPlant;
import org.caudal.model.Pump;
import org.caudal.model.Reservoir;
import org.caudal.model.Study;
import org.caudal.model.schema.ByPeriod;
import org.caudal.model.schema.LocalText;

/**
 * Pumps whose water gives more energy on its way back than it took to lift. Water can be stored, so each plant and pump
 * counts at its best rate of any period. Needs a study whose water cannot run in a circle by gravity.
 * <p>
 * The pumps join the river one by one, and one that would close a gainful loop stays out. So the river never has such a
 * loop, and the best way back from each pump is a longest path that exists.
 */
final class RoundTripRules {
	/** The power of 1 m³/s that falls 1 m. */
	private static final double MW_PER_M3S_AND_M = 9.81e-3;
	/** Rates are rounded, so a round trip may pass 100% by this share. */
	private static final double ROUNDING = 1e-4;
	/** A path is better only by more than this share, so that no search goes round a loop of rounding errors. */
	private static final double NOISE = 1e-12;

	private final Study study;
	private final Problems problems;
	private final Map<Reservoir, List<Leg>> legsFrom = new HashMap<>();

	/** One move of water, with the power that each m³/s gives; a pump's is negative. */
	private record Leg(String name, Reservoir from, Reservoir to, double mwPerM3s) {
		double gain() {
			return mwPerM3s < 0 ? mwPerM3s * (1 + ROUNDING) : mwPerM3s;
		}
	}

	/** A way from a pump's intake, known by its last leg. */
	private record Way(Way before, Leg last, double gain) {
		Way then(Leg leg) {
			return new Way(this, leg, gain + leg.gain());
		}

		boolean beats(Way other) {
			return other == null || gain - other.gain > NOISE * (Math.abs(gain) + Math.abs(last.gain()));
		}

		Deque<Leg> legs() {
			Deque<Leg> legs = new ArrayDeque<>();
			for (Way way = this; way != null; way = way.before) {
				legs.addFirst(way.last);
			}
			return legs;
		}
	}

	RoundTripRules(Study study, Problems problems) {
		this.study = study;
		this.problems = problems;
	}

	void check() {
		if (study.getPumps().isEmpty()) {
			return;
		}
		study.getReservoirs().forEach(reservoir -> join(
				new Leg(Messages.text("pump.spill", reservoir.getName()), reservoir, reservoir.getSpillsTo(), 0)));
		study.getHydroPlants().forEach(this::addPlant);
		study.getPumps().forEach(this::addPump);
	}

	private void addPlant(HydroPlant plant) {
		ByPeriod given = ByPeriod.of(plant, HYDRO_PLANT__MW_PER_M3S);
		ByPeriod maxFlow = ByPeriod.of(plant, HYDRO_PLANT__MAX_FLOW_M3S);
		double fromHead = MW_PER_M3S_AND_M * plant.getHeadM() * plant.getTurbineEfficiency()
				* plant.getGeneratorEfficiency();
		double rate = best(plant, t -> maxFlow.at(t) == 0 ? 0 : given.isGiven(t) ? given.at(t) : fromHead);
		if (rate > 0) {
			join(new Leg(plant.getName(), plant.getFrom(), plant.getTo(), rate));
		}
	}

	private void addPump(Pump pump) {
		double m3sPerMw = best(pump, ByPeriod.of(pump, PUMP__M3S_PER_MW)::at);
		if (m3sPerMw <= 0 || pump.getFrom() == null || pump.getTo() == null || pump.getFrom() == pump.getTo()) {
			return;
		}
		Leg lift = new Leg(pump.getName(), pump.getFrom(), pump.getTo(), -1 / m3sPerMw);
		Way back = bestWaysAfter(lift).get(lift.from());
		if (back == null || back.gain() <= 0) {
			join(lift);
			return;
		}
		Deque<Leg> legs = back.legs();
		double given = legs.stream().mapToDouble(leg -> Math.max(0, leg.mwPerM3s())).sum();
		double taken = legs.stream().mapToDouble(leg -> Math.max(0, -leg.mwPerM3s())).sum();
		problems.warning(pump, PUMP__M3S_PER_MW,
				Messages.text("pump.perpetual", legs.stream().map(Leg::name).collect(Collectors.joining(" → ")),
						LocalText.of(Math.rint(given / taken * 1e4) / 100)));
	}

	/** The highest rate in a period outside maintenance, or 0 if there is none. */
	private double best(Facility facility, IntToDoubleFunction rate) {
		ByPeriod maxMw = ByPeriod.of(facility, FACILITY__MAX_MW);
		return IntStream.range(0, study.getPeriods().size()).filter(t -> maxMw.at(t) > 0).mapToDouble(rate)
				.filter(Double::isFinite).max().orElse(0);
	}

	private void join(Leg leg) {
		if (leg.from() != null && leg.to() != null) {
			legsFrom.computeIfAbsent(leg.from(), reservoir -> new ArrayList<>()).add(leg);
		}
	}

	/** Bellman and Ford's search, which ends within as many rounds as there are reservoirs. */
	private Map<Reservoir, Way> bestWaysAfter(Leg first) {
		Map<Reservoir, Way> best = new HashMap<>(Map.of(first.to(), new Way(null, first, first.gain())));
		Set<Reservoir> improved = Set.of(first.to());
		for (int round = 0; round < study.getReservoirs().size() && !improved.isEmpty(); round++) {
			Set<Reservoir> next = new LinkedHashSet<>();
			for (Reservoir reservoir : improved) {
				for (Leg leg : legsFrom.getOrDefault(reservoir, List.of())) {
					Way way = best.get(reservoir).then(leg);
					if (way.beats(best.get(leg.to()))) {
						best.put(leg.to(), way);
						next.add(leg.to());
					}
				}
			}
			improved = next;
		}
		return best;
	}
}
