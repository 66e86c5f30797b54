package org.caudal.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.Numbers;

/**
 * One set of marks in a plot.
 *
 * @param mark how it is drawn
 * @param name its entry in the legend, or "" for none
 * @param colour as 0xRRGGBB
 * @param x positions along a numeric axis; none where the plot has categories
 * @param y its values; a blank leaves a gap
 * @param low the lower edge of a band, or where bars begin once they are stacked; none for other marks
 * @param labels a text for each point; or none
 */
public record Trace(Mark mark, String name, int colour, Numbers x, Numbers y, Numbers low, List<String> labels) {

	/** The colour of text and of what matters most. */
	public static final int INK = 0x1F2933;
	/** The colour of limits and ranges. */
	public static final int FAINT = 0x6B7785;
	/** The colour of what falls short. */
	public static final int ALARM = 0xB3261E;
	private static final int[] PALETTE = { 0xD9772F, 0x3B7DC4, 0x4C9F58, 0x8C6BB8, 0x2AA5B0, 0xC9A227, 0xC4566B,
			0x8A6A4F, 0x7FB2E5, 0x9BC46B, 0xE8A9C0, 0x8793A0 };
	/** The number of colours before they repeat. */
	public static final int COLOURS = PALETTE.length;
	/** The colour of a plot's only trace. */
	public static final int MAIN = PALETTE[1];

	/** The colour that no plant has. */
	public static final int OTHERS = PALETTE[COLOURS - 1];

	/** The ways of drawing. */
	public enum Mark {
		/** Bars, stacked away from the axis on those of earlier traces. */
		BARS,
		/** A solid line, with points if they are few. */
		LINE,
		/** A thin dashed line. */
		DASHED,
		/** Points alone. */
		POINTS,
		/** A translucent area between two edges. */
		BAND
	}

	/** One of a series of colours that are easy to tell apart. */
	public static int colour(int index) {
		return PALETTE[index % COLOURS];
	}

	/** A value for each category. */
	public static Trace of(Mark mark, String name, int colour, Numbers y) {
		return new Trace(mark, name, colour, Numbers.NONE, y, Numbers.NONE, List.of());
	}

	/**
	 * Bars for named layers, from the bottom. Those for which no colour is left are summed, above and below the axis.
	 */
	public static List<Trace> stack(List<Map.Entry<String, Numbers>> layers) {
		return stackAsColoured(IntStream.range(0, layers.size())
				.mapToObj(i -> of(Mark.BARS, layers.get(i).getKey(), colour(i), layers.get(i).getValue())).toList());
	}

	/** The same for bars that have their colours already. */
	public static List<Trace> stackAsColoured(List<Trace> layers) {
		int named = layers.size() > COLOURS ? COLOURS - 1 : layers.size();
		List<Trace> traces = new ArrayList<>(layers.subList(0, named));
		List<Numbers> rest = layers.stream().skip(named).map(Trace::y).toList();
		for (int side : rest.isEmpty() ? List.<Integer>of() : List.of(1, -1)) {
			traces.add(of(Mark.BARS, side > 0 ? Messages.text("plot.others", rest.size()) : "", colour(named),
					Numbers.generate(rest.get(0).size(), i -> rest.stream().mapToDouble(row -> row.get(i))
							.filter(value -> side * value > 0).sum())));
		}
		return traces;
	}

	/** A range for each category. */
	public static Trace band(String name, int colour, Numbers low, Numbers high) {
		return new Trace(Mark.BAND, name, colour, Numbers.NONE, high, low, List.of());
	}

	/** The same marks at positions along a numeric axis. */
	public Trace at(Numbers positions) {
		return new Trace(mark, name, colour, positions, y, low, labels);
	}

	/** The same marks with a text beside each. */
	public Trace labelled(List<String> texts) {
		return new Trace(mark, name, colour, x, y, low, texts);
	}

	/** Where a value is: at its position, or at the index of its category. */
	public double across(int index) {
		return x.size() == 0 ? index : x.get(index);
	}

	/** Whether each value gets a point. */
	public boolean hasPoints() {
		return mark == Mark.POINTS || mark == Mark.LINE && y.size() <= 48 || mark == Mark.DASHED && y.size() == 1;
	}

	/** The size of its points, in pixels. */
	public int pointRadius() {
		return mark == Mark.POINTS && y.size() <= 48 ? 5 : 3;
	}
}
