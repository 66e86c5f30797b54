package org.caudal.model.edit;

import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.OptionalDouble;

import org.caudal.model.CaudalFactory;
import org.caudal.model.Period;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.Studies;

/**
 * What a planner says of a study before drawing it.
 *
 * @param name its title
 * @param currency its currency
 * @param start when the horizon begins
 * @param periods how many periods it has
 * @param hours the length of each; empty for calendar months
 */
public record NewStudy(String name, String currency, LocalDateTime start, int periods, OptionalDouble hours) {
	/** A study with this horizon and nothing else. Periods are labelled by when they begin. */
	public Study create() {
		Study study = Studies.empty();
		Optional.of(Names.tidy(name)).filter(text -> !text.isEmpty()).ifPresent(study.getSettings()::setName);
		Optional.of(Names.tidy(currency)).filter(text -> !text.isEmpty()).ifPresent(study.getSettings()::setCurrency);
		for (int t = 0; t < periods; t++) {
			Period period = CaudalFactory.eINSTANCE.createPeriod();
			period.setStart(begin(t));
			period.setHours(hours.orElse(ChronoUnit.HOURS.between(begin(t), begin(t + 1))));
			period.setName(label(begin(t)));
			study.getPeriods().add(period);
		}
		return study;
	}

	/** When the horizon ends. */
	public LocalDateTime end() {
		return begin(periods);
	}

	private LocalDateTime begin(int t) {
		return hours.isPresent() ? start.plusSeconds(Math.round(t * hours.getAsDouble() * 3600)) : start.plusMonths(t);
	}

	private String label(LocalDateTime moment) {
		if (hours.isEmpty()) {
			return YearMonth.from(moment).toString();
		}
		return hours.getAsDouble() % 24 == 0 ? moment.toLocalDate().toString() : moment.toString().replace('T', ' ');
	}
}
