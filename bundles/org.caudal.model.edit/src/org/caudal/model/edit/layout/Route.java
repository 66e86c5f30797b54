package org.caudal.model.edit.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The course of a link.
 *
 * @param points from the edge of the source to the edge of the target
 * @param middle where its label goes
 */
public record Route(List<Position> points, Position middle) {
	/** How far a line that goes around cards keeps from them. */
	private static final int CLEARANCE = 28;
	/** How near a line may pass to a card that it does not join. */
	private static final int GRAZE = 4;

	/** From card to card, aiming at their centres. */
	static Route straight(Box from, Box to) {
		return through(from, List.of(), to);
	}

	/** From the side of one card to the side of another, where several lines fan out. */
	static Route sideways(Box from, Box to) {
		Position start = from.centre();
		Position end = to.centre();
		if (Math.abs(end.x() - start.x()) <= Places.WIDTH + CLEARANCE) {
			return straight(from, to);
		}
		int side = Integer.signum(end.x() - start.x()) * Places.WIDTH / 2;
		int spread = Places.HEIGHT / 2 - GRAZE;
		return labelledHalfway(List.of(start.plus(side, 0),
				end.plus(-side, Math.max(-spread, Math.min(spread, (start.y() - end.y()) / 8)))));
	}

	/** The two ways past what stands between two cards, the nearer first. */
	static List<Route> around(Box from, Box obstacle, Box to) {
		Position start = from.centre();
		Position end = to.centre();
		Box wide = obstacle.grown(CLEARANCE, CLEARANCE);
		boolean upright = Math.abs(end.y() - start.y()) * Places.WIDTH >= Math.abs(end.x() - start.x()) * Places.HEIGHT;
		Position first = obstacle.nearest(upright ? start : new Position(start.x(), 0));
		Position last = obstacle.nearest(upright ? end : new Position(end.x(), 0));
		List<Route> ways = new ArrayList<>();
		for (int side : upright ? List.of(wide.right(), wide.left()) : List.of(wide.bottom(), wide.top())) {
			ways.add(through(from, upright ? List.of(new Position(side, first.y()), new Position(side, last.y()))
					: List.of(new Position(first.x(), side), new Position(last.x(), side)), to));
		}
		if (upright ? start.x() + end.x() < wide.left() + wide.right()
				: start.y() + end.y() < wide.top() + wide.bottom()) {
			Collections.reverse(ways);
		}
		return ways;
	}

	/** Whether it runs over a card, or too near it. */
	boolean touches(Box card) {
		Box near = card.grown(GRAZE, GRAZE);
		return IntStream.range(1, points.size()).anyMatch(i -> near.isCrossed(points.get(i - 1), points.get(i)));
	}

	Route reversed() {
		List<Position> back = new ArrayList<>(points);
		Collections.reverse(back);
		return new Route(back, middle);
	}

	private static Route through(Box from, List<Position> bends, Box to) {
		List<Position> points = new ArrayList<>(bends);
		points.add(0, edge(from, bends.isEmpty() ? to.centre() : bends.get(0)));
		points.add(edge(to, bends.isEmpty() ? from.centre() : bends.get(bends.size() - 1)));
		return labelledHalfway(points);
	}

	private static Route labelledHalfway(List<Position> points) {
		int half = points.size() / 2;
		return new Route(points, Box.at(points.get(half - 1)).union(Box.at(points.get(half))).centre());
	}

	/** Where the line from a card's centre towards a point leaves the card. */
	private static Position edge(Box card, Position towards) {
		Position centre = card.centre();
		double dx = towards.x() - centre.x();
		double dy = towards.y() - centre.y();
		double scale = 1 / Math.max(1, 2 * Math.max(Math.abs(dx) / card.width(), Math.abs(dy) / card.height()));
		return centre.plus((int) Math.round(dx * scale), (int) Math.round(dy * scale));
	}
}
