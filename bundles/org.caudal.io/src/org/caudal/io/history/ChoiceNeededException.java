package org.caudal.io.history;

import java.nio.file.Path;
import java.util.List;

import org.caudal.io.FileException;
import org.caudal.messages.Messages;

/** The files hold several series, and the user must say which. */
public final class ChoiceNeededException extends FileException {
	private static final long serialVersionUID = 1L;
	private static final int NAMED = 5;

	private final String[] choices;

	ChoiceNeededException(Path file, List<String> choices) {
		super(file,
				Messages.text("history.choose", choices.size(),
						String.join(", ", choices.subList(0, Math.min(NAMED, choices.size())))
								+ (choices.size() > NAMED ? ", …" : "")));
		this.choices = choices.toArray(String[]::new);
	}

	/** The names that can be selected. */
	public List<String> choices() {
		return List.of(choices);
	}
}
