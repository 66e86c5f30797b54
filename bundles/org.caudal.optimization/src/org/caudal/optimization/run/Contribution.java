package org.caudal.optimization.run;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

import org.caudal.messages.Messages;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;

/** An extension's declaration. Its class is loaded on first use, so a broken one harms no other. */
public abstract sealed class Contribution<T> permits SolverContribution, ReformulationContribution {
	private final IConfigurationElement element;
	private final Class<T> type;
	private T instance;

	Contribution(IConfigurationElement element, Class<T> type) {
		this.element = element;
		this.type = type;
	}

	/** The id that users type, in lower case. */
	public String id() {
		return attribute("id").toLowerCase(Locale.ROOT);
	}

	/** The name to show. */
	public String name() {
		return attribute("name");
	}

	/** One sentence on what it does. */
	public String description() {
		return attribute("description");
	}

	/** The bundle that it comes from. */
	public String bundle() {
		return element.getContributor().getName();
	}

	/** Why it cannot be used here; empty if it can. This loads it. */
	public Optional<String> whyUnavailable() {
		try {
			return probe(instance());
		} catch (CoreException | RuntimeException | LinkageError e) {
			return Optional.of(Messages.text("plugin.broken", bundle(), e.getMessage()));
		}
	}

	abstract Optional<String> probe(T loaded);

	int priority() {
		return attribute("priority").matches("-?\\d{1,9}") ? Integer.parseInt(attribute("priority")) : 0;
	}

	String attribute(String name) {
		return Objects.requireNonNullElse(element.getAttribute(name), "");
	}

	synchronized T instance() throws CoreException {
		if (instance == null) {
			instance = type.cast(element.createExecutableExtension("class"));
		}
		return instance;
	}
}
