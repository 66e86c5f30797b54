package org.caudal.planning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

import org.caudal.messages.Messages;
import org.caudal.model.schema.LocalText;
import org.caudal.model.schema.Spot;
import org.caudal.model.validation.Problem;
import org.caudal.model.validation.Severity;

/**
 * Why a study has no plan.
 *
 * @param shortfalls a least set of misses that would allow one; others may do as well
 * @param highestReliability the most that any plan achieves, where demand is the cause; otherwise NaN
 */
public record Diagnosis(List<MissedLimit> shortfalls, double highestReliability) {
	/** For a result that is not infeasible, or could not be explained. */
	public static final Diagnosis NONE = new Diagnosis(List.of(), Double.NaN);

	private static final int PERIODS_NAMED = 3;

	/** A warning for each element and cause, at its place in the result's study. */
	public List<Problem> problems() {
		return shortfalls.stream()
				.collect(Collectors.groupingBy(each -> Spot.of(each.element(), each.cause().column()),
						LinkedHashMap::new,
						Collectors.groupingBy(MissedLimit::cause, LinkedHashMap::new, Collectors.toList())))
				.entrySet().stream().flatMap(spot -> spot.getValue().values().stream()
						.map(alike -> new Problem(Severity.WARNING, spot.getKey(), describe(alike))))
				.toList();
	}

	private static String describe(List<MissedLimit> alike) {
		List<MissedLimit> worst = alike.stream().sorted(Comparator.comparingDouble(MissedLimit::amount).reversed())
				.limit(PERIODS_NAMED).toList();
		String sentences = alike
				.stream().filter(worst::contains).map(each -> Messages.text("shortfall." + each.cause().id(),
						each.element().getName(), amount(each.amount()), each.periodName()))
				.collect(Collectors.joining(" "));
		return alike.size() > worst.size() ? Messages.text("shortfall.more", sentences, alike.size() - worst.size())
				: sentences;
	}

	private static String amount(double value) {
		return LocalText.of(new BigDecimal(value, new MathContext(5)).doubleValue());
	}
}
