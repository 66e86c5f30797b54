package org.caudal.provisioning;

import java.util.Objects;

import org.eclipse.equinox.p2.metadata.IInstallableUnit;

/**
 * Something that can be installed.
 *
 * @param unit p2's record of it
 */
public record Feature(IInstallableUnit unit) {
	/** What users type: {@code scip} for the feature {@code org.caudal.scip.feature}. */
	public String name() {
		String id = id().replaceFirst("\\.feature$", "");
		return id.substring(id.lastIndexOf('.') + 1);
	}

	/** Its label. */
	public String label() {
		return Objects.requireNonNullElse(unit.getProperty(IInstallableUnit.PROP_NAME, null), id());
	}

	boolean isNamed(String typed) {
		return name().equalsIgnoreCase(typed) || id().equalsIgnoreCase(typed);
	}

	private String id() {
		return unit.getId().replaceFirst("\\.feature\\.group$", "");
	}

	boolean isCaudals() {
		return id().startsWith("org.caudal.");
	}
}
