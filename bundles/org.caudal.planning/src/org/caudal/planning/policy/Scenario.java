package org.caudal.planning.policy;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.model.Numbers;
import org.caudal.model.schema.ScenarioNames;
import org.caudal.planning.scenarios.Futures;
import org.caudal.planning.scenarios.ScenarioMatrix;
import org.caudal.planning.scenarios.StudyScenarios;

/**
 * One of a study's joined scenarios.
 *
 * @param name its name
 * @param origin the name of the study's own scenario that it repeats with outages of its own; or else the same
 * @param probability its probability, above 0
 * @param futures its values in every table
 */
record Scenario(String name, String origin, double probability, Futures futures) {
	/** Those of a study whose tables are joined. One with no tables has one. */
	static List<Scenario> allOf(StudyScenarios rows, Futures futures) {
		if (futures.joint().isEmpty()) {
			return List.of(new Scenario("", "", 1, futures));
		}
		ScenarioNames joint = futures.joint().orElseThrow();
		List<String> origins = StudyScenarios.leading(rows.study()).names();
		boolean repeated = joint.count() > origins.size();
		return IntStream.range(0, joint.count()).filter(k -> joint.weights()[k] > 0)
				.mapToObj(k -> new Scenario(joint.names().get(k),
						repeated && origins.size() > 1 ? origins.get(k * origins.size() / joint.count())
								: joint.names().get(k),
						joint.weights()[k], futures.only(k)))
				.toList();
	}

	/** The scenario that has the mean of some in every period. */
	static Scenario meanOf(List<Scenario> some) {
		return new Scenario("", "", 1, Futures.meanOf(some.stream().map(Scenario::futures).toList(),
				some.stream().mapToDouble(Scenario::probability).toArray()));
	}

	/** What becomes known in a stage, apart from the inflows. */
	Numbers conditions(Span span) {
		return values(span, Stream.of(futures.prices(), futures.demand(), futures.availability()));
	}

	/** The inflows of a stage. */
	Numbers inflows(Span span) {
		return values(span, Stream.of(futures.inflows()));
	}

	private static Numbers values(Span span, Stream<Optional<ScenarioMatrix>> tables) {
		return Numbers.of(tables.flatMap(Optional::stream)
				.flatMapToDouble(table -> IntStream.range(0, table.elements().size())
						.flatMap(element -> span.periods().map(t -> element * table.periods() + t))
						.mapToDouble(j -> table.scenarios().value(0, j)))
				.toArray());
	}
}
