package org.caudal.optimization.text;

import static org.caudal.optimization.text.NamedProgram.number;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

import org.caudal.optimization.Program;
import org.caudal.optimization.Row;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;

/**
 * Writes a program in free MPS format. The format has no standard way to say "maximise": GLPK rejects the usual
 * OBJSENSE section, and CBC ignores it and minimises. So a maximised objective is written negated, with a comment.
 */
public final class MpsFormat {
	private final Program program;
	private final NamedProgram named;
	private final List<Row> rows = new ArrayList<>();
	private final Appendable out;

	private MpsFormat(Program program, Appendable out) {
		this.program = program;
		this.out = out;
		named = new NamedProgram(program);
		for (Row row : program.rows()) {
			if (Double.isFinite(row.lower()) || Double.isFinite(row.upper())) {
				rows.add(new Row(named.rowName(row.name()), row.terms(), row.lower(), row.upper()));
			}
		}
	}

	/** Writes the program, and returns the names that its variables were given. */
	public static List<String> write(Program program, Appendable out) throws IOException {
		MpsFormat format = new MpsFormat(program, out);
		if (program.sense() == Sense.MAXIMIZE) {
			out.append("* The objective is negated: minimise it, and change the sign of the result.\n");
		}
		out.append("NAME caudal FREE\n");
		format.rows();
		format.columns();
		format.limits();
		format.bounds();
		out.append("ENDATA\n");
		return format.named.columns().stream().limit(program.variables().size()).map(Variable::name).toList();
	}

	private void rows() throws IOException {
		out.append("ROWS\n");
		line("N", NamedProgram.OBJECTIVE);
		for (Row row : rows) {
			String inequality = Double.isFinite(row.lower()) ? "G" : "L";
			line(row.lower() == row.upper() ? "E" : inequality, row.name());
		}
	}

	private void columns() throws IOException {
		List<StringBuilder> entries = named.columns().stream().map(column -> new StringBuilder()).toList();
		for (Row row : rows) {
			Terms terms = row.terms();
			for (int term = 0; term < terms.size(); term++) {
				int column = terms.variable(term);
				entries.get(column)
						.append(text(named.columns().get(column).name(), row.name(), number(terms.coefficient(term))));
			}
		}
		out.append("COLUMNS\n");
		boolean integers = false;
		for (Variable column : named.columns()) {
			if (column.integer() != integers) {
				integers = column.integer();
				line("MARKER", "'MARKER'", integers ? "'INTORG'" : "'INTEND'");
			}
			line(column.name(), NamedProgram.OBJECTIVE, number(program.sense().sign() * named.cost(column)));
			out.append(entries.get(column.index()));
		}
		if (integers) {
			line("MARKER", "'MARKER'", "'INTEND'");
		}
	}

	private void limits() throws IOException {
		out.append("RHS\n");
		for (Row row : rows) {
			double limit = Double.isFinite(row.lower()) ? row.lower() : row.upper();
			if (limit != 0) {
				line("RHS", row.name(), number(limit));
			}
		}
		List<Row> ranged = rows.stream()
				.filter(row -> row.lower() < row.upper() && Double.isFinite(row.upper() - row.lower())).toList();
		out.append(ranged.isEmpty() ? "" : "RANGES\n");
		for (Row row : ranged) {
			line("RANGE", row.name(), number(row.upper() - row.lower()));
		}
	}

	/** Both bounds are always given, because readers differ in the defaults for integers and after MI. */
	private void bounds() throws IOException {
		out.append("BOUNDS\n");
		for (Variable column : named.columns()) {
			if (column.lower() == column.upper()) {
				bound("FX", column, column.lower());
			} else if (Double.isInfinite(column.lower()) && Double.isInfinite(column.upper())) {
				bound("FR", column, column.lower());
			} else {
				bound(Double.isFinite(column.lower()) ? "LO" : "MI", column, column.lower());
				bound(Double.isFinite(column.upper()) ? "UP" : "PL", column, column.upper());
			}
		}
	}

	private void bound(String kind, Variable column, double value) throws IOException {
		line(kind, "BOUND", column.name() + (Double.isFinite(value) ? " " + number(value) : ""));
	}

	private void line(String... fields) throws IOException {
		out.append(text(fields));
	}

	private static String text(String... fields) {
		return " " + String.join(" ", fields) + "\n";
	}
}
