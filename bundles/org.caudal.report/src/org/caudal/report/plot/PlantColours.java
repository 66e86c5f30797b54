package org.caudal.report.plot;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

import org.caudal.model.Element;
import org.caudal.model.Facility;
import org.caudal.model.Line;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.Studies;
import org.eclipse.emf.ecore.EObject;

/**
 * The colour of each plant, pump, battery and line, in whatever chart it appears. A colour follows from the name, so
 * neither a plant's output nor its place in the tables changes it.
 *
 * @param byName each colour as 0xRRGGBB, by the {@link Names#key key} of the name
 */
public record PlantColours(Map<String, Integer> byName) {
	/** Before any plant has a colour. */
	public static final PlantColours NONE = new PlantColours(Map.of());

	/** The palette's last colour is for "others". */
	private static final int DISTINCT = Trace.COLOURS - 1;
	/** Each channel of a further colour stays in a range that shows on light and on dark paper. */
	private static final int DARKEST = 64;
	private static final int SHADES = 160;

	/** The colours of a study that has no earlier runs. */
	public static PlantColours of(Study study) {
		return NONE.extendedTo(study);
	}

	/** Whether something is known by a colour. */
	public static boolean isColoured(EObject owner) {
		return owner instanceof Facility || owner instanceof Line;
	}

	/** These colours, and others for a study's new names. The largest get those that are easiest to tell apart. */
	public PlantColours extendedTo(Study study) {
		Map<String, Integer> colours = new TreeMap<>(byName);
		List<String> largestFirst = Studies.elements(study).stream().filter(PlantColours::isColoured)
				.sorted(Comparator.comparingDouble((Element element) -> -maxMw(element))
						.thenComparing(Element::getName))
				.map(element -> Names.key(element.getName())).toList();
		for (String key : largestFirst.stream().limit(DISTINCT).sorted().toList()) {
			IntStream.range(0, DISTINCT).map(step -> Trace.colour((int) ((hash(key) + step) % DISTINCT)))
					.filter(colour -> !colours.containsValue(colour)).findFirst()
					.ifPresent(colour -> colours.putIfAbsent(key, colour));
		}
		largestFirst.forEach(key -> colours.putIfAbsent(key, further(key)));
		return new PlantColours(colours);
	}

	/** These colours, and those of another run's other plants, unless they are taken. */
	public PlantColours with(PlantColours other) {
		Map<String, Integer> colours = new TreeMap<>(byName);
		other.byName.forEach(
				(key, colour) -> colours.putIfAbsent(key, byName.containsValue(colour) ? further(key) : colour));
		return new PlantColours(colours);
	}

	/** The colour that goes with a name. */
	public int of(String name) {
		String key = Names.key(name);
		return byName.getOrDefault(key, further(key));
	}

	/** Stacked bars of some plants' series, from the largest. Idle plants are left out. */
	public List<Trace> stack(List<Map.Entry<String, Numbers>> series) {
		ToDoubleFunction<Map.Entry<String, Numbers>> size = each -> each.getValue().stream().filter(Double::isFinite)
				.map(Math::abs).sum();
		return Trace.stackAsColoured(series.stream().filter(each -> size.applyAsDouble(each) > 1e-6)
				.sorted(Comparator.comparingDouble(size).reversed())
				.map(each -> Trace.of(Trace.Mark.BARS, each.getKey(), of(each.getKey()), each.getValue())).toList());
	}

	private static double maxMw(Element element) {
		return element instanceof Facility facility ? facility.getMaxMw() : ((Line) element).getMaxMw();
	}

	private static int further(String key) {
		long hash = hash(key);
		return IntStream.of(0, 10, 20).map(shift -> DARKEST + (int) ((hash >> shift) % SHADES)).reduce(0,
				(rgb, channel) -> rgb << 8 | channel);
	}

	/** Unlike {@code hashCode}, it sends T1 and T2 far apart. */
	private static long hash(String key) {
		CRC32 hash = new CRC32();
		hash.update(key.getBytes(StandardCharsets.UTF_8));
		return hash.getValue();
	}
}
