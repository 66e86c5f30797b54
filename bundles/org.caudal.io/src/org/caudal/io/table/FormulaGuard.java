package org.caudal.io.table;

import java.util.regex.Pattern;

/** Keeps users' text in a CSV file from being run as a formula, by the apostrophe that spreadsheets use. */
public final class FormulaGuard {
	private static final Pattern DANGEROUS = Pattern.compile("'*[=+@-].*");

	private FormulaGuard() {
	}

	/** The text of a cell, as it is safe to write. */
	public static String protect(Cell cell) {
		return cell.kind() != Cell.Kind.NUMBER && DANGEROUS.matcher(cell.text()).matches() ? "'" + cell.text()
				: cell.text();
	}

	/** Undoes {@link #protect}. */
	static String unprotect(String text) {
		return text.startsWith("'") && DANGEROUS.matcher(text).matches() ? text.substring(1) : text;
	}
}
