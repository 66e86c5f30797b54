package org.caudal.cli;

import java.util.List;
import java.util.regex.Pattern;

import org.caudal.messages.Language;
import org.caudal.messages.Messages;
import org.caudal.messages.StoredText;

import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Ansi.IStyle;
import picocli.CommandLine.Help.Ansi.Text;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Help whose labels, such as STUDY, are in the user's language. */
final class LocalHelp extends Help {
	private static final Pattern LABEL = Pattern.compile("\\b[A-Z]{2,}\\b");

	LocalHelp(CommandSpec command, ColorScheme colours) {
		super(command, colours);
	}

	/** What picocli says is wrong with a line. The value that it quotes, and our own objection, stay as they are. */
	static String objection(ParameterException e) {
		String message = e instanceof MissingParameterException ? labelled(e.getMessage()) : e.getMessage();
		int value = message.indexOf(": " + e.getValue() + ": ");
		int end = value < 0 ? message.length() : value + 2;
		return StoredText.shown(message.substring(0, end)) + message.substring(end);
	}

	private static String labelled(String text) {
		return LABEL.matcher(text).replaceAll(
				label -> Messages.translation(Language.current(), "labels", label.group()).orElse(label.group()));
	}

	@Override
	public IParamLabelRenderer parameterLabelRenderer() {
		IParamLabelRenderer english = super.parameterLabelRenderer();
		return new IParamLabelRenderer() {
			@Override
			public Text renderParameterLabel(ArgSpec argument, Ansi ansi, List<IStyle> styles) {
				Text label = english.renderParameterLabel(argument, ansi, styles);
				String translated = labelled(label.plainString());
				return translated.equals(label.plainString()) ? label : colorScheme().apply(translated, styles);
			}

			@Override
			public String separator() {
				return english.separator();
			}
		};
	}

	@Override
	protected Text createDetailedSynopsisCommandText() {
		return ansi().text(labelled(super.createDetailedSynopsisCommandText().plainString()));
	}
}
