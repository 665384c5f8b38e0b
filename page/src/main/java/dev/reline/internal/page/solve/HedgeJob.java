package dev.reline.internal.page.solve;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.reline.Reline;
import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.page.saved.Decision;
import dev.reline.internal.page.saved.DecisionFolder;
import dev.reline.internal.workflows.hedge.HedgeSearch;
import dev.reline.model.ForecastCase;
import dev.reline.options.SolveOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * Makes one decision for several scenarios.
 *
 * @param commit how many of the first periods are decided now
 */
public record HedgeJob(List<ForecastCase> cases, int commit) implements SolveJob {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** What the process is told besides the cases' problems. */
  record HedgeOrder(List<Decision.DecidedCase> cases, int commit) {}

  @Override
  public List<String> options() {
    return List.of("--hedge");
  }

  @Override
  public void handOver(SolveFiles files) {
    for (int c = 0; c < cases.size(); c++) {
      Reline.write(cases.get(c).problem(), files.forecast(c));
    }
    AtomicFile.write(files.cases(), out -> JSON.writeValue(out, new HedgeOrder(decided(), commit)));
  }

  /** Returns the job that was handed over. */
  public static HedgeJob takeOver(SolveFiles files) {
    try {
      HedgeOrder order = JSON.readValue(files.cases().toFile(), HedgeOrder.class);
      List<ForecastCase> cases = new ArrayList<>();
      for (Decision.DecidedCase each : order.cases()) {
        cases.add(
            new ForecastCase(
                each.name(), each.weight(), Reline.read(files.forecast(cases.size()))));
      }
      return new HedgeJob(cases, order.commit());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs in the solving process, and leaves a {@link DecisionFolder} as its best answer. */
  @SuppressWarnings("FutureReturnValueIgnored") // Cancelling cannot fail.
  public void run(SolveFiles files, SolveOptions options, CompletableFuture<?> stop) {
    HedgeSearch search = new HedgeSearch(cases, commit, options);
    stop.thenRun(search::cancel);
    new DecisionFolder(files.best()).write(search.run());
  }

  /** Returns the cases as a decision remembers them. */
  public List<Decision.DecidedCase> decided() {
    return cases.stream().map(Decision.DecidedCase::of).toList();
  }
}
