package dev.reline.internal.common.testing;

import dev.reline.model.CycleTime;
import dev.reline.model.Pace;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Shift;
import dev.reline.model.Stock;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Every pace that one period of a tiny problem may take, by counting through the lots. */
final class PaceChoices {
  /** A pace with its cycle time, its factor on wages, and its other costs. */
  record Choice(Pace pace, CycleTime cycle, BigDecimal wage, BigDecimal cost) {}

  private PaceChoices() {}

  static Pace today(Problem problem) {
    return new Pace(
        problem.shiftToday().map(Shift::name),
        problem.stock().map(Stock::today).orElse(BigDecimal.ZERO),
        BigDecimal.ZERO);
  }

  /** Returns the paces of a period, counted from 1, after the pace before it. */
  static List<Choice> of(Problem problem, int number, Pace before) {
    Period period = problem.periods().get(number - 1);
    Stock rules = problem.stock().orElse(Stock.ofLot(1).withMax(Series.ZERO));
    BigDecimal lot = BigDecimal.valueOf(rules.lot());
    BigDecimal demand = period.cycleTime().divisor();
    BigDecimal mostLost = rules.shortage().isPresent() ? demand : BigDecimal.ZERO;
    List<Choice> choices = new ArrayList<>();
    for (Shift shift :
        problem.shifts().isEmpty() ? List.of(Shift.of("", 1, 1)) : problem.shiftsOf(period)) {
      Optional<String> name = Optional.of(shift.name()).filter(text -> !text.isEmpty());
      for (BigDecimal stock = BigDecimal.ZERO;
          stock.compareTo(rules.max().at(number)) <= 0;
          stock = stock.add(lot)) {
        for (BigDecimal lost = BigDecimal.ZERO;
            lost.compareTo(mostLost) <= 0;
            lost = lost.add(lot)) {
          BigDecimal built = demand.subtract(lost).add(stock).subtract(before.stock());
          BigDecimal cost =
              shift
                  .cost()
                  .add(name.equals(before.shift()) ? BigDecimal.ZERO : shift.startCost())
                  .add(stock.multiply(rules.holding()))
                  .add(lost.multiply(rules.shortage().orElse(BigDecimal.ZERO)));
          if (built.signum() > 0) {
            CycleTime cycle =
                CycleTime.ofDemand(period.cycleTime().time().multiply(shift.time()), built);
            choices.add(new Choice(new Pace(name, stock, lost), cycle, shift.wage(), cost));
          }
        }
      }
    }
    return choices;
  }
}
