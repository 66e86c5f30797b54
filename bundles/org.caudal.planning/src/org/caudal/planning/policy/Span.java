package org.caudal.planning.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

import org.caudal.model.Period;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.planning.builder.Window;

/**
 * The periods of one stage.
 *
 * @param name its name
 * @param first the index of the first
 * @param size their number
 */
record Span(String name, int first, int size) {
	/** Consecutive periods with the same label form a stage, and a period with none is a stage. */
	static List<Span> stagesOf(Study study) {
		List<Span> spans = new ArrayList<>();
		String before = "";
		for (Period period : study.getPeriods()) {
			String label = Objects.requireNonNullElse(period.getStage(), "").strip();
			Span open = spans.isEmpty() ? new Span("", 0, 0) : spans.get(spans.size() - 1);
			if (!label.isEmpty() && Names.key(label).equals(Names.key(before))) {
				spans.set(spans.size() - 1, new Span(open.name, open.first, open.size + 1));
			} else {
				spans.add(new Span(label.isEmpty() ? period.getName() : label, open.last() + 1, 1));
			}
			before = label;
		}
		return spans;
	}

	int last() {
		return first + size - 1;
	}

	IntStream periods() {
		return IntStream.range(first, first + size);
	}

	Window window(Study study) {
		return Window.stage(study, first, size);
	}
}
