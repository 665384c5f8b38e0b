package dev.reline.result;

import java.time.Duration;
import java.util.Optional;

/**
 * How a solve went. Times count from its beginning.
 *
 * @param engine the engine asked for, as the command line names it
 * @param seed its seed
 * @param elapsed its length
 * @param firstPlan when it found its first plan
 * @param bestPlan when it found its best plan
 * @param proof when it proved optimality or infeasibility
 * @param cancelled whether the caller stopped it
 */
public record Run(
    String engine,
    long seed,
    Duration elapsed,
    Optional<Duration> firstPlan,
    Optional<Duration> bestPlan,
    Optional<Duration> proof,
    boolean cancelled) {}
