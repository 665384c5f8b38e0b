package dev.reline.internal.common.rules;

import dev.reline.internal.common.shapes.Measure;
import dev.reline.internal.common.shapes.Scale;
import dev.reline.internal.common.shapes.Statement;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.shapes.Weights;
import dev.reline.internal.common.text.Phrases;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.result.Remedy;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The tasks of a station use no more of each named limit than the station has. */
record StationLimitRule(Problem problem) implements Rule {
  private record Use(String name, BigDecimal steps, Series limit) implements Measure {
    @Override
    public BigDecimal high(int station, int workers) {
      return station == ANY_STATION ? Collections.max(limit.values()) : limit.at(station);
    }

    @Override
    public String quantity(String figure) {
      return figure + " of " + name;
    }
  }

  @Override
  public void state(Statement statement) {
    problem.limits().forEach((name, limit) -> statement.capacities.add(capacity(name, limit)));
  }

  @Override
  public Remedy.Kind kind() {
    return Remedy.Kind.LIMIT;
  }

  @Override
  public List<Relaxation> relaxations(int[][] jobs) {

    List<Relaxation> all = new ArrayList<>();
    problem.limits().forEach((name, limit) -> all.addAll(relaxation(name, limit)));
    return all;
  }

  private StationCapacity capacity(String name, Series limit) {
    List<BigDecimal> uses = uses(name);
    Scale scale = scale(uses);
    BigDecimal all = sum(uses);
    scale.requireExact(all, "limits." + name, "uses of " + name);
    long[] high =
        limit.values().stream()
            .mapToLong(
                most -> scale.whole(most.min(all).setScale(scale.decimals(), RoundingMode.FLOOR)))
            .toArray();
    return StationCapacity.byStation(
        Weights.of(uses.stream().mapToLong(scale::whole).toArray()),
        new Use(name, scale.steps(), limit),
        high);
  }

  /** Raises the stations with the least of a limit, and the others as they are passed. */
  private List<Relaxation> relaxation(String name, Series limit) {
    List<BigDecimal> uses = uses(name);
    Scale scale = scale(uses);
    BigDecimal least = Collections.min(limit.values());
    boolean even = limit.values().size() == 1;
    String subject = "the limit on " + name;
    return Relaxation.raising(
        even ? subject + " is " + Phrases.exact(least) : "each station has its limit on " + name,
        least.setScale(scale.decimals(), RoundingMode.FLOOR),
        sum(uses),
        scale.decimal(1),
        (variant, value) ->
            variant.limits.put(name, new Series(limit.values().stream().map(value::max).toList())),
        value ->
            "raise "
                + subject
                + (even ? " from " + Phrases.exact(least) : "")
                + " to "
                + Phrases.exact(value)
                + (even ? "" : " where it is lower"));
  }

  private List<BigDecimal> uses(String name) {
    return problem.tasks().stream()
        .map(task -> task.uses().getOrDefault(name, BigDecimal.ZERO))
        .toList();
  }

  private static Scale scale(List<BigDecimal> uses) {
    return new Scale(uses.stream().mapToInt(BigDecimal::scale).max().orElseThrow());
  }

  private static BigDecimal sum(List<BigDecimal> uses) {
    return uses.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
