package org.caudal.planning.policy;

import java.util.List;

import org.caudal.planning.Schedule;

/**
 * What to do in the first stage, in one of its outcomes.
 *
 * @param scenarios the scenarios that begin in this way
 * @param probability their probability
 * @param state the name of the state that they lead to; empty if there is only one stage
 * @param schedule what every element does in the periods of that stage
 */
public record FirstDecision(List<String> scenarios, double probability, String state, Schedule schedule) {
}
