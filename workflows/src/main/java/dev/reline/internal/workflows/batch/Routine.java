package dev.reline.internal.workflows.batch;

import dev.reline.model.Problem;
import dev.reline.model.Series;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * How each problem of a batch is planned, beside the options of its search.
 *
 * @param agreed whether its last plan counts as agreed
 * @param deviationCost by period, in place of the problem's own
 * @param hedge in place of a solve
 */
public record Routine(boolean agreed, Optional<Series> deviationCost, Optional<HedgeOrder> hedge) {
  public static final Routine PLAIN = new Routine(false, Optional.empty(), Optional.empty());

  /** Names what differs from a plain batch, for the stored settings. */
  List<String> words() {
    List<String> words = new ArrayList<>();
    if (agreed) {
      words.add("agreed");
    }
    deviationCost.ifPresent(
        cost ->
            words.add(
                cost.values().stream()
                    .map(BigDecimal::toPlainString)
                    .collect(Collectors.joining(",", "deviation=", ""))));
    hedge.map(HedgeOrder::word).ifPresent(words::add);
    return words;
  }

  Problem priced(Problem problem) {
    return deviationCost
        .map(cost -> problem.withCosts(problem.costs().withDeviation(cost)))
        .orElse(problem);
  }
}
