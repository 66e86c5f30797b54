package org.caudal.optimization.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/** The installed solvers and reformulations, highest priority first. */
public final class Contributions {
	private static final String NAMESPACE = "org.caudal.optimization";

	private Contributions() {
	}

	/** Every declared solver, whether or not it can run here. */
	public static List<SolverContribution> solvers() {
		return read("solvers", SolverContribution::new);
	}

	/** Every declared reformulation. */
	public static List<ReformulationContribution> reformulations() {
		return read("reformulations", ReformulationContribution::new);
	}

	/** The solver with an id, in any letter case. */
	public static Optional<SolverContribution> solver(String id) {
		return find(solvers(), id);
	}

	/** The reformulation with an id, in any letter case. */
	public static Optional<ReformulationContribution> reformulation(String id) {
		return find(reformulations(), id);
	}

	private static <C extends Contribution<?>> Optional<C> find(List<C> candidates, String id) {
		return candidates.stream().filter(candidate -> candidate.id().equalsIgnoreCase(id.strip())).findFirst();
	}

	private static <C extends Contribution<?>> List<C> read(String point, Function<IConfigurationElement, C> wrap) {
		return Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor(NAMESPACE, point)).map(wrap)
				.filter(contribution -> !contribution.id().isEmpty())
				.sorted(Comparator.<C>comparingInt(contribution -> -contribution.priority()).thenComparing(C::id))
				.toList();
	}
}
