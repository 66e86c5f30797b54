package org.caudal.report.analysis;

import java.util.List;

import org.caudal.optimization.Status;
import org.caudal.report.compare.Outcome;
import org.caudal.report.plot.PlantColours;

/** The report of one run of a study: a plan, or a policy. */
public sealed interface RunReport extends Report permits PlanReport, PolicyReport {
	/** How the run ended. */
	Status status();

	/** What it is compared by, under a name. */
	Outcome outcome(String name);

	/** The colour of each plant. */
	PlantColours colours();

	/** The same with the colours that its plants had in earlier runs. */
	RunReport coloured(PlantColours earlier);

	/** The charts by topic, each with the tables that explain it. */
	List<Chapter> chapters();
}
