package org.caudal.io.history;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

import org.caudal.messages.Messages;
import org.caudal.model.schema.ValueException;

/** Keeps times as they are written, or moves them to the zone that the user names. */
final class Zones {
	private final Optional<ZoneId> wanted;
	private final SortedSet<ZoneOffset> offsets = new TreeSet<>();

	Zones(String name) throws ValueException {
		try {
			wanted = name.isEmpty() ? Optional.empty()
					: Optional.of(ZoneId.of(ZoneId.getAvailableZoneIds().stream().filter(id -> Headings.same(id, name))
							.findFirst().orElse(name)));
		} catch (DateTimeException e) {
			throw new ValueException(Messages.text("zone.unknown", name));
		}
	}

	/** Refuses times that, as written, are on different clocks. */
	List<Reading> local(List<Reading> readings) throws ValueException {
		if (wanted.isEmpty()) {
			readings.stream().map(Reading::zone).distinct().forEach(zone -> Stamp.offset(zone).ifPresent(offsets::add));
			if (!offsets.isEmpty()
					&& offsets.first().getTotalSeconds() - offsets.last().getTotalSeconds() > TimeOfDay.HOUR_SECONDS) {
				throw new ValueException(Messages.text("zone.mixed", offsets.first(), offsets.last()));
			}
			return readings;
		}
		List<Reading> moved = new ArrayList<>();
		for (Reading reading : readings) {
			var local = reading.moment().atOffset(Stamp.offset(reading.zone())
					.orElseThrow(() -> new ValueException(Messages.text("zone.unstated"))))
					.atZoneSameInstant(wanted.get());
			moved.add(reading.at(local.toLocalDateTime(), local.getOffset().getId()));
		}
		return moved;
	}

	Optional<String> note(Step step) {
		return wanted.map(zone -> Messages.text("zone.moved", zone)).or(() -> Optional.of(Messages.text("zone.utc"))
				.filter(any -> step.isWithinDay() && offsets.size() == 1 && offsets.contains(ZoneOffset.UTC)));
	}
}
