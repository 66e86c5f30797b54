package org.caudal.planning.scenarios;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.caudal.model.Market;
import org.caudal.model.Numbers;
import org.caudal.model.Study;

/**
 * The range of one market's demand scenarios, in MW by period.
 *
 * @param lowMw the least
 * @param highMw the greatest
 */
public record DemandBand(Numbers lowMw, Numbers highMw) {
	/** Empty if the market has no demand. */
	public static Optional<DemandBand> of(Study study, Market market) {
		return ScenarioMatrix.demandMw(study).filter(demand -> demand.has(market)).map(demand -> {
			List<DoubleSummaryStatistics> ranges = IntStream.range(0, demand.periods())
					.mapToObj(t -> Arrays.stream(demand.scenarios().marginal(demand.component(market, t)))
							.summaryStatistics())
					.toList();
			return new DemandBand(Numbers.generate(ranges.size(), t -> ranges.get(t).getMin()),
					Numbers.generate(ranges.size(), t -> ranges.get(t).getMax()));
		});
	}
}
