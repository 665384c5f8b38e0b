package dev.reline.internal.common.rules;

import dev.reline.internal.common.shapes.Measure;
import dev.reline.internal.common.shapes.Statement;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.text.Phrases;
import dev.reline.model.CycleTime;
import dev.reline.model.Problem;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** No model that a period builds brings a station more than the greatest load for one model. */
record ModelLoadRule(Problem problem, TaskTimes times) implements Rule {
  @Override
  public void state(Statement statement) {
    for (int t = 0; t < problem.periods().size() && problem.load().maxModel().isPresent(); t++) {
      for (String model : times.built(t)) {
        TaskTimes.Row row = times.of(model, t);
        statement
            .capacitiesByPeriod
            .get(t)
            .add(
                StationCapacity.byWorkers(
                    row.weights(),
                    measure(t, model, row),
                    new long[] {0},
                    times.ends(t, row, problem.load().maxModel().get(), RoundingMode.FLOOR)));
      }
    }
  }

  @Override
  public List<Relaxation> relaxations(int[][] jobs) {

    if (problem.load().maxModel().isEmpty()) {
      return List.of();
    }
    BigDecimal now = problem.load().maxModel().get();
    BigDecimal enough = BigDecimal.ZERO;
    for (int t = 0; t < problem.periods().size(); t++) {
      CycleTime cycle = problem.periods().get(t).cycleTime();
      for (String model : times.built(t)) {
        TaskTimes.Row row = times.of(model, t);
        enough =
            enough.max(
                BigDecimal.valueOf(row.weights().total)
                    .multiply(cycle.divisor())
                    .divide(cycle.time().multiply(row.steps()), 0, RoundingMode.CEILING));
      }
    }
    return Relaxation.raising(
        "no model may load a station above " + Phrases.percent(now) + " of the cycle time",
        now,
        enough,
        Relaxation.SHARE_STEP,
        (variant, share) -> variant.load = variant.load.withMaxModel(share),
        share ->
            "raise Max model load from " + Phrases.percent(now) + " to " + Phrases.percent(share));
  }

  private Measure measure(int period, String model, TaskTimes.Row row) {
    return new CycleShare(
        model.isEmpty() ? "load" : "load of model " + model,
        model.isEmpty() ? " under Max model load" : " for model " + model,
        row.steps(),
        problem.periods().get(period).cycleTime(),
        BigDecimal.ZERO,
        problem.load().maxModel().orElseThrow());
  }
}
