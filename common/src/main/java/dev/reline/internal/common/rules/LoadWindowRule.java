package dev.reline.internal.common.rules;

import dev.reline.internal.common.shapes.Statement;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.text.Phrases;
import dev.reline.model.LoadWindow;
import dev.reline.model.Problem;
import dev.reline.result.Remedy;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** A station's mean load over the mix lies in the window of its workers. */
record LoadWindowRule(Problem problem, TaskTimes times) implements Rule {
  @Override
  public void state(Statement statement) {
    statement.windows.add(
        (t, shortest, longest) -> {
          TaskTimes.Row mean = times.mean(t);
          LoadWindow load = problem.load();
          String whose = problem.models().isEmpty() ? "" : " on average";
          return List.of(
              StationCapacity.byWorkers(
                  mean.weights(),
                  new CycleShare(
                      "load", whose, mean.steps(), shortest, longest, load.low(), load.high()),
                  times.ends(shortest, mean, load.low(), RoundingMode.CEILING),
                  times.ends(longest, mean, load.high(), RoundingMode.FLOOR)));
        });
  }

  @Override
  public Remedy.Kind kind() {
    return Remedy.Kind.LOAD;
  }

  @Override
  public List<Relaxation> relaxations(int[][] jobs) {

    LoadWindow load = problem.load();
    List<Relaxation> all = new ArrayList<>();
    all.addAll(
        Relaxation.raising(
            "an open station must be loaded to at least "
                + Phrases.percent(load.low())
                + " of the cycle time",
            load.maxSlack(),
            load.target(),
            Relaxation.SHARE_STEP,
            (variant, slack) ->
                variant.load =
                    variant.load.withShares(load.target(), variant.load.maxExcess(), slack),
            slack ->
                "lower Least load from "
                    + Phrases.percent(load.low())
                    + " to "
                    + Phrases.percent(load.target().subtract(slack))
                    + " (Max slack "
                    + Phrases.exact(slack)
                    + ")"));
    all.addAll(
        Relaxation.raising(
            "",
            load.maxExcess(),
            BigDecimal.ONE.subtract(load.target()),
            Relaxation.SHARE_STEP,
            (variant, excess) ->
                variant.load =
                    variant.load.withShares(load.target(), excess, variant.load.maxSlack()),
            excess ->
                "raise Greatest load from "
                    + Phrases.percent(load.high())
                    + " to "
                    + Phrases.percent(load.target().add(excess))
                    + " (Max excess "
                    + Phrases.exact(excess)
                    + ")"));
    return all;
  }
}
