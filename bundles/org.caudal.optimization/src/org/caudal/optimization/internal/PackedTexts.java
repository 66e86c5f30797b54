package org.caudal.optimization.internal;

import java.util.AbstractList;
import java.util.List;

/** Short texts end to end in one string. As objects, each would take about three times the room of its letters. */
public final class PackedTexts extends AbstractList<String> {
	private final String joined;
	private final int[] ends;

	/** Copies the texts. */
	public PackedTexts(List<String> texts) {
		joined = String.join("", texts);
		ends = texts.stream().mapToInt(String::length).toArray();
		for (int i = 1; i < ends.length; i++) {
			ends[i] += ends[i - 1];
		}
	}

	@Override
	public String get(int index) {
		return joined.substring(index == 0 ? 0 : ends[index - 1], ends[index]);
	}

	@Override
	public int size() {
		return ends.length;
	}
}
