package org.caudal.planning.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

import org.caudal.model.Balance;
import org.caudal.model.Element;
import org.caudal.model.Plant;
import org.caudal.model.Reservoir;
import org.caudal.model.Settings;
import org.caudal.model.Study;
import org.caudal.model.ThermalPlant;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Scenarios;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.optimization.search.VariablePlaces;
import org.caudal.planning.Account;
import org.caudal.planning.scenarios.Futures;
import org.eclipse.emf.ecore.EAttribute;

/** A program being written for one window: what each element's formulation adds to, and what ties them together. */
public final class ModelBuilder {
	private final Study study;
	private final Window window;
	private final Futures futures;
	private final Map<ThermalPlant, PlantState> plantStates;
	private final ProgramBuilder program = new ProgramBuilder();
	private final ScheduleVariables schedule = new ScheduleVariables();
	private final Ledger ledger;
	private final Slacks slacks;
	private final Stocks stocks;
	private final Margins margins;
	private final PowerBalance power;
	private final Waterways water;
	private final Waterways plannedWater;
	private final List<Consumer<double[]>> settlers = new ArrayList<>();
	private final VariablePlaces.Builder places = new VariablePlaces.Builder();
	private Variable one;

	/**
	 * Begins an empty program.
	 *
	 * @param plantStates how a window that does not begin the horizon finds the plants; one that is left out is free
	 * @param elastic whether limits may be missed
	 */
	public ModelBuilder(Study study, Window window, Futures futures, Map<ThermalPlant, PlantState> plantStates,
			boolean elastic) {
		this.study = study;
		this.window = window;
		this.futures = futures;
		this.plantStates = plantStates;
		ledger = new Ledger(window, futures.prices());
		slacks = new Slacks(program, window, elastic);
		stocks = new Stocks(program, window);
		margins = new Margins(program, window.size());
		power = new PowerBalance(window.size());
		water = new Waterways(window);
		plannedWater = new Waterways(window);
	}

	public Study study() {
		return study;
	}

	public Settings settings() {
		return study.getSettings();
	}

	public Window window() {
		return window;
	}

	public Futures futures() {
		return futures;
	}

	public ProgramBuilder program() {
		return program;
	}

	public ScheduleVariables schedule() {
		return schedule;
	}

	public Ledger ledger() {
		return ledger;
	}

	public Slacks slacks() {
		return slacks;
	}

	public Stocks stocks() {
		return stocks;
	}

	public Margins margins() {
		return margins;
	}

	public PowerBalance power() {
		return power;
	}

	/** The water as it moves under the mean inflows. */
	public Waterways water() {
		return water;
	}

	/** The water as it moves in every scenario alike, with the planned spill alone. */
	public Waterways plannedWater() {
		return plannedWater;
	}

	/** Moves the water of a turbine or a pump, which is the same in every scenario. */
	public void moveWater(Reservoir from, Reservoir to, double delayH, double m3sPerUnit, Variable[] amount) {
		water.move(from, to, delayH, m3sPerUnit, amount);
		if (plansWater()) {
			plannedWater.move(from, to, delayH, m3sPerUnit, amount);
		}
	}

	/** Whether it is a plan for a study with scenarios of inflow. */
	public boolean plansWater() {
		return !window.isStage() && futures.inflows().isPresent();
	}

	/** Whether it is a plan that must hold with some probability. */
	public boolean hasReliability() {
		return !window.isStage() && settings().getBalance() == Balance.AT_LEAST
				&& settings().getReliability() > 2 * Scenarios.TOLERANCE;
	}

	/** Whether a plant may deliver less than its planned output. */
	public boolean mayFail(Plant plant) {
		return !window.isStage() && futures.availability().filter(table -> table.has(plant)).isPresent();
	}

	/** How the window finds a thermal plant; empty if it may find it in whatever state suits it best. */
	public Optional<PlantState> opening(ThermalPlant plant) {
		return window.beginsHorizon() ? Optional.of(PlantState.initial(plant))
				: Optional.ofNullable(plantStates.get(plant));
	}

	/** A numeric column of an element, by the window's periods. */
	public Window.Input input(Element element, EAttribute column) {
		return window.input(element, column);
	}

	/** A label for a variable or a row. */
	public String name(String what, Element element, int t) {
		return name(what, element, window, t);
	}

	static String name(String what, Element element, Window window, int t) {
		return what + " " + element.getName() + " " + window.label(t);
	}

	/** A continuous variable for each period. */
	public Variable[] continuous(String what, Element element, IntToDoubleFunction lower, IntToDoubleFunction upper) {
		return byPeriod(
				t -> program.continuous(name(what, element, t), lower.applyAsDouble(t), upper.applyAsDouble(t)));
	}

	/** A variable that is always 1. */
	public Variable one() {
		if (one == null) {
			one = program.continuous("one", 1, 1);
		}
		return one;
	}

	/** Any variable for each period. */
	public Variable[] byPeriod(IntFunction<Variable> variable) {
		return IntStream.range(0, window.size()).mapToObj(t -> {
			int firstNew = program.variableCount();
			Variable own = variable.apply(t);
			return own.index() < firstNew ? own : in(t, own);
		}).toArray(Variable[]::new);
	}

	/** Tells the search that a variable is of one period, and returns it. */
	public Variable in(int t, Variable variable) {
		places.date(variable, t);
		return variable;
	}

	/** Tells the search that the variables which some work adds are those of one element, known by its number. */
	public void addOwned(int element, Runnable work) {
		int first = program.variableCount();
		work.run();
		places.own(first, program.variableCount(), element);
	}

	/** Whose each variable is, and of which period. */
	public VariablePlaces places() {
		return places.build();
	}

	/** Posts an amount for each MWh of some power. */
	public void postPerMwh(Account account, Element element, Window.Input perMwh, Variable[] mw) {
		for (int t = 0; t < mw.length; t++) {
			ledger.post(account, element, t, window.hours(t) * perMwh.at(t), mw[t]);
		}
	}

	/** Lets only one of two bounded powers be above 0 in each period. */
	public void exclude(Element element, Variable[] one, Variable[] other) {
		for (int t = 0; t < one.length; t++) {
			if (one[t].upper() > 0 && other[t].upper() > 0) {
				Variable mode = in(t, program.binary(name("mode", element, t)));
				program.atMost(name("mode on", element, t), Sum.of(one[t]).minus(one[t].upper(), mode), 0);
				program.atMost(name("mode off", element, t), Sum.of(other[t]).plus(other[t].upper(), mode),
						other[t].upper());
				margins.addMode(mode, one[t], other[t]);
			}
		}
	}

	/** Takes a way to set variables that only keep accounts to what is best for the schedule in some values. */
	public void onSettling(Consumer<double[]> settler) {
		settlers.add(settler);
	}

	/** The same schedule, with the variables that only keep its accounts at their best. A solver may stop short. */
	public double[] settled(double[] values) {
		double[] settled = values.clone();
		settlers.forEach(settler -> settler.accept(settled));
		return settled;
	}
}
