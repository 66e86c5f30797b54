package org.caudal.report.analysis;

import java.util.List;
import java.util.Locale;

import org.caudal.messages.Messages;
import org.caudal.planning.Chart;

/**
 * The charts and tables that answer one question, such as what the reservoirs do.
 *
 * @param group the tab that the window puts it on
 * @param title what it is about
 * @param sections one for each market, reservoir or other subject
 */
public record Chapter(Group group, String title, List<Section> sections) {
	/** Few enough to be in view at once on a small screen. */
	public enum Group {
		DECISIONS, POWER, WATER, MONEY;

		/** What users call it. */
		public String label() {
			return Messages.text("group." + name().toLowerCase(Locale.ROOT));
		}

		static Group of(Chart chart) {
			return switch (chart) {
			case OUTPUT, STORAGE, LINES, FUELS -> POWER;
			case WATER -> WATER;
			case POSITION, MARGINAL -> MONEY;
			};
		}
	}

	/** Those that have something to show. */
	static List<Chapter> filled(List<Chapter> chapters) {
		return chapters.stream().filter(chapter -> !chapter.sections.isEmpty()).toList();
	}
}
