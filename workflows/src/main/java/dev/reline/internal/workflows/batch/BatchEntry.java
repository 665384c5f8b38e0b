package dev.reline.internal.workflows.batch;

import java.util.Map;

/**
 * What a batch folder remembers of one problem. It is stored after the outputs, and so vouches for
 * them.
 *
 * @param content the digest of the input
 * @param settings what it was solved with
 * @param outcome what came of it
 * @param outputs the digest of each output, by extension
 * @param starved whether its search got far less time than was due, so that the next run redoes it
 */
record BatchEntry(
    String content,
    BatchSettings settings,
    BatchOutcome outcome,
    Map<String, String> outputs,
    boolean starved) {
  BatchEntry {
    if (outcome.verdict().succeeded()
        && (outcome.cost().isEmpty() || !outputs.containsKey("json"))) {
      throw new IllegalArgumentException("a solved problem has a cost and a plan");
    }
  }

  static BatchEntry withoutPlan(Snapshot read, BatchOutcome outcome) {
    return new BatchEntry(read.content(), read.settings(), outcome, Map.of(), false);
  }

  /** Tells whether this is about the same problem, however it was searched. */
  boolean describes(String otherContent, BatchSettings other) {
    return content.equals(otherContent) && settings.reading().equals(other.reading());
  }
}
