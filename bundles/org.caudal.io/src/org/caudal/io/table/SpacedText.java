package org.caudal.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.caudal.io.FileException;

/**
 * Reads a table whose columns are set apart by spaces alone. Under a header with a star after each heading, as IDEAM
 * prints, a blank is only more spaces, so there a value belongs to the heading above it, and what stands under a star
 * is a remark on it.
 */
final class SpacedText {
	private static final Pattern WORD = Pattern.compile("\\S+");
	private static final Pattern STARRED = Pattern.compile("(?:\\p{L}++ *+\\* ++){6}");

	private SpacedText() {
	}

	/** Whether text that was read as CSV has its numbers in rows of one cell. */
	static boolean isSpaced(Sheet csv) {
		List<Sheet.Line> lines = csv.lines().stream().filter(line -> !line.isComment()).limit(200).toList();
		return lines.stream().filter(line -> line.cells().size() > 1).flatMap(line -> line.cells().stream())
				.noneMatch(cell -> cell.text().matches("-?\\d.*"))
				&& 2 * lines.stream().filter(line -> line.cells().size() == 1 && line.cell(0).text().matches(".* .*"))
						.count() > lines.size()
				&& lines.stream().anyMatch(line -> line.cells().size() == 1 && line.cell(0).text().matches(".* .*\\d"));
	}

	static Sheet parse(Sheet csv, String text) throws FileException {
		CellBudget budget = new CellBudget(csv.file());
		List<Sheet.Line> lines = new ArrayList<>();
		List<MatchResult> starred = List.of();
		int number = 0;
		for (String line : text.lines().toList()) {
			number++;
			List<MatchResult> words = WORD.matcher(line).results().toList();
			budget.spend(lines.size(), words.size());
			boolean header = line.contains("*") && STARRED.matcher(line).find();
			starred = header ? words : starred;
			if (words.isEmpty()) {
				continue;
			}
			boolean placed = header || !starred.isEmpty() && words.get(0).group().matches("\\d+");
			lines.add(new Sheet.Line(number,
					placed ? under(starred, words) : words.stream().map(word -> Cell.of(word.group())).toList()));
		}
		return new Sheet(csv.file(), csv.name(), lines, true);
	}

	/** Two words under one heading stay together, so that they are refused and not misplaced. */
	private static List<Cell> under(List<MatchResult> header, List<MatchResult> words) {
		List<MatchResult> headings = header.stream().filter(word -> !word.group().equals("*")).toList();
		String[] cells = new String[headings.size()];
		Arrays.fill(cells, "");
		for (MatchResult word : words) {
			if (word.group().length() > 1 || header.stream()
					.noneMatch(star -> star.group().equals("*") && star.start() == word.start())) {
				int nearest = IntStream.range(0, headings.size()).boxed()
						.min(Comparator.comparingInt(i -> Math.abs(headings.get(i).end() - word.end()))).orElseThrow();
				cells[nearest] += " " + word.group();
			}
		}
		return Arrays.stream(cells).map(Cell::of).toList();
	}
}
