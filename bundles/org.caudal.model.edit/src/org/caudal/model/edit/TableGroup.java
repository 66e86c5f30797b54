package org.caudal.model.edit;

import java.util.Locale;

import org.caudal.messages.Messages;

/** The tabs of the study editor that gather tables of elements. */
public enum TableGroup {
	PLANTS,
	RESERVOIRS,
	MARKETS;

	/** The text of its tab. */
	public String label() {
		return Messages.text("group." + name().toLowerCase(Locale.ROOT));
	}
}
