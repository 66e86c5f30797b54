package org.caudal.model.validation;

/** How much a problem matters. */
public enum Severity {
	/** The study cannot be solved until it is mended. */
	ERROR,
	/** The study can be solved, but may not mean what its author thinks. */
	WARNING
}
