package org.caudal.optimization.text;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;

import org.caudal.optimization.Program;
import org.caudal.optimization.Row;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Variable;
import org.caudal.optimization.internal.BlockList;
import org.caudal.optimization.internal.PackedTexts;

/**
 * Writes a program in free MPS format. The format has no standard way to say "maximise": GLPK rejects the usual
 * OBJSENSE section, and CBC ignores it and minimises. So a maximised objective is written negated, with a comment.
 */
public final class MpsFormat {
	/** Stands for the name of a row that has no limits, and is left out. */
	private static final String FREE = "";

	private final Program program;
	private final NamedProgram named;
	private final List<String> rowNames = new BlockList<>(PackedTexts::new);
	private final TextBuffer out;

	private MpsFormat(Program program, Appendable out) {
		this.program = program;
		this.out = new TextBuffer(out);
		named = new NamedProgram(program);
	}

	/** Writes the program, and returns the names that its variables were given. */
	public static List<String> write(Program program, Appendable out) throws IOException {
		MpsFormat format = new MpsFormat(program, out);
		if (program.sense() == Sense.MAXIMIZE) {
			format.out.add("* The objective is negated: minimise it, and change the sign of the result.\n");
		}
		format.out.add("NAME caudal FREE\n");
		format.rows();
		format.columns();
		format.limits();
		format.bounds();
		format.out.add("ENDATA\n").flush();
		return format.named.variableNames();
	}

	private void rows() throws IOException {
		out.add("ROWS\n N ").add(NamedProgram.OBJECTIVE).add("\n");
		for (Row row : program.rows()) {
			if (Double.isInfinite(row.lower()) && Double.isInfinite(row.upper())) {
				rowNames.add(FREE);
			} else {
				String name = named.rowName(row.name());
				rowNames.add(name);
				String inequality = Double.isFinite(row.lower()) ? " G " : " L ";
				out.add(row.lower() == row.upper() ? " E " : inequality).add(name).add("\n");
			}
		}
	}

	private void columns() throws IOException {
		out.add("COLUMNS\n");
		int[] starts = ColumnBand.starts(program.rows(), named.columns().size());
		boolean integers = false;
		for (int j = 0; j < named.columns().size();) {
			for (ColumnBand band = new ColumnBand(program.rows(), starts, j); j < band.end(); j++) {
				Variable column = named.columns().get(j);
				if (column.integer() != integers) {
					integers = column.integer();
					marker(integers);
				}
				String name = named.columnName(j);
				entry(name, NamedProgram.OBJECTIVE, program.sense().sign() * named.cost(column));
				for (int k = 0; k < band.size(j); k++) {
					entry(name, rowNames.get(band.row(j, k)), band.coefficient(j, k));
				}
			}
		}
		if (integers) {
			marker(false);
		}
	}

	private void marker(boolean integers) throws IOException {
		out.add(" MARKER 'MARKER' ").add(integers ? "'INTORG'\n" : "'INTEND'\n");
	}

	private void limits() throws IOException {
		out.add("RHS\n");
		BitSet ranged = new BitSet();
		for (int i = 0; i < rowNames.size(); i++) {
			Row row = program.rows().get(i);
			double limit = Double.isFinite(row.lower()) ? row.lower() : row.upper();
			if (limit != 0) {
				entry("RHS", rowNames.get(i), limit);
			}
			ranged.set(i, row.lower() < row.upper() && Double.isFinite(row.upper() - row.lower()));
		}
		out.add(ranged.isEmpty() ? "" : "RANGES\n");
		for (int i : ranged.stream().toArray()) {
			Row row = program.rows().get(i);
			entry("RANGE", rowNames.get(i), row.upper() - row.lower());
		}
	}

	/** Both bounds are always given, because readers differ in the defaults for integers and after MI. */
	private void bounds() throws IOException {
		out.add("BOUNDS\n");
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
		out.add(" ").add(kind).add(" BOUND ").add(named.columnName(column.index()));
		if (Double.isFinite(value)) {
			out.add(" ").add(value);
		}
		out.add("\n");
	}

	private void entry(String owner, String row, double value) throws IOException {
		if (!row.equals(FREE)) {
			out.add(" ").add(owner).add(" ").add(row).add(" ").add(value).add("\n");
		}
	}
}
