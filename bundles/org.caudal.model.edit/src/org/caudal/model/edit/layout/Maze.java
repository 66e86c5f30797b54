package org.caudal.model.edit.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The room between the cards of a diagram, as a fine grid of points with a toll for passing each. */
final class Maze {
	/** The distance between neighbouring points, and so between parallel lines. */
	static final int STEP = Places.GRID / 2;
	/** The toll of a step in the open. */
	static final int OPEN = 2;

	private static final int BESIDE_CARD = 8;
	private static final int CROSSING = 4;
	private static final int OVER_LABEL = 24;
	private static final int ALONG_LINE = 60;
	private static final int WALL = Short.MAX_VALUE;
	private static final int MARGIN = Routes.LABEL_ROOM + 8 * STEP;
	/** Cards strewn over more points than this have room enough for straight lines. */
	private static final long MOST_POINTS = 2_000_000;
	private static final Position HALF_LABEL = new Position(5 * STEP, STEP);

	private final Box bounds;
	private final int columns;
	/** For each point, the toll of passing it across the page and then that of passing it down the page. */
	private final int[] tolls;

	private Maze(Box bounds, Collection<Box> cards) {
		this.bounds = bounds;
		columns = bounds.width() / STEP + 1;
		tolls = new int[2 * columns * (bounds.height() / STEP + 1)];
		for (Box card : cards) {
			charge(walls(card).grown(STEP, STEP), BESIDE_CARD);
			charge(walls(card), WALL);
		}
	}

	static Optional<Maze> around(Collection<Box> cards) {
		return cards.stream().reduce(Box::union).map(all -> walls(all.grown(MARGIN, MARGIN)))
				.filter(all -> (long) all.width() / STEP * (all.height() / STEP) <= MOST_POINTS)
				.map(all -> new Maze(all, cards));
	}

	/** The least box with its edges on the grid that holds a card. */
	static Box walls(Box card) {
		return new Box(floor(card.left()), floor(card.top()), -floor(-card.right()), -floor(-card.bottom()));
	}

	/** The ways out of each side of a card, from the middle of the side outwards: a point on the wall, and two more. */
	static List<List<List<Position>>> doors(Box card) {
		Box wall = walls(card);
		int x = floor(wall.centre().x());
		int y = floor(wall.centre().y());
		return List.of(side(new Position(wall.right(), y), 1, 0), side(new Position(wall.left(), y), -1, 0),
				side(new Position(x, wall.bottom()), 0, 1), side(new Position(x, wall.top()), 0, -1));
	}

	boolean isOpen(Position point) {
		return bounds.nearest(point).equals(point) && tolls[index(point, false)] < WALL;
	}

	/** Whether a line can leave a card by these points, without running along another. */
	boolean isFree(List<Position> door) {
		boolean upright = door.get(0).x() == door.get(1).x();
		return door.stream().skip(1).allMatch(point -> isOpen(point) && toll(point, upright) < ALONG_LINE);
	}

	int toll(Position point, boolean upright) {
		return OPEN + tolls[index(point, upright)];
	}

	/** A number of its own for each point and each of the two ways of passing it. */
	int index(Position point, boolean upright) {
		return 2 * ((point.y() - bounds.top()) / STEP * columns + (point.x() - bounds.left()) / STEP)
				+ (upright ? 1 : 0);
	}

	/** Makes later lines shun one that has been laid, point by point. */
	void occupy(List<Position> line) {
		for (int i = 1; i < line.size(); i++) {
			boolean upright = line.get(i).x() == line.get(i - 1).x();
			for (Position point : line.subList(i - 1, i + 1)) {
				charge(index(point, upright), ALONG_LINE);
				charge(index(point, !upright), CROSSING);
			}
		}
	}

	/** Makes later lines shun one that does not follow the grid, and its label. */
	void keepOff(Route route, boolean labelled) {
		for (int i = 1; i < route.points().size(); i++) {
			Position from = route.points().get(i - 1);
			int dx = route.points().get(i).x() - from.x();
			int dy = route.points().get(i).y() - from.y();
			int steps = Math.max(Math.abs(dx), Math.abs(dy)) / STEP + 1;
			for (int step = 0; step <= steps; step++) {
				for (int point : points(walls(Box.at(from.plus(dx * step / steps, dy * step / steps))))) {
					charge(point + (Math.abs(dy) > Math.abs(dx) ? 1 : 0), ALONG_LINE);
				}
			}
		}
		if (labelled) {
			charge(label(route.middle()), OVER_LABEL);
		}
	}

	/** Sets aside a straight line out of a side of a card, long enough for a label, if there is room for one. */
	Optional<List<Position>> reserveLead(Box card) {
		List<List<List<Position>>> sides = doors(card);
		Optional<List<Position>> found = Stream.concat(sides.get(1).stream(), sides.get(0).stream())
				.map(door -> IntStream.rangeClosed(0, Routes.LABEL_ROOM / STEP + 1)
						.mapToObj(i -> door.get(0).plus(i * (door.get(1).x() - door.get(0).x()), 0)).toList())
				.filter(this::isFree).findFirst();
		found.ifPresent(lead -> {
			List<Position> written = lead.subList(0, lead.size() - 1);
			occupy(written);
			written.forEach(point -> charge(Box.at(point).grown(0, STEP), OVER_LABEL));
		});
		return found;
	}

	/** Sets aside room for a label on a line: where it covers least, and near the line's start. */
	Position reserveLabel(List<Position> line) {
		int[] covered = line.stream()
				.mapToInt(point -> Arrays.stream(points(label(point))).map(each -> tolls[each] + tolls[each + 1]).sum())
				.toArray();
		Position best = line.get(
				IntStream.range(0, covered.length).boxed().min(Comparator.comparing(i -> covered[i])).orElseThrow());
		charge(label(best), OVER_LABEL);
		return best;
	}

	private static Box label(Position middle) {
		return walls(Box.at(middle).grown(HALF_LABEL.x(), HALF_LABEL.y()));
	}

	private static List<List<Position>> side(Position middle, int right, int down) {
		List<List<Position>> doors = new ArrayList<>();
		for (int offset : right == 0 ? List.of(0, 2, -2, 4, -4, 6, -6, 8, -8) : List.of(0, 2, -2)) {
			Position wall = middle.plus(Math.abs(down) * offset * STEP, Math.abs(right) * offset * STEP);
			doors.add(IntStream.range(0, 3).mapToObj(i -> wall.plus(i * right * STEP, i * down * STEP)).toList());
		}
		return doors;
	}

	/** The numbers of the points in an area, for passing them across the page. */
	private int[] points(Box area) {
		Position first = bounds.nearest(new Position(area.left(), area.top()));
		Position last = bounds.nearest(new Position(area.right(), area.bottom()));
		int across = (last.x() - first.x()) / STEP + 1;
		int[] points = new int[across * ((last.y() - first.y()) / STEP + 1)];
		int start = index(first, false);
		Arrays.setAll(points, i -> start + 2 * (i / across * columns + i % across));
		return points;
	}

	private void charge(Box area, int toll) {
		for (int point : points(area)) {
			charge(point, toll);
			charge(point + 1, toll);
		}
	}

	private void charge(int index, int toll) {
		tolls[index] = Math.max(tolls[index], toll);
	}

	private static int floor(int coordinate) {
		return Math.floorDiv(coordinate, STEP) * STEP;
	}
}
