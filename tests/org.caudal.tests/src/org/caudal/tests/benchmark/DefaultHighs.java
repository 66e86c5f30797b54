package org.caudal.tests.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.caudal.optimization.Program;
import org.caudal.optimization.Row;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;
import org.caudal.report.Json;
import org.caudal.solver.highs.HighsApi;

import com.google.gson.JsonObject;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;

/** HiGHS with none of the product's options. */
final class DefaultHighs {
	private static final int MAXIMIZE = -1;

	private DefaultHighs() {
	}

	/** Maximises, and gives the status, the objective and the bound. */
	static JsonObject solve(Program program, double seconds, String library) {
		FunctionMapper prefixed = (any, method) -> "Highs_" + method.getName();
		HighsApi api = Native.load(library, HighsApi.class, Map.of(Library.OPTION_FUNCTION_MAPPER, prefixed));
		Pointer highs = api.create();
		api.setBoolOptionValue(highs, "output_flag", 0);
		api.setDoubleOptionValue(highs, "time_limit", seconds);
		List<Variable> columns = program.variables();
		List<Terms> rows = program.rows().stream().map(Row::terms).toList();
		int[] starts = IntStream.concat(IntStream.of(0), rows.stream().mapToInt(Terms::size)).toArray();
		Arrays.parallelPrefix(starts, Integer::sum);
		api.passMip(highs, columns.size(), rows.size(), starts[rows.size()], HighsApi.ROW_WISE, MAXIMIZE,
				program.constant(), program.objective().dense(columns.size()),
				columns.stream().mapToDouble(Variable::lower).toArray(),
				columns.stream().mapToDouble(Variable::upper).toArray(),
				program.rows().stream().mapToDouble(Row::lower).toArray(),
				program.rows().stream().mapToDouble(Row::upper).toArray(), starts,
				rows.stream().flatMapToInt(row -> IntStream.range(0, row.size()).map(row::variable)).toArray(),
				rows.stream().flatMapToDouble(row -> IntStream.range(0, row.size()).mapToDouble(row::coefficient))
						.toArray(),
				columns.stream().mapToInt(column -> column.integer() ? 1 : 0).toArray());
		api.run(highs);
		JsonObject json = new JsonObject();
		json.addProperty("status", api.getModelStatus(highs) == HighsApi.OPTIMAL ? "optimal" : "stopped");
		double[] value = new double[1];
		api.getDoubleInfoValue(highs, "objective_function_value", value);
		json.add("objective", Json.number(value[0]));
		api.getDoubleInfoValue(highs, "mip_dual_bound", value);
		json.add("bound", Json.number(value[0]));
		return json;
	}
}
