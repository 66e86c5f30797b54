package org.caudal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.io.scenarios.Fitting;
import org.caudal.messages.Messages;
import org.caudal.messages.StoredText;
import org.caudal.model.schema.Vocabulary;
import org.caudal.statistics.Distribution;
import org.caudal.statistics.FitTester;
import org.caudal.statistics.TestedFit;

import com.google.gson.JsonObject;

/** Fitted distributions, for people and for scripts. */
public final class FitReport {
	private static final List<Double> QUANTILES = List.of(0.05, 0.5, 0.8, 0.95, 0.99);

	private FitReport() {
	}

	/** One sample's fits, the best first. */
	public static Table table(Fitting fitting) {
		List<String> header = new ArrayList<>(List.of(Messages.text("fit.family"), Messages.text("fit.parameters"),
				"AIC", "KS", "p", "AD", "p", Messages.text("history.mean")));
		QUANTILES.forEach(share -> header.add(Figures.percent(share)));
		return new Table(
				Messages.text("fit.title", fitting.name(), fitting.sample().size(),
						Figures.brief(fitting.sample().mean()), fitting.unit()).strip(),
				header, fitting.fits().stream().map(FitReport::row).toList(), 2);
	}

	/** How to read the tables. */
	public static String legend() {
		return Messages.text("fit.legend", FitTester.REPLICATES);
	}

	/** What to say of a sample with no fits. */
	public static String constant() {
		return Messages.text("fit.constant");
	}

	/** For a terminal. */
	public static String text(List<Fitting> fittings) {
		return fittings.stream()
				.map(fitting -> fitting.fits().isEmpty() ? table(fitting).title() + "\n" + constant() + "\n\n"
						: table(fitting) + "\n")
				.collect(Collectors.joining()) + TextGrid.paragraphs(List.of(legend()));
	}

	/** For scripts. */
	public static JsonObject json(List<Fitting> fittings, int seed) {
		JsonObject json = new JsonObject();
		json.addProperty("seed", seed);
		json.addProperty("replicates", FitTester.REPLICATES);
		json.add("samples", Json.array(fittings, fitting -> {
			JsonObject sample = new JsonObject();
			sample.addProperty("name", StoredText.of(fitting.name()));
			sample.addProperty("unit", fitting.unit().replace(',', '.'));
			sample.addProperty("count", fitting.sample().size());
			sample.add("mean", Json.number(fitting.sample().mean()));
			sample.add("fits", Json.array(fitting.fits(), FitReport::json));
			return sample;
		}));
		return json;
	}

	private static List<String> row(TestedFit tested) {
		Distribution law = tested.fit().distribution();
		List<String> names = law.family().parameterNames();
		List<String> row = new ArrayList<>(List.of(law.family().id(),
				IntStream.range(0, names.size())
						.mapToObj(i -> Vocabulary.term(names.get(i)) + " " + Figures.brief(law.parameters()[i]))
						.collect(Collectors.joining("; ")),
				Figures.fixed(tested.fit().aic(), 1), Figures.fixed(tested.distances().ks(), 3),
				Figures.fixed(tested.ksP(), 3), Figures.fixed(tested.distances().ad(), 3),
				Figures.fixed(tested.adP(), 3), Figures.brief(law.mean())));
		QUANTILES.forEach(share -> row.add(Figures.brief(law.quantile(share))));
		return row;
	}

	private static JsonObject json(TestedFit tested) {
		Distribution law = tested.fit().distribution();
		List<String> names = law.family().parameterNames();
		JsonObject parameters = new JsonObject();
		IntStream.range(0, names.size()).forEach(i -> parameters.add(names.get(i), Json.number(law.parameters()[i])));
		JsonObject quantiles = new JsonObject();
		QUANTILES.forEach(share -> quantiles.add(share.toString(), Json.number(law.quantile(share))));
		JsonObject json = new JsonObject();
		json.addProperty("family", law.family().id());
		json.add("parameters", parameters);
		json.add("mean", Json.number(law.mean()));
		json.add("quantiles", quantiles);
		json.add("aic", Json.number(tested.fit().aic()));
		json.add("ks", Json.number(tested.distances().ks()));
		json.add("ks_p", Json.number(tested.ksP()));
		json.add("ad", Json.number(tested.distances().ad()));
		json.add("ad_p", Json.number(tested.adP()));
		return json;
	}
}
