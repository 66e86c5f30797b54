package org.caudal.io.scenarios;

import java.time.Month;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;

import org.caudal.io.history.History;
import org.caudal.model.Study;
import org.caudal.model.schema.ValueException;

/**
 * A request to make a scenario of each past year, with its inflows, prices and states together.
 *
 * @param inflows a history for each river; those of one reservoir are added up
 * @param prices a history for each market
 * @param restating how to bring the prices to one date
 * @param states how to make the states
 * @param firstMonth the month in which a study that has no dates begins
 */
public record PastYears(List<Feed> inflows, List<Feed> prices, Optional<Restating> restating,
		Optional<StateRule> states, Optional<Month> firstMonth) {

	/** Whether a study's periods say in which month it begins. */
	public static boolean hasDates(Study study) {
		return study.getPeriods().stream().findFirst().flatMap(StudyCalendar::startOf).isPresent();
	}

	/** Every history that goes in. */
	public List<History> histories() {
		return Stream
				.of(inflows.stream().map(Feed::history), prices.stream().map(Feed::history),
						restating.stream().map(Restating::growth).filter(Growth.Index.class::isInstance)
								.map(growth -> ((Growth.Index) growth).levels()),
						states.stream().map(StateRule::index))
				.flatMap(Function.identity()).toList();
	}

	/** Makes the scenarios for a study whose periods have no errors, and only reads it. */
	public ScenarioSet scenarios(Study study, BooleanSupplier cancelled) throws ValueException {
		return new YearCutter(study, this, cancelled).cut();
	}
}
