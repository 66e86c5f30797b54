package org.caudal.io.study;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT__NAME;
import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;
import static org.caudal.model.CaudalPackage.Literals.MARKET__RESERVE_MW;
import static org.caudal.model.CaudalPackage.Literals.PLANT__MIN_MW;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

import org.apache.commons.io.FilenameUtils;
import org.caudal.io.FileException;
import org.caudal.io.table.JsonFiles;
import org.caudal.messages.Messages;
import org.caudal.messages.StoredText;
import org.caudal.model.Balance;
import org.caudal.model.CaudalFactory;
import org.caudal.model.CostPoint;
import org.caudal.model.DataKind;
import org.caudal.model.Element;
import org.caudal.model.InitialState;
import org.caudal.model.Market;
import org.caudal.model.Numbers;
import org.caudal.model.Objective;
import org.caudal.model.Period;
import org.caudal.model.Plant;
import org.caudal.model.RenewablePlant;
import org.caudal.model.ReserveRule;
import org.caudal.model.Settings;
import org.caudal.model.StartupStep;
import org.caudal.model.Study;
import org.caudal.model.ThermalPlant;
import org.caudal.model.edit.PeriodEdits;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.ElementColumn;
import org.caudal.model.schema.LocalText;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.ValueException;
import org.caudal.model.validation.Location;
import org.caudal.model.validation.Severity;
import org.eclipse.emf.ecore.EAttribute;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;

/**
 * Reads a unit-commitment case of pglib-uc, the IEEE PES task force's library, as its {@code MODEL.tex} defines it.
 * <p>
 * Its ramps apply to the output above the minimum, even in a start or a stop, so they also cap those limits here.
 */
final class PglibReader {
	private static final String THERMAL = "thermal_generators";
	private static final String RENEWABLE = "renewable_generators";

	private final Path file;
	private final Study study = Studies.empty();
	private final LoadedStudy loaded;
	private final Market market = CaudalFactory.eINSTANCE.createMarket();

	/** A part of the document, with the way to it. */
	private final class Node {
		private final String path;
		private final JsonElement json;

		Node(String path, JsonElement json) {
			this.path = path;
			this.json = json;
		}

		Node get(String field) throws FileException {
			Node child = new Node(path.isEmpty() ? field : path + "." + field,
					json instanceof JsonObject object ? object.get(field) : null);
			if (child.json == null) {
				throw child.fault(Messages.text("pglib.missing"));
			}
			return child;
		}

		List<String> names() throws FileException {
			if (json instanceof JsonObject object) {
				return List.copyOf(object.keySet());
			}
			throw fault(Messages.text("pglib.object"));
		}

		List<Node> items() throws FileException {
			if (json instanceof JsonArray array && !array.isEmpty()) {
				return IntStream.range(0, array.size()).mapToObj(i -> new Node(path + "[" + i + "]", array.get(i)))
						.toList();
			}
			throw fault(Messages.text("pglib.array"));
		}

		double number() throws FileException {
			if (json instanceof JsonPrimitive value && value.isNumber() && Double.isFinite(value.getAsDouble())) {
				return value.getAsDouble();
			}
			throw fault(Messages.text("pglib.number"));
		}

		double number(String field) throws FileException {
			return get(field).number();
		}

		Numbers row(double periods) throws FileException {
			List<Node> items = items();
			if (items.size() != periods) {
				throw fault(Messages.text("pglib.count", items.size(), LocalText.of(periods)));
			}
			double[] values = new double[items.size()];
			for (int t = 0; t < values.length; t++) {
				values[t] = items.get(t).number();
			}
			return Numbers.of(values);
		}

		FileException fault(String message) {
			return new FileException(file, path + ": " + message);
		}
	}

	PglibReader(Path file) {
		this.file = file;
		loaded = new LoadedStudy(file, study);
	}

