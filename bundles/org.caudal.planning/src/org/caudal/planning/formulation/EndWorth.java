package org.caudal.planning.formulation;

import java.util.List;
import java.util.stream.IntStream;

import org.caudal.model.Reservoir;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.planning.Account;
import org.caudal.planning.Quantity;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.scenarios.EndValue;
import org.caudal.statistics.Sample;

/**
 * Values the water at the end of a plan by planes. The first of their reservoirs has the worth of all in its accounts.
 */
final class EndWorth {
	private EndWorth() {
	}

	static void add(EndValue value, ModelBuilder model) {
		int last = model.window().size() - 1;
		List<Reservoir> reservoirs = value.reservoirsOf(model.study());
		List<Variable> volumes = reservoirs.stream()
				.map(reservoir -> model.schedule().variables(Quantity.VOLUME_HM3, reservoir)[last]).toList();
		for (EndValue.Outlook outlook : value.outlooks()) {
			// The rows count money in about what a hm³ is worth, since pesos would swamp a solver's tolerances.
			double usual = Sample.of(outlook.planes().stream()
					.mapToDouble(plane -> plane.stream().skip(1).map(Math::abs).max().orElse(0)).toArray()).median();
			double unit = Math.scalb(1.0, Math.getExponent(Math.max(1, usual)));
			Variable worth = model.program().continuous("water left", Double.NEGATIVE_INFINITY,
					Double.POSITIVE_INFINITY);
			List<Sum> planes = outlook.planes().stream().map(plane -> {
				Sum sum = new Sum().plus(plane.get(0) / unit);
				IntStream.range(0, volumes.size()).forEach(r -> sum.plus(plane.get(r + 1) / unit, volumes.get(r)));
				return sum;
			}).toList();
			planes.forEach(plane -> model.program().atLeast("water left", new Sum().plus(plane.terms()).minus(worth),
					-plane.constant()));
			model.ledger().postAtEnd(Account.WATER_VALUE, reservoirs.get(0), last, outlook.weight() * unit, worth, 0);
			model.onSettling(values -> values[worth.index()] = planes.stream()
					.mapToDouble(plane -> plane.terms().valueAt(values) + plane.constant()).min().orElseThrow());
		}
	}
}
