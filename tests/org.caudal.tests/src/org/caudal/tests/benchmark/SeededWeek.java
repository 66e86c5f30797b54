package org.caudal.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Hours with certain demand and a spot price, whose difficulty is in when to run each thermal plant.
 *
 * @param plants the number of thermal plants
 * @param hours the number of periods
 * @param load the peak of demand as a share of their capacity. At 0.5 the cheap ones nearly cover it; at 0.9, many
 *            dear ones must start and stop.
 * @param seed chooses the case
 */
public record SeededWeek(int plants, int hours, double load, int seed) {

	private static final int PLANTS_PER_RIVER = 15;

	/** The study's tables, each after a line such as {@code [periods]}. */
	public String tables() {
		Random random = new Random(seed * 7919L + plants);
		int[] maxMw = random.ints(plants, 6, 46).map(tens -> 10 * tens).toArray();
		int rivers = Math.max(1, plants / PLANTS_PER_RIVER);
		String periods = rows(hours, t -> "t" + t).replace('\n', ',');
		double peakMw = load * Arrays.stream(maxMw).sum();
		return String.join("\n", "[study]\nsetting,value\nreliability,1", "[markets]\nname\nM",
				"[periods]\nperiod,hours", rows(hours, t -> "t" + t + ",1"),
				"[thermal]\nname,market,min_mw,max_mw,fixed_cost_per_h,variable_cost_per_mwh,startup_cost,"
						+ "ramp_up_mw_per_h,ramp_down_mw_per_h,min_up_h,min_down_h,initial_state",
				rows(plants, i -> thermal(i, maxMw[i], random)),
				"[reservoirs]\nname,max_hm3,initial_hm3,inflow_m3s",
				rows(rivers, i -> "R" + i + "," + random.nextInt(60, 400) + ",50," + random.nextInt(20, 60)),
				"[hydro]\nname,market,from,max_mw,mw_per_m3s",
				rows(rivers, i -> "H" + i + ",M,R" + i + "," + random.nextInt(250, 500) + "," + random.nextInt(3, 7)),
				"[prices]\nscenario,market," + periods, "s,M," + series(260_000, 0.1, random),
				"[demand]\nscenario,market," + periods, "s,M," + series(peakMw, 0.03, random));
	}

	private static String thermal(int index, int maxMw, Random random) {
		int ramp = maxMw * random.nextInt(40, 90) / 100;
		return Stream.of("T" + index, "M", maxMw * random.nextInt(25, 50) / 100, maxMw,
				maxMw * random.nextInt(6_000, 20_000), random.nextInt(150_000, 380_000),
				maxMw * random.nextInt(50_000, 170_000), ramp, ramp, random.nextInt(2, 9), random.nextInt(2, 6),
				random.nextInt(4) == 0 ? "off" : "on").map(Object::toString).collect(Collectors.joining(","));
	}

	/** A daily wave from its low, less at the weekend, with some noise. */
	private String series(double peak, double noise, Random random) {
		return rows(hours, t -> Long.toString(Math.round(peak * (0.8 - 0.2 * StrictMath.cos(2 * Math.PI * t / 24))
				* (t / 24 % 7 < 5 ? 1 : 0.9) * random.nextDouble(1 - noise, 1 + noise)))).replace('\n', ',');
	}

	private static String rows(int count, IntFunction<String> row) {
		return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n"));
	}

	/** Writes the tables as a folder of CSV files. */
	public Path write(Path folder) throws IOException {
		Files.createDirectories(folder);
		for (String table : tables().substring(1).split("\n\\[")) {
			String[] nameAndRows = table.split("\\]\n", 2);
			Files.writeString(folder.resolve(nameAndRows[0] + ".csv"), nameAndRows[1] + "\n");
		}
		return folder;
	}
}
