package org.caudal.io.study;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

import org.caudal.io.table.Hints;
import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ValueException;

/** Finds periods by the labels that other tables give them. */
final class PeriodIndex {
	private final List<String> labels;
	private final PeriodLabels matches;

	/** Takes all the labels that one table uses. */
	PeriodIndex(Study study, List<String> used, Hints hints) {
		labels = study.getPeriods().stream().map(period -> Objects.toString(period.getName(), "")).toList();
		matches = new PeriodLabels(labels, used, hints.dateOrder());
	}

	int size() {
		return labels.size();
	}

	String label(int period) {
		return labels.get(period);
	}

	/** Whether other tables can refer to a period: it has a label, and is the first with it. */
	boolean isAddressable(int period) {
		return !labels.get(period).isEmpty() && matches.find(labels.get(period)).orElseThrow() == period;
	}

	int find(String label, List<String> otherHeadings) throws ValueException {
		if (matches.isAmbiguous(label)) {
			throw new ValueException(Messages.text("period.ambiguous"));
		}
		Integer period = matches.find(label).orElse(null);
		if (period == null) {
			List<String> known = Stream.concat(labels.stream(), otherHeadings.stream()).toList();
			throw new ValueException(Messages.text("period.unknown", label, Names.suggestion(label, known)));
		}
		return period;
	}
}
