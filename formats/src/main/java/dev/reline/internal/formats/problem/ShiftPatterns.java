package dev.reline.internal.formats.problem;

import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.problem.builder.Allowances;
import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.model.CycleTime;
import dev.reline.model.Period;
import dev.reline.model.Series;
import dev.reline.model.Shift;
import dev.reline.read.ReadOptions;
import dev.reline.read.ReadOptions.Figure;
import dev.reline.result.Warning;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Turns an allowance of overtime, or of more shifts, into patterns and the periods' choice of them.
 */
record ShiftPatterns(ReadOptions options, ProblemBuilder builder) {
  private static final BigDecimal USUAL_PREMIUM = new BigDecimal("0.5");

  /** A premium above this was meant in per cent. */
  private static final BigDecimal GREATEST_PREMIUM = BigDecimal.valueOf(4);

  /** More than this is another shift. */
  private static final BigDecimal MOST_OVERTIME = new BigDecimal("0.7");

  private static final int STEPS = 3;
  private static final int MOST_STEPS = 6;
  private static final List<String> MORE_SHIFTS =
      List.of("Two shifts", "Three shifts", "Four shifts");

  void apply() {
    Allowances given = builder.allowances;
    Optional<List<BigDecimal>> overtime = overtime();
    if (overtime.isEmpty()
        && given.mostShifts.isEmpty()
        && Stream.of(Figure.OVERTIME_PREMIUM, Figure.SECOND_SHIFT, Figure.SECOND_SHIFT_COST)
            .noneMatch(given.figures::containsKey)) {
      return;
    }
    List<Shift> before = List.copyOf(builder.shifts);
    if (before.isEmpty()) {
      builder.shifts.add(Shift.of("Normal", 1, 1).withToday(true));
    }
    Shift base =
        builder.shifts.stream().filter(Shift::today).findFirst().orElse(builder.shifts.get(0));
    // Today's pattern may itself be overtime, which is then reckoned from the ordinary time.
    Shift plain =
        builder.shifts.stream()
            .filter(
                shift ->
                    base.time().compareTo(shifts(base)) > 0
                        && shift.time().compareTo(shifts(base)) == 0)
            .findFirst()
            .orElse(base);
    addOvertime(plain, overtime.orElse(List.of()));
    addShifts(plain);
    builder.shifts.replaceAll(shift -> shift.withToday(shift.name().equals(base.name())));
    for (int i = 0; i < builder.periods.size(); i++) {
      choose(i, before, plain, overtime);
    }
    if (before.isEmpty() && builder.shifts.size() == 1) {
      builder.shifts.clear();
    } else if (!Allowances.describe(builder.shifts).equals(Allowances.describe(before))) {
      builder.notes.add(Allowances.describe(builder.shifts));
    }
  }

  /** Returns the most overtime of each period, as a share of its working time. */
  private Optional<List<BigDecimal>> overtime() {
    Allowances given = builder.allowances;
    Optional<Series> shares = given.series(Figure.OVERTIME);
    if (shares.isEmpty() && given.overtimeHours.isEmpty()) {
      return Optional.empty();
    }
    List<BigDecimal> most = new ArrayList<>();
    for (Period period : builder.periods) {
      CycleTime cycle = period.cycleTime();
      int number = most.size() + 1;
      if (shares.isEmpty() && (cycle.demand().isEmpty() || cycle.time().signum() <= 0)) {
        builder.warn(
            Warning.Kind.UNUSED_DATA,
            "the hours of overtime are not used, since a period has no available time");
        return Optional.empty();
      }
      BigDecimal share =
          shares
              .map(series -> series.at(number))
              .orElseGet(
                  () ->
                      given
                          .overtimeHours
                          .orElseThrow()
                          .at(number)
                          .divide(cycle.time(), MathContext.DECIMAL64));
      if (share.signum() < 0 || share.compareTo(MOST_OVERTIME) > 0) {
        builder.faults.add(
            given.origin(Figure.OVERTIME),
            "overtime is a share of the working time of at most 70%, such as 15%, but this is "
                + Phrases.figure(share.movePointRight(2))
                + "%");
        return Optional.empty();
      }
      most.add(share.setScale(4, RoundingMode.DOWN).stripTrailingZeros());
    }
    return Optional.of(most);
  }

