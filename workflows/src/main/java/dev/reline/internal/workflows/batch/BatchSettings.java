package dev.reline.internal.workflows.batch;

import dev.reline.model.Reduction;
import dev.reline.options.Backend;
import dev.reline.options.SolveOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The settings that results depend on, as a batch folder stores them.
 *
 * @param reading what turns a file into a problem: the reading options, the demand file's digest,
 *     and those of the rule files
 * @param search what steers the search. Threads and jobs are left out, as they vary by machine
 */
record BatchSettings(String reading, String search) {
  private static final Pattern PARTS =
      Pattern.compile(
          "(?<options>.*?)(?:(?:^| )(?<demand>[0-9a-f]{64}))?(?:(?:^| )rules=[0-9a-f]*)*",
          Pattern.DOTALL);

  /** Names only what differs from the usual, so that a new option leaves old folders current. */
  static BatchSettings of(BatchOptions batch) {

    SolveOptions solve = batch.solve();
    List<String> search =
        new ArrayList<>(List.of("engine=" + solve.engine(), "seed=" + solve.seed()));
    solve.time().ifPresent(time -> search.add("time=" + time.toMillis() + "ms"));
    solve.work().ifPresent(work -> search.add("work=" + work));
    batch.deadline().ifPresent(time -> search.add("deadline=" + time.toMillis() + "ms"));
    if (solve.backend() != Backend.AUTO) {
      search.add("backend=" + solve.backend());
    }
    if (!solve.nativeCode()) {
      search.add("no-native");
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
    search.addAll(batch.routine().words());
    return new BatchSettings(
        reading(
            String.join(" ", batch.reading()),
            batch.shared().demand().map(Digests::of),
            batch.shared().rules()),
        String.join(" ", search));
  }

  boolean hasForecast() {
    return parts().group("demand") != null;
  }

  /**
   * Returns these settings with the shared files as they now are. The reading options stay, unless
   * one is given that they lack.
   */
  BatchSettings updated(List<String> given, SharedFiles shared) {
    Matcher parts = parts();
    String options = parts.group("options");
    boolean agree =
        given.stream().allMatch(option -> (" " + options + " ").contains(" " + option + " "));
    Optional<String> demand =
        shared.demand().map(Digests::of).or(() -> Optional.ofNullable(parts.group("demand")));
    return new BatchSettings(
        reading(agree ? options : String.join(" ", given), demand, shared.rules()), search);
  }

  private Matcher parts() {
    Matcher parts = PARTS.matcher(reading);
    if (!parts.matches()) {
      throw new IllegalStateException("the pattern matches any text");
    }
    return parts;
  }

  private static String reading(String options, Optional<String> demand, List<Path> rules) {
    List<String> parts = new ArrayList<>(options.isEmpty() ? List.of() : List.of(options));
    demand.ifPresent(parts::add);
    rules.forEach(file -> parts.add("rules=" + Digests.of(file)));
    return String.join(" ", parts);
  }
}
