package org.caudal.planning.policy;

import java.util.Optional;

import org.caudal.model.Element;
import org.caudal.model.Plant;
import org.caudal.model.Reservoir;
import org.caudal.model.Study;
import org.caudal.planning.scenarios.Futures;
import org.caudal.planning.scenarios.ScenarioMatrix;

/** One figure for what a stage's scenario is like, with the sign by which more of it makes energy scarcer. */
enum Signal {
	/** The energy of the inflows, with its sign turned. */
	DRYNESS,
	/** The mean of the prices. */
	PRICE,
	/** The sum of the demand. */
	DEMAND,
	/** The capacity that is available, with its sign turned. */
	OUTAGE;

	/** Its mean over the hours of a stage; 0 if the study lacks its table. */
	double of(Scenario scenario, Span span, Study study, Cascade cascade) {
		Futures futures = scenario.futures();
		Optional<ScenarioMatrix> found = switch (this) {
		case DRYNESS -> futures.inflows();
		case PRICE -> futures.prices();
		case DEMAND -> futures.demand();
		case OUTAGE -> futures.availability();
		};
		double sum = 0;
		double hours = 0;
		for (int t = span.first(); t <= span.last() && found.isPresent(); t++) {
			ScenarioMatrix table = found.get();
			double length = study.getPeriods().get(t).getHours();
			for (int i = 0; i < table.elements().size(); i++) {
				sum += length * weight(table.elements().get(i), cascade)
						* table.scenarios().value(0, i * table.periods() + t);
			}
			hours += length;
		}
		return sum == 0 ? 0 : sum / hours;
	}

	private static double weight(Element element, Cascade cascade) {
		if (element instanceof Reservoir reservoir) {
			return -cascade.mwhPerHm3(reservoir);
		}
		return element instanceof Plant plant ? -plant.getMaxMw() : 1;
	}
}
