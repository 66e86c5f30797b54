package org.caudal.model.validation;

import static org.caudal.model.CaudalPackage.Literals.PERIOD__START;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

import org.caudal.messages.Messages;
import org.caudal.model.Period;
import org.caudal.model.Study;
import org.caudal.model.schema.LocalText;
import org.caudal.model.schema.Spot;

/** Starts that contradict the order and the hours of the periods. Gaps are allowed, as between typical days. */
record CalendarRules(Study study, Problems problems) {
	private static final double SECONDS_PER_H = 3600;
	/** Hours are rounded, as in 0.17 for ten minutes. */
	private static final double ROUNDING_H = 0.01;

	void check() {
		List<Problem> backwards = new ArrayList<>();
		List<Problem> overlapping = new ArrayList<>();
		Period dated = null;
		double elapsedH = 0;
		for (Period period : study.getPeriods()) {
			if (period.getStart() != null) {
				if (dated != null) {
					double apartH = Duration.between(dated.getStart(), period.getStart()).toSeconds() / SECONDS_PER_H;
					if (apartH < 0) {
						backwards.add(warning(period,
								Messages.text("start.backwards", dated.getName(), dated.getStart())));
					} else if (apartH < elapsedH - ROUNDING_H) {
						overlapping.add(warning(period, Messages.text("start.overlap", rounded(apartH), dated.getName(),
								rounded(elapsedH))));
					}
				}
				dated = period;
				elapsedH = 0;
			}
			elapsedH += period.getHours();
		}
		reportFirst(backwards);
		reportFirst(overlapping);
	}

	private static Problem warning(Period period, String message) {
		return new Problem(Severity.WARNING, Spot.of(period, PERIOD__START), message);
	}

	/** One slip, such as a list that runs backwards, can fault thousands of periods. */
	private void reportFirst(List<Problem> alike) {
		if (!alike.isEmpty()) {
			String message = alike.get(0).message();
			problems.warning(alike.get(0).spot(),
					alike.size() == 1 ? message : Messages.text("start.more", message, alike.size() - 1));
		}
	}

	private static String rounded(double hours) {
		return LocalText.of(Math.rint(hours * 100) / 100);
	}
}
