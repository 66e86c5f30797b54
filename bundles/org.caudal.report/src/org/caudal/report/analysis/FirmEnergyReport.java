package org.caudal.report.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.io.table.Cell;
import org.caudal.io.table.OutputTable;
import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.planning.firm.FirmEnergy;
import org.caudal.report.Figures;
import org.caudal.report.Json;
import org.caudal.report.ResultTables;
import org.caudal.report.Table;
import org.caudal.report.plot.Plot;
import org.caudal.report.plot.Trace;

import com.google.gson.JsonObject;

/** The firm energy of a study's hydro plants. */
public record FirmEnergyReport(FirmEnergy firm) implements Report {
	/** The name of its table of scenarios in a workbook. */
	static final String SCENARIOS = "firm_energy";
	private static final int SCENARIOS_LISTED = 100;
	private static final double KWH_PER_DAY_PER_MW = 24_000;

	@Override
	public String title() {
		return Messages.text("firm.title");
	}

	@Override
	public Study study() {
		return firm.study();
	}

	@Override
	public String headline() {
		String least = Figures.fixed(firm.least().firmMw(), 2);
		if (infeasible() > 0) {
			return Messages.text("firm.infeasible", infeasible(), firm.outputs().size(),
					Figures.fixed(firm.exceededMw(), 2), Figures.percent(firm.probability()));
		}
		return firm.outputs().size() == 1 ? Messages.text("firm.single", least)
				: Messages.text("firm.headline", least, Figures.fixed(firm.exceededMw(), 2),
						Figures.percent(firm.probability()));
	}

	@Override
	public boolean isAlarming() {
		return infeasible() > 0 || unproven() > 0;
	}

	@Override
	public List<Table> tables() {
		Table figures = new Table(Messages.text("table.summary"),
				List.of("", ""),
				List.of(figure(Messages.text("firm.least", firm.least().scenario()), firm.least().firmMw()),
						figure(exceeded(), firm.exceededMw()), figure(Messages.text("firm.mean"), firm.meanMw())),
				1);
		List<FirmEnergy.Output> listed = firm.ascending().stream().limit(SCENARIOS_LISTED).toList();
		Table scenarios = new Table(Messages.text("firm.scenarios", listed.size(), firm.outputs().size()),
				List.of(Messages.text("firm.scenario"), Messages.text("firm.probability"), Messages.text("firm.mw"),
						Messages.text("firm.kwh")),
				listed.stream()
						.map(output -> List.of(output.scenario(),
								Figures.percent(Math.rint(output.probability() * 1e4) / 1e4),
								Figures.fixed(output.mw(), 2), Figures.fixed(output.mw() * KWH_PER_DAY_PER_MW, 0)))
						.toList(),
				1, IntStream.range(0, listed.size()).filter(row -> !listed.get(row).isFeasible()).boxed()
						.collect(Collectors.toSet()));
		return List.of(figures, scenarios);
	}

	private static List<String> figure(String label, double mw) {
		return List.of(label,
				Messages.text("firm.figure", Figures.fixed(mw, 2), Figures.fixed(mw * KWH_PER_DAY_PER_MW, 0)));
	}

	private String exceeded() {
		return Messages.text("firm.exceeded", Figures.percent(firm.probability()));
	}

	@Override
	public List<Plot> plots() {
		List<FirmEnergy.Output> outputs = firm.ascending();
		double exceededMw = firm.exceededMw();
		return List.of(new Plot(Messages.text("firm.plot"), Messages.text("firm.order"), "MW",
				outputs.stream().map(FirmEnergy.Output::scenario).toList(),
				List.of(Trace.of(Trace.Mark.BARS, Messages.text("firm.output"), Trace.MAIN,
						Numbers.generate(outputs.size(), k -> outputs.get(k).firmMw())),
						Trace.of(Trace.Mark.DASHED, exceeded(), Trace.INK,
								Numbers.generate(outputs.size(), k -> exceededMw)))));
	}

	@Override
	public List<String> notes() {
		List<String> notes = new ArrayList<>(List.of(Messages.text("firm.unofficial"), Messages.text("firm.basis")));
		List<String> emptied = Names.of(study().getReservoirs().stream()
				.filter(reservoir -> reservoir.isSetWaterValuePerHm3() && !reservoir.isSetFinalHm3()).toList());
		if (!emptied.isEmpty()) {
			notes.add(Messages.text("firm.emptied", String.join(", ", emptied)));
		}
		if (study().getInflows().isEmpty()) {
			notes.add(Messages.text("firm.noScenarios"));
		}
		if (unproven() > 0) {
			notes.add(Messages.text("firm.unproven", unproven()));
		}
		return notes;
	}

	@Override
	public JsonObject json() {
		JsonObject json = totals();
		json.add("scenarios", Json.array(firm.outputs(), output -> {
			JsonObject row = new JsonObject();
			row.addProperty("scenario", output.scenario());
			row.addProperty("probability", output.probability());
			row.addProperty("firm_mw", output.firmMw());
			row.addProperty("status", status(output));
			return row;
		}));
		return json;
	}

	@Override
	public List<OutputTable> sheets() {
		return List.of(ResultTables.summary(totals()),
				new OutputTable(SCENARIOS, List.of("scenario", "probability", "firm_mw", "status"),
						firm.outputs().stream().map(output -> List.of(Cell.of(output.scenario()),
								Cell.of(output.probability()), Cell.of(output.firmMw()), Cell.of(status(output))))
								.toList()));
	}

	private JsonObject totals() {
		JsonObject json = new JsonObject();
		json.addProperty("least_mw", firm.least().firmMw());
		json.addProperty("least_scenario", firm.least().scenario());
		json.addProperty("probability", firm.probability());
		json.addProperty("exceeded_mw", firm.exceededMw());
		json.addProperty("mean_mw", firm.meanMw());
		json.add("messages", Json.messages(notes()));
		return json;
	}

	private static String status(FirmEnergy.Output output) {
		if (!output.isFeasible()) {
			return "infeasible";
		}
		return output.proven() ? "optimal" : "feasible";
	}

	private long infeasible() {
		return firm.outputs().stream().filter(output -> !output.isFeasible()).count();
	}

	private long unproven() {
		return firm.outputs().stream().filter(output -> !output.proven()).count();
	}
}
