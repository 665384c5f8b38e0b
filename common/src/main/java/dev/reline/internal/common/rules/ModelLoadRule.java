package dev.reline.internal.common.rules;

import dev.reline.internal.common.shapes.Measure;
import dev.reline.internal.common.shapes.Statement;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.text.Phrases;
import dev.reline.model.CycleTime;
import dev.reline.model.Problem;
import dev.reline.result.Remedy;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** No model that a period builds brings a station more than the greatest load for one model. */
record ModelLoadRule(Problem problem, TaskTimes times) implements Rule {
  @Override
  public void state(Statement statement) {
    if (problem.load().maxModel().isPresent()) {
      statement.windows.add(
          (t, shortest, longest) ->
              times.built(t).stream()
                  .map(model -> capacity(model, times.of(model, t), longest))
                  .toList());
    }
  }

  @Override
  public Remedy.Kind kind() {
    return Remedy.Kind.LOAD;
  }

  @Override
  public List<Relaxation> relaxations(int[][] jobs) {

    if (problem.load().maxModel().isEmpty()) {
      return List.of();
    }
    BigDecimal now = problem.load().maxModel().get();
    BigDecimal enough = BigDecimal.ZERO;
    for (int t = 0; t < problem.periods().size(); t++) {
      CycleTime cycle = times.cycles.shortest(t);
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

  private StationCapacity capacity(String model, TaskTimes.Row row, CycleTime cycle) {
    BigDecimal share = problem.load().maxModel().orElseThrow();
    Measure measure =
        new CycleShare(
            model.isEmpty() ? "load" : "load of model " + model,
            model.isEmpty() ? " under Max model load" : " for model " + model,
            row.steps(),
            cycle,
            cycle,
            BigDecimal.ZERO,
            share);
    return StationCapacity.byWorkers(
        row.weights(), measure, new long[] {0}, times.ends(cycle, row, share, RoundingMode.FLOOR));
  }
}
