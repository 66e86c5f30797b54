package org.caudal.planning.elements;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

import org.caudal.model.CostPoint;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.planning.Account;
import org.caudal.planning.builder.ModelBuilder;

/** A convex cost curve: the cost at the minimum while on, and a variable for the output in each segment above it. */
final class CostCurve {
	private record Segment(double low, double high, Variable output) {
	}

	private CostCurve() {
	}

	static void add(ThermalUnit unit, OutputLimits outputLimits, ModelBuilder model) {
		List<CostPoint> points = unit.plant().getCostCurve().stream()
				.sorted(Comparator.comparingDouble(CostPoint::getMw)).toList();
		for (int t = 0; t < unit.output().length; t++) {
			double min = unit.limits().min()[t];
			double max = unit.limits().max()[t];
			double hours = model.window().hours(t);
			Variable p = unit.output()[t];
			Variable v = unit.commitment().on()[t];
			Sum parts = Sum.of(p).minus(min, v);
			model.ledger().post(Account.VARIABLE_COST, unit.plant(), t, hours * costAt(points, min), v);
			double[] edges = DoubleStream
					.concat(DoubleStream.of(min, Math.max(min, max)),
							points.stream().mapToDouble(CostPoint::getMw).filter(mw -> mw > min && mw < max))
					.sorted().distinct().toArray();
			List<Segment> segments = new ArrayList<>();
			for (int i = 1; i < edges.length; i++) {
				double width = edges[i] - edges[i - 1];
				Variable part = model.in(t,
						model.program().continuous(model.name("segment " + i, unit.plant(), t), 0, width));
				segments.add(new Segment(edges[i - 1], edges[i], part));
				parts.minus(part);
				model.ledger().post(Account.VARIABLE_COST, unit.plant(), t,
						hours * slopeAt(points, edges[i] - width / 2), part);
				if (edges.length > 2) {
					outputLimits.add("segment " + i, t, any -> Sum.of(part), edges[i - 1], edges[i], false);
				}
			}
			model.program().exactly(model.name("segments", unit.plant(), t), parts, 0);
			model.onSettling(values -> segments.forEach(segment -> values[segment.output.index()] = Math.max(0,
					Math.min(segment.high, values[p.index()]) - segment.low)));
		}
	}

	private static double costAt(List<CostPoint> points, double mw) {
		CostPoint from = points.get(segmentAt(points, mw));
		return from.getCostPerH() + slopeAt(points, mw) * (mw - from.getMw());
	}

	private static double slopeAt(List<CostPoint> points, double mw) {
		int i = segmentAt(points, mw);
		return points.size() == 1 ? 0
				: (points.get(i + 1).getCostPerH() - points.get(i).getCostPerH())
						/ (points.get(i + 1).getMw() - points.get(i).getMw());
	}

	private static int segmentAt(List<CostPoint> points, double mw) {
		int i = 0;
		while (i + 2 < points.size() && points.get(i + 1).getMw() <= mw) {
			i++;
		}
		return i;
	}
}
