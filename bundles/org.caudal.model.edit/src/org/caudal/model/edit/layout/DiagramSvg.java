package org.caudal.model.edit.layout;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.LinkTool;

/** A diagram as a stand-alone SVG picture. It needs no display. */
public final class DiagramSvg {
	private static final int MARGIN = 64;
	private static final int LONGEST_NAME = 15;
	private static final int LONGEST_FIGURE = 14;
	/** Narrows a text to the width that a card has for it. */
	private static final String SQUEEZED = " textLength='108' lengthAdjust='spacingAndGlyphs'";

	private DiagramSvg() {
	}

	/** Takes a study whose elements all have places. */
	public static String of(Study study, DiagramKind diagram) throws IOException {
		Map<Element, Position> places = Places.all(study, diagram);
		List<Link> links = Link.on(diagram, study);
		Map<Link, Route> routes = Routes.of(links, places);
		Box area = Routes.extent(places, routes).grown(MARGIN, MARGIN / 2);
		StringBuilder svg = new StringBuilder(format(
				"<svg xmlns='http://www.w3.org/2000/svg' width='%3$d' height='%4$d' "
						+ "viewBox='%d %d %d %d' font-family='sans-serif' font-size='12'>\n",
				area.left(), area.top(), area.width(), area.height()));
		for (LinkTool tool : LinkTool.values()) {
			svg.append(format("<marker id='arrow-%s' viewBox='0 0 10 8' refX='10' refY='4' markerWidth='5' "
					+ "markerHeight='4' orient='auto'><path d='M0 0L10 4L0 8z' fill='#%06X'/></marker>\n", tool,
					tool.colour()));
		}
		links.forEach(link -> svg.append(line(link.kind().tool(), routes.get(link))));
		links.stream().filter(link -> !link.label().isEmpty())
				.forEach(link -> svg.append(label(link, routes.get(link).middle())));
		for (Map.Entry<Element, Position> card : places.entrySet()) {
			svg.append(card(card.getKey(), card.getValue()));
		}
		return svg.append("</svg>\n").toString();
	}

	private static String line(LinkTool tool, Route route) {
		return format("<polyline points='%s' fill='none' stroke='#%06X' stroke-width='2' stroke-dasharray='%s' "
				+ "marker-end='url(#arrow-%s)'/>\n",
				route.points().stream().map(point -> point.x() + "," + point.y()).collect(Collectors.joining(" ")),
				tool.colour(), dashes(tool.stroke()), tool);
	}

	/** A white outline keeps lines from running through the text. */
	private static String label(Link link, Position middle) {
		return format("<text x='%d' y='%d' text-anchor='middle' fill='#%06X' stroke='white' stroke-width='7' "
				+ "stroke-linejoin='round' paint-order='stroke'>%s</text>\n", middle.x(), middle.y() + 4,
				link.kind().tool().colour(), StringEscapeUtils.escapeXml10(link.label()));
	}

	private static String dashes(LinkTool.Stroke stroke) {
		return switch (stroke) {
		case THIN, SOLID -> "none";
		case DASHED -> "7 4";
		case DOTTED -> "2 3";
		};
	}

	private static String card(Element element, Position place) throws IOException {
		ElementKind kind = ElementKind.of(element);
		String symbol;
		try (InputStream icon = kind.icon().openStream()) {
			symbol = new String(icon.readAllBytes(), StandardCharsets.UTF_8).strip();
		}
		String figure = ElementKind.keyFigure(element);
		String name = Objects.toString(element.getName(), "");
		return format(
				"<g transform='translate(%d %d)'><title>%s</title><rect width='%d' height='%d' rx='6' fill='white' "
						+ "stroke='#%06X' stroke-width='1.5'/><g transform='translate(8 8) scale(2)'>%s</g>"
						+ "<text x='46' y='20' font-weight='bold'%s>%s</text><text x='46' y='38'%s>%s</text></g>\n",
				place.x(), place.y(),
				StringEscapeUtils.escapeXml10(name), Places.WIDTH, Places.HEIGHT, kind.colour(), symbol,
				name.length() > LONGEST_NAME - 2 ? SQUEEZED : "",
				StringEscapeUtils.escapeXml10(StringUtils.abbreviateMiddle(name, "…", LONGEST_NAME)),
				figure.length() > LONGEST_FIGURE ? SQUEEZED : "", StringEscapeUtils.escapeXml10(figure));
	}

	private static String format(String template, Object... arguments) {
		return String.format(Locale.ROOT, template, arguments);
	}
}
