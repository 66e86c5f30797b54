package org.caudal.report.runs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.lang3.Validate;
import org.caudal.io.FileException;
import org.caudal.io.study.StudyForm;
import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.model.schema.Limits;
import org.caudal.model.storage.AtomicFile;
import org.caudal.optimization.Status;
import org.caudal.planning.Diagnosis;
import org.caudal.planning.ModelSize;
import org.caudal.planning.Result;
import org.caudal.planning.SolveStatistics;
import org.caudal.report.Json;
import org.caudal.report.PlanFile;
import org.caudal.report.ResultArchive;
import org.caudal.report.ResultJson;
import org.caudal.report.analysis.PlanReport;
import org.caudal.report.analysis.PolicyReport;
import org.caudal.report.analysis.RunReport;
import org.caudal.report.policy.PolicyFile;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

/**
 * The folder in which a study's runs are kept. Each run is two files: its result with its own inputs, as Save Plan or
 * Save Policy would write it; and its card, which is written last and removed first, and holds the other's checksum.
 * No file serves two runs, so damage to one leaves the others whole, and two windows can share the folder.
 *
 * @param path the folder, which is made when first needed
 */
public record RunFolder(Path path) {
	private static final String VERSION_FIELD = "run_format";
	private static final int VERSION = 1;
	private static final String CHECKSUM = "sha256";
	private static final String CARD = ".json";
	private static final ResultArchive NO_PLAN = new ResultArchive(VERSION_FIELD, VERSION);

	/**
	 * What a folder holds.
	 *
	 * @param cards the runs, oldest first
	 * @param problems why others are left out
	 */
	public record Listing(List<RunCard> cards, List<String> problems) {
	}

	/** That of a study: inside its folder, or beside its file. Empty for what is only imported, or is a result. */
	public static Optional<RunFolder> of(Path study) {
		return StudyForm.of(study).map(form -> new RunFolder(form == StudyForm.FOLDER ? study.resolve("caudal.runs")
				: study.resolveSibling(study.getFileName() + ".runs")));
	}

	/** The card of a result's file, if that is a kept run. */
	public static Optional<RunCard> cardOf(Path result) {
		RunFolder folder = new RunFolder(result.toAbsolutePath().getParent());
		try {
			return Optional.of(folder.card(FilenameUtils.getBaseName(result.getFileName().toString())));
		} catch (FileException noCard) {
			return Optional.empty();
		}
	}

	/** Reads the cards. What cannot be read is reported, and left as it is. */
	public Listing list() {
		List<RunCard> cards = new ArrayList<>();
		List<String> problems = new ArrayList<>();
		try (Stream<Path> files = Files.exists(path) ? Files.list(path) : Stream.empty()) {
			for (String name : files.map(file -> file.getFileName().toString())
					.filter(name -> name.startsWith(RunCard.PREFIX) && name.endsWith(CARD)).sorted().toList()) {
				try {
					cards.add(card(FilenameUtils.getBaseName(name)));
				} catch (FileException e) {
					problems.add(e.getMessage());
				}
			}
		} catch (IOException | UncheckedIOException e) {
			problems.add(new FileException(path, Messages.text("kept.unreadable")).getMessage());
		}
		cards.sort(Comparator.comparingInt(RunCard::number).thenComparing(RunCard::made));
		return new Listing(cards, problems);
	}

	/** Keeps a run. */
	public void write(RunCard card, RunReport report) throws FileException {
		write(card, switch (card.gist().content()) {
		case PLAN -> PlanFile.content(((PlanReport) report).result());
		case POLICY -> PolicyFile.content(((PolicyReport) report).result());
		case MESSAGES -> NO_PLAN.content(report.study(),
				ResultJson.of(report instanceof PlanReport plan ? plan.result()
						: noPlan(report.study(), report.status(), new SolveStatistics("policy", "", ModelSize.NONE, 0),
								report.notes())));
		});
	}

