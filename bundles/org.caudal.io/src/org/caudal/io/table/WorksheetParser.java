package org.caudal.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.StylesTable;
import org.caudal.io.FileException;

/**
 * Turns a worksheet's XML into cells. POI's own streaming handler gives numbers as they are displayed, rounded, and
 * passes over a formula that has no saved value, which would read as a blank.
 */
final class WorksheetParser {
	private final SharedStrings strings;
	private final StylesTable styles;
	private final boolean from1904;
	private final CellBudget budget;
	private final Map<Integer, Boolean> dateStyles = new HashMap<>();

	WorksheetParser(SharedStrings strings, StylesTable styles, boolean from1904, CellBudget budget) {
		this.budget = budget;
		this.strings = strings;
		this.styles = styles;
		this.from1904 = from1904;
	}

	List<Sheet.Line> lines(XMLStreamReader xml) throws XMLStreamException, FileException {
		List<Sheet.Line> lines = new ArrayList<>();
		int number = 0;
		while (xml.hasNext()) {
			if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("row")) {
				String declared = xml.getAttributeValue(null, "r");
				number = declared == null ? number + 1 : Integer.parseInt(declared);
				List<Cell> cells = cells(xml);
				if (!cells.isEmpty()) {
					lines.add(new Sheet.Line(number, cells));
					budget.spend(lines.size(), cells.size());
				}
			}
		}
		return lines;
	}

	private List<Cell> cells(XMLStreamReader xml) throws XMLStreamException {
		List<Cell> cells = new ArrayList<>();
		int column = -1;
		while (advanceWithin(xml, "row")) {
			if (xml.getLocalName().equals("c")) {
				String reference = xml.getAttributeValue(null, "r");
				column = reference == null ? column + 1
						: CellReference.convertColStringToIndex(StringUtils.stripEnd(reference, "0123456789"));
				if (column < cells.size() || column > SpreadsheetVersion.EXCEL2007.getLastColumnIndex()) {
					throw new XMLStreamException("Cell out of place");
				}
				Cell cell = cell(xml);
				if (!cell.isBlank()) {
					cells.addAll(Collections.nCopies(column - cells.size(), Cell.BLANK));
					cells.add(cell);
				}
			}
		}
		return cells;
	}

	private Cell cell(XMLStreamReader xml) throws XMLStreamException {
		String type = Objects.requireNonNullElse(xml.getAttributeValue(null, "t"), "n");
		String style = xml.getAttributeValue(null, "s");
		String formula = null;
		StringBuilder content = new StringBuilder();
		while (advanceWithin(xml, "c")) {
			switch (xml.getLocalName()) {
			case "f" -> formula = xml.getElementText();
			case "v", "t" -> content.append(xml.getElementText());
			default -> {
				// Formatting runs wrap the text, and add nothing to it.
			}
			}
		}
		String value = content.toString();
		if (value.isEmpty()) {
			return formula == null || type.equals("str") ? Cell.BLANK : new Cell(Cell.Kind.BROKEN, "=" + formula);
		}
		return switch (type) {
		case "s" -> Cell.of(strings.getItemAt(Integer.parseInt(value)).getString());
		case "b" -> Cell.of(value.equals("1") ? "true" : "false");
		case "e" -> new Cell(Cell.Kind.BROKEN, value);
		case "n" -> Cell.of(Double.parseDouble(value),
				dateStyles.computeIfAbsent(style == null ? 0 : Integer.parseInt(style), this::isDateStyle), from1904);
		default -> Cell.of(value);
		};
	}

	private boolean isDateStyle(int index) {
		CellStyle style = styles == null ? null : styles.getStyleAt(index);
		return style != null && DateUtil.isADateFormat(style.getDataFormat(), style.getDataFormatString());
	}

	/** Moves to the next start tag, and returns false on reaching the end of the enclosing element instead. */
	private static boolean advanceWithin(XMLStreamReader xml, String enclosing) throws XMLStreamException {
		while (xml.next() != XMLStreamConstants.START_ELEMENT) {
			if (xml.isEndElement() && xml.getLocalName().equals(enclosing)) {
				return false;
			}
		}
		return true;
	}
}
