package org.caudal.workbench.session;

import java.util.List;

import org.caudal.messages.Messages;
import org.caudal.model.Period;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;

/**
 * Names and chooses the period whose results the diagrams show.
 *
 * @param session the study
 * @param slider chooses; it is hidden while there is no plan to show
 * @param label names the period, or says that the plan is out of date
 * @param ink the label's usual colour, or null for the theme's
 */
public record PeriodSlider(StudySession session, Scale slider, Label label, Color ink) {

	/** GTK rounds a slider down. With several notches to a period, it can be rounded to the nearest. */
	private static final int NOTCHES = 10;

	/** Ties the controls to the study, for as long as they live. */
	public void bind() {
		slider.setIncrement(NOTCHES);
		slider.setPageIncrement(NOTCHES);
		slider.setToolTipText(Messages.text("bar.slider"));
		slider.addListener(SWT.Selection, event -> session.setPeriod(chosen()));
		session.listen(slider, this::refresh, Topic.STUDY, Topic.RUNS, Topic.PERIOD);
		refresh();
	}

	private int chosen() {
		return Math.round((float) slider.getSelection() / NOTCHES);
	}

	private void refresh() {
		List<Period> periods = session.study().getPeriods();
		Overlay overlay = new Overlay(session);
		boolean shown = overlay.isShown();
		boolean stale = session.runs().shown().filter(entry -> !session.runs().isCurrent(entry)).isPresent();
		slider.setVisible(shown && periods.size() > 1);
		label.setToolTipText(overlay.isOfPolicy() ? Messages.text("bar.medianHelp") : null);
		label.setForeground(stale ? Look.ERROR : ink);
		label.setText(stale ? Messages.text("bar.stale") : "");
		if (shown) {
			slider.setMaximum(Math.max(1, periods.size() - 1) * NOTCHES);
			if (chosen() != session.period()) {
				slider.setSelection(session.period() * NOTCHES);
			}
			String period = periods.get(session.period()).getName();
			label.setText(Controls.literal(overlay.isOfPolicy() ? Messages.text("bar.median", period)
					: Messages.text("bar.period", period)));
		}
	}
}
