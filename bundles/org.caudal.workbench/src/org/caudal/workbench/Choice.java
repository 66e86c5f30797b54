package org.caudal.workbench;

import static org.caudal.model.CaudalPackage.Literals.SETTINGS__DISTRIBUTION;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__METHOD;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__SOLVER;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

import org.apache.commons.lang3.StringUtils;
import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.Names;
import org.caudal.optimization.run.Contribution;
import org.caudal.optimization.run.Contributions;
import org.caudal.planning.solving.Planner;
import org.caudal.planning.solving.SolverChoice;
import org.caudal.report.MethodNames;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Combo;

/**
 * One of the things that a list offers for a column.
 *
 * @param id what files and commands call it
 * @param label what the window calls it
 * @param help a sentence on it, or ""
 */
public record Choice(String id, String label, String help) {
	/** What a column's list offers, with a blank first where it names an element; nothing if it is free. */
	public static List<Choice> allOf(Column column, Study study) {
		Stream<String> blank = Stream.of("").filter(any -> column.feature() instanceof EReference);
		return Stream.concat(
				Stream.concat(blank, column.choices(study).stream()).map(id -> new Choice(id, column.shown(id), "")),
				Planner.choices(column.feature()).stream().map(id -> of(column.feature(), id))).toList();
	}

	/** A method, a solver or a distribution. */
	public static Choice of(EStructuralFeature setting, String id) {
		if (setting == SETTINGS__DISTRIBUTION) {
			return new Choice(id, Messages.text("distribution." + id), "");
		} else if (setting == SETTINGS__SOLVER && id.equals(SolverChoice.AUTO)) {
			return new Choice(id, Messages.text("solver.auto"), "");
		}
		List<? extends Contribution<?>> known = setting == SETTINGS__METHOD ? Contributions.reformulations()
				: Contributions.solvers();
		return known.stream().filter(each -> each.id().equals(id)).findFirst()
				.map(each -> new Choice(id,
						MethodNames.of(id).filter(any -> setting == SETTINGS__METHOD)
								.orElse(StringUtils.defaultIfBlank(each.name(), id)),
						each.description()))
				.orElse(new Choice(id, id, ""));
	}

	/** Fills a list, chooses what an object has in a column, and puts its id in the list's tip. */
	public static void offer(Combo list, List<Choice> choices, Column column, EObject owner) {
		String stored = StringUtils.defaultIfEmpty(column.text(owner), column.defaultText());
		UnaryOperator<String> key = column.feature() == SETTINGS__DISTRIBUTION ? Names::keyword : Names::key;
		int chosen = choices.stream().map(Choice::id).map(key).toList().indexOf(key.apply(stored));
		Controls.offer(list, choices.stream().map(Choice::label).toList(), chosen);
		String about = chosen < 0 || column.feature() instanceof EReference ? tip(column)
				: column.help() + "\n" + choices.get(chosen).describedFor(column);
		list.setToolTipText(Controls.literal(about));
	}

	/** What a column means, and what files call it. */
	public static String tip(Column column) {
		return column.help() + "\n" + Messages.text("form.inFiles", column.name());
	}

	/** What it means, and how it is written as the value of a column. */
	public String describedFor(Column column) {
		return (help + "\n" + Messages.text("form.inFiles", column.name() + " = " + id)).strip();
	}
}
