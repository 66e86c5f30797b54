package org.caudal.model.edit.layout;

import java.util.Collection;

/**
 * A rectangle on a diagram, by its edges.
 *
 * @param left its least x
 * @param top its least y
 * @param right its greatest x
 * @param bottom its greatest y
 */
public record Box(int left, int top, int right, int bottom) {
	/** The card with this top left corner. */
	public static Box card(Position corner) {
		return new Box(corner.x(), corner.y(), corner.x() + Places.WIDTH, corner.y() + Places.HEIGHT);
	}

	/** The least box that holds the cards with these corners; a point at the origin if there are none. */
	public static Box around(Collection<Position> corners) {
		return corners.stream().map(Box::card).reduce(Box::union).orElse(new Box(0, 0, 0, 0));
	}

	/** The box of no size at a point. */
	public static Box at(Position point) {
		return new Box(point.x(), point.y(), point.x(), point.y());
	}

	/** From left to right. */
	public int width() {
		return right - left;
	}

	/** From top to bottom. */
	public int height() {
		return bottom - top;
	}

	/** This box with a margin on each side. */
	public Box grown(int sideways, int upAndDown) {
		return new Box(left - sideways, top - upAndDown, right + sideways, bottom + upAndDown);
	}

	/** The least box that holds this one and another. */
	public Box union(Box other) {
		return new Box(Math.min(left, other.left), Math.min(top, other.top), Math.max(right, other.right),
				Math.max(bottom, other.bottom));
	}

	/** Whether the two have more in common than an edge. */
	public boolean overlaps(Box other) {
		return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
	}

	/** Its middle. */
	public Position centre() {
		return new Position((left + right) / 2, (top + bottom) / 2);
	}

	/** The point of the box that is nearest to another. */
	Position nearest(Position point) {
		return new Position(Math.max(left, Math.min(right, point.x())), Math.max(top, Math.min(bottom, point.y())));
	}

	/** Whether a line passes through the inside: no axis, nor the line's normal, separates the two. */
	boolean isCrossed(Position from, Position to) {
		double dx = to.x() - from.x();
		double dy = to.y() - from.y();
		double offsetX = left + right - from.x() - to.x();
		double offsetY = top + bottom - from.y() - to.y();
		return Math.abs(offsetX) < width() + Math.abs(dx) && Math.abs(offsetY) < height() + Math.abs(dy)
				&& Math.abs(dx * offsetY - dy * offsetX) < height() * Math.abs(dx) + width() * Math.abs(dy);
	}
}
