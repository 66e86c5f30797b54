package org.caudal.optimization.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

import org.caudal.optimization.Program;
import org.caudal.optimization.Variable;
import org.caudal.optimization.internal.BlockList;
import org.caudal.optimization.internal.PackedTexts;

/**
 * A program with the names that it has in a file. Readers disagree on the sign of a constant in the objective, and
 * some take none, so it is the cost of an extra last column that is fixed at 1.
 */
final class NamedProgram {
	static final String OBJECTIVE = "objective";

	private final SafeNames names;
	private final List<Variable> columns;
	private final List<String> columnNames = new BlockList<>(PackedTexts::new);
	private final int variableCount;
	private final double[] costs;

	NamedProgram(Program program) {
		variableCount = program.variables().size();
		names = new SafeNames(variableCount + program.rows().size());
		names.claim(OBJECTIVE);
		columns = new ArrayList<>(variableCount + 1);
		columns.addAll(program.variables());
		costs = program.objective().dense(variableCount + 1);
		if (program.constant() != 0 || columns.isEmpty()) {
			columns.add(new Variable(variableCount, "objective constant", 1, 1, false));
			costs[variableCount] = program.constant();
		}
		columns.forEach(column -> columnNames.add(names.claim(column.name())));
	}

	/** The columns, which still have their labels. */
	List<Variable> columns() {
		return columns;
	}

	String columnName(int column) {
		return columnNames.get(column);
	}

	/** The names of the program's own variables. */
	List<String> variableNames() {
		return Collections.unmodifiableList(columnNames.subList(0, variableCount));
	}

	double cost(Variable column) {
		return costs[column.index()];
	}

	String rowName(String label) {
		return names.claim(label);
	}
}
