package org.caudal.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.apache.commons.lang3.StringUtils;
import org.caudal.io.FileException;
import org.caudal.io.history.History;
import org.caudal.io.history.HistoryFiles;
import org.caudal.io.history.HistoryQuery;
import org.caudal.model.Element;
import org.caudal.model.schema.Names;

/** Files from which several histories are taken, each by the name of its series or of its file. Each is read once. */
final class HistorySources {
	private final List<Path> files;
	private final HistoryQuery query;
	private final Map<List<Path>, HistoryFiles> read = new HashMap<>();

	/** What {@code NAME[=SERIES|FILE]} asks for; the series is "" if there is none. */
	record Wanted(String element, String series) {
		static Wanted of(String text, List<? extends Element> elements) {
			String name = Names.find(elements, text).isPresent() ? text : StringUtils.substringBefore(text, '=');
			return new Wanted(name, StringUtils.substring(text, name.length() + 1));
		}
	}

	HistorySources(List<Path> files, HistoryQuery query) {
		this.files = files;
		this.query = query;
	}

	History history(String series) throws FileException {
		List<Path> own = filesNamed(series);
		return content(own.isEmpty() ? files : own)
				.select(series.isEmpty() || !own.isEmpty() ? query : query.select(series));
	}

	/** The parts of {@code A+B}, unless that is itself the name of a file or a series. */
	List<String> terms(String sum) throws FileException {
		List<String> parts = Arrays.stream(sum.split("\\+")).map(String::strip).filter(part -> !part.isEmpty())
				.toList();
		if (parts.size() < 2 || !filesNamed(sum).isEmpty()) {
			return List.of(sum);
		} else if (parts.stream().noneMatch(part -> filesNamed(part).isEmpty())) {
			return parts;
		}
		return Stream.of(content(files).seriesNames(), content(files).columnNames()).flatMap(List::stream)
				.anyMatch(name -> Names.key(name).equals(Names.key(sum))) ? List.of(sum) : parts;
	}

	private List<Path> filesNamed(String name) {
		return files.stream()
				.filter(file -> file.toString().equals(name) || String.valueOf(file.getFileName()).equals(name))
				.toList();
	}

	private HistoryFiles content(List<Path> some) throws FileException {
		if (!read.containsKey(some)) {
			read.put(some, new HistoryFiles(some, query));
		}
		return read.get(some);
	}
}
