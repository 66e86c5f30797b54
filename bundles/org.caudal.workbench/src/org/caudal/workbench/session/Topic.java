package org.caudal.workbench.session;

/** What can change about an open study. */
public enum Topic {
	/** Its content, and so its problems. */
	STUDY,
	/** The selected elements. */
	SELECTION,
	/** The place that the user asked to be taken to. */
	FOCUS,
	/** The page that is in front. */
	PAGE,
	/** The runs, which of them is shown, or whether a solve is under way. */
	RUNS,
	/** The best plan and the bound of the solve under way. */
	PROGRESS,
	/** The period that the diagrams show. */
	PERIOD,
	/** Whether something has been typed and not yet entered. */
	TYPING
}
