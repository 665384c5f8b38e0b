package dev.reline.internal.common.rules;

import dev.reline.internal.common.text.Phrases;
import dev.reline.model.Equipment;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.result.Remedy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A line uses no more than the most units of a kind, and a station has no more than its kinds. */
record EquipmentRule(Problem problem) implements Rule {
  private static final List<String> ORDINALS =
      List.of("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth");

  @Override
  public Remedy.Kind kind() {
    return Remedy.Kind.EQUIPMENT;
  }

  @Override
  public List<Relaxation> relaxations(int[][] jobs) {
    List<Relaxation> all = new ArrayList<>();
    problem
        .equipment()
        .forEach(
            (name, kind) -> kind.max().ifPresent(max -> all.addAll(moreUnits(name, kind, max))));
    problem.stations().maxKinds().ifPresent(most -> all.addAll(moreKinds(most)));
    return all;
  }

  /** One worker more than any station may have leaves room for the remedy that adds one. */
  private List<Relaxation> moreUnits(String name, Equipment kind, int max) {
    long users = problem.tasks().stream().filter(task -> task.needs().contains(name)).count();
    BigDecimal workers =
        Collections.max(problem.stations().maxWorkers().values()).add(BigDecimal.ONE);
    return Relaxation.raising(
        "at most " + Phrases.count(max, "unit") + " of " + name + " may be in use",
        BigDecimal.valueOf(max),
        workers.multiply(BigDecimal.valueOf(users)),
        BigDecimal.ONE,
        (variant, units) -> variant.equipment.put(name, kind.withMax(units.intValueExact())),
        units ->
            units.intValueExact() == max + 1 && max < ORDINALS.size()
                ? "allow a " + ORDINALS.get(max) + " " + name
                : "allow " + Phrases.exact(units) + " units of " + name + " instead of " + max);
  }

  private List<Relaxation> moreKinds(Series most) {
    BigDecimal least = Collections.min(most.values());
    return Relaxation.raising(
        most.values().size() == 1
            ? "a station may have at most "
                + Phrases.count(least.longValue(), "kind")
                + " of equipment"
            : "the kinds of equipment at a station are limited",
        least,
        BigDecimal.valueOf(problem.equipment().size()),
        BigDecimal.ONE,
        (variant, kinds) ->
            variant.stations =
                variant.stations.withMaxKinds(
                    new Series(most.values().stream().map(kinds::max).toList())),
        kinds ->
            "allow "
                + Phrases.count(kinds.longValue(), "kind")
                + " of equipment at a station (Max kinds)");
  }
}
