package dev.reline.internal.workflows.batch;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Where every problem of a batch stands.
 *
 * @param rows failures first, then by name
 */
public record Summary(List<Row> rows) {
  /**
   * One problem.
   *
   * @param name what its outputs are called
   * @param file its file's name
   * @param outcome what came of it
   * @param previousCost its cost in the last summary that had one
   * @param plans the names of its current outputs, the JSON plan first
   * @param stalePlans those of its outputs that were set aside
   */
  public record Row(
      String name,
      String file,
      BatchOutcome outcome,
      Optional<BigDecimal> previousCost,
      List<String> plans,
      List<String> stalePlans) {
    public Optional<BigDecimal> change() {
      return outcome.cost().flatMap(cost -> previousCost.map(cost::subtract));
    }

    private BatchStatus rank() {
      return outcome.verdict().succeeded() ? BatchStatus.OPTIMAL : outcome.verdict();
    }
  }

  /** Sorts the rows. */
  public Summary {
    rows = rows.stream().sorted(Comparator.comparing(Row::rank).thenComparing(Row::name)).toList();
  }

  public List<Row> failures() {
    return rows.stream().filter(row -> !row.outcome().verdict().succeeded()).toList();
  }
}
