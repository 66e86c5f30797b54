package org.caudal.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

import org.caudal.io.FileException;
import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.model.schema.Limits;
import org.caudal.model.storage.AtomicFile;
import org.caudal.model.storage.StudyResource;
import org.caudal.model.validation.Problem;
import org.caudal.model.validation.StudyValidator;
import org.caudal.planning.PlanningException;
import org.eclipse.emf.ecore.util.EcoreUtil;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

/**
 * A kind of zip archive that holds a study and what was made of it.
 *
 * @param versionField the field of the JSON that gives the version of its format
 * @param version the version that is written, and the newest that can be read
 */
public record ResultArchive(String versionField, int version) {
	private static final String STUDY_ENTRY = "study.caudal";
	private static final String RESULT_ENTRY = "result.json";

	/** Makes something of an archive's content. Any exception means that the archive is damaged. */
	@FunctionalInterface
	public interface Reader<T> {
		/** Takes the study and the JSON. */
		T read(Study study, JsonObject json) throws PlanningException;
	}

	/** The bytes of an archive. */
	public AtomicFile.Content content(Study original, JsonObject json) {
		Study study = EcoreUtil.copy(original);
		json.addProperty(versionField, version);
		return out -> {
			ZipOutputStream zip = new ZipOutputStream(out);
			zip.putNextEntry(new ZipEntry(STUDY_ENTRY));
			StudyResource.write(study, zip);
			zip.putNextEntry(new ZipEntry(RESULT_ENTRY));
			zip.write(Json.text(json).getBytes(StandardCharsets.UTF_8));
			zip.finish();
		};
	}

	/** Reads an archive. */
	public <T> T read(Path file, Reader<T> reader) throws FileException {
		try (ZipFile zip = new ZipFile(file.toFile())) {
			JsonObject json = JsonParser.parseString(
					new String(Limits.read(zip.getInputStream(zip.getEntry(RESULT_ENTRY))), StandardCharsets.UTF_8))
					.getAsJsonObject();
			if (json.get(versionField).getAsInt() > version) {
				throw new FileException(file, Messages.text("plan.newer"));
			}
			Study study = StudyResource.read(zip.getInputStream(zip.getEntry(STUDY_ENTRY)));
			if (StudyValidator.problems(study).stream().anyMatch(Problem::isError)) {
				throw new FileException(file, Messages.text("plan.damaged"));
			}
			return reader.read(study, json);
		} catch (ZipException | PlanningException | RuntimeException e) {
			throw new FileException(file, Messages.text("plan.damaged"));
		} catch (IOException e) {
			throw FileException.reading(file, e);
		}
	}
}
