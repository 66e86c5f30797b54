package org.caudal.model.edit;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MAX_HM3;

import java.net.URL;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.CaudalPackage;
import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.Facility;
import org.caudal.model.Plant;
import org.caudal.model.Reservoir;
import org.caudal.model.Study;
import org.caudal.model.schema.ByPeriod;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.Studies;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;

/** The kinds of element that a planner draws, each with its own symbol. */
public enum ElementKind {
	MARKET(CaudalPackage.Literals.MARKET, 0x6B4FA8),
	THERMAL(CaudalPackage.Literals.THERMAL_PLANT, 0xC8551B),
	HYDRO(CaudalPackage.Literals.HYDRO_PLANT, 0x1B64B8),
	RENEWABLE(CaudalPackage.Literals.RENEWABLE_PLANT, 0x2F8A3E),
	PUMP(CaudalPackage.Literals.PUMP, 0x9A6A00),
	RESERVOIR(CaudalPackage.Literals.RESERVOIR, 0x0E8299),
	/** A reservoir with no storage. */
	INTAKE(CaudalPackage.Literals.RESERVOIR, 0x587682);

	private final EClass type;
	private final int colour;

	ElementKind(EClass type, int colour) {
		this.type = type;
		this.colour = colour;
	}

	/** The kind of an element as it is now. */
	public static ElementKind of(Element element) {
		if (element instanceof Reservoir) {
			return ByPeriod.of(element, RESERVOIR__MAX_HM3).all().allMatch(hm3 -> hm3 == 0) ? INTAKE : RESERVOIR;
		}
		return Arrays.stream(values()).filter(kind -> kind.type == element.eClass()).findFirst().orElseThrow();
	}

	/** The kinds that a diagram shows, in the order of its palette. */
	public static List<ElementKind> on(DiagramKind diagram) {
		return diagram == DiagramKind.NETWORK ? List.of(MARKET, THERMAL, HYDRO, RENEWABLE, PUMP)
				: List.of(RESERVOIR, INTAKE, HYDRO, PUMP);
	}

	/** The elements that a diagram shows. */
	public static List<Element> elementsOn(DiagramKind diagram, Study study) {
		return Studies.elements(study).stream().filter(element -> on(diagram).contains(of(element))).toList();
	}

	/** The figure that says most about an element, with its unit. */
	public static String keyFigure(Element element) {
		if (element instanceof Facility facility) {
			boolean known = facility.isSetMaxMw() || ByPeriod.of(facility, FACILITY__MAX_MW).series().isPresent();
			return known ? total(List.of(facility), FACILITY__MAX_MW) : Messages.text("figure.noPower");
		} else if (element instanceof Reservoir reservoir) {
			return of(element) == INTAKE ? Messages.text("figure.intake")
					: total(List.of(reservoir), RESERVOIR__MAX_HM3);
		}
		return total(Studies.containing(element).stream().flatMap(study -> Studies.facilities(study).stream())
				.filter(facility -> facility instanceof Plant && facility.getMarket() == element).toList(),
				FACILITY__MAX_MW);
	}

	/** The sum of a column over some elements, with its unit; as a range, if it varies by period. */
	private static String total(List<? extends Element> elements, EAttribute column) {
		List<ByPeriod> values = elements.stream().map(element -> ByPeriod.of(element, column)).toList();
		int periods = values.stream().flatMap(each -> each.series().flatMap(Studies::containing).stream()).findFirst()
				.map(study -> study.getPeriods().size()).orElse(1);
		DoubleSummaryStatistics sums = IntStream.range(0, Math.max(1, periods))
				.mapToDouble(t -> values.stream().mapToDouble(each -> each.at(t)).sum()).summaryStatistics();
		return DoubleStream.of(sums.getMin(), sums.getMax()).mapToObj(ElementKind::brief).distinct()
				.collect(Collectors.joining("–", "", " " + Column.of(column).unit("")));
	}

	/** A number with no more than two decimals. */
	public static String brief(double value) {
		return new DecimalFormat("#,##0.##", DecimalFormatSymbols.getInstance(Locale.ROOT))
				.format(Math.abs(value) < 0.005 ? 0 : value);
	}

	/** Its class in the metamodel. */
	public EClass type() {
		return type;
	}

	/** Its colour, as 0xRRGGBB. */
	public int colour() {
		return colour;
	}

	/** What users call it. */
	public String label() {
		return this == INTAKE ? Messages.text("kind.intake") : Studies.label(type);
	}

	/** Its symbol, an SVG file of 16 by 16. */
	public URL icon() {
		return ElementKind.class.getResource("/icons/" + name().toLowerCase(Locale.ROOT) + ".svg");
	}
}
