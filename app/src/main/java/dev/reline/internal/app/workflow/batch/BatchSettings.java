package dev.reline.internal.app.workflow.batch;

import dev.reline.model.Reduction;
import dev.reline.options.Backend;
import dev.reline.options.SolveOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The settings that results depend on, as a batch folder stores them.
 *
 * @param reading what turns a file into a problem: the reading options and the demand file's digest
 * @param search what steers the search. Threads and jobs are left out, as they vary by machine
 */
record BatchSettings(String reading, String search) {
  /** Names only what differs from the usual, so that a new option leaves old folders current. */
  static BatchSettings of(BatchOptions batch) {
    List<String> reading = new ArrayList<>(batch.reading());
    batch.sharedInputs().forEach(file -> reading.add(Digests.of(file)));
    SolveOptions solve = batch.solve();
    List<String> search =
        new ArrayList<>(List.of("engine=" + solve.engine(), "seed=" + solve.seed()));
    solve.time().ifPresent(time -> search.add("time=" + time.toMillis() + "ms"));
    solve.work().ifPresent(work -> search.add("work=" + work));
    batch.deadline().ifPresent(time -> search.add("deadline=" + time.toMillis() + "ms"));
    if (solve.backend() != Backend.AUTO) {
      search.add("backend=" + solve.backend());
    }
    if (!solve.warmStart()) {
      search.add("no-warm-start");
    }
    Arrays.stream(Reduction.values())
        .filter(reduction -> !solve.reductions().contains(reduction))
        .forEach(reduction -> search.add("no-" + reduction));
    if (batch.compare()) {
      search.add("compare");
    }
    return new BatchSettings(String.join(" ", reading), String.join(" ", search));
  }
}
