package dev.reline.internal.workflows.compare;

import dev.reline.internal.common.text.Phrases;
import dev.reline.result.Progress;
import dev.reline.result.Result;
import dev.reline.result.Run;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * How a run came by its plan, which its cost alone does not show.
 *
 * @param firstCost the cost of its first plan
 * @param foundBy the part of the search that found its best plan
 * @param boundBy the one that gave its bound
 * @param note why its figures say little of the engine; empty if it searched for all of its time
 */
public record RunHistory(
    Optional<BigDecimal> firstCost,
    Optional<String> foundBy,
    Optional<String> boundBy,
    String note) {

  /** A run that ends within this share of its time, with no proof, has not used it. */
  private static final double EARLY = 0.8;

  /** Follows one solve. */
  static final class Recorder implements Consumer<Progress> {
    private Optional<BigDecimal> firstCost = Optional.empty();
    private Optional<BigDecimal> cost = Optional.empty();
    private Optional<String> foundBy = Optional.empty();
    private Optional<BigDecimal> bound = Optional.empty();
    private Optional<String> boundBy = Optional.empty();

    @Override
    public synchronized void accept(Progress progress) {
      if (!progress.cost().equals(cost)) {
        cost = progress.cost();
        firstCost = firstCost.or(progress::cost);
        foundBy = Optional.of(progress.source());
      }
      if (!progress.lowerBound().equals(bound)) {
        bound = progress.lowerBound();
        boundBy = bound.map(raised -> progress.source());
      }
    }

    /** Sums up the solve, which had this much time unless it was limited by work. */
    synchronized RunHistory of(Contender contender, Result result, Optional<Duration> time) {
      List<String> notes = new ArrayList<>();
      Run run = result.run().orElseThrow();
      if (run.proof().isEmpty() && contender != Contender.CONSTRUCT) {
        time.filter(given -> run.elapsed().toNanos() < EARLY * given.toNanos())
            .ifPresent(
                given ->
                    notes.add(
                        "stopped after "
                            + Phrases.seconds(run.elapsed())
                            + " of "
                            + Phrases.seconds(given)));
        foundBy
            .filter(source -> !contender.finds(source))
            .ifPresent(source -> notes.add("the best plan is not its own, but from: " + source));
      }
      notes.addAll(result.warnings());
      return new RunHistory(firstCost, foundBy, boundBy, String.join("; ", notes));
    }
  }
}
