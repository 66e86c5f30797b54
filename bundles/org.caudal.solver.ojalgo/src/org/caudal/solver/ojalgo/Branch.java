package org.caudal.solver.ojalgo;

/**
 * A node of the search tree: one more bound on top of its parent's.
 *
 * @param parent the node above, or null for the root
 * @param variable the index of the variable that it restricts
 * @param value the fractional value that it rules out
 * @param up whether the variable must lie above that value, or else below
 * @param bound an objective that no solution in this node can beat
 */
record Branch(Branch parent, int variable, double value, boolean up, double bound) {
	static final Branch ROOT = new Branch(null, -1, 0, false, Double.NEGATIVE_INFINITY);

	double distance() {
		return up ? Math.ceil(value) - value : value - Math.floor(value);
	}

	Box restrict(Box whole) {
		Box box = whole.copy();
		for (Branch node = this; node.parent != null; node = node.parent) {
			if (node.up) {
				box.lower()[node.variable] = Math.max(box.lower()[node.variable], Math.ceil(node.value));
			} else {
				box.upper()[node.variable] = Math.min(box.upper()[node.variable], Math.floor(node.value));
			}
		}
		return box;
	}
}
