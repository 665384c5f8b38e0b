package dev.reline.internal.workflows.batch;

import dev.reline.internal.common.engine.Budget;
import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Shares a batch's deadline among its problems. Time that one leaves goes to those after it. */
final class Timetable {
  private static final Duration LEAST_SHARE = Duration.ofMillis(100);
  private static final Duration LEAST_GRACE = Duration.ofSeconds(5);
  private static final Duration MOST_RESERVE = Duration.ofSeconds(3);

  /** A solve limited by work alone counts as hung once it is this many times slower than usual. */
  private static final int SLOWEST = 20;

  /** A search that took this share of its limit did not end of its own accord. */
  private static final double RAN_OUT = 0.9;

  private final BatchOptions options;
  private final Supplier<Duration> elapsed;
  private final int solves;
  private Duration overrun = Duration.ZERO;

  /** Takes a clock that gives the time since the batch began. */
  Timetable(BatchOptions options, Supplier<Duration> elapsed) {
    this.options = options;
    this.elapsed = elapsed;
    this.solves = options.compare() ? 2 : 1;
  }

  boolean tooLate() {
    return left().filter(left -> left.compareTo(LEAST_SHARE) < 0).isPresent();
  }

  /** Returns the limit of each solve of the next problem, with so many waiting, itself included. */
  synchronized Optional<Duration> share(int waiting, int jobs) {
    int rounds = (waiting + jobs - 1) / jobs;
    Optional<Duration> share =
        left()
            .map(left -> max(LEAST_SHARE, left.dividedBy(rounds).minus(overrun).dividedBy(solves)));
    return Stream.concat(share.stream(), options.solve().time().stream())
        .min(Comparator.naturalOrder());
  }

  /**
   * Learns what a problem takes beside its solves: reading, writing, and the engines' last steps.
   */
  synchronized void note(Duration share, Duration taken) {
    overrun =
        overrun.plus(max(Duration.ZERO, taken.minus(share.multipliedBy(solves)))).dividedBy(2);
  }

  /**
   * Tells whether a problem that ran to its limit got under half of the processor time due to it.
   * That is one core for its time, or its share of one where the jobs outnumber the cores. Under a
   * deadline the time is half of an even share, since starting and writing take some.
   *
   * @param problems how many the batch set out to solve
   */
  boolean starved(Duration limit, Duration taken, Duration processorTime, int problems, int jobs) {
    long turns = (long) solves * ((problems + jobs - 1) / jobs);
    Duration due =
        Stream.concat(
                options.deadline().map(all -> all.dividedBy(2 * turns)).stream(),
                options.solve().time().stream())
            .reduce(Timetable::min)
            .orElse(limit);
    double core = Math.min(1, (double) options.cores() / jobs);
    return taken.toMillis() >= RAN_OUT * limit.toMillis()
        && processorTime.toMillis() < core * due.toMillis() / 2;
  }

  /** Returns the time for all solves of a problem, if each has this limit. */
  Duration allowed(Optional<Duration> limit) {
    long seconds = SLOWEST * (1 + options.solve().work().orElse(0) / Budget.WORK_PER_SECOND);
    return limit.orElse(Duration.ofSeconds(seconds)).multipliedBy(solves);
  }

  /**
   * Returns the grace after that time. A hang spends the others' time, so it shrinks near a
   * deadline.
   */
  Duration grace(Duration allowed) {
    return left()
        .map(left -> min(options.grace(), max(LEAST_GRACE, left.minus(allowed).dividedBy(4))))
        .orElse(options.grace());
  }

  /** Returns how long to wait for a worker to start. */
  Duration startUp() {
    Duration usual = max(options.grace(), Duration.ofMinutes(1));
    return left().map(left -> min(usual, max(left, LEAST_GRACE))).orElse(usual);
  }

  /** Keeps some time back for the summary. */
  private Optional<Duration> left() {
    return options
        .deadline()
        .map(
            deadline ->
                deadline.minus(min(MOST_RESERVE, deadline.dividedBy(10))).minus(elapsed.get()));
  }

  private static Duration min(Duration a, Duration b) {
    return a.compareTo(b) <= 0 ? a : b;
  }

  private static Duration max(Duration a, Duration b) {
    return a.compareTo(b) >= 0 ? a : b;
  }
}
