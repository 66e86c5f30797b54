package org.caudal.model.edit.layout;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.LinkKind;

/**
 * The course of a link: straight from card to card, but around any other card in the way.
 *
 * @param points from the edge of the source to the edge of the target
 */
public record Route(List<Position> points) {
	private static final int CLEARANCE = 28;
	private static final int HALF_WIDTH = Places.WIDTH / 2;
	private static final int HALF_HEIGHT = Places.HEIGHT / 2;

	/** Routes between two cards. Most lines of the plant network are not bent: they run under other cards. */
	public static Route of(Link link, Map<Element, Position> places) {
		Position from = centre(places.get(link.source()));
		Position to = centre(places.get(link.target()));
		boolean straight = link.kind().tool().diagram() == DiagramKind.NETWORK
				&& link.kind().course() != LinkKind.Course.ASIDE;
		if (straight && Math.abs(to.x() - from.x()) > Places.WIDTH + CLEARANCE) {
			int side = Integer.signum(to.x() - from.x()) * HALF_WIDTH;
			int spread = Math.max(4 - HALF_HEIGHT, Math.min(HALF_HEIGHT - 4, (from.y() - to.y()) / 8));
			return new Route(List.of(from.plus(side, 0), to.plus(-side, spread)));
		}
		List<Position> points = new ArrayList<>(List.of(from, to));
		if (!straight) {
			points.addAll(1, detour(from, to, places.values().stream().map(Route::centre)
					.filter(card -> !card.equals(from) && !card.equals(to) && blocks(card, from, to)).toList()));
		}
		points.set(0, edge(from, points.get(1)));
		points.set(points.size() - 1, edge(to, points.get(points.size() - 2)));
		return new Route(points);
	}

	/** Halfway along its middle segment, where its label goes. */
	public Position middle() {
		Position one = points.get(points.size() / 2 - 1);
		Position other = points.get(points.size() / 2);
		return new Position((one.x() + other.x()) / 2, (one.y() + other.y()) / 2);
	}

	private static Position centre(Position corner) {
		return corner.plus(HALF_WIDTH, HALF_HEIGHT);
	}

	private static boolean blocks(Position card, Position from, Position to) {
		// The card is in the way if the line meets its box: no axis, nor the line's normal, separates them.
		double dx = to.x() - from.x();
		double dy = to.y() - from.y();
		double offsetX = card.x() - (from.x() + to.x()) / 2.0;
		double offsetY = card.y() - (from.y() + to.y()) / 2.0;
		return Math.abs(offsetX) < HALF_WIDTH + Math.abs(dx) / 2 && Math.abs(offsetY) < HALF_HEIGHT + Math.abs(dy) / 2
				&& Math.abs(dx * offsetY - dy * offsetX) < (HALF_HEIGHT + 4) * Math.abs(dx)
						+ (HALF_WIDTH + 4) * Math.abs(dy);
	}

	private static List<Position> detour(Position from, Position to, List<Position> cards) {
		if (cards.isEmpty()) {
			return List.of();
		}
		IntSummaryStatistics xs = cards.stream().mapToInt(Position::x).summaryStatistics();
		IntSummaryStatistics ys = cards.stream().mapToInt(Position::y).summaryStatistics();
		if (Math.abs(to.y() - from.y()) * Places.WIDTH >= Math.abs(to.x() - from.x()) * Places.HEIGHT) {
			int x = beside(xs, from.x() + to.x(), HALF_WIDTH);
			return along(ys, from.y() < to.y(), HALF_HEIGHT).mapToObj(y -> new Position(x, y)).toList();
		}
		int y = beside(ys, from.y() + to.y(), HALF_HEIGHT);
		return along(xs, from.x() < to.x(), HALF_WIDTH).mapToObj(x -> new Position(x, y)).toList();
	}

	private static int beside(IntSummaryStatistics cards, int twiceTheLine, int half) {
		return twiceTheLine >= cards.getMin() + cards.getMax() ? cards.getMax() + half + CLEARANCE
				: cards.getMin() - half - CLEARANCE;
	}

	private static IntStream along(IntSummaryStatistics cards, boolean ascending, int half) {
		int low = cards.getMin() - half;
		int high = cards.getMax() + half;
		return ascending ? IntStream.of(low, high) : IntStream.of(high, low);
	}

	/** Where the line from a card's centre towards a point leaves the card. */
	private static Position edge(Position centre, Position towards) {
		double dx = towards.x() - centre.x();
		double dy = towards.y() - centre.y();
		double scale = 1 / Math.max(1, Math.max(Math.abs(dx) / HALF_WIDTH, Math.abs(dy) / HALF_HEIGHT));
		return centre.plus((int) Math.round(dx * scale), (int) Math.round(dy * scale));
	}
}