	/** Keeps a run of another folder here too. */
	public void copy(RunCard card, RunFolder from) throws FileException {
		Path original = from.verified(card);
		write(card, out -> Files.copy(original, out));
	}

	private void write(RunCard card, AtomicFile.Content result) throws FileException {
		try {
			AtomicFile.write(resultOf(card), result);
			writeCard(card, Fingerprint.of(resultOf(card)));
		} catch (IOException e) {
			throw FileException.writing(path, e);
		}
	}

	/** Replaces the card of a run that is kept here. */
	public void update(RunCard card) throws FileException {
		try {
			writeCard(card, json(card.id()).get(CHECKSUM).getAsString());
		} catch (IOException e) {
			throw FileException.writing(path, e);
		}
	}

	private void writeCard(RunCard card, String checksum) throws IOException {
		JsonObject json = card.json();
		json.addProperty(VERSION_FIELD, VERSION);
		json.addProperty(CHECKSUM, checksum);
		AtomicFile.write(path.resolve(card.id() + CARD),
				out -> out.write((Json.text(json) + "\n").getBytes(StandardCharsets.UTF_8)));
	}

	/** Reads a run, with the inputs that it was made for. A plan is checked against them again. */
	public RunReport read(RunCard card) throws FileException {
		Path file = verified(card);
		return switch (card.gist().content()) {
		case PLAN -> new PlanReport(PlanFile.read(file), card.colours());
		case POLICY -> new PolicyReport(PolicyFile.read(file), card.colours());
		case MESSAGES -> new PlanReport(NO_PLAN.read(file, (study, json) -> noPlan(study, card.gist().status(),
				ResultJson.run(json), Json.readMessages(json.get("messages")))), card.colours());
		};
	}

	/** Removes a run, and the folder with its last. */
	public void delete(RunCard card) throws FileException {
		try {
			Files.deleteIfExists(path.resolve(card.id() + CARD));
			Files.deleteIfExists(resultOf(card));
			if (Files.isDirectory(path) && PathUtils.isEmptyDirectory(path)) {
				Files.delete(path);
			}
		} catch (IOException e) {
			throw FileException.writing(path, e);
		}
	}

	private static Result noPlan(Study study, Status status, SolveStatistics statistics, List<String> messages) {
		return new Result(study, status, Optional.empty(), Double.NaN, statistics, Optional.empty(), Diagnosis.NONE,
				messages);
	}

	private Path verified(RunCard card) throws FileException {
		Path file = resultOf(card);
		try {
			if (Files.isRegularFile(file) && Fingerprint.of(file).equals(json(card.id()).get(CHECKSUM).getAsString())) {
				return file;
			}
		} catch (IOException e) {
			throw FileException.reading(file, e);
		}
		throw new FileException(file, Messages.text("kept.damagedResult", card.title()));
	}

	private RunCard card(String id) throws FileException {
		try {
			return RunCard.of(id, json(id));
		} catch (RuntimeException e) {
			throw damagedCard(id);
		}
	}

	private JsonObject json(String id) throws FileException {
		Path file = path.resolve(id + CARD);
		try (InputStream in = Files.newInputStream(file)) {
			JsonObject json = JsonParser.parseString(new String(Limits.read(in), StandardCharsets.UTF_8))
					.getAsJsonObject();
			if (json.get(VERSION_FIELD).getAsInt() > VERSION) {
				throw new FileException(file, Messages.text("plan.newer"));
			}
			Validate.notBlank(json.get(CHECKSUM).getAsString());
			return json;
		} catch (IOException e) {
			throw FileException.reading(file, e);
		} catch (RuntimeException e) {
			throw damagedCard(id);
		}
	}

	private FileException damagedCard(String id) {
		return new FileException(path.resolve(id + CARD), Messages.text("kept.damagedCard"));
	}

	private Path resultOf(RunCard card) {
		return path.resolve(card.id() + "." + card.gist().content().extension());
	}
}
