package org.caudal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

import org.caudal.messages.Messages;
import org.caudal.provisioning.Consent;
import org.caudal.provisioning.Signer;

/** Accepts the signers that {@code --trust-key} names, and asks about the others if there is a terminal. */
public final class KeyPrompt implements Consent {
	private final List<String> fingerprints;
	private final PrintWriter err;
	private final Optional<Supplier<String>> answers;
	private boolean matched;

	/** The answers are the lines that the user types; none if nobody is there to ask. */
	public KeyPrompt(List<String> fingerprints, PrintWriter err, Optional<Supplier<String>> answers) {
		this.fingerprints = fingerprints;
		this.err = err;
		this.answers = answers;
	}

	@Override
	public boolean accepts(Signer signer) {
		if (fingerprints.stream().anyMatch(signer::hasFingerprint)) {
			matched = true;
			err.println(Messages.text("plugins.signed", signer.name(), signer.fingerprint()));
			return true;
		}
		return answers.map(lines -> ask(signer, lines)).orElse(false);
	}

	private boolean ask(Signer signer, Supplier<String> lines) {
		err.print(Messages.text("plugins.askKey", String.join(", ", signer.files()), signer.name(),
				signer.fingerprint()) + " ");
		err.flush();
		String answer = Objects.toString(lines.get(), "").strip().toLowerCase(Locale.ROOT);
		return List.of(Messages.text("plugins.yes").split(",")).contains(answer);
	}

	/** Whoever names a key expects a signature, and should not be content with a site that has dropped it. */
	@Override
	public boolean acceptsUnsigned(List<String> files) {
		boolean accepted = fingerprints.isEmpty() || matched;
		if (accepted) {
			err.println(Messages.text("plugins.unsigned", String.join(", ", files)));
		}
		return accepted;
	}
}
