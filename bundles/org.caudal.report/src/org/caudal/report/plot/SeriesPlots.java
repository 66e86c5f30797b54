package org.caudal.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.lang3.StringUtils;
import org.caudal.messages.Messages;
import org.caudal.model.Burn;
import org.caudal.model.Element;
import org.caudal.model.Facility;
import org.caudal.model.Line;
import org.caudal.model.Market;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.schema.ByPeriod;
import org.caudal.planning.Chart;
import org.caudal.planning.Drawing;
import org.caudal.planning.Drawing.Shape;
import org.caudal.planning.Quantity;
import org.caudal.planning.Schedule;
import org.caudal.planning.scenarios.DemandBand;
import org.caudal.report.MoneyScale;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** The charts of a schedule, drawn as each {@link Quantity} declares. */
public record SeriesPlots(Study study, Schedule schedule, PlantColours colours) {
	private static final double NOISE = 1e-6;

	/** One owner's series in one chart. Its values are negative where they go below the axis. */
	private record Curve(Quantity quantity, Drawing drawing, EObject owner, String subject, Numbers values) {
		boolean is(Shape... shapes) {
			return List.of(shapes).contains(drawing.shape());
		}

		boolean isBar() {
			return is(Shape.BARS, Shape.BARS_BELOW);
		}

		boolean isBelow() {
			return values.stream().anyMatch(value -> value < -NOISE);
		}

		ByPeriod input(EAttribute column) {
			return ByPeriod.of((Element) owner, column);
		}

		double size() {
			return values.stream().map(Math::abs).sum();
		}
	}

	/** What every plant generates, whatever its market. */
	public Plot generation() {
		return Plot.overPeriods(study, Messages.text("plot.generation"), Quantity.OUTPUT_MW.unit().symbol(),
				colours.stack(List.copyOf(schedule.all(Quantity.OUTPUT_MW).entrySet())));
	}

	/** The charts of a family by the name of their subject; none if the schedule has nothing for it. */
	public Map<String, List<Plot>> of(Chart chart) {
		Map<String, Map<Quantity.Unit, List<Curve>>> curves = Arrays.stream(Quantity.values())
				.flatMap(quantity -> quantity.drawings().stream().filter(drawing -> drawing.chart() == chart)
						.flatMap(drawing -> curves(quantity, drawing)))
				.collect(Collectors.groupingBy(Curve::subject, LinkedHashMap::new, Collectors
						.groupingBy(curve -> curve.quantity.unit(), LinkedHashMap::new, Collectors.toList())));
		Map<String, List<Plot>> plots = new LinkedHashMap<>();
		curves.forEach((subject, byUnit) -> plots.put(subject, byUnit.values().stream()
				.filter(SeriesPlots::isWorthDrawing).map(each -> plot(chart, subject, each)).toList()));
		plots.values().removeIf(List::isEmpty);
		// A spill of 0 would take half the room from the volume.
		plots.replaceAll(
				(subject, all) -> all.stream().anyMatch(Plot::hasMarks) ? all.stream().filter(Plot::hasMarks).toList()
						: all.subList(0, 1));
		return plots;
	}

	private Stream<Curve> curves(Quantity quantity, Drawing drawing) {
		int sign = drawing.shape() == Shape.BARS_BELOW ? -1 : 1;
		return schedule.owners(quantity, study).stream()
				.flatMap(owner -> subjects(quantity, drawing.chart(), owner).stream().map(subject -> {
					Numbers values = schedule.get(quantity, owner);
					int side = owner instanceof Line line && drawing.chart().subject() == Chart.Subject.MARKET
							&& line.getFrom().getName().equals(subject) ? -sign : sign;
					return new Curve(quantity, drawing, owner, subject,
							Numbers.generate(values.size(), t -> side * values.get(t) + 0.0));
				}));
	}

	private static List<String> subjects(Quantity quantity, Chart chart, EObject owner) {
		return switch (chart.subject()) {
		case SERIES -> List.of(quantity.title());
		case ELEMENT -> List.of(Schedule.nameOf(owner instanceof Burn burn ? burn.getFuel() : owner));
		case MARKET -> owner instanceof Line line ? List.of(line.getTo().getName(), line.getFrom().getName())
				: List.of(Schedule.nameOf(owner instanceof Facility facility ? facility.getMarket() : owner));
		};
	}

	/** Leaves out a market that has only its totals, and the volume of a reservoir that can store nothing. */
	private static boolean isWorthDrawing(List<Curve> curves) {
		Curve first = curves.get(0);
		if (first.drawing.chart().subject() == Chart.Subject.MARKET) {
			return curves.stream().anyMatch(Curve::isBar);
		}
		return !first.is(Shape.LINE) || first.drawing.limits().isEmpty() || first.drawing.limits().stream()
				.anyMatch(column -> first.input(column).all().anyMatch(limit -> limit != 0));
	}

