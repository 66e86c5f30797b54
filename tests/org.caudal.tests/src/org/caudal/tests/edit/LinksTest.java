package org.caudal.tests.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

import org.caudal.model.Burn;
import org.caudal.model.Contract;
import org.caudal.model.Element;
import org.caudal.model.Line;
import org.caudal.model.Pump;
import org.caudal.model.Study;
import org.caudal.model.ThermalPlant;
import org.caudal.model.edit.Clipping;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.KeyFigures;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.LinkTool;
import org.caudal.model.edit.NewStudy;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.ValueException;
import org.caudal.tests.Fixtures;
import org.junit.jupiter.api.Test;

/** Drawing, moving, copying and deleting lines, fuels, contracts and reversible pumps. */
class LinksTest {
	private final Study study = new NewStudy("", "COP", LocalDateTime.of(2027, 1, 1, 0, 0), 2, OptionalDouble.of(24))
			.create();

	private Element add(ElementKind kind) {
		return ElementEdits.create(study, kind);
	}

	private static Link draw(LinkTool tool, Element source, Element target) throws ValueException {
		Link link = tool.propose(source, target, Optional.empty());
		link.connect();
		return link;
	}

	private static void set(Element element, String column, String text) throws ValueException {
		ElementEdits.set(element, Column.named(element.eClass(), column).orElseThrow(), text, NumberReader.TYPED);
	}

	@Test
	void twoLinesJoinTwoMarketsBothWaysAndNoneJoinsAMarketToItself() {
		Element north = add(ElementKind.MARKET);
		Element south = add(ElementKind.MARKET);
		Line out = (Line) add(ElementKind.LINE);
		Line back = (Line) add(ElementKind.LINE);
		assertEquals(List.of(north, south, south, north),
				List.of(out.getFrom(), out.getTo(), back.getFrom(), back.getTo()));
		assertEquals("100 MW", ElementKind.keyFigure(out));
		Fixtures.assertMentions(assertThrows(ValueException.class, () -> set(out, "to", north.getName())).getMessage(),
				"cannot end");
		out.setTo(null);
		assertThrows(ValueException.class, () -> draw(LinkTool.TRANSMISSION, out, north));
	}

	@Test
	void aPlantBurnsSeveralFuelsOnceEachAndAMovedLinkKeepsItsHeatRate() throws Exception {
		ThermalPlant plant = (ThermalPlant) add(ElementKind.THERMAL);
		ThermalPlant other = (ThermalPlant) add(ElementKind.THERMAL);
		Element gas = add(ElementKind.FUEL);
		Link first = draw(LinkTool.FUEL, gas, plant);
		assertEquals("10 MMBtu/MWh", draw(LinkTool.FUEL, add(ElementKind.FUEL), plant).label());
		assertThrows(ValueException.class, () -> draw(LinkTool.FUEL, gas, plant));
		plant.getBurns().get(0).setMmbtuPerMwh(7.5);
		LinkTool.FUEL.propose(gas, other, Optional.of(first)).replace(Optional.of(first));
		assertEquals(List.of("7.5 MMBtu/MWh"), Link.rowsAt(other).stream().map(Link::label).toList());
		assertEquals(List.of("Fuel 2"), plant.getBurns().stream().map(burn -> burn.getFuel().getName()).toList());
		ElementEdits.delete(study, List.of(gas));
		assertEquals(List.of(), other.getBurns());
	}

	@Test
	void aPastedPlantBurnsTheFuelsOfTheStudyThatItComesInto() throws Exception {
		Element plant = add(ElementKind.THERMAL);
		draw(LinkTool.FUEL, add(ElementKind.FUEL), plant);
		draw(LinkTool.FUEL, add(ElementKind.FUEL), plant);
		Study other = Studies.empty();
		Element namesake = ElementEdits.createBlank(other, ElementKind.FUEL);
		ThermalPlant copy = (ThermalPlant) new Clipping(List.of(plant)).pasteInto(other).get(0);
		assertEquals(List.of(namesake), copy.getBurns().stream().map(Burn::getFuel).toList());
	}

	@Test
	void aContractAndAPumpLetGoOfAPlantThatIsDeleted() throws Exception {
		Element market = add(ElementKind.MARKET);
		Element hydro = add(ElementKind.HYDRO);
		Pump pump = (Pump) add(ElementKind.PUMP);
		Contract contract = (Contract) add(ElementKind.CONTRACT);
		assertSame(market, contract.getMarket());
		set(pump, "reversible_with", hydro.getName());
		set(contract, "kind", "as_generated");
		set(contract, "share", "60%");
		draw(LinkTool.CONTRACT, contract, hydro);
		assertEquals("60% of output", ElementKind.keyFigure(contract));
		assertEquals(List.of(hydro, hydro), List.of(contract.getPlant(), pump.getReversibleWith()));
		ElementEdits.delete(study, List.of(hydro));
		assertNull(contract.getPlant());
		assertNull(pump.getReversibleWith());
	}

	@Test
	void thousandsAreGroupedByNeitherDecimalMark() {
		assertEquals("1\u202F092", KeyFigures.brief(1092));
		assertEquals("-12\u202F345\u202F678.9", KeyFigures.brief(-12_345_678.9));
	}
}
