package org.caudal.cli;

import java.nio.file.Path;
import java.util.Optional;

import org.caudal.io.FileException;
import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.planning.PlanningException;
import org.caudal.planning.policy.Handover;

import picocli.CommandLine.Option;

/** The options that value the water at the end of a plan by a saved policy. */
final class PolicyValues {
	@Option(names = "--water-values", paramLabel = "POLICY")
	private Path policy;

	@Option(names = "--state", paramLabel = "NAME")
	private String state;

	/** Empty if no policy is named. */
	Optional<Handover> handover(Study study) throws BadInputException, FileException, PlanningException {
		if (policy != null) {
			return Optional.of(
					Handover.of(PolicyCommand.read(policy).policy().orElseThrow(), study, Optional.ofNullable(state)));
		} else if (state != null) {
			throw new BadInputException(Messages.text("policy.stateAlone"));
		}
		return Optional.empty();
	}
}