	LoadedStudy read() throws FileException {
		Node root = new Node("", JsonFiles.read(file));
		Numbers demand = root.get("demand").row(root.number("time_periods"));
		Settings settings = study.getSettings();
		settings.setName(Names.tidy(FilenameUtils.getBaseName(file.toString())));
		settings.setNotes(StoredText.of(Messages.text("pglib.notes")));
		settings.setCurrency("USD");
		settings.setObjective(Objective.COST);
		settings.setBalance(Balance.EXACT);
		settings.setReserveRule(ReserveRule.RAMP);
		for (int t = 1; t <= demand.size(); t++) {
			Period period = CaudalFactory.eINSTANCE.createPeriod();
			period.setName("t" + t);
			period.setHours(1);
			study.getPeriods().add(period);
		}
		market.setName("System");
		study.getMarkets().add(market);
		vary(market, MARKET__RESERVE_MW, root.get("reserves").row(demand.size()));
		ScenarioTable.equallyLikely(List.of(market), List.of("demand"), new double[][] { demand.toArray() })
				.replaceIn(study, DataKind.DEMAND);
		for (String name : root.get(THERMAL).names()) {
			addThermal(name, root.get(THERMAL).get(name));
		}
		for (String name : root.get(RENEWABLE).names()) {
			addRenewable(name, root.get(RENEWABLE).get(name));
		}
		return loaded;
	}

	private void addThermal(String name, Node unit) throws FileException {
		ThermalPlant plant = CaudalFactory.eINSTANCE.createThermalPlant();
		study.getThermalPlants().add(named(plant, name, unit));
		plant.setMinMw(unit.number("power_output_minimum"));
		plant.setMaxMw(unit.number("power_output_maximum"));
		plant.setRampUpMwPerH(unit.number("ramp_up_limit"));
		plant.setRampDownMwPerH(unit.number("ramp_down_limit"));
		plant.setStartupRampMw(Math.min(unit.number("ramp_startup_limit"), plant.getMinMw() + plant.getRampUpMwPerH()));
		double shutdown = unit.number("ramp_shutdown_limit");
		plant.setShutdownRampMw(Math.min(shutdown, plant.getMinMw() + plant.getRampDownMwPerH()));
		if (plant.getShutdownRampMw() < Math.min(shutdown, plant.getMaxMw()) - 1e-9) {
			loaded.add(new Finding(Severity.WARNING, file.toString(), Location.NOWHERE,
					unit.path + ": " + Messages.text("pglib.shutdown")));
		}
		plant.setMinUpH(unit.number("time_up_minimum"));
		plant.setMinDownH(unit.number("time_down_minimum"));
		plant.setMustRun(unit.number("must_run") != 0);
		boolean on = unit.number("unit_on_t0") != 0;
		plant.setInitialState(on ? InitialState.ON : InitialState.OFF);
		plant.setInitialMw(on ? unit.number("power_output_t0") : 0);
		plant.setInitialH(unit.number(on ? "time_up_t0" : "time_down_t0"));
		for (Node item : unit.get("piecewise_production").items()) {
			CostPoint point = CaudalFactory.eINSTANCE.createCostPoint();
			point.setMw(item.number("mw"));
			point.setCostPerH(item.number("cost"));
			plant.getCostCurve().add(point);
		}
		for (Node item : unit.get("startup").items()) {
			StartupStep step = CaudalFactory.eINSTANCE.createStartupStep();
			step.setAfterOffH(item.number("lag"));
			step.setCost(item.number("cost"));
			plant.getStartupCosts().add(step);
		}
	}

	private void addRenewable(String name, Node unit) throws FileException {
		RenewablePlant plant = CaudalFactory.eINSTANCE.createRenewablePlant();
		study.getRenewablePlants().add(named(plant, name, unit));
		Numbers max = unit.get("power_output_maximum").row(study.getPeriods().size());
		plant.setMaxMw(max.stream().max().orElseThrow());
		vary(plant, FACILITY__MAX_MW, max);
		vary(plant, PLANT__MIN_MW, unit.get("power_output_minimum").row(max.size()));
	}

	private <P extends Plant> P named(P plant, String name, Node unit) throws FileException {
		Column column = Column.of(ELEMENT__NAME);
		try {
			column.set(plant, column.parse(name, study, NumberReader.TYPED));
		} catch (ValueException e) {
			throw unit.fault(e.getMessage());
		}
		plant.setMarket(market);
		return plant;
	}

	private static void vary(Element element, EAttribute column, Numbers values) {
		if (values.stream().distinct().count() == 1) {
			element.eSet(column, values.get(0));
		} else {
			PeriodEdits.setSeries(new ElementColumn(element, Column.of(column)), values);
		}
	}
}
