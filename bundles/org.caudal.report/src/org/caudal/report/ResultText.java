package org.caudal.report;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.Settings;
import org.caudal.planning.Result;

/** A result for a terminal. */
public final class ResultText {

	private final Result result;
	private final StringBuilder text = new StringBuilder();

	private ResultText(Result result) {
		this.result = result;
	}

	/** The summary, the messages, the schedule, and how it was reached. */
	public static String of(Result result) {
		return new ResultText(result).compose();
	}

	private String compose() {
		Settings settings = result.study().getSettings();
		Summary summary = new Summary(result);
		Stream.of(settings.getName(), settings.getNotes()).filter(Objects::nonNull).forEach(this::paragraph);
		text.append(text.isEmpty() ? "" : "\n").append(Messages.text("text.status", summary.status())).append("\n");
		figures(1, List.of(summary.money(), summary.risk(), summary.proof(), summary.reliability()));
		text.append(result.messages().isEmpty() ? "" : "\n");
		result.messages().forEach(this::paragraph);
		result.plan().ifPresent(plan -> new ScheduleTables(result.study(), plan.schedule()).all()
				.forEach(table -> text.append('\n').append(table)));
		figures(2, List.of(summary.run()));
		return text.toString();
	}

	private void paragraph(String sentences) {
		text.append(TextGrid.paragraphs(List.of(sentences)));
	}

	private void figures(int leftAlignedColumns, List<List<Summary.Line>> groups) {
		TextGrid grid = new TextGrid(leftAlignedColumns);
		groups.stream().filter(group -> !group.isEmpty()).forEach(group -> {
			grid.add(List.of());
			group.forEach(line -> grid.add(List.of((line.isPart() ? "  " : "") + line.label(), line.value())));
		});
		text.append(grid);
	}

}
