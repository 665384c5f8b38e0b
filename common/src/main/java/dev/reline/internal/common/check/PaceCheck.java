package dev.reline.internal.common.check;

import dev.reline.model.CycleTime;
import dev.reline.model.Pace;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Shift;
import dev.reline.model.Stock;
import dev.reline.result.Production;
import dev.reline.result.Violation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Checks and prices the paces of one plan in turn, starting from today's pattern and stock. */
final class PaceCheck {
  private static final Shift ONLY = Shift.of("", 1, 1);

  /**
   * One period as it is worked. What breaks a rule is taken as near to the plan as can be.
   *
   * @param cycle the real cycle time
   * @param wageFactor the pattern's factor on wages
   * @param shiftCost the pattern's cost, and that of starting it
   */
  record Worked(
      CycleTime cycle,
      Production production,
      BigDecimal wageFactor,
      BigDecimal shiftCost,
      BigDecimal holding,
      BigDecimal shortage,
      List<Violation> violations) {}

  private final Problem problem;
  private final Stock rules;
  private Optional<String> shiftBefore;
  private BigDecimal stockBefore;

  PaceCheck(Problem problem) {
    this.problem = problem;
    rules = problem.stock().orElse(Stock.ofLot(1));
    shiftBefore = problem.shiftToday().map(Shift::name);
    stockBefore = rules.today();
  }

  Worked next(int number, Pace pace) {
    Period period = problem.periods().get(number - 1);
    List<String> faults = new ArrayList<>();
    Shift shift = shift(period, pace.shift(), faults);
    checkStock(number, pace, faults);
    Optional<BigDecimal> demand = period.cycleTime().demand();
    Optional<BigDecimal> built = demand;
    if (problem.stock().isPresent()) {
      BigDecimal asked = demand.orElseThrow();
      BigDecimal units = asked.subtract(pace.shortage()).add(pace.stock()).subtract(stockBefore);
      if (pace.shortage().compareTo(asked) > 0) {
        faults.add(
            units(pace.shortage())
                + " are short, more than the demand of "
                + asked.toPlainString());
      } else if (units.signum() <= 0) {
        faults.add(
            "nothing is built: the stock before and the units short cover the demand and the stock after");
      }
      built = units.signum() > 0 ? Optional.of(units) : demand;
    }
    Optional<String> name =
        problem.shifts().isEmpty() ? Optional.empty() : Optional.of(shift.name());
    Production production =
        new Production(new Pace(name, pace.stock(), pace.shortage()), shiftBefore, demand, built);
    shiftBefore = name;
    stockBefore = pace.stock();
    return new Worked(
        new CycleTime(period.cycleTime().time().multiply(shift.time()), built),
        production,
        shift.wage(),
        shift.cost().add(production.startsShift() ? shift.startCost() : BigDecimal.ZERO),
        pace.stock().multiply(rules.holding()),
        pace.shortage().multiply(rules.shortage().orElse(BigDecimal.ZERO)),
        faults.stream()
            .map(
                fault ->
                    new Violation(
                        Violation.Rule.PACE, number, OptionalInt.empty(), List.of(), fault))
            .toList());
  }

  /** Where the plan names no pattern that exists, the one before goes on. */
  private Shift shift(Period period, Optional<String> name, List<String> faults) {
    Optional<Shift> named = find(name);
    List<String> allowed = problem.shiftsOf(period).stream().map(Shift::name).toList();
    String choice =
        allowed.isEmpty()
            ? "; the problem has none"
            : "; it may work " + String.join(", ", allowed);
    if (name.isEmpty() && !allowed.isEmpty()) {
      faults.add("the plan names no shift pattern" + choice);
    } else if (name.isPresent() && named.isEmpty()) {
      faults.add("the shift pattern \"" + name.get() + "\" is unknown" + choice);
    } else if (name.isPresent() && !allowed.contains(name.get())) {
      faults.add("the shift pattern \"" + name.get() + "\" is not allowed in this period" + choice);
    }
    return named.or(() -> find(shiftBefore)).orElse(ONLY);
  }

  private Optional<Shift> find(Optional<String> name) {
    return name.flatMap(
        wanted ->
            problem.shifts().stream().filter(shift -> shift.name().equals(wanted)).findFirst());
  }

  private void checkStock(int number, Pace pace, List<String> faults) {
    checkLots("in stock", pace.stock(), faults);
    checkLots("short", pace.shortage(), faults);
    BigDecimal most = rules.max().at(number);
    if (pace.stock().compareTo(most) > 0) {
      faults.add(units(pace.stock()) + " are in stock, over the limit of " + most.toPlainString());
    }
    if (pace.shortage().signum() > 0 && rules.shortage().isEmpty()) {
      faults.add(units(pace.shortage()) + " are short, but all demand must be met");
    }
  }

  private void checkLots(String what, BigDecimal units, List<String> faults) {
    if (units.signum() < 0) {
      faults.add(units(units) + " " + what + " are fewer than none");
    } else if (units.remainder(BigDecimal.valueOf(rules.lot())).signum() != 0) {
      faults.add(units(units) + " " + what + " are not whole lots of " + rules.lot());
    }
  }

  private static String units(BigDecimal units) {
    return units.toPlainString() + " units";
  }
}
