package dev.reline.internal.common.rules;

import dev.reline.internal.common.shapes.Measure;
import dev.reline.internal.common.shapes.Scale;
import dev.reline.internal.common.shapes.Statement;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.shapes.Weights;
import dev.reline.model.Problem;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** The tasks of a station use no more of each named limit than the station has. */
record StationLimitRule(Problem problem) implements Rule {
  @Override
  public void state(Statement statement) {
    problem
        .limits()
        .forEach(
            (name, limit) -> {
              List<BigDecimal> uses =
                  problem.tasks().stream()
                      .map(task -> task.uses().getOrDefault(name, BigDecimal.ZERO))
                      .toList();
              Scale scale =
                  new Scale(uses.stream().mapToInt(BigDecimal::scale).max().orElseThrow());
              BigDecimal all = uses.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
              scale.requireExact(all, "limits." + name, "uses of " + name);
              long[] high =
                  limit.values().stream()
                      .mapToLong(
                          most ->
                              scale.whole(
                                  most.min(all).setScale(scale.decimals(), RoundingMode.FLOOR)))
                      .toArray();
              statement.capacities.add(
                  StationCapacity.byStation(
                      Weights.of(uses.stream().mapToLong(scale::whole).toArray()),
                      new Measure(name, scale.steps()),
                      high));
            });
  }
}