  /** The file's own patterns of overtime give way to an option, but not to a column. */
  private void addOvertime(Shift plain, List<BigDecimal> most) {
    Predicate<Shift> isOvertime =
        shift -> isAsMany(shift, plain) && shift.time().compareTo(plain.time()) > 0;
    Optional<BigDecimal> premium = premium(Figure.OVERTIME_PREMIUM);
    boolean replaced = options.figure(Figure.OVERTIME).isPresent();
    builder.shifts.removeIf(isOvertime.and(shift -> replaced && !shift.today()));
    if (!replaced && builder.shifts.stream().anyMatch(isOvertime)) {
      premium.ifPresent(
          extra ->
              builder.shifts.replaceAll(
                  shift -> isOvertime.test(shift) ? priced(shift, plain, extra) : shift));
      return;
    }
    List<BigDecimal> steps = steps(most);
    for (BigDecimal share : steps) {
      String name = "Overtime " + share.movePointRight(2).toPlainString() + "%";
      add(
          priced(
              new Shift(
                  name,
                  plain.time().multiply(BigDecimal.ONE.add(share)),
                  BigDecimal.ONE,
                  plain.cost(),
                  BigDecimal.ZERO,
                  false),
              plain,
              premium.orElse(USUAL_PREMIUM)));
    }
    if (premium.isEmpty() && !steps.isEmpty()) {
      builder.warn(
          Warning.Kind.DOUBTFUL_READING,
          "no premium is given for overtime, so it is taken to be 50%",
          Offer.ofFigure("--overtime-premium", ""));
    } else if (premium.isPresent() && most.isEmpty()) {
      builder.warn(
          Warning.Kind.UNUSED_DATA,
          "the premium for overtime is not used, since no overtime is allowed",
          Offer.ofFigure("--overtime", ""));
    }
  }

  /** Returns each period's own allowance and a few even steps, or only steps if those are many. */
  private static List<BigDecimal> steps(List<BigDecimal> most) {
    NavigableSet<BigDecimal> steps = new TreeSet<>(most);
    steps.remove(BigDecimal.ZERO);
    BigDecimal top = steps.isEmpty() ? BigDecimal.ZERO : steps.last();
    int even = steps.size() > MOST_STEPS ? MOST_STEPS : STEPS;
    if (steps.size() > MOST_STEPS) {
      steps.retainAll(List.of(top));
    }
    BigDecimal near = top.divide(BigDecimal.valueOf(2L * even), MathContext.DECIMAL64);
    for (int step = 1; step < even && steps.size() < MOST_STEPS; step++) {
      BigDecimal share =
          top.multiply(BigDecimal.valueOf(step))
              .divide(BigDecimal.valueOf(even), 2, RoundingMode.DOWN);
      if (share.signum() > 0
          && steps.stream().allMatch(other -> other.subtract(share).abs().compareTo(near) > 0)) {
        steps.add(share.stripTrailingZeros());
      }
    }
    return List.copyOf(steps);
  }

  private void addShifts(Shift plain) {
    Allowances given = builder.allowances;
    boolean second =
        given.figures.containsKey(Figure.SECOND_SHIFT)
            || given.figures.containsKey(Figure.SECOND_SHIFT_COST);
    int most =
        given
            .mostShifts
            .map(
                series ->
                    Collections.max(series.values())
                        .min(BigDecimal.valueOf(MORE_SHIFTS.size() + 1L))
                        .intValue())
            .orElse(second ? 2 : 1);
    Optional<BigDecimal> premium = premium(Figure.SECOND_SHIFT);
    for (int count = 2; count <= most; count++) {
      BigDecimal time = BigDecimal.valueOf(count);
      Predicate<Shift> alike = shift -> shifts(shift).compareTo(time) == 0 && isWhole(shift);
      if (builder.shifts.stream().noneMatch(shift -> shifts(shift).compareTo(time) == 0)) {
        add(priced(Shift.of(MORE_SHIFTS.get(count - 2), count, 1), plain, BigDecimal.ZERO));
      }
      builder.shifts.replaceAll(
          shift ->
              alike.test(shift) && !shift.equals(plain)
                  ? premium
                      .map(extra -> priced(shift, plain, extra))
                      .orElse(shift)
                      .withStartCost(
                          given.value(Figure.SECOND_SHIFT_COST).orElse(shift.startCost()))
                  : shift);
    }
  }

