package dev.reline.internal.workflows.batch;

import dev.reline.options.SolveOptions;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a batch is asked to do.
 *
 * @param solve the search for each problem; its threads are those of one job, unless they are
 *     shared
 * @param shareThreads whether the jobs divide the threads among them
 * @param reading the reading options in a fixed order, only to tell when they change
 * @param shared the files that every problem depends on
 * @param formats extensions of the outputs wanted besides JSON
 * @param compare whether to measure the heuristic against the optimum
 * @param routine how each problem is planned
 * @param jobs how many problems are solved at once
 * @param cores how many cores they have between them
 * @param deadline the time for the whole batch
 * @param grace how long a worker may overrun before it counts as hung
 * @param shard the part of the folder to solve
 * @param worker the command that starts a {@link Worker} with the same reading and search options
 */
public record BatchOptions(
    SolveOptions solve,
    boolean shareThreads,
    List<String> reading,
    SharedFiles shared,
    Set<String> formats,
    boolean compare,
    Routine routine,
    int jobs,
    int cores,
    Optional<Duration> deadline,
    Duration grace,
    Shard shard,
    List<String> worker) {
  private static final Duration DEFAULT_TIME = Duration.ofSeconds(30);

  /** Fills in the default time and the JSON format. */
  public BatchOptions {
    if (solve.time().isEmpty() && solve.work().isEmpty() && deadline.isEmpty()) {
      solve = solve.withTime(DEFAULT_TIME);
    }
    formats = new TreeSet<>(formats);
    formats.add("json");
  }
}
