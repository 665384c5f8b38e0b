package dev.reline.internal.common.plant;

import dev.reline.internal.common.shapes.Scale;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.rules.Finding;
import dev.reline.rules.PlanRule;
import dev.reline.rules.PlantRule;
import dev.reline.rules.StationRule;
import dev.reline.rules.Verdict;
import dev.reline.rules.Workstation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Asks a rule, and turns whatever it throws into bad input with the user's file and line. */
public final class RuleCalls {
  private static final int MOST_DECIMALS = 6;
  private static final BigDecimal MOST_COST = BigDecimal.TEN.pow(12);
  private static final int CAUSES_FOLLOWED = 20;
  private static final String STREAM_RULE = "dev.reline.rules.streams.StreamRule";

  private RuleCalls() {}

  public static Verdict judge(StationRule rule, Workstation station) {
    return call(rule, () -> Objects.requireNonNull(rule.judge(station), "it returned null"));
  }

  public static List<Finding> judge(PlanRule rule, Problem problem, Plan plan) {
    List<Finding> findings = call(rule, () -> List.copyOf(rule.judge(problem, plan)));
    for (Finding finding : findings) {
      if (finding.period() > plan.periods().size()) {
        throw fault(rule, "names period " + finding.period() + ", which the plan does not have");
      }
    }
    return findings;
  }

  public static String name(PlantRule rule) {
    return call(rule, () -> Objects.requireNonNull(rule.name(), "its name is null"));
  }

  public static int decimals(PlantRule rule) {
    int decimals = call(rule, rule::decimals);
    if (decimals < 0 || decimals > MOST_DECIMALS) {
      throw fault(rule, "states " + decimals + " decimals; it may have 0 to " + MOST_DECIMALS);
    }
    return decimals;
  }

  /** Returns a verdict's cost, rounded to the rule's decimals. */
  public static BigDecimal cost(PlantRule rule, Verdict verdict) {
    BigDecimal cost = verdict.cost();
    if (cost.signum() == 0) {
      return BigDecimal.ZERO;
    }
    if (cost.compareTo(MOST_COST) > 0) {
      throw tooDear(rule, cost);
    }
    int decimals = decimals(rule);
    return cost.scale() > decimals ? cost.setScale(decimals, RoundingMode.HALF_UP) : cost;
  }

  /** Returns that cost in whole units, of which it may have so many at most. */
  public static long cost(PlantRule rule, Verdict verdict, Scale money, long most) {
    BigDecimal cost = cost(rule, verdict);
    if (cost.signum() == 0) {
      return 0;
    }
    if (cost.compareTo(money.decimal(most)) > 0) {
      throw tooDear(rule, cost);
    }
    return money.whole(cost);
  }

  private static InvalidInputException tooDear(PlantRule rule, BigDecimal cost) {
    return fault(
        rule,
        "charges " + cost + ", too much for exact arithmetic; to forbid it, say that it is broken");
  }

  /** Runs code of the rule's. */
  public static <T> T call(PlantRule rule, Supplier<T> code) {
    try {
      return RuleWatch.calling(List.of(rule.getClass()), code);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
      throw blame(rule.getClass(), failure)
          .orElseGet(
              () ->
                  failure instanceof InvalidInputException worded
                      ? worded
                      : fault(rule, "failed: " + describe(failure)));
    }
  }

  /** Returns the failure as the fault of a rule's class, if it or a cause arose in that class. */
  public static Optional<InvalidInputException> blame(Class<?> rule, Throwable failure) {
    List<Throwable> chain =
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
            .limit(CAUSES_FOLLOWED)
            .toList();
    for (int i = chain.size() - 1; i >= 0; i--) {
      Optional<StackTraceElement> frame = frameOf(rule, chain.get(i).getStackTrace());
      if (frame.isPresent()) {
        return Optional.of(at(frame.get(), "the rule failed: " + describe(chain.get(i))));
      }
    }
    return Optional.empty();
  }

  /** Returns the innermost frame in a rule's class, or in one of the user's that it extends. */
  static Optional<StackTraceElement> frameOf(Class<?> rule, StackTraceElement[] stack) {
    // A lambda's class is named after the one that holds its code, as a nested class is.
    List<String> owners =
        Stream.<Class<?>>iterate(rule, Objects::nonNull, Class::getSuperclass)
            .filter(PlantRule.class::isAssignableFrom)
            .map(type -> outermost(type.getName()))
            .filter(name -> !name.equals(STREAM_RULE))
            .toList();
    return Arrays.stream(stack)
        .filter(frame -> owners.contains(outermost(frame.getClassName())))
        .findFirst();
  }

  static InvalidInputException at(StackTraceElement frame, String cause) {
    return new InvalidInputException(
        Objects.requireNonNullElse(frame.getFileName(), outermost(frame.getClassName())),
        frame.getLineNumber() > 0 ? "line " + frame.getLineNumber() : "",
        cause);
  }

  private static InvalidInputException fault(PlantRule rule, String cause) {
    return new InvalidInputException(outermost(rule.getClass().getName()), "", "the rule " + cause);
  }

  public static String describe(Throwable failure) {
    String message = Objects.requireNonNullElse(failure.getMessage(), "");
    return failure.getClass().getSimpleName()
        + message.lines().findFirst().map(line -> ": " + line).orElse("");
  }

  static String outermost(String className) {
    int nested = className.indexOf('$');
    return nested < 0 ? className : className.substring(0, nested);
  }
}
