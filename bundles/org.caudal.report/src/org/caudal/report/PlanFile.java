package org.caudal.report;

import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

import org.caudal.io.FileException;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.storage.AtomicFile;
import org.caudal.model.storage.StudyResource;
import org.caudal.optimization.Status;
import org.caudal.planning.ModelSize;
import org.caudal.planning.Plan;
import org.caudal.planning.Planner;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.planning.Run;
import org.caudal.planning.Schedule;
import org.caudal.report.internal.Messages;
import org.eclipse.emf.ecore.util.EcoreUtil;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

/** A result together with the study that it came from: a zip archive of a {@code .caudal} file and the JSON. */
public final class PlanFile {
	/** The extension of such files, without the dot. */
	public static final String EXTENSION = "caudalplan";

	private static final int FORMAT_VERSION = 1;
	private static final String VERSION_FIELD = "plan_format";
	private static final String STUDY_ENTRY = "study.caudal";
	private static final String RESULT_ENTRY = "result.json";

	private PlanFile() {
	}

	/** The bytes of a result's file. */
	public static AtomicFile.Content content(Result result) {
		Study study = EcoreUtil.copy(result.study());
		JsonObject json = ResultJson.of(result);
		json.addProperty(VERSION_FIELD, FORMAT_VERSION);
		return out -> {
			ZipOutputStream zip = new ZipOutputStream(out);
			zip.putNextEntry(new ZipEntry(STUDY_ENTRY));
			StudyResource.write(study, zip);
			zip.putNextEntry(new ZipEntry(RESULT_ENTRY));
			zip.write(Json.text(json).getBytes(StandardCharsets.UTF_8));
			zip.finish();
		};
	}

	/** Reads a result, and checks its plan against its study again, without solving. */
	public static Result read(Path file) throws FileException {
		try (ZipFile zip = new ZipFile(file.toFile())) {
			JsonObject json = JsonParser.parseReader(
					new InputStreamReader(zip.getInputStream(zip.getEntry(RESULT_ENTRY)), StandardCharsets.UTF_8))
					.getAsJsonObject();
			if (json.get(VERSION_FIELD).getAsInt() > FORMAT_VERSION) {
				throw new FileException(file, Messages.text("plan.newer"));
			}
			return result(StudyResource.read(zip.getInputStream(zip.getEntry(STUDY_ENTRY))), json);
		} catch (ZipException | PlanningException | RuntimeException e) {
			throw new FileException(file, Messages.text("plan.damaged"));
		} catch (IOException e) {
			throw FileException.reading(file, e);
		}
	}

	private static Result result(Study study, JsonObject json) throws PlanningException {
		Status status = Status.valueOf(json.get("status").getAsString().toUpperCase(Locale.ROOT));
		Optional<Plan> plan = status.hasValues()
				? Optional.of(new Planner(study).check(schedule(json), number(json.get("objective"))))
				: Optional.empty();
		JsonObject model = json.getAsJsonObject("model");
		ModelSize size = new ModelSize(model.get("variables").getAsInt(), model.get("integers").getAsInt(),
				model.get("rows").getAsInt(), model.get("nonzeros").getAsInt());
		Run run = new Run(json.get("method").getAsString(), json.get("solver").getAsString(), size,
				number(json.get("seconds")));
		return new Result(study, status, plan, number(json.get("bound")), run,
				json.getAsJsonArray("messages").asList().stream().map(JsonElement::getAsString).toList());
	}

	private static Schedule schedule(JsonObject json) {
		Map<Quantity, Map<String, Numbers>> values = new EnumMap<>(Quantity.class);
		for (Quantity quantity : Quantity.values()) {
			Map<String, Numbers> byName = values.computeIfAbsent(quantity, key -> new LinkedHashMap<>());
			Optional.ofNullable(json.getAsJsonObject(quantity.id()))
					.ifPresent(rows -> rows.asMap().forEach((name, row) -> byName.put(name,
							Numbers.generate(row.getAsJsonArray().size(), t -> number(row.getAsJsonArray().get(t))))));
		}
		return new Schedule(values);
	}

	private static double number(JsonElement element) {
		return element.isJsonNull() ? Double.NaN : element.getAsDouble();
	}
}
