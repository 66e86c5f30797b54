package org.caudal.optimization.text;

/**
 * The names that are taken, each known by a hash of 64 bits. It never misses a name that it has. It may, very rarely,
 * claim one that it has not, which only costs that name a suffix.
 */
final class NameSet {
	private static final long FNV_OFFSET = 0xcbf29ce484222325L;
	private static final long FNV_PRIME = 0x100000001b3L;
	private static final long FREE = 0;

	private long[] slots;
	private int size;

	NameSet(int expectedSize) {
		slots = new long[expectedSize + expectedSize / 2 + 2];
	}

	/** Adds a name, and tells whether it was new. */
	boolean add(String name) {
		long hash = FNV_OFFSET;
		for (int i = 0; i < name.length(); i++) {
			hash = (hash ^ name.charAt(i)) * FNV_PRIME;
		}
		if (size >= slots.length * 0.8 - 1) {
			grow();
		}
		boolean added = hash != FREE && put(hash);
		size += added ? 1 : 0;
		return added;
	}

	int size() {
		return size;
	}

	private boolean put(long hash) {
		int slot = Math.floorMod(hash, slots.length);
		while (slots[slot] != FREE && slots[slot] != hash) {
			slot = (slot + 1) % slots.length;
		}
		boolean free = slots[slot] == FREE;
		slots[slot] = hash;
		return free;
	}

	private void grow() {
		long[] old = slots;
		slots = new long[2 * old.length];
		for (long hash : old) {
			if (hash != FREE) {
				put(hash);
			}
		}
	}
}
