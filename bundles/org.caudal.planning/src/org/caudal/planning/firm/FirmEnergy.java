package org.caudal.planning.firm;

import java.util.Comparator;
import java.util.List;

import org.caudal.model.Study;
import org.caudal.statistics.Sample;

/**
 * The highest constant output that a study's hydro plants can hold in each scenario of inflows.
 *
 * @param study the study as it was; not to be changed
 * @param outputs one for each scenario
 * @param probability that of {@link #exceededMw}
 */
public record FirmEnergy(Study study, List<Output> outputs, double probability) {
	/**
	 * What the plants can hold in one scenario.
	 *
	 * @param scenario its name
	 * @param probability its weight
	 * @param mw their output less pumping, in every period; NaN if the water's limits allow not even 0
	 * @param proven whether no higher output is possible, to within the gap
	 */
	public record Output(String scenario, double probability, double mw, boolean proven) {
		/** Whether the limits of the water can be kept at all. */
		public boolean isFeasible() {
			return !Double.isNaN(mw);
		}

		/** What can be counted on. */
		public double firmMw() {
			return isFeasible() ? mw : 0;
		}
	}

	/** The scenario with the lowest output, of those that can happen. */
	public Output least() {
		return ascending().stream().filter(output -> output.probability > 0).findFirst().orElseThrow();
	}

	/** The highest output that scenarios with the chosen probability in all reach or exceed. */
	public double exceededMw() {
		return 0.0 - Sample.weighted(outputs.stream().mapToDouble(output -> -output.firmMw()).toArray(),
				outputs.stream().mapToDouble(Output::probability).toArray()).quantile(probability);
	}

	/** The weighted mean of the outputs. */
	public double meanMw() {
		return outputs.stream().mapToDouble(output -> output.probability * output.firmMw()).sum();
	}

	/** The outputs from the lowest. */
	public List<Output> ascending() {
		return outputs.stream().sorted(Comparator.comparingDouble(Output::firmMw).thenComparing(Output::isFeasible))
				.toList();
	}
}
