package org.caudal.workbench.session;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.planning.policy.Checkpoint;
import org.caudal.planning.policy.Estimate;
import org.caudal.planning.policy.PolicyMonitor;
import org.caudal.report.Figures;

/**
 * How far the work on a policy has come.
 *
 * @param trains whether it makes cuts, and does not only test those of an earlier run
 * @param phase what it is doing
 * @param done the steps of that phase that are done
 * @param total their number; 0 if that is not known
 * @param history the checkpoints so far, thinned to what a chart can show
 */
public record PolicyProgress(boolean trains, PolicyMonitor.Phase phase, int done, int total, List<Checkpoint> history) {
	private static final int MOST_CHECKPOINTS = 400;

	PolicyProgress in(PolicyMonitor.Phase now, int steps, int of) {
		return new PolicyProgress(trains, now, steps, of, history);
	}

	PolicyProgress after(Checkpoint latest) {
		boolean crowded = history.size() >= MOST_CHECKPOINTS;
		Stream<Checkpoint> kept = IntStream.range(0, history.size())
				.filter(i -> !crowded || i % 2 == 0 || history.get(i).value().isPresent()).mapToObj(history::get)
				.filter(earlier -> earlier.iterations() < latest.iterations());
		return new PolicyProgress(trains, phase, done, total, Stream.concat(kept, Stream.of(latest)).toList());
	}

	/** In one line. */
	public String text() {
		if (phase != PolicyMonitor.Phase.TRAINING || history.isEmpty()) {
			return Messages.text("policy." + phase.name().toLowerCase(Locale.ROOT), done, total);
		}
		Checkpoint last = history.get(history.size() - 1);
		double value = history.stream().flatMap(each -> each.value().stream()).reduce((earlier, later) -> later)
				.map(Estimate::mean).orElse(Double.NaN);
		return Messages.text("policy.progress", last.iterations(), Figures.fixed(last.bound(), 0),
				Figures.fixed(value, 0));
	}
}
