package org.caudal.planning.solving;

import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_SPILL_M3S;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.HydroPlant;
import org.caudal.model.Numbers;
import org.caudal.model.Pump;
import org.caudal.model.Reservoir;
import org.caudal.model.Study;
import org.caudal.model.schema.ByPeriod;
import org.caudal.model.schema.Names;
import org.caudal.planning.Quantity;
import org.caudal.planning.Schedule;

/**
 * Says where a plan pumps only to waste energy. That can be the best plan on paper, at a negative price or under a
 * surplus, and is seldom one that a station can or should follow.
 *
 * @param study the study
 * @param schedule its plan's schedule
 */
record PumpingNotes(Study study, Schedule schedule) {
	private static final double NOISE = 1e-5;

	List<String> all() {
		List<String> notes = new ArrayList<>();
		for (Pump pump : study.getPumps()) {
			Numbers power = schedule.get(Quantity.PUMPING_MW, pump);
			int[] running = IntStream.range(0, power.size()).filter(t -> power.get(t) > NOISE).toArray();
			int[] circling = Arrays.stream(running).filter(t -> !plantsBack(pump, t).isEmpty()).toArray();
			if (circling.length > 0) {
				notes.add(Messages.text("pumping.generates", pump.getName(),
						String.join(", ", Names.of(plantsBack(pump, circling[0]))), label(circling[0]),
						circling.length));
			}
			boolean[] spilled = spilledLater(pump.getTo());
			int[] wasted = Arrays.stream(running).filter(t -> spilled[t]).toArray();
			if (wasted.length > 0) {
				notes.add(Messages.text("pumping.spills", pump.getName(), pump.getTo().getName(), label(wasted[0]),
						wasted.length));
			}
		}
		return notes;
	}

	/** The plants through which water is running back from a pump's outlet to its intake in a period. */
	private List<HydroPlant> plantsBack(Pump pump, int t) {
		List<HydroPlant> running = study.getHydroPlants().stream()
				.filter(plant -> plant.getTo() != null && schedule.get(Quantity.OUTPUT_MW, plant).get(t) > NOISE)
				.toList();
		Set<Reservoir> fed = below(pump.getTo(), running, t);
		return running.stream().filter(
				plant -> fed.contains(plant.getFrom()) && below(plant.getTo(), running, t).contains(pump.getFrom()))
				.toList();
	}

	/** A reservoir, and those that its water is flowing to by gravity. */
	private Set<Reservoir> below(Reservoir start, List<HydroPlant> running, int t) {
		Set<Reservoir> reached = new HashSet<>(Set.of(start));
		for (Deque<Reservoir> pending = new ArrayDeque<>(reached); !pending.isEmpty();) {
			Reservoir next = pending.pop();
			Stream.concat(running.stream().filter(plant -> plant.getFrom() == next).map(HydroPlant::getTo),
					Stream.ofNullable(next.getSpillsTo())
							.filter(any -> schedule.get(Quantity.SPILL_M3S, next).get(t) > NOISE))
					.filter(reached::add).forEach(pending::push);
		}
		return reached;
	}

	/** By period, whether water that enters is spilled for no duty before the reservoir is next down to its minimum. */
	private boolean[] spilledLater(Reservoir reservoir) {
		Numbers spill = schedule.get(Quantity.SPILL_M3S, reservoir);
		Numbers volume = schedule.get(Quantity.VOLUME_HM3, reservoir);
		ByPeriod minSpill = ByPeriod.of(reservoir, RESERVOIR__MIN_SPILL_M3S);
		ByPeriod min = ByPeriod.of(reservoir, RESERVOIR__MIN_HM3);
		boolean[] spilled = new boolean[spill.size() + 1];
		for (int t = spill.size() - 1; t >= 0; t--) {
			spilled[t] = spill.get(t) > minSpill.at(t) + NOISE || spilled[t + 1] && volume.get(t) > min.at(t) + NOISE;
		}
		return spilled;
	}

	private String label(int t) {
		return study.getPeriods().get(t).getName();
	}
}
