package org.caudal.report.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

import org.caudal.io.table.OutputTable;
import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.optimization.Status;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.report.Figures;
import org.caudal.report.ResultTables;
import org.caudal.report.Table;
import org.caudal.report.plot.Plot;
import org.caudal.report.policy.PolicyJson;

import com.google.gson.JsonObject;

/**
 * A policy's result, for people.
 *
 * @param result the result
 */
public record PolicyReport(PolicyResult result) implements Report {
	@Override
	public String title() {
		return Messages.text("policy.title");
	}

	@Override
	public Study study() {
		return result.study();
	}

	@Override
	public String headline() {
		return Messages.text("policy.headline", result.status().name().toLowerCase(Locale.ROOT), result.iterations());
	}

	@Override
	public boolean isAlarming() {
		return result.status() != Status.OPTIMAL;
	}

	@Override
	public List<Table> tables() {
		List<List<String>> rows = new ArrayList<>(List.of(row(Messages.text("summary.bound"), result.bound())));
		result.simulation().ifPresent(
				simulation -> rows.add(row(Messages.text("policy.simulated"), simulation.objective().mean())));
		result.backtest()
				.ifPresent(backtest -> rows.addAll(List.of(row(Messages.text("policy.backtest"), backtest.policy()),
						row(Messages.text("policy.rolling"), backtest.rolling()),
						row(Messages.text("policy.foresight"), backtest.foresight()))));
		return List.of(new Table(Messages.text("table.summary"), List.of("", ""), rows, 1));
	}

	private List<String> row(String label, double amount) {
		return List.of(label, Figures.money(amount, study().getSettings().getCurrency()));
	}

	@Override
	public List<Plot> plots() {
		return List.of();
	}

	@Override
	public List<String> notes() {
		return result.messages();
	}

	@Override
	public JsonObject json() {
		return PolicyJson.of(result);
	}

	@Override
	public List<OutputTable> sheets() {
		JsonObject figures = json();
		List.of("periods", "stages", "first_stage", "water_values", "bands", "training").forEach(figures::remove);
		return List.of(ResultTables.summary(figures));
	}
}