	private Plot plot(Chart chart, String subject, List<Curve> curves) {
		Quantity first = curves.get(0).quantity;
		if (chart.subject() == Chart.Subject.SERIES) {
			return acrossElements(first, curves);
		}
		List<Trace> traces = new ArrayList<>(bars(curves));
		if (chart == Chart.OUTPUT) {
			study.getMarkets().stream().filter(market -> market.getName().equals(subject))
					.flatMap(market -> DemandBand.of(study, market).stream()).forEach(band -> traces
							.add(Trace.band(Messages.text("plot.band"), Trace.INK, band.lowMw(), band.highMw())));
		}
		band(curves).ifPresent(traces::add);
		traces.addAll(lines(curves));
		curves.stream().flatMap(this::limits).forEach(traces::add);
		return Plot
				.overPeriods(
						study, chart
								.title(subject,
										curves.stream().filter(curve -> curve.quantity == first || curve.isBar())
												.map(Curve::quantity).distinct().toList()),
						first.unit().symbol(), traces);
	}

	private Plot acrossElements(Quantity quantity, List<Curve> curves) {
		MoneyScale scale = quantity.unit().isMoney()
				? MoneyScale.of(study, curves.stream().flatMapToDouble(curve -> curve.values.stream()))
				: new MoneyScale(1, quantity.unit().symbol());
		List<Trace> traces = new ArrayList<>();
		curves.stream().limit(Trace.COLOURS)
				.forEach(curve -> traces.add(Trace.of(Trace.Mark.LINE, Schedule.nameOf(curve.owner),
						colour(curve, Trace.colour(traces.size())), scale.apply(curve.values.stream()))));
		return Plot.overPeriods(study, quantity.title(), scale.label(), traces);
	}

	/**
	 * The subject's own series keep their order, on top of those of other elements, from the largest. Idle ones are
	 * left out.
	 */
	private List<Trace> bars(List<Curve> curves) {
		List<Curve> all = curves.stream().filter(Curve::isBar).toList();
		List<Curve> bars = all.stream().filter(curve -> curve.size() > NOISE)
				.sorted(Comparator.comparingDouble(curve -> isOwn(curve) ? 1 : -curve.size())).toList();
		return Trace.stackAsColoured(IntStream.range(0, bars.size()).mapToObj(i -> {
			Curve curve = bars.get(i);
			// A battery's own chart has both its charge and its discharge, which the side of the axis tells apart.
			int otherwise = curve.quantity == Quantity.SHORTFALL_MW ? Trace.ALARM
					: bars.size() == 1 ? Trace.MAIN : Trace.colour(i);
			return Trace.of(Trace.Mark.BARS, name(curve, all), colour(curve, otherwise), curve.values);
		}).toList());
	}

	private int colour(Curve curve, int otherwise) {
		EObject owner = curve.owner instanceof Burn ? curve.owner.eContainer() : curve.owner;
		return PlantColours.isColoured(owner) ? colours.of(Schedule.nameOf(owner)) : otherwise;
	}

	private List<Trace> lines(List<Curve> curves) {
		boolean overBars = curves.stream().anyMatch(Curve::isBar);
		boolean taken = curves.stream().anyMatch(curve -> curve.isBar() && curve.isBelow());
		List<Trace> traces = new ArrayList<>();
		curves.stream().filter(curve -> curve.is(Shape.LINE)).forEach(curve -> traces.add(Trace.of(Trace.Mark.LINE,
				name(curve, curves),
				traces.isEmpty() ? overBars ? Trace.INK : colour(curve, Trace.MAIN) : Trace.colour(traces.size() + 1),
				curve.values)));
		curves.stream().filter(curve -> curve.is(Shape.TOTAL) && taken).forEach(
				curve -> traces.add(Trace.of(Trace.Mark.DASHED, name(curve, curves), Trace.ALARM, curve.values)));
		return traces;
	}

	private static Optional<Trace> band(List<Curve> curves) {
		return curves
				.stream().filter(
						curve -> curve.is(Shape.BAND_LOW))
				.findFirst()
				.flatMap(low -> curves.stream().filter(curve -> curve.is(Shape.BAND_HIGH)).findFirst()
						.map(high -> Trace.band(
								Messages.text("plot.between"),
								Trace.MAIN, low.values, high.values)));
	}

	private Stream<Trace> limits(Curve curve) {
		List<EAttribute> columns = curve.drawing.limits();
		return columns.stream()
				.map(column -> Trace.of(Trace.Mark.DASHED,
						column == columns.get(0) ? Messages.text(columns.size() == 1 ? "plot.limit" : "plot.limits")
								: "",
						Trace.FAINT, Numbers.generate(curve.values.size(), curve.input(column)::at)));
	}

	private static boolean isOwn(Curve curve) {
		return curve.drawing.chart().subject() == Chart.Subject.MARKET ? curve.owner instanceof Market
				: !(curve.owner instanceof Burn);
	}

	/** The subject's own series go by their labels, and other elements by their names, with the label if need be. */
	private static String name(Curve curve, List<Curve> all) {
		if (isOwn(curve)) {
			return curve.quantity.label();
		}
		String owner = Schedule.nameOf(curve.owner instanceof Burn ? curve.owner.eContainer() : curve.owner);
		return all.stream().filter(other -> other.owner == curve.owner).count() == 1 ? owner
				: Messages.text("plot.of", owner, StringUtils.uncapitalize(curve.quantity.label()));
	}
}