  private void add(Shift shift) {
    if (builder.shifts.stream().noneMatch(other -> other.name().equals(shift.name()))) {
      builder.shifts.add(shift);
    }
  }

  private static Shift priced(Shift shift, Shift plain, BigDecimal premium) {
    BigDecimal factor =
        shift.time().divide(plain.time().max(new BigDecimal("0.000001")), MathContext.DECIMAL32);
    return new Shift(
        shift.name(),
        shift.time(),
        plain.wage().multiply(Allowances.wage(factor, premium)),
        shift.cost(),
        shift.startCost(),
        shift.today());
  }

  private Optional<BigDecimal> premium(Figure figure) {
    Optional<BigDecimal> premium = builder.allowances.value(figure);
    if (premium.filter(share -> share.compareTo(GREATEST_PREMIUM) > 0).isPresent()) {
      builder.faults.add(
          builder.allowances.origin(figure),
          "a premium is a share of the wage, such as 50% or 0.5, but this is "
              + premium.get().toPlainString());
    }
    return premium;
  }

  /** Lets a period work the patterns that are within its allowances, and that its file allowed. */
  private void choose(
      int index, List<Shift> before, Shift plain, Optional<List<BigDecimal>> overtime) {
    Period period = builder.periods.get(index);
    Optional<BigDecimal> mostShifts =
        builder.allowances.mostShifts.map(series -> series.at(index + 1).max(BigDecimal.ONE));
    List<String> allowed = new ArrayList<>();
    for (Shift shift : builder.shifts) {
      // A pattern that is added stands in for the file's of the same kind.
      Predicate<Shift> alike = other -> isAsMany(other, shift) && isWhole(other) == isWhole(shift);
      List<String> names =
          before.stream()
              .filter(
                  before.stream().anyMatch(other -> other.name().equals(shift.name()))
                      ? other -> other.name().equals(shift.name())
                      : alike)
              .map(Shift::name)
              .toList();
      boolean listed =
          period.shifts().isEmpty()
              || names.isEmpty()
              || !Collections.disjoint(names, period.shifts());
      BigDecimal ordinary = isAsMany(shift, plain) ? plain.time() : shifts(shift);
      boolean hours =
          overtime
              .map(
                  most ->
                      shift.time().compareTo(ordinary.multiply(BigDecimal.ONE.add(most.get(index))))
                          <= 0)
              .orElse(true);
      if (listed
          && hours
          && mostShifts.map(most -> shifts(shift).compareTo(most) <= 0).orElse(true)) {
        allowed.add(shift.name());
      }
    }
    List<String> known = before.stream().map(Shift::name).toList();
    if (known.containsAll(period.shifts())) {
      builder.periods.set(
          index,
          period.withShifts(
              allowed.size() == builder.shifts.size()
                  ? List.of()
                  : allowed.isEmpty() ? List.of(plain.name()) : allowed));
    }
  }

  /** Returns the number of shifts in a pattern; two of 7.5 hours are a little less than twice 8. */
  private static BigDecimal shifts(Shift shift) {
    return shift
        .time()
        .add(new BigDecimal("0.25"))
        .setScale(0, RoundingMode.DOWN)
        .max(BigDecimal.ONE);
  }

  private static boolean isWhole(Shift shift) {
    return shift.time().compareTo(shifts(shift)) <= 0;
  }

  private static boolean isAsMany(Shift a, Shift b) {
    return shifts(a).compareTo(shifts(b)) == 0;
  }
}
