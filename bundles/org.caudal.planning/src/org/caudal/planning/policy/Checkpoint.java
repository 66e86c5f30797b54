package org.caudal.planning.policy;

import java.util.Optional;

/**
 * Training at one moment, in terms of the study's objective.
 *
 * @param iterations the iterations so far
 * @param seconds the time that they took
 * @param bound what no policy can beat
 * @param value what the policy then achieved with its integers relaxed, if that was measured
 */
public record Checkpoint(int iterations, double seconds, double bound, Optional<Estimate> value) {
}
