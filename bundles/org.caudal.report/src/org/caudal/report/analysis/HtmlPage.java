package org.caudal.report.analysis;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.StringUtils;
import org.caudal.messages.Language;
import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.DiagramKind;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.layout.DiagramSvg;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.Studies;
import org.caudal.report.Summary;
import org.caudal.report.Table;
import org.caudal.report.plot.DataPlots;
import org.caudal.report.plot.Plot;

/** A report as one page that needs no script, no other file and no network. */
final class HtmlPage {
	/** How every such page begins. */
	static final String BEGINNING = "<!DOCTYPE html>\n<!-- A report by Caudal -->\n";
	private static final int MOST_ROWS = 200;
	private static final int MOST_DRAWN = 60;
	private static final int FIRST_NOTES = 4;
	private static final int MOST_ROOMY_COLUMNS = 10;

	private final Report report;
	private final Study study;
	private final StringBuilder html = new StringBuilder(BEGINNING);

	/** Takes a copy of the report's study, which it lays out. */
	HtmlPage(Report report, Study study) {
		this.report = report;
		this.study = study;
	}

	String text() throws IOException {
		String name = Objects.requireNonNullElse(study.getSettings().getName(), "Caudal");
		html.append("<html lang='" + Language.current().code() + "'><head><meta charset='utf-8'>\n")
				.append("<meta name='viewport' content='width=device-width, initial-scale=1'>\n")
				.append("<meta http-equiv='Content-Security-Policy' content=\"default-src 'none'; style-src "
						+ "'unsafe-inline'\">\n");
		element("title", name + ": " + report.title());
		html.append("<style>")
				.append(IOUtils.toString(HtmlPage.class.getResource("report.css"), StandardCharsets.UTF_8))
				.append("</style></head><body>\n");
		element("p class='kind'", report.title());
		element("h1", name);
		element("p class='faint'", Objects.toString(study.getSettings().getNotes(), ""));
		element(report.isAlarming() ? "p class='headline alarm'" : "p class='headline'", report.headline());
		report.cautions().forEach(caution -> element("p class='caution'", caution));
		keyFigures();
		report.keyPlot().ifPresent(this::plot);
		List<Table> tables = report.tables();
		table(tables.get(0), Integer.MAX_VALUE);
		List<String> notes = report.notes();
		int first = Math.min(FIRST_NOTES, notes.size());
		notes.subList(0, first).forEach(this::note);
		section(Messages.text("page.charts"), report.plots(), this::plot);
		section(Messages.text("page.tables"), tables.subList(1, tables.size()), this::table);
		section(Messages.text("page.notes"), notes.subList(first, notes.size()), this::note);
		inputs();
		element("footer", Messages.text("page.limits"));
		return html.append("</body></html>\n").toString();
	}

	private void keyFigures() {
		html.append("<dl class='key'>");
		for (Summary.Line figure : report.keyFigures()) {
			html.append("<div>");
			element("dt", figure.label());
			element("dd", figure.value());
			html.append("</div>");
		}
		html.append("</dl>\n");
	}

	private void inputs() throws IOException {
		element("h2", Messages.text("page.inputs"));
		if (Studies.elements(study).size() <= MOST_DRAWN) {
			Places.complete(study);
			for (DiagramKind diagram : DiagramKind.values()) {
				if (!ElementKind.elementsOn(diagram, study).isEmpty()) {
					html.append("<figure class='diagram'>");
					element("figcaption", diagram == DiagramKind.NETWORK ? Messages.text("page.network")
							: Messages.text("page.basin"));
					html.append(DiagramSvg.of(study, diagram)).append("</figure>\n");
				}
			}
		} else {
			element("p class='faint'", Messages.text("page.tooMany"));
		}
		for (DataKind kind : DataKind.VALUES) {
			ScenarioTable.of(study, kind).ifPresent(scenarios -> scenarios.elements()
					.forEach(market -> plot(DataPlots.band(study, ScenarioTable.table(kind), scenarios, market))));
		}
		InputTables.tables(study).forEach(this::table);
	}

	private <T> void section(String title, List<T> parts, Consumer<T> writer) {
		if (!parts.isEmpty()) {
			element("h2", title);
			parts.forEach(writer);
		}
	}

	private void note(String text) {
		element("p class='note'", text);
	}

	private void plot(Plot plot) {
		html.append("<figure>");
		element("figcaption", plot.title());
		html.append(new PlotSvg(plot).text()).append("<p class='legend'>");
		plot.traces().stream().filter(trace -> !trace.name().isEmpty())
				.forEach(trace -> html
						.append(String.format(Locale.ROOT, "<span><i class='%s' style='color:#%06X'></i>%s</span> ",
								trace.mark(), trace.colour(), PlotSvg.escape(trace.name()))));
		html.append("</p></figure>\n");
	}

	private void table(Table table) {
		table(table, MOST_ROWS);
	}

	private void table(Table table, int mostRows) {
		html.append(table.rows().size() <= MOST_DRAWN / 2 ? "<div class='table whole'>" : "<div class='table'>")
				.append(table.header().size() > MOST_ROOMY_COLUMNS ? "<table class='wide'>" : "<table>");
		element("caption", table.title());
		if (table.header().stream().anyMatch(heading -> !heading.isEmpty())) {
			html.append("<thead>");
			row("tr", "th", table.header(), table.textColumns());
			html.append("</thead>");
		}
		int body = table.rows().size() - (table.hasTotal() ? 1 : 0);
		int shown = Math.min(mostRows, body);
		IntStream.range(0, shown).forEach(i -> row(table.alarms().contains(i) ? "tr class='alarm'" : "tr", "td",
				table.rows().get(i), table.textColumns()));
		if (table.hasTotal()) {
			row("tr class='total'", "td", table.rows().get(body), table.textColumns());
		}
		html.append("</table></div>\n");
		if (shown < body) {
			element("p class='faint'", Messages.text("page.more", body - shown));
		}
	}

	private void row(String tag, String cellTag, List<String> cells, int textColumns) {
		html.append('<').append(tag).append('>');
		IntStream.range(0, cells.size())
				.forEach(i -> element(cellTag + (i < textColumns ? " class='text'" : ""), cells.get(i)));
		html.append("</tr>\n");
	}

	/** All text goes through here, or through {@link PlotSvg#escape}. */
	private void element(String tag, String text) {
		html.append('<').append(tag).append('>').append(PlotSvg.escape(text)).append("</")
				.append(StringUtils.substringBefore(tag, ' ')).append('>');
	}
}
