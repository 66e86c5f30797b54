package org.caudal.planning.solving;

import static org.caudal.model.CaudalPackage.Literals.FUEL__MAX_MMBTU_PER_DAY;
import static org.caudal.model.CaudalPackage.Literals.LINE__MAX_MW;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.Fuel;
import org.caudal.model.Line;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.schema.ByPeriod;
import org.caudal.planning.Limit;
import org.caudal.planning.MissedLimit;
import org.caudal.planning.Quantity;
import org.caudal.planning.Schedule;

/**
 * The lines and fuels that are at their limits where a market falls short, and so are worth a look.
 *
 * @param study the study
 * @param schedule the one that misses the least
 */
record Bottlenecks(Study study, Schedule schedule) {
	private static final double FULL = 1 - 1e-6;

	Stream<String> behind(List<MissedLimit> missed) {
		List<MissedLimit> shortfalls = missed.stream().filter(each -> each.cause().equals(Limit.DEMAND)).toList();
		return Stream.concat(study.getLines().stream().flatMap(line -> full(line, shortfalls).stream()),
				study.getFuels().stream().flatMap(fuel -> spent(fuel, shortfalls).stream()));
	}

	private Optional<String> full(Line line, List<MissedLimit> shortfalls) {
		ByPeriod max = ByPeriod.of(line, LINE__MAX_MW);
		Numbers flow = schedule.get(Quantity.LINE_FLOW_MW, line);
		return shortfalls.stream().filter(
				each -> each.element() == line.getTo() && flow.get(each.period()) >= FULL * max.at(each.period()))
				.findFirst().map(each -> Messages.text("bottleneck.line", line.getName(), each.periodName()));
	}

	private Optional<String> spent(Fuel fuel, List<MissedLimit> shortfalls) {
		Numbers burnt = schedule.get(Quantity.FUEL_MMBTU, fuel);
		if (!shortfalls.isEmpty() && burnt.stream().sum() >= FULL * fuel.getStockMmbtu()) {
			return Optional.of(Messages.text("bottleneck.stock", fuel.getName()));
		}
		ByPeriod maxPerDay = ByPeriod.of(fuel, FUEL__MAX_MMBTU_PER_DAY);
		return shortfalls.stream()
				.filter(each -> burnt.get(each.period()) >= FULL * maxPerDay.at(each.period())
						* study.getPeriods().get(each.period()).getHours() / 24)
				.findFirst().map(each -> Messages.text("bottleneck.fuel", fuel.getName(), each.periodName()));
	}
}
