package org.caudal.model.edit.layout;

/**
 * A point on a diagram.
 *
 * @param x its distance to the right of the origin
 * @param y its distance below the origin
 */
public record Position(int x, int y) {
	/** This point, moved. */
	public Position plus(int right, int down) {
		return new Position(x + right, y + down);
	}
}
