package org.caudal.application;

import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.ui.IPageLayout;

/**
 * A part of the window's layout. Its text is a list of words, such as {@code beside 0.2 outline+runs editors}. It is
 * kept in place of Eclipse's own model of the window, which would bring back old menus, labels and plug-ins with it.
 */
public sealed interface Pane {
	/** The views, by the last part of their ids. */
	List<String> VIEWS = List.of("outline", "runs", "properties", "problems");
	/** The least width, in points, at which the outline's names can be read. */
	int OUTLINE_WIDTH = 150;
	/** The same for the numbers in Properties. */
	int PROPERTIES_WIDTH = 295;

	/** The area of the studies. */
	record Editors() implements Pane {
		private static final String WORD = "editors";

		@Override
		public String toString() {
			return WORD;
		}
	}

	/**
	 * Views under tabs.
	 *
	 * @param views their names
	 */
	record Stack(List<String> views) implements Pane {
		static Stack of(String... views) {
			return new Stack(List.of(views));
		}

		@Override
		public String toString() {
			return String.join("+", views);
		}
	}

	/**
	 * Two panes and the sash between them.
	 *
	 * @param beside whether the first is on the left, and not on top
	 * @param share the first one's share of the room
	 * @param first one pane
	 * @param second the other
	 */
	record Split(boolean beside, double share, Pane first, Pane second) implements Pane {
		/** Eclipse allows no narrower pane. */
		public Split {
			share = Math.max(IPageLayout.RATIO_MIN, Math.min(IPageLayout.RATIO_MAX, share));
		}

		@Override
		public String toString() {
			return (beside ? "beside " : "above ") + (float) share + " " + first + " " + second;
		}
	}

	/** The layout of a first start, in a window of some width. */
	static Pane usual(int width) {
		double outline = Math.max(0.14, (double) OUTLINE_WIDTH / width);
		double properties = Math.max(0.29, PROPERTIES_WIDTH / (width * (1 - outline)));
		return new Split(true, outline, new Split(false, 0.72, Stack.of("outline"), Stack.of("runs")),
				new Split(true, 1 - properties, new Split(false, 0.81, new Editors(), Stack.of("problems")),
						Stack.of("properties")));
	}

	/** The layout that some text stands for; empty unless it has the editors and every view, each once. */
	static Optional<Pane> parse(String text) {
		Iterator<String> words = List.of(text.split(" ")).iterator();
		try {
			Pane pane = read(words);
			List<String> expected = Stream.concat(VIEWS.stream(), Stream.of(Editors.WORD)).sorted().toList();
			return Optional.of(pane).filter(any -> !words.hasNext() && pane.hasEditors() && expected.equals(
					pane.leaves().flatMap(leaf -> Stream.of(leaf.toString().split("\\+"))).sorted().toList()));
		} catch (NoSuchElementException | NumberFormatException damaged) {
			return Optional.empty();
		}
	}

	private static Pane read(Iterator<String> words) {
		String word = words.next();
		return switch (word) {
		case "beside", "above" ->
			new Split(word.equals("beside"), new BigDecimal(words.next()).doubleValue(), read(words), read(words));
		case Editors.WORD -> new Editors();
		default -> Stack.of(word.split("\\+"));
		};
	}

	/** Its stacks and its editors, from the top left. */
	default Stream<Pane> leaves() {
		return this instanceof Split split ? Stream.concat(split.first().leaves(), split.second().leaves())
				: Stream.of(this);
	}

	/** Whether the studies are in it. */
	default boolean hasEditors() {
		return leaves().anyMatch(Editors.class::isInstance);
	}
}
