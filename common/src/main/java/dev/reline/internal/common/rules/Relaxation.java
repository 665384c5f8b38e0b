package dev.reline.internal.common.rules;

import dev.reline.internal.common.text.Phrases;
import dev.reline.result.Remedy;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * One restriction, and the steps in which it can be eased. A further step never loses a plan.
 *
 * @param kind what it changes; {@link Rules} gives it that of its rule
 * @param rule the restriction in a planner's words; empty for the room that a station has
 * @param steps the last step, at least 1
 * @param ease takes a variant to a step from 1 on
 * @param advice says what to change to take a step
 * @param narrower the parts of a step, which are better advice if they are enough
 */
public record Relaxation(
    Remedy.Kind kind,
    String rule,
    int steps,
    ObjIntConsumer<Variant> ease,
    IntFunction<String> advice,
    IntFunction<List<Relaxation>> narrower) {
  /** A figure is eased in at most so many steps, which bounds the solves that find the least. */
  static final int MOST_STEPS = 100_000;

  /** A share of the cycle time is eased by this much a step. */
  static final BigDecimal SHARE_STEP = new BigDecimal("0.001");

  Relaxation(String rule, int steps, ObjIntConsumer<Variant> ease, IntFunction<String> advice) {
    this(rule, steps, ease, advice, step -> List.of());
  }

  Relaxation(
      String rule,
      int steps,
      ObjIntConsumer<Variant> ease,
      IntFunction<String> advice,
      IntFunction<List<Relaxation>> narrower) {
    this(Remedy.Kind.PLACEMENT, rule, steps, ease, advice, narrower);
  }

  Relaxation of(Remedy.Kind changed) {
    return new Relaxation(
        changed,
        rule,
        steps,
        ease,
        advice,
        step -> narrower.apply(step).stream().map(part -> part.of(changed)).toList());
  }

  /** Returns a restriction that either holds or is changed in one way. */
  static Relaxation toggle(String rule, String advice, Consumer<Variant> change) {
    return new Relaxation(rule, 1, (variant, step) -> change.accept(variant), step -> advice);
  }

  /** Returns a restriction that either holds or is dropped. */
  static Relaxation drop(String rule, Consumer<Variant> drop) {
    return toggle(rule, "drop the rule that " + rule, drop);
  }

  /** Returns one restriction for each group of tasks, which is dropped by emptying the group. */
  static List<Relaxation> ofGroups(
      List<List<String>> groups, String demand, Function<Variant, List<List<String>>> copy) {
    return IntStream.range(0, groups.size())
        .filter(i -> groups.get(i).size() > 1)
        .mapToObj(
            i ->
                drop(
                    Phrases.list(groups.get(i)) + " must " + demand,
                    variant -> copy.apply(variant).set(i, List.of())))
        .toList();
  }

  /**
   * Returns the raising of a figure from its value now up to the most that is of any use; nothing
   * if it is there already. Where the steps would be too many, they grow by powers of ten.
   */
  static List<Relaxation> raising(
      String rule,
      BigDecimal now,
      BigDecimal most,
      BigDecimal finest,
      BiConsumer<Variant, BigDecimal> set,
      Function<BigDecimal, String> advice) {
    BigDecimal range = most.subtract(now);
    if (range.signum() <= 0) {
      return List.of();
    }
    BigDecimal size = finest;
    while (size.multiply(BigDecimal.valueOf(MOST_STEPS)).compareTo(range) < 0) {
      size = size.movePointRight(1);
    }
    BigDecimal each = size;
    IntFunction<BigDecimal> value =
        step -> now.add(each.multiply(BigDecimal.valueOf(step))).min(most);
    return List.of(
        new Relaxation(
            rule,
            range.divide(each, 0, RoundingMode.CEILING).intValueExact(),
            (variant, step) -> set.accept(variant, value.apply(step)),
            step -> advice.apply(value.apply(step))));
  }
}
