package org.caudal.tests.benchmark;

import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

import org.caudal.optimization.run.Deadline;
import org.caudal.solver.highs.HighsApi;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;

/** HiGHS with its default options on a model file, with the time of each better solution. */
final class DefaultRun {
	private DefaultRun() {
	}

	/** The one function that the product does not use. */
	public interface Reader extends HighsApi {
		int readModel(Pointer highs, String file);
	}

	/** The objective, which is minimised, by the seconds since the model was read. */
	static NavigableMap<Double, Double> of(Path model, double seconds, String library) {
		FunctionMapper prefixed = (any, method) -> "Highs_" + method.getName();
		Reader api = Native.load(library, Reader.class, Map.of(Library.OPTION_FUNCTION_MAPPER, prefixed));
		Pointer highs = api.create();
		api.setBoolOptionValue(highs, "output_flag", 0);
		api.setDoubleOptionValue(highs, "time_limit", seconds);
		if (api.readModel(highs, model.toString()) == HighsApi.ERROR) {
			throw new IllegalStateException("HiGHS cannot read " + model);
		}
		NavigableMap<Double, Double> found = new TreeMap<>();
		Deadline clock = new Deadline(seconds);
		HighsApi.Listener listener = (event, message, output, input, userData) -> found.put(clock.elapsedSeconds(),
				api.getCallbackDataOutItem(output, "objective_function_value").getDouble(0));
		api.setCallback(highs, listener, null);
		api.startCallback(highs, HighsApi.ON_IMPROVING_SOLUTION);
		api.run(highs);
		api.destroy(highs);
		Reference.reachabilityFence(listener);
		return found;
	}
}
