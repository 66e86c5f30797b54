package org.caudal.planning.builder;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

import org.caudal.model.Element;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;

/**
 * The amounts that one window hands on to the next. In a plan each opens at the study's own figure. In a stage each
 * opens as a variable, whose bounds are what holds at the start of the horizon, and which the caller fixes.
 */
public final class Stocks {
	private final ProgramBuilder program;
	private final Window window;
	private final Map<Stock, Variable> opening = new LinkedHashMap<>();
	private final Map<Stock, Variable> closing = new LinkedHashMap<>();

	/**
	 * One amount.
	 *
	 * @param element whose it is
	 * @param name which of the element's it is, such as {@code volume_hm3}
	 */
	public record Stock(Element element, String name) {
		@Override
		public String toString() {
			return element.getName() + "." + name;
		}
	}

	Stocks(ProgramBuilder program, Window window) {
		this.program = program;
		this.window = window;
	}

	/** A stock as the window finds it. */
	public Sum open(Stock stock, double initial) {
		return window.isStage() ? Sum.of(opening(stock, initial, initial)) : new Sum().plus(initial);
	}

	/** Names the variable that holds a stock at the end of the window. */
	public void close(Stock stock, Variable amount) {
		closing.put(stock, amount);
	}

	/** An amount that is chosen once, before the first period, and then stays. */
	public Variable choose(Stock stock, double lower, double upper) {
		Variable chosen = opening(stock, lower, upper);
		close(stock, chosen);
		return chosen;
	}

	private Variable opening(Stock stock, double lower, double upper) {
		return opening.computeIfAbsent(stock, any -> program.continuous("opening " + stock, lower, upper));
	}

	/** The variables of the stocks that the window takes over. */
	public Map<Stock, Variable> opening() {
		return Collections.unmodifiableMap(opening);
	}

	/** The variables of the stocks that it hands on. */
	public Map<Stock, Variable> closing() {
		return Collections.unmodifiableMap(closing);
	}
}
