package org.caudal.io.history;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.caudal.io.FileException;
import org.caudal.io.table.NumberConvention;
import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.schema.LocalText;
import org.caudal.model.schema.ValueException;

/** Gathers one series from the sheets that have it, and makes a history of it. */
final class Selection {
	private final HistoryQuery query;
	private final Markers markers;
	private final Zones zones;
	private final List<Alignment.Part> parts = new ArrayList<>();
	private final Set<Unit> units = new LinkedHashSet<>();
	private final Notes notes = new Notes();
	private final List<String> unused;

	/** Takes the names of the sheets that hold no history at all. */
	Selection(HistoryQuery query, List<String> passedOver) throws ValueException {
		this.query = query;
		markers = new Markers(query.overrides().missing());
		zones = new Zones(query.overrides().timeZone());
		unused = new ArrayList<>(passedOver);
	}

	void add(HistorySheet sheet, String series, String column, NumberConvention numbers)
			throws FileException, ValueException {
		List<DatedRows.Dated> rows = sheet.rows(series);
		List<Integer> columns = sheet.columns(column);
		if (rows.isEmpty() || columns.isEmpty()) {
			unused.add(sheet.frame().name());
			return;
		}
		markers.learnFrom(sheet.frame());
		parts.add(sheet.part(zones.local(sheet.read(rows, columns, numbers, markers))));
		units.addAll(sheet.units(rows, columns));
		notes.add(sheet, columns);
	}

	History history(String origin) throws FileException, ValueException {
		if (parts.isEmpty()) {
			throw new ValueException(Messages.text("history.empty"));
		}
		if (units.size() > 1) {
			throw new ValueException(
					Messages.text("history.unlikeUnits", Notes.brief(units.stream().map(Unit::text).toList())));
		}
		Optional<Unit> unit = query.unit().isEmpty() ? units.stream().findFirst()
				: Optional.of(Unit.parse(query.unit()));
		Alignment alignment = new Alignment(parts, query);
		List<Reading> wanted = wanted(alignment.readings(), unit);
		Timeline timeline = new Timeline(wanted, alignment.step());
		List<String> said = new ArrayList<>(alignment.notes());
		zones.note(alignment.step()).ifPresent(said::add);
		said.addAll(markers.notes());
		said.addAll(timeline.notes());
		unit.flatMap(known -> doubt(known, timeline.values())).ifPresent(said::add);
		if (!unused.isEmpty()) {
			said.add(Messages.text("history.sheetsOut", Notes.brief(unused.stream().distinct().toList())));
		}
		Frame frame = wanted.get(0).frame();
		return new History(timeline.start(), alignment.step(), timeline.values(),
				timeline.timing(frame.columnName(frame.dateColumn()), alignment.stamps()), unit, origin,
				notes.with(said));
	}

	/** The readings of the dates that are asked for, with the markers blanked. */
	private List<Reading> wanted(List<Reading> all, Optional<Unit> unit) throws ValueException {
		Set<Double> missing = markers.among(all.stream().mapToDouble(Reading::value).toArray(),
				unit.filter(known -> known.dimension() == Unit.Dimension.PRICE).isPresent());
		LocalDateTime begin = query.begin();
		LocalDateTime end = query.end();
		List<Reading> wanted = all.stream()
				.filter(reading -> !reading.moment().isBefore(begin) && reading.moment().isBefore(end))
				.map(reading -> missing.contains(reading.value()) ? reading.blanked() : reading).toList();
		if (wanted.stream().allMatch(reading -> Double.isNaN(reading.value()))) {
			throw new ValueException(Messages.text("history.empty"));
		}
		return wanted;
	}

	/** What may be wrong although it could be right. */
	private static Optional<String> doubt(Unit unit, Numbers values) {
		double least = values.stream().filter(value -> value < 0).min().orElse(0);
		return switch (unit.dimension()) {
		case PRICE -> Optional.of(Messages.text("history.dollars")).filter(any -> unit.text().equals("$/MWh"));
		case OTHER -> Optional.empty();
		default -> Optional.of(Messages.text("history.negative", LocalText.of(least))).filter(any -> least < 0);
		};
	}
}
