package org.caudal.model.edit.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;

/** Lines that join on their way to one card, the hub. Each takes the cheapest way through a {@link Maze}, by A*. */
final class Bus {
	private static final int BEND = 12;
	private static final int OFF_CENTRE = 16;
	/** For leaving a card by the top or bottom where lines are to leave by its sides, or the other way round. */
	private static final int WRONG_SIDE = 40;
	/** Overrates the way that is left: a line may be a little longer than need be, and is found much sooner. */
	private static final int HASTE = 2;
	private static final int MOST_STEPS = 400_000;
	private static final List<Position> MOVES = List.of(new Position(0, -Maze.STEP), new Position(0, Maze.STEP),
			new Position(-Maze.STEP, 0), new Position(Maze.STEP, 0));

	private final Maze maze;
	private final Box hub;
	private final boolean sideways;
	/** For each point at which a line may join, the next on the way to the hub. */
	private final Map<Position, Position> onward = new HashMap<>();
	/** The same points by their numbers in the maze, for the search to test quickly. */
	private final BitSet joints = new BitSet();
	private Box reach;

	/** The end of a way that is being tried; with no step before it, its start. */
	private record Step(Position point, boolean upright, int toll, int estimate, Step before) {
		/** Cheaper just outside the card, so that the cards of a column turn onto one straight line. */
		int bend(boolean nextUpright) {
			return nextUpright == upright ? 0 : before.before == null ? BEND / 2 : BEND;
		}
	}

	/** Lines leave their cards by the sides if {@code sideways}, and else by the top or the bottom. */
	Bus(Maze maze, Box hub, boolean sideways) {
		this.maze = maze;
		this.hub = hub;
		this.sideways = sideways;
		reach = hub;
		List<List<List<Position>>> sides = Maze.doors(hub);
		sides.forEach(side -> side.stream().filter(maze::isFree).findFirst().ifPresent(this::enterBy));
		if (onward.isEmpty()) {
			sides.stream().map(side -> side.get(0)).filter(door -> maze.isOpen(door.get(1)) && maze.isOpen(door.get(2)))
					.forEach(this::enterBy);
		}
	}

	/** The route from a card to the hub, beginning with a lead that the maze has set aside, if any. */
	Optional<Route> join(Box card, Optional<List<Position>> lead, boolean labelled) {
		return search(lead.map(line -> List.of(step(line.get(line.size() - 1), false, 0, start(line.get(0)))))
				.orElseGet(() -> exits(card))).map(own -> {
					Position middle = lead.map(line -> line.get(line.size() / 2))
							.orElseGet(() -> labelled ? maze.reserveLabel(own) : own.get(own.size() / 2));
					List<Position> whole = new ArrayList<>(own);
					for (Position next = onward.get(own.get(own.size() - 1)); next != null; next = onward.get(next)) {
						whole.add(next);
					}
					lay(own, whole);
					whole.set(0, card.nearest(whole.get(0)));
					whole.set(whole.size() - 1, hub.nearest(whole.get(whole.size() - 1)));
					return new Route(corners(whole), middle);
				});
	}

	private void enterBy(List<Position> door) {
		addJoint(door.get(2), door.get(0));
	}

	private void addJoint(Position point, Position next) {
		onward.put(point, next);
		joints.set(maze.index(point, false));
		reach = reach.union(Box.at(point));
	}

	private boolean isJoint(Position point) {
		return joints.get(maze.index(point, false));
	}

	private void lay(List<Position> own, List<Position> whole) {
		maze.occupy(whole.subList(0, Math.min(whole.size(), own.size() + 1)));
		for (int i = 1; i < own.size() - 1; i++) {
			addJoint(own.get(i), own.get(i + 1));
		}
	}

	private List<Step> exits(Box card) {
		List<Step> exits = new ArrayList<>();
		for (List<List<Position>> side : Maze.doors(card)) {
			for (int i = 0; i < side.size(); i++) {
				List<Position> door = side.get(i);
				boolean upright = door.get(0).x() == door.get(1).x();
				if (maze.isOpen(door.get(1)) && maze.isOpen(door.get(2))) {
					exits.add(step(door.get(2), upright, maze.toll(door.get(1), upright) + (i + 1) / 2 * OFF_CENTRE
							+ (upright == sideways ? WRONG_SIDE : 0), start(door.get(0))));
				}
			}
		}
		return exits;
	}

	/** The points from the wall of a card to where the line meets the bus. */
	private Optional<List<Position>> search(List<Step> exits) {
		Queue<Step> open = new PriorityQueue<>(Comparator.comparingInt(Step::estimate));
		open.addAll(onward.isEmpty() ? List.of() : exits);
		BitSet passed = new BitSet();
		for (int steps = 0; !open.isEmpty() && steps < MOST_STEPS; steps++) {
			Step step = open.remove();
			if (isJoint(step.point)) {
				return Optional.of(trail(step));
			}
			if (!passed.get(maze.index(step.point, step.upright))) {
				passed.set(maze.index(step.point, step.upright));
				for (Position move : MOVES) {
					Position next = step.point.plus(move.x(), move.y());
					boolean upright = move.x() == 0;
					if (maze.isOpen(next) && !passed.get(maze.index(next, upright))) {
						int toll = isJoint(next) ? Maze.OPEN : maze.toll(next, upright);
						open.add(step(next, upright, step.toll + toll + step.bend(upright), step));
					}
				}
			}
		}
		return Optional.empty();
	}

	private Step step(Position point, boolean upright, int toll, Step before) {
		Position goal = reach.nearest(point);
		int left = (Math.abs(goal.x() - point.x()) + Math.abs(goal.y() - point.y())) / Maze.STEP * Maze.OPEN;
		return new Step(point, upright, toll, toll + HASTE * left, before);
	}

	private static Step start(Position wall) {
		return new Step(wall, false, 0, 0, null);
	}

	private static List<Position> trail(Step last) {
		List<Position> points = new ArrayList<>();
		for (Step step = last; step != null; step = step.before) {
			points.add(step.point);
		}
		Collections.reverse(points);
		return points;
	}

	private static List<Position> corners(List<Position> line) {
		List<Position> corners = new ArrayList<>(line.subList(0, 1));
		for (int i = 1; i < line.size() - 1; i++) {
			if (line.get(i - 1).x() != line.get(i + 1).x() && line.get(i - 1).y() != line.get(i + 1).y()) {
				corners.add(line.get(i));
			}
		}
		corners.add(line.get(line.size() - 1));
		return corners;
	}
}
