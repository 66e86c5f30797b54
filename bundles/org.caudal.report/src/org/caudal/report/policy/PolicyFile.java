package org.caudal.report.policy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

import org.apache.commons.lang3.Validate;
import org.caudal.io.FileException;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.storage.AtomicFile;
import org.caudal.multistage.Cut;
import org.caudal.planning.policy.Policy;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.planning.policy.Scales;
import org.caudal.planning.policy.Stage;
import org.caudal.report.Json;
import org.caudal.report.ResultArchive;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;

/** A policy together with its results and the study that it was trained on. */
public final class PolicyFile {
	/** The extension of such files, without the dot. */
	public static final String EXTENSION = "caudalpolicy";

	private static final ResultArchive ARCHIVE = new ResultArchive("policy_format", 1);

	private PolicyFile() {
	}

	/** The bytes of the file of a result that has a policy. */
	public static AtomicFile.Content content(PolicyResult result) {
		Policy policy = result.policy().orElseThrow();
		JsonObject json = PolicyJson.of(result);
		JsonObject scales = new JsonObject();
		scales.addProperty("typical", policy.scales().typical());
		scales.addProperty("dearest_per_mwh", policy.scales().dearestPerMwh());
		scales.addProperty("dearest_per_hm3", policy.scales().dearestPerHm3());
		json.add("scales", scales);
		json.add("cuts", Json.array(policy.cuts(),
				byState -> Json.array(byState, cuts -> Json.array(cuts, PolicyFile::row))));
		return ARCHIVE.content(result.study(), json);
	}

	/** A cut is its intercept, its slopes, and its point. */
	private static JsonElement row(Cut cut) {
		return Json.array(Numbers
				.joined(List.of(Numbers.of(cut.intercept()), Numbers.of(cut.slopes()), Numbers.of(cut.point()))));
	}

	/** Reads a result, without training or simulating. */
	public static PolicyResult read(Path file) throws FileException {
		return ARCHIVE.read(file,
				(study, json) -> PolicyReader.result(policy(study, new Fields(json)), new Fields(json)));
	}

	private static Policy policy(Study study, Fields all) {
		List<Stage> stages = PolicyReader.stages(all);
		List<List<List<Cut>>> cuts = items(all.json().get("cuts"),
				byState -> items(byState, some -> items(some, PolicyFile::cut)));
		Validate.isTrue(cuts.size() == stages.size()
				&& stages.get(stages.size() - 1).last() == study.getPeriods().size() - 1);
		for (int t = 0; t < cuts.size(); t++) {
			int amounts = t == 0 ? cuts.get(0).get(0).get(0).slopes().length : stages.get(t - 1).carried().size();
			Validate.isTrue(cuts.get(t).size() == (t == 0 ? 1 : stages.get(t - 1).states().size()));
			cuts.get(t).forEach(some -> Validate
					.isTrue(!some.isEmpty() && some.stream().allMatch(cut -> cut.slopes().length == amounts)));
		}
		Fields scales = all.part("scales");
		return new Policy(study, stages, cuts,
				new Scales(scales.number("typical"), scales.number("dearest_per_mwh"),
						scales.number("dearest_per_hm3")),
				all.part("reliability").number("penalty_per_mwh"), all.count("iterations"));
	}

	private static <T> List<T> items(JsonElement array, Function<JsonElement, T> reader) {
		return array.getAsJsonArray().asList().stream().map(reader).toList();
	}

	private static Cut cut(JsonElement row) {
		double[] all = row.getAsJsonArray().asList().stream().mapToDouble(JsonElement::getAsDouble).toArray();
		Validate.isTrue(all.length % 2 == 1);
		int point = 1 + all.length / 2;
		return new Cut(all[0], Arrays.copyOfRange(all, 1, point), Arrays.copyOfRange(all, point, all.length));
	}
}
