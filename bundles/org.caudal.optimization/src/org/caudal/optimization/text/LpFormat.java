package org.caudal.optimization.text;

import static org.caudal.optimization.text.NamedProgram.number;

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
	private final Appendable out;

	private LpFormat(Program program, Appendable out) {
		named = new NamedProgram(program);
		this.out = out;
	}

	/** Writes the program, and returns the names that its variables were given. */
	public static List<String> write(Program program, Appendable out) throws IOException {
		LpFormat format = new LpFormat(program, out);
		format.objective(program.sense());
		out.append("Subject To\n");
		for (Row row : program.rows()) {
			format.row(row);
		}
		format.bounds();
		format.integers();
		out.append("End\n");
		return format.named.columns().stream().limit(program.variables().size()).map(Variable::name).toList();
	}

	/** Every column is listed, so that readers number them in our order. */
	private void objective(Sense sense) throws IOException {
		out.append(sense == Sense.MAXIMIZE ? "Maximize\n " : "Minimize\n ").append(NamedProgram.OBJECTIVE).append(':');
		for (Variable column : named.columns()) {
			term(column.index(), named.cost(column), column.index());
		}
		out.append('\n');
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
		out.append(' ').append(named.rowName(row.name())).append(':');
		Terms terms = row.terms();
		for (int term = 0; term < terms.size(); term++) {
			term(term, terms.coefficient(term), terms.variable(term));
		}
		if (terms.size() == 0) {
			term(0, 0, 0);
		}
		out.append(' ').append(relation).append(' ').append(number(limit)).append('\n');
	}

	private void term(int position, double coefficient, int column) throws IOException {
		out.append(position > 0 && position % TERMS_PER_LINE == 0 ? "\n  " : "").append(coefficient < 0 ? " - " : " + ")
				.append(number(Math.abs(coefficient))).append(' ').append(named.columns().get(column).name());
	}

	private void bounds() throws IOException {
		out.append("Bounds\n");
		for (Variable column : named.columns()) {
			String lower = Double.isFinite(column.lower()) ? number(column.lower()) : "-inf";
			if (column.lower() == column.upper()) {
				out.append(" " + column.name() + " = " + lower + "\n");
			} else if (Double.isFinite(column.upper())) {
				out.append(" " + lower + " <= " + column.name() + " <= " + number(column.upper()) + "\n");
			} else {
				out.append(" " + column.name() + (Double.isFinite(column.lower()) ? " >= " + lower : " free") + "\n");
			}
		}
	}

	private void integers() throws IOException {
		List<Variable> integers = named.columns().stream().filter(Variable::integer).toList();
		out.append(integers.isEmpty() ? "" : "Generals\n");
		for (Variable column : integers) {
			out.append(' ').append(column.name()).append('\n');
		}
	}
}
