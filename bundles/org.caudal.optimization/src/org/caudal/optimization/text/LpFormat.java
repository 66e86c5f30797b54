package org.caudal.optimization.text;

import java.io.IOException;
import java.util.List;

import org.caudal.optimization.Program;
import org.caudal.optimization.Row;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;

/** Writes a program in the CPLEX LP format, keeping to what HiGHS, CBC and GLPK all read. */
public final class LpFormat {
	private static final int TERMS_PER_LINE = 4;

	private final NamedProgram named;
	private final TextBuffer out;

	private LpFormat(Program program, Appendable out) {
		named = new NamedProgram(program);
		this.out = new TextBuffer(out);
	}

	/** Writes the program, and returns the names that its variables were given. */
	public static List<String> write(Program program, Appendable out) throws IOException {
		LpFormat format = new LpFormat(program, out);
		format.objective(program.sense());
		format.out.add("Subject To\n");
		for (Row row : program.rows()) {
			format.row(row);
		}
		format.bounds();
		format.integers();
		format.out.add("End\n").flush();
		return format.named.variableNames();
	}

	/** Every column is listed, so that readers number them in our order. */
	private void objective(Sense sense) throws IOException {
		out.add(sense == Sense.MAXIMIZE ? "Maximize\n " : "Minimize\n ").add(NamedProgram.OBJECTIVE).add(":");
		for (Variable column : named.columns()) {
			term(column.index(), named.cost(column), column.index());
		}
		out.add("\n");
	}

	/** The format has no ranged rows that all readers accept, so a range becomes two rows. */
	private void row(Row row) throws IOException {
		if (row.lower() == row.upper()) {
			inequality(row, "=", row.lower());
		} else {
			inequality(row, ">=", row.lower());
			inequality(row, "<=", row.upper());
		}
	}

	private void inequality(Row row, String relation, double limit) throws IOException {
		if (Double.isInfinite(limit)) {
			return;
		}
		out.add(" ").add(named.rowName(row.name())).add(":");
		Terms terms = row.terms();
		for (int term = 0; term < terms.size(); term++) {
			term(term, terms.coefficient(term), terms.variable(term));
		}
		if (terms.size() == 0) {
			term(0, 0, 0);
		}
		out.add(" ").add(relation).add(" ").add(limit).add("\n");
	}

	private void term(int position, double coefficient, int column) throws IOException {
		out.add(position > 0 && position % TERMS_PER_LINE == 0 ? "\n  " : "").add(coefficient < 0 ? " - " : " + ")
				.add(Math.abs(coefficient)).add(" ").add(named.columnName(column));
	}

	private void bounds() throws IOException {
		out.add("Bounds\n");
		for (Variable column : named.columns()) {
			String name = named.columnName(column.index());
			out.add(" ");
			if (column.lower() == column.upper()) {
				out.add(name).add(" = ").add(column.lower());
			} else if (Double.isFinite(column.upper())) {
				(Double.isFinite(column.lower()) ? out.add(column.lower()) : out.add("-inf")).add(" <= ").add(name)
						.add(" <= ").add(column.upper());
			} else if (Double.isFinite(column.lower())) {
				out.add(name).add(" >= ").add(column.lower());
			} else {
				out.add(name).add(" free");
			}
			out.add("\n");
		}
	}

	private void integers() throws IOException {
		List<Variable> integers = named.columns().stream().filter(Variable::integer).toList();
		out.add(integers.isEmpty() ? "" : "Generals\n");
		for (Variable column : integers) {
			out.add(" ").add(named.columnName(column.index())).add("\n");
		}
	}
}
