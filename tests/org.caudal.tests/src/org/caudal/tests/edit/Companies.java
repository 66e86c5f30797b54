package org.caudal.tests.edit;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;

import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.LinkKind;
import org.caudal.model.edit.NewStudy;

/** Made-up companies of about 150 elements, in each shape that strains a diagram. */
enum Companies {
	ONE_MARKET,
	SEVERAL_MARKETS,
	MANY_CONTRACTS,
	LONG_CASCADE,
	BRANCHING_CASCADE,
	ONE_CONFLUENCE,
	MANY_RIVERS;

	Study create(long seed) {
		Maker maker = new Maker(new Random(seed),
				new NewStudy("", "COP", LocalDateTime.of(2027, 1, 1, 0, 0), 1, OptionalDouble.of(24)).create());
		List<Element> markets = maker.add(ElementKind.MARKET, this == SEVERAL_MARKETS ? 4 : 1);
		switch (this) {
		case ONE_MARKET -> maker.trade(markets, 150, 0, 0);
		case SEVERAL_MARKETS -> maker.trade(markets, 120, 4, 12);
		case MANY_CONTRACTS -> maker.trade(markets, 40, 2, 110);
		case LONG_CASCADE -> maker.dams(List.of(1));
		case BRANCHING_CASCADE -> maker.dams(List.of(1, 1, 1, 2, 3, 9));
		case ONE_CONFLUENCE -> maker.dams(List.of(Maker.DAMS));
		case MANY_RIVERS -> maker.dams(List.of(0, 1, 1));
		}
		return maker.study;
	}

	private record Maker(Random random, Study study) {
		static final int DAMS = 70;

		List<Element> add(ElementKind kind, int count) {
			return IntStream.range(0, count).mapToObj(i -> ElementEdits.create(study, kind)).toList();
		}

		<T> T any(List<T> choices) {
			return choices.get(random.nextInt(choices.size()));
		}

		void trade(List<Element> markets, int plantCount, int fuelCount, int contractCount) {
			List<Element> fuels = add(ElementKind.FUEL, fuelCount);
			List<Element> plants = new ArrayList<>(add(ElementKind.THERMAL, plantCount / 3 + random.nextInt(9)));
			plants.forEach(plant -> fuels.stream().limit(random.nextInt(3))
					.forEach(each -> new Link(LinkKind.BURN, any(fuels), plant).connect()));
			plants.addAll(add(ElementKind.BATTERY, fuelCount));
			plants.addAll(add(ElementKind.RENEWABLE, plantCount - plants.size()));
			plants.forEach(plant -> new Link(LinkKind.SALE, plant, any(markets)).connect());
			for (Element contract : add(ElementKind.CONTRACT, contractCount)) {
				new Link(LinkKind.SETTLEMENT, contract, any(markets)).connect();
				if (random.nextInt(12) == 0) {
					new Link(LinkKind.BACKING, contract, plants.get(plants.size() - 1 - random.nextInt(9))).connect();
				}
			}
			for (int i = 1; i < markets.size(); i++) {
				Element line = add(ElementKind.LINE, 1).get(0);
				new Link(LinkKind.EXPORT, markets.get(i), line).connect();
				new Link(LinkKind.IMPORT, line, any(markets.subList(0, i))).connect();
			}
		}

		/** Each dam flows into one that is some steps further down the list; with no steps, into the sea. */
		void dams(List<Integer> steps) {
			List<Element> reservoirs = add(ElementKind.RESERVOIR, DAMS);
			for (int i = 0; i < DAMS; i++) {
				Element below = reservoirs.get(Math.min(DAMS - 1, i + any(steps)));
				for (Element plant : add(ElementKind.HYDRO, random.nextInt(8) == 0 ? 2 : 1)) {
					new Link(LinkKind.INTAKE, reservoirs.get(i), plant).connect();
					if (below != reservoirs.get(i)) {
						new Link(LinkKind.RELEASE, plant, below).connect();
						new Link(LinkKind.SPILL, reservoirs.get(i), below).connect();
					}
				}
				if (below != reservoirs.get(i) && random.nextInt(20) == 0) {
					Element pump = add(ElementKind.PUMP, 1).get(0);
					new Link(LinkKind.SUCTION, below, pump).connect();
					new Link(LinkKind.DELIVERY, pump, reservoirs.get(i)).connect();
				}
			}
		}
	}
}
