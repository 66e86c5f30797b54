package org.caudal.io.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

import org.caudal.io.internal.Messages;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ValueException;

/** Finds periods by the labels that other tables give them. */
final class PeriodIndex {
	private final List<String> labels;
	private final Map<String, Integer> byKey = new HashMap<>();

	PeriodIndex(Study study) {
		labels = study.getPeriods().stream().map(period -> Objects.toString(period.getName(), "")).toList();
		for (int t = 0; t < labels.size(); t++) {
			byKey.putIfAbsent(Names.key(labels.get(t)), t);
		}
	}

	int size() {
		return labels.size();
	}

	String label(int period) {
		return labels.get(period);
	}

	/** Whether other tables can refer to a period: it has a label, and is the first with it. */
	boolean isAddressable(int period) {
		return !labels.get(period).isEmpty() && byKey.get(Names.key(labels.get(period))) == period;
	}

	int find(String label, List<String> otherHeadings) throws ValueException {
		Integer period = byKey.get(Names.key(label));
		if (period == null) {
			List<String> known = Stream.concat(labels.stream(), otherHeadings.stream()).toList();
			throw new ValueException(Messages.text("period.unknown", label, Names.suggestion(label, known)));
		}
		return period;
	}
}
