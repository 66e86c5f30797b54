package org.caudal.diagram;

import org.eclipse.gef.commands.Command;

/** A GEF command that only does its change. The study's own stack records the change, and undoes it. */
final class Edit extends Command {
	private final Runnable change;

	Edit(String label, Runnable change) {
		super(label);
		this.change = change;
	}

	@Override
	public void execute() {
		change.run();
	}
}
