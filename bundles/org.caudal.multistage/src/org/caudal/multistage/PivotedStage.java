package org.caudal.multistage;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.caudal.optimization.Program;
import org.caudal.optimization.Row;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.Status;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;

/** A small stage, solved by pivoting from its last basis. Where that proves nothing, the status is stopped. */
final class PivotedStage implements LoadedStage {
	/** Beyond this many rows, a solver's sparse factors beat a dense inverse. */
	private static final int MOST_ROWS = 160;
	private static final int SPARE_CUTS = 3;

	private final Family family;
	private final Future future;
	private final double unit;
	private final DualSimplex simplex;
	private final int futureVariable;
	private final int firstCutRow;
	private final int[] cutVariables;
	/**
	 * The cut in each of the rows that are set aside for cuts. No more than one for each variable of theirs can bind.
	 */
	private final Cut[] cuts;
	private final double[] place;
	private int nextCut;
	private int edition;

	PivotedStage(Family family, Terms objective, Future future, double unit) {
		this.family = family;
		this.future = future;
		this.unit = unit;
		Program program = family.base().program();
		int[] outgoing = family.base().outgoing();
		futureVariable = program.variables().size();
		firstCutRow = program.rows().size();
		cutVariables = IntStream.concat(Arrays.stream(outgoing), IntStream.of(futureVariable)).toArray();
		cuts = new Cut[outgoing.length + SPARE_CUTS];
		place = new double[outgoing.length];
		simplex = new DualSimplex(futureVariable + 1, firstCutRow + cuts.length);
		double[] costs = objective.dense(futureVariable);
		for (Variable variable : program.variables()) {
			simplex.setBounds(variable.index(), variable.lower(), variable.upper());
			simplex.setCost(variable.index(), costs[variable.index()] / unit);
		}
		simplex.setCost(futureVariable, future.unit() / unit);
		for (int i = 0; i < firstCutRow; i++) {
			setRow(i, program.rows().get(i));
		}
	}

	static boolean suits(Family family) {
		return family.base().program().rows().size() + family.base().outgoing().length <= MOST_ROWS;
	}

	@Override
	public Status solve(Outcome outcome, double[] incoming, SolveMonitor monitor) {
		for (int i = 0; i < family.bounded().length; i++) {
			simplex.setBounds(family.bounded()[i], outcome.lower()[i], outcome.upper()[i]);
		}
		for (int i = 0; i < family.priced().length; i++) {
			simplex.setCost(family.priced()[i], outcome.costs()[i] / unit);
		}
		for (int i = 0; i < family.limited().length; i++) {
			simplex.setLimits(family.limited()[i], outcome.rowLower()[i], outcome.rowUpper()[i]);
		}
		for (int i = 0; i < family.rewritten().length; i++) {
			setRow(family.rewritten()[i], outcome.rows().get(i));
		}
		for (int i = 0; i < incoming.length; i++) {
			simplex.setBounds(family.base().incoming()[i], incoming[i], incoming[i]);
		}
		simplex.setBounds(futureVariable, future.lower(), future.upper());
		if (edition != future.edition()) {
			freeDroppedCuts();
		}
		return simplex.solve(this::addBrokenCut) ? Status.OPTIMAL : Status.STOPPED;
	}

	private void freeDroppedCuts() {
		edition = future.edition();
		for (int i = 0; i < cuts.length; i++) {
			if (cuts[i] != null && !future.has(cuts[i])) {
				cuts[i] = null;
				simplex.setLimits(firstCutRow + i, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
			}
		}
	}

	private void setRow(int index, Row row) {
		Terms terms = row.terms();
		int[] variables = new int[terms.size()];
		double[] coefficients = new double[terms.size()];
		for (int term = 0; term < variables.length; term++) {
			variables[term] = terms.variable(term);
			coefficients[term] = terms.coefficient(term);
		}
		simplex.setRow(index, variables, coefficients);
		simplex.setLimits(index, row.lower(), row.upper());
	}

	private boolean addBrokenCut() {
		for (int j = 0; j < place.length; j++) {
			place[j] = simplex.value(cutVariables[j]);
		}
		Cut broken = future.broken(place, simplex.value(futureVariable));
		if (broken == null || isRow(broken)) {
			return false;
		}
		for (int tried = 0; tried < cuts.length; tried++) {
			nextCut = (nextCut + 1) % cuts.length;
			if (!simplex.isBinding(firstCutRow + nextCut)) {
				double[] coefficients = new double[cutVariables.length];
				for (int j = 0; j < place.length; j++) {
					coefficients[j] = -broken.slopes()[j] / future.unit();
				}
				coefficients[place.length] = 1;
				cuts[nextCut] = broken;
				simplex.setRow(firstCutRow + nextCut, cutVariables, coefficients);
				simplex.setLimits(firstCutRow + nextCut, broken.intercept() / future.unit(), Double.POSITIVE_INFINITY);
				break;
			}
		}
		return true;
	}

	private boolean isRow(Cut cut) {
		for (Cut row : cuts) {
			if (row == cut) {
				return true;
			}
		}
		return false;
	}

	@Override
	public double objective() {
		return simplex.objective();
	}

	@Override
	public double value(int variable) {
		return simplex.value(variable);
	}

	@Override
	public double reducedCost(int variable) {
		return simplex.reducedCost(variable);
	}

	@Override
	public void close() {
		// It holds nothing but memory.
	}
}
