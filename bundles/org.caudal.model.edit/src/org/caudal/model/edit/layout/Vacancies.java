package org.caudal.model.edit.layout;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.LinkKind;

/** Finds room for new cards on a diagram, without moving any other. */
public final class Vacancies {
	/** A new card goes this far down the column of its like before it begins another column. */
	private static final int COLUMN_FIRST = 600;

	private final boolean basin;
	private final Position pitch;
	/** The squares of the grid in which a new card's corner would bring it too near another. */
	private final Set<Position> taken = new HashSet<>();

	/** Takes the corners of the cards that are there. */
	public Vacancies(DiagramKind diagram, Collection<Position> corners) {
		basin = diagram == DiagramKind.BASIN;
		pitch = basin ? new Position(Places.WIDTH + 6 * Places.GRID, Rivers.ROW)
				: new Position(Places.WIDTH + MarketColumns.GUTTER, MarketColumns.ROW);
		corners.forEach(this::take);
	}

	/** Takes the free place that is nearest to a corner. */
	public Position takeNear(Position wish) {
		return take(nearest(wish, 0));
	}

	/** Takes a place with the cards that are linked as this one is, or by what it is linked to, or at the top left. */
	Position takeFor(Element card, Map<Element, Position> placed, List<Link> links) {
		Optional<Link> tie = links.stream().filter(link -> link.kind().course() != LinkKind.Course.ASIDE
				&& link.joins(card) && placed.containsKey(link.otherEnd(card))).findFirst();
		if (tie.isEmpty()) {
			Box all = Box.around(placed.values());
			return takeNear(placed.isEmpty() ? new Position(Places.MARGIN, Places.MARGIN)
					: new Position(all.left(), all.top()));
		}
		Element neighbour = tie.get().otherEnd(card);
		int way = tie.get().earlier() == card ? -1 : 1;
		Position beside = placed.get(neighbour).plus(basin ? 0 : way * Rivers.COLUMN, basin ? way * Rivers.ROW : 0);
		Position wish = links.stream().filter(link -> link.kind() == tie.get().kind() && link.joins(neighbour))
				.map(link -> link.otherEnd(neighbour)).filter(placed::containsKey).map(placed::get).findFirst()
				.orElse(beside);
		return take(nearest(wish, basin ? 0 : COLUMN_FIRST));
	}

	/** Looks in ever larger rings of rows and columns, until no farther ring can do better. */
	private Position nearest(Position wish, int otherColumn) {
		Position best = wish;
		double least = Double.POSITIVE_INFINITY;
		for (int ring = 0; ring * pitch.y() < least; ring++) {
			for (int across = ring; across >= -ring; across--) {
				for (int down = ring; down >= -ring; down -= Math.abs(across) == ring ? 1 : 2 * ring) {
					Position corner = wish.plus(across * pitch.x(), down * pitch.y());
					double distance = Math.hypot(Math.abs(across) * pitch.x() + (across == 0 ? 0 : otherColumn),
							down * pitch.y());
					if (distance < least && corner.x() >= 0 && corner.y() >= 0 && !taken.contains(square(corner))) {
						best = corner;
						least = distance;
					}
				}
			}
		}
		return best;
	}

	private Position take(Position corner) {
		Position square = square(corner);
		int across = pitch.x() / Places.GRID - 1;
		int down = pitch.y() / Places.GRID - 1;
		for (int x = -across; x <= across; x++) {
			for (int y = -down; y <= down; y++) {
				taken.add(square.plus(x, y));
			}
		}
		return corner;
	}

	private static Position square(Position point) {
		return new Position(Math.floorDiv(point.x(), Places.GRID), Math.floorDiv(point.y(), Places.GRID));
	}
}
