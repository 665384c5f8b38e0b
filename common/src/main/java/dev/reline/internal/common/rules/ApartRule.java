package dev.reline.internal.common.rules;

import dev.reline.internal.common.shapes.Measure;
import dev.reline.internal.common.shapes.Statement;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.shapes.Weights;
import dev.reline.model.Problem;
import dev.reline.result.Remedy;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** No two tasks of a group share a station: each weighs 1, and a station holds 1. */
record ApartRule(Problem problem) implements Rule {
  private static final String DEMAND = "keep apart";

  @Override
  public void state(Statement statement) {
    for (List<String> group : problem.apart()) {
      statement.capacities.add(
          StationCapacity.byStation(
              Weights.counting(problem.tasks().size(), statement.tasks(group)), new Members(), 1));
    }
  }

  @Override
  public Remedy.Kind kind() {
    return Remedy.Kind.PLACEMENT;
  }

  @Override
  public List<Relaxation> relaxations(int[][] jobs) {
    return Relaxation.ofGroups(problem.apart(), DEMAND, variant -> variant.apart);
  }

  private static final class Members implements Measure {
    @Override
    public String name() {
      return "tasks apart";
    }

    @Override
    public BigDecimal steps() {
      return BigDecimal.ONE;
    }

    @Override
    public BigDecimal high(int station, int workers) {
      return BigDecimal.ONE;
    }

    @Override
    public Optional<String> exclusion() {
      return Optional.of(DEMAND);
    }
  }
}
