package org.caudal.tests.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Rectangle;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.HydroPlant;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.layout.AutomaticLayout;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.edit.layout.Position;
import org.caudal.model.edit.layout.Route;
import org.caudal.model.edit.layout.Routes;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Large studies can be read once they are arranged. The geometry here is the JDK's, not the layout's own. */
class LayoutTest {
	/** Of each shape. A larger number makes a longer test. */
	private static final int SEEDS = Integer.getInteger("caudal.layout.seeds", 1);

	@ParameterizedTest
	@EnumSource(Companies.class)
	void aLargeCompanyFitsAWindowWithNothingOverItsCards(Companies shape) throws Exception {
		for (int seed = 0; seed < SEEDS; seed++) {
			Study study = shape.create(seed);
			Places.complete(study);
			for (DiagramKind diagram : DiagramKind.values()) {
				if (!ElementKind.elementsOn(diagram, study).isEmpty()) {
					assertReadable(study, diagram);
				}
			}
		}
	}

	@Test
	void soDoesRtsGmlc() throws Exception {
		Study study = Fixtures.read(Project.publicData("pglib-uc/rts_gmlc_2020-07-06.json"));
		Places.complete(study);
		assertReadable(study, DiagramKind.NETWORK);
	}

	@ParameterizedTest
	@EnumSource(Companies.class)
	void arrangingDoesNotDependOnWhereTheCardsWere(Companies shape) {
		Study study = shape.create(7);
		Study strewn = EcoreUtil.copy(study);
		Random random = new Random(7);
		for (DiagramKind diagram : DiagramKind.values()) {
			ElementKind.elementsOn(diagram, strewn).forEach(
					card -> Places.move(card, diagram, new Position(random.nextInt(3000), random.nextInt(3000))));
			assertEquals(List.copyOf(new AutomaticLayout(study, diagram).compute().values()),
					List.copyOf(new AutomaticLayout(strewn, diagram).compute().values()));
		}
	}

	@Test
	void everyLinkJoinsItsCardsWhereverTheyAreDropped() {
		Study study = Companies.SEVERAL_MARKETS.create(3);
		Random random = new Random(3);
		ElementKind.elementsOn(DiagramKind.NETWORK, study).forEach(card -> Places.move(card, DiagramKind.NETWORK,
				new Position(random.nextInt(2400) - 500, random.nextInt(1600) - 500)));
		Map<Element, Position> places = Places.all(study, DiagramKind.NETWORK);
		List<Link> links = Link.on(DiagramKind.NETWORK, study);
		Map<Link, Route> routes = Routes.of(links, places);
		links.forEach(link -> assertJoins(link, routes.get(link).points(), places));
	}

	@Test
	void newPlantsJoinTheOnlyMarketAndFindRoomNearTheOthersOnBothDiagrams() throws Exception {
		Study study = Fixtures.named("nare-chain");
		Places.complete(study);
		Map<Element, Position> before = Places.all(study, DiagramKind.BASIN);
		Element plant = ElementEdits.create(study, ElementKind.HYDRO);
		Places.placeNewcomers(study);
		assertEquals(study.getMarkets().get(0), ((HydroPlant) plant).getMarket());
		for (DiagramKind diagram : DiagramKind.values()) {
			assertTrue(new Rectangle(0, 0, 900, 440).contains(card(Places.of(plant, diagram).orElseThrow())));
		}
		IntStream.range(0, 100).forEach(i -> ElementEdits.create(study, ElementKind.HYDRO));
		Places.placeNewcomers(study);
		assertTrue(Places.all(study, DiagramKind.BASIN).entrySet().containsAll(before.entrySet()));
		for (DiagramKind diagram : DiagramKind.values()) {
			assertCompact(List.copyOf(Places.all(study, diagram).values()));
		}
	}

	private static void assertReadable(Study study, DiagramKind diagram) {
		Map<Element, Position> places = Places.all(study, diagram);
		assertEquals(ElementKind.elementsOn(diagram, study).size(), places.size());
		assertCompact(List.copyOf(places.values()));
		Routes.of(Link.on(diagram, study), places).forEach((link, route) -> {
			List<Position> points = route.points();
			assertJoins(link, points, places);
			places.forEach((element, corner) -> assertFalse(!link.joins(element) && IntStream.range(1, points.size())
					.anyMatch(i -> card(corner).intersectsLine(points.get(i - 1).x(), points.get(i - 1).y(),
							points.get(i).x(), points.get(i).y())),
					() -> link.kind() + " of " + link.owner().getName() + " runs over " + element.getName()));
		});
	}

	/** No two cards overlap, the whole is shaped like a window or a page, and cards cover a seventh of it. */
	private static void assertCompact(List<Position> corners) {
		List<Rectangle> cards = corners.stream().map(LayoutTest::card).toList();
		cards.forEach(card -> assertEquals(1, cards.stream().filter(card::intersects).count()));
		Rectangle whole = cards.stream().reduce(Rectangle::union).orElseThrow();
		assertTrue(whole.width > 0.7 * whole.height && whole.width < 2.5 * whole.height, whole::toString);
		assertTrue(whole.width * whole.height < 7 * cards.size() * Places.WIDTH * Places.HEIGHT, whole::toString);
	}

	private static void assertJoins(Link link, List<Position> points, Map<Element, Position> places) {
		assertTrue(touches(places.get(link.source()), points.get(0)));
		assertTrue(touches(places.get(link.target()), points.get(points.size() - 1)));
	}

	private static boolean touches(Position corner, Position point) {
		return card(corner).intersects(point.x() - 1, point.y() - 1, 2, 2);
	}

	private static Rectangle card(Position corner) {
		return new Rectangle(corner.x(), corner.y(), Places.WIDTH, Places.HEIGHT);
	}
}
