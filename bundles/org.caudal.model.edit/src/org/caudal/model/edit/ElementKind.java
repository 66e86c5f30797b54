package org.caudal.model.edit;

import static org.caudal.model.DiagramKind.BASIN;
import static org.caudal.model.DiagramKind.NETWORK;
import static org.caudal.model.edit.TableGroup.MARKETS;
import static org.caudal.model.edit.TableGroup.PLANTS;
import static org.caudal.model.edit.TableGroup.RESERVOIRS;

import java.net.URL;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.model.CaudalPackage.Literals;
import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.Line;
import org.caudal.model.Study;
import org.caudal.model.schema.ByPeriod;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.StudyTable;
import org.eclipse.emf.ecore.EClass;

/**
 * The kinds of element that a planner draws, in the order of the palettes. A constant here, and an icon of its name,
 * is all that the diagrams, tables and forms of both editors need. Sirius's files refer to these names.
 */
public enum ElementKind {
	MARKET(new Presentation(Literals.MARKET, 0x6B4FA8, MARKETS)
			.keyFigure(KeyFigures::powerOfPlants).card(Reading.of("net_mw"))),
	RESERVOIR(new Presentation(Literals.RESERVOIR, 0x0E8299, RESERVOIRS).on(BASIN).when(ElementKind::storesWater)
			.keyFigure(Literals.RESERVOIR__MAX_HM3).card(Reading.of("volume_hm3"))
			.starting(Literals.RESERVOIR__MAX_HM3, 1)),
	INTAKE(new Presentation(Literals.RESERVOIR, 0x587682, RESERVOIRS).on(BASIN).when(each -> !storesWater(each))
			.called("kind.intake").keyFigure(intake -> Messages.text("figure.intake"))),
	THERMAL(new Presentation(Literals.THERMAL_PLANT, 0xC8551B, PLANTS)
			.keyFigure(Literals.FACILITY__MAX_MW).card(Reading.of("output_mw").unlessOff("on"))),
	HYDRO(new Presentation(Literals.HYDRO_PLANT, 0x1B64B8, PLANTS).on(NETWORK, BASIN)
			.keyFigure(Literals.FACILITY__MAX_MW).card(Reading.of("output_mw"))),
	RENEWABLE(new Presentation(Literals.RENEWABLE_PLANT, 0x2F8A3E, PLANTS)
			.keyFigure(Literals.FACILITY__MAX_MW).card(Reading.of("output_mw"))),
	PUMP(new Presentation(Literals.PUMP, 0x9A6A00, PLANTS).on(NETWORK, BASIN)
			.keyFigure(Literals.FACILITY__MAX_MW).card(Reading.of("pumping_mw"))),
	BATTERY(new Presentation(Literals.BATTERY, 0x0B7F6B, PLANTS)
			.keyFigure(Literals.FACILITY__MAX_MW, Literals.BATTERY__MAX_MWH).card(Reading.of("stored_mwh"))
			.sale(Reading.of("discharge_mw").less("charge_mw"))
			.starting(Literals.FACILITY__MAX_MW, 10).starting(Literals.BATTERY__MAX_MWH, 40)),
	LINE(new Presentation(Literals.LINE, 0x44509E, MARKETS)
			.keyFigure(Literals.LINE__MAX_MW).card(Reading.of("line_flow_mw"))
			.starting(Literals.LINE__MAX_MW, 100).starting(ElementKind::joinTwoMarkets)),
	CONTRACT(new Presentation(Literals.CONTRACT, 0xA8326E, MARKETS)
			.keyFigure(KeyFigures::sizeOfContract).card(Reading.of("contracted_mw"))
			.starting(Literals.CONTRACT__MW, 10)),
	FUEL(new Presentation(Literals.FUEL, 0x7A4B2A, MARKETS)
			.keyFigure(Literals.FUEL__PRICE_PER_MMBTU).card(Reading.of("fuel_mmbtu")));

	private final Presentation presentation;

	ElementKind(Presentation presentation) {
		this.presentation = presentation;
	}

	/** The kind of an element as it is now. */
	public static ElementKind of(Element element) {
		return Arrays.stream(values())
				.filter(kind -> kind.type() == element.eClass() && kind.presentation.condition.test(element))
				.findFirst().orElseThrow();
	}

	/** The kinds that a diagram shows, in the order of its palette. */
	public static List<ElementKind> on(DiagramKind diagram) {
		return Arrays.stream(values()).filter(kind -> kind.isOn(diagram)).toList();
	}

	/** The elements that a diagram shows. */
	public static List<Element> elementsOn(DiagramKind diagram, Study study) {
		return Studies.elements(study).stream().filter(element -> of(element).isOn(diagram)).toList();
	}

	/** The figure that says most about an element, with its unit. */
	public static String keyFigure(Element element) {
		return of(element).presentation.keyFigure.apply(element);
	}

	/** Its class in the metamodel. */
	public EClass type() {
		return presentation.type;
	}

	/** The table that lists its elements. */
	public StudyTable table() {
		return StudyTable.all().stream().filter(table -> table.rowType() == type()).findFirst().orElseThrow();
	}

	/** The tab that has that table. */
	public TableGroup group() {
		return presentation.group;
	}

	/** Whether a diagram shows it. */
	public boolean isOn(DiagramKind diagram) {
		return presentation.diagrams.contains(diagram);
	}

	/** Its colour, as 0xRRGGBB. */
	public int colour() {
		return presentation.colour;
	}

	/** What users call it. */
	public String label() {
		return presentation.labelKey.map(key -> Messages.text(key)).orElseGet(() -> Studies.label(type()));
	}

	/** Its symbol, an SVG file of 16 by 16. */
	public URL icon() {
		return ElementKind.class.getResource("/icons/" + name().toLowerCase(Locale.ROOT) + ".svg");
	}

	/** What its card shows of a plan. */
	public Optional<Reading> cardReading() {
		return presentation.card;
	}

	/** What its link to its market shows of a plan. */
	public Optional<Reading> saleReading() {
		return presentation.sale;
	}

	/** Gives a new element, which is in its study, what it starts with. */
	void start(Element element) {
		presentation.start.accept(element);
	}

	private static boolean storesWater(Element reservoir) {
		return ByPeriod.of(reservoir, Literals.RESERVOIR__MAX_HM3).all().anyMatch(hm3 -> hm3 != 0);
	}

	/** Where there are just two markets, the first line goes one way, and the second comes back. */
	private static void joinTwoMarkets(Element element) {
		Study study = Studies.containing(element).orElseThrow();
		if (study.getMarkets().size() == 2 && element instanceof Line line) {
			int from = study.getLines().stream().anyMatch(other -> other.getFrom() == study.getMarkets().get(0)) ? 1
					: 0;
			line.setFrom(study.getMarkets().get(from));
			line.setTo(study.getMarkets().get(1 - from));
		}
	}
}
