package org.caudal.model.edit.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

import org.caudal.model.Element;

/** Cards that have been arranged among themselves, and move together. */
record Block(Map<Element, Position> corners, Box bounds) {
	/** The shape of the window that a diagram is seen in, as its width over its height. */
	private static final double ASPECT = 1.5;

	Block(Map<Element, Position> corners) {
		this(corners, Box.around(corners.values()));
	}

	/** Of the arrangements with columns of each length up to some number of cards, the one that shows largest. */
	static Block best(int cards, IntFunction<Block> withColumnsOf) {
		int longest = Math.min(cards, 4 * (int) Math.ceil(Math.sqrt(cards)));
		return IntStream.rangeClosed(1, Math.max(1, longest)).mapToObj(withColumnsOf)
				.min(Comparator.comparingDouble(Block::span)).orElseThrow();
	}

	/** Blocks in their order, wrapped as words are into lines, to the width at which they show largest. */
	static Block packed(List<Block> blocks, int gapAcross, int gapDown) {
		List<Block> tries = new ArrayList<>();
		int width = 0;
		for (Block last : blocks) {
			width += last.bounds.width() + gapAcross;
			Block wrapped = wrapped(blocks, width, gapAcross, gapDown);
			tries.add(wrapped);
			if (wrapped.bounds.width() > ASPECT * wrapped.bounds.height()) {
				break;
			}
		}
		return tries.stream().min(Comparator.comparingDouble(Block::span)).orElseGet(() -> new Block(Map.of()));
	}

	/** The width of the least window that shows it whole. */
	double span() {
		return Math.max(bounds.width(), ASPECT * bounds.height());
	}

	/** Its cards, with the top left corner of the whole at a point. */
	Map<Element, Position> at(int left, int top) {
		Map<Element, Position> moved = new LinkedHashMap<>();
		corners.forEach((card, corner) -> moved.put(card, corner.plus(left - bounds.left(), top - bounds.top())));
		return moved;
	}

	private static Block wrapped(List<Block> blocks, int width, int gapAcross, int gapDown) {
		Map<Element, Position> corners = new LinkedHashMap<>();
		int x = 0;
		int y = 0;
		int nextLine = 0;
		for (Block block : blocks) {
			if (x > 0 && x + block.bounds.width() > width) {
				x = 0;
				y = nextLine;
			}
			corners.putAll(block.at(x, y));
			x += block.bounds.width() + gapAcross;
			nextLine = Math.max(nextLine, y + block.bounds.height() + gapDown);
		}
		return new Block(corners);
	}
}
