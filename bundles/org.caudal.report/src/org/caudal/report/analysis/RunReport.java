package org.caudal.report.analysis;

import java.util.List;
import java.util.Map;

import org.caudal.optimization.Status;

/** The report of one run of a study: a plan, or a policy. */
public sealed interface RunReport extends Report permits PlanReport, PolicyReport {
	/** How the run ended. */
	Status status();

	/** The charts by topic, each with the tables that explain it. The window has a tab for each topic. */
	Map<String, List<Section>> topics();
}
