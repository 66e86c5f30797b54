package org.caudal.model.edit.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.LinkKind;

/**
 * Routes the links of a diagram from the places of its cards. A link goes straight if it can, or else bends around
 * what is in its way. The others run between the cards at right angles, and those of one kind that refer to the same
 * card, such as the sales into a market, join into one {@link Bus}.
 */
public final class Routes {
	/** The length of line that a figure such as a heat rate takes. */
	static final int LABEL_ROOM = 7 * Places.GRID;

	/** More straight lines than this into one card are a blur. */
	private static final int WIDEST_FAN = 16;
	/** Among more cards than this, long slanting lines would cut through the buses. */
	private static final int CROWD = 32;
	private static final int LONGEST_IN_CROWD = 4 * Places.WIDTH;
	/** A link bends around nothing whose width and height add up to more. */
	private static final int LARGEST_OBSTACLE = 2 * Places.WIDTH + Places.HEIGHT;

	private final Map<Element, Box> cards = new LinkedHashMap<>();
	private final Map<Link, Route> routes = new HashMap<>();
	/** The stretches beside cards that bent links have taken. */
	private final List<Box> bypasses = new ArrayList<>();

	private record Hub(LinkKind kind, Element card) {
	}

	private Routes(Map<Element, Position> places) {
		places.forEach((element, corner) -> cards.put(element, Box.card(corner)));
	}

	/** The route of each link. One that finds no way, as among cards that overlap, goes straight under them. */
	public static Map<Link, Route> of(List<Link> links, Map<Element, Position> places) {
		Routes all = new Routes(places);
		List<List<Link>> buses = links.stream()
				.collect(Collectors.groupingBy(link -> new Hub(link.kind(), link.referent()), LinkedHashMap::new,
						Collectors.toList()))
				.values().stream().map(all::routeDirectly).filter(rest -> !rest.isEmpty()).toList();
		if (!buses.isEmpty()) {
			Maze.around(all.cards.values()).ifPresent(maze -> all.routeThrough(maze, buses));
		}
		links.forEach(link -> all.routes.computeIfAbsent(link, all::straight));
		return all.routes;
	}

	/** The least box that holds some cards and routes. */
	public static Box extent(Map<Element, Position> places, Map<Link, Route> routes) {
		return routes.values().stream().flatMap(route -> route.points().stream()).map(Box::at)
				.reduce(Box.around(places.values()), Box::union);
	}

	/** Returns the links of a hub that are left for a bus. On the plant network, that is all of them or none. */
	private List<Link> routeDirectly(List<Link> fan) {
		List<Link> rest = new ArrayList<>();
		for (Link link : fan) {
			Optional<Route> route = fan.size() > WIDEST_FAN || isTooLong(link) ? Optional.empty()
					: direct(link);
			route.ifPresentOrElse(found -> routes.put(link, found), () -> rest.add(link));
		}
		if (!rest.isEmpty() && isTrade(fan.get(0))) {
			fan.forEach(routes::remove);
			return fan;
		}
		return rest;
	}

	private boolean isTooLong(Link link) {
		Box both = cards.get(link.source()).union(cards.get(link.target()));
		return cards.size() > CROWD && Math.max(both.width(), both.height()) > LONGEST_IN_CROWD;
	}

	private Optional<Route> direct(Link link) {
		Route straight = straight(link);
		Optional<Box> obstacle = inTheWay(link, straight).reduce(Box::union);
		if (obstacle.isEmpty()) {
			return Optional.of(straight);
		}
		Optional<Route> bent = obstacle.filter(box -> !isTrade(link) && box.width() + box.height() <= LARGEST_OBSTACLE)
				.stream().flatMap(box -> Route.around(cards.get(link.source()), box, cards.get(link.target())).stream())
				.filter(route -> inTheWay(link, route).findAny().isEmpty()
						&& bypasses.stream().noneMatch(bypass(route)::overlaps))
				.findFirst();
		bent.map(Routes::bypass).ifPresent(bypasses::add);
		return bent;
	}

	private static Box bypass(Route bent) {
		return Box.at(bent.points().get(1)).union(Box.at(bent.points().get(2))).grown(Maze.STEP / 2, Maze.STEP / 2);
	}

	private Route straight(Link link) {
		Box from = cards.get(link.source());
		Box to = cards.get(link.target());
		return isTrade(link) ? Route.sideways(from, to) : Route.straight(from, to);
	}

	private Stream<Box> inTheWay(Link link, Route route) {
		return cards.entrySet().stream().filter(card -> !link.joins(card.getKey())).map(Map.Entry::getValue)
				.filter(route::touches);
	}

	private void routeThrough(Maze maze, List<List<Link>> buses) {
		routes.forEach((link, route) -> maze.keepOff(route, link.reading().isPresent()));
		// Room for every label comes first, so that no bus takes it.
		Map<Link, List<Position>> leads = new HashMap<>();
		buses.stream().flatMap(List::stream).filter(link -> isTrade(link) && link.reading().isPresent())
				.forEach(link -> maze.reserveLead(cards.get(link.owner())).ifPresent(lead -> leads.put(link, lead)));
		for (List<Link> fan : buses) {
			Box hub = cards.get(fan.get(0).referent());
			Bus bus = new Bus(maze, hub, isTrade(fan.get(0)));
			// Row by row from the hub, so that the bus grows along it and then down between the columns.
			fan.stream()
					.sorted(Comparator.comparing((Link link) -> Math.abs(cards.get(link.owner()).top() - hub.top()))
							.thenComparing(link -> Math.abs(cards.get(link.owner()).left() - hub.left())))
					.forEach(link -> bus
							.join(cards.get(link.owner()), Optional.ofNullable(leads.get(link)),
									link.reading().isPresent())
							.ifPresent(route -> routes.put(link,
									link.source() == link.owner() ? route : route.reversed())));
		}
	}

	/** Whether a link runs between the columns of the plant network. */
	private static boolean isTrade(Link link) {
		return link.kind().tool().diagram() == DiagramKind.NETWORK && link.kind().course() != LinkKind.Course.ASIDE;
	}
}
