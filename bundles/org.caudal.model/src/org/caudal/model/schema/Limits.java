package org.caudal.model.schema;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.model.Study;

/** The largest input that is taken. Each is far above real use, and low enough to be refused within seconds. */
public final class Limits {
	/** The bytes of a file. */
	public static final int FILE_BYTES = 200 << 20;
	/** The bytes of a workbook once it is unpacked. */
	public static final int UNPACKED_BYTES = 400 << 20;
	/** The rows of a table. */
	public static final int ROWS = 500_000;
	/** The cells of a CSV file or a workbook. */
	public static final int CELLS = 10_000_000;
	/** The scenarios of one table. */
	public static final int SCENARIOS = 200_000;
	/** The periods of a study. */
	public static final int PERIODS = 20_000;
	/** Its markets, plants, pumps and reservoirs together. */
	public static final int ELEMENTS = 10_000;
	/** The problems that are listed. */
	public static final int PROBLEMS = 10_000;
	private static final long ELEMENT_PERIODS = 5_000_000;

	private Limits() {
	}

	/** Why a study is too large, if it is. */
	public static Optional<String> objection(Study study) {
		return objection(study.getPeriods().size(), Studies.elements(study).size(),
				ScenarioEntry.TABLES.stream().filter(table -> ((List<?>) study.eGet(table)).size() > SCENARIOS)
						.mapToInt(table -> ScenarioEntry.byScenario(ScenarioEntry.allOf(study, table)).size()).max()
						.orElse(0));
	}

	/** Why a study with so many periods, elements and scenarios is too large, if it is. */
	public static Optional<String> objection(int periods, int elements, long scenarios) {
		if (scenarios > SCENARIOS) {
			return Optional.of(Messages.text("limit.scenarios", scenarios, SCENARIOS));
		} else if (periods > PERIODS) {
			return Optional.of(Messages.text("limit.periods", periods, PERIODS));
		} else if (elements > ELEMENTS) {
			return Optional.of(Messages.text("limit.elements", elements, ELEMENTS));
		}
		return Optional.of((long) periods * elements).filter(size -> size > ELEMENT_PERIODS)
				.map(size -> Messages.text("limit.product", size, ELEMENT_PERIODS));
	}

	/** All the bytes of a stream; it fails as soon as there are too many. */
	public static byte[] read(InputStream in) throws IOException {
		byte[] bytes = in.available() > FILE_BYTES ? null : in.readNBytes(FILE_BYTES + 1);
		if (bytes == null || bytes.length > FILE_BYTES) {
			throw new TooLargeException(fileTooLarge());
		}
		return bytes;
	}

	/** What to say of a file that has too many bytes. */
	public static String fileTooLarge() {
		return Messages.text("limit.file", FILE_BYTES >> 20);
	}
}
