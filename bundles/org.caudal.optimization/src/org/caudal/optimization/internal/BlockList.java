package org.caudal.optimization.internal;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.UnaryOperator;

/**
 * A list that only grows, and may hold millions of small values. Its first elements are kept as they are, which is the
 * fastest. Later ones are packed a block at a time, and made again whenever they are asked for.
 *
 * @param <T> an immutable value
 */
public final class BlockList<T> extends AbstractList<T> implements RandomAccess {
	private static final int BLOCK_SIZE = 4096;
	private static final int PLAIN_BLOCKS = 32;

	private final UnaryOperator<List<T>> packing;
	private final List<List<T>> blocks = new ArrayList<>();
	private final List<T> tail = new ArrayList<>();

	/** Takes the way to make an equal list that is smaller, and shares nothing that can change. */
	public BlockList(UnaryOperator<List<T>> packing) {
		this.packing = packing;
	}

	/** The same elements in a list that grows apart from this one. The full blocks are shared. */
	public BlockList<T> copy() {
		BlockList<T> copy = new BlockList<>(packing);
		copy.blocks.addAll(blocks);
		copy.tail.addAll(tail);
		return copy;
	}

	@Override
	public boolean add(T element) {
		tail.add(Objects.requireNonNull(element));
		if (tail.size() == BLOCK_SIZE) {
			blocks.add(blocks.size() < PLAIN_BLOCKS ? List.copyOf(tail) : packing.apply(tail));
			tail.clear();
		}
		return true;
	}

	@Override
	public T get(int index) {
		int block = Objects.checkIndex(index, size()) / BLOCK_SIZE;
		return (block < blocks.size() ? blocks.get(block) : tail).get(index % BLOCK_SIZE);
	}

	@Override
	public int size() {
		return blocks.size() * BLOCK_SIZE + tail.size();
	}
}
