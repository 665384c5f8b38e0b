package dev.reline.internal.workflows.hedge;

import static dev.reline.internal.formats.listing.Column.figure;
import static dev.reline.internal.formats.listing.Column.text;

import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.listing.Column;
import dev.reline.internal.formats.listing.Listing;
import dev.reline.internal.formats.report.Figures;
import dev.reline.model.ForecastCase;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Shift;
import dev.reline.result.Evaluation;
import dev.reline.result.HedgeResult;
import dev.reline.result.HedgeResult.Outcome;
import dev.reline.result.PeriodReport;
import dev.reline.result.StationLoad;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a manager asks of a hedge, as sentences and tables that every format shows alike. */
public record HedgeAnswer(HedgeResult result) {
  /** A way to decide, with its cost in each case. */
  public record Choice(String name, Function<Outcome, Optional<BigDecimal>> cost) {}

  /** One station of a committed period. */
  public record Place(String period, StationLoad station) {}

  /** One period of one case. */
  record Month(String forecast, String period, PeriodReport report) {}

  public boolean found() {
    return result.cost().isPresent();
  }

  /** Returns the problem of the middle case. */
  public Problem problem() {
    return middle().forecast().problem();
  }

  /** Returns the committed periods, as the middle case works them. */
  public List<PeriodReport> committed() {
    return middle()
        .hedged()
        .evaluation()
        .map(plan -> plan.periods().subList(0, result.commit()))
        .orElse(List.of());
  }

  /** Returns the decision and what it is worth, or why there is none. */
  public List<String> sentences() {
    if (!found()) {
      String status =
          result.status() == Status.INFEASIBLE
              ? "It is proven that there is no hedged plan"
              : "No hedged plan was found";
      return (status
              + result.reason().map(reason -> ": " + reason).orElse(", and none is ruled out."))
          .lines()
          .toList();
    }
    List<String> lines = new ArrayList<>();
    for (PeriodReport period : committed()) {
      lines.add(
          "Build for "
              + Phrases.period(problem(), period.number() - 1)
              + ": "
              + line(period)
              + ". "
              + most(period));
    }
    lines.add("The expected cost is " + money(result.cost()) + ". " + proof());
    lines.add(
        "A perfect forecast would be worth "
            + (result.status() == Status.OPTIMAL ? "" : "about ")
            + money(result.valueOfPerfectForecast())
            + ".");
    return lines;
  }

  /** Returns a line's size, and the change that leads to it. */
  public static String line(PeriodReport period) {
    int stations = period.stations().size();
    return Figures.count(stations, "station")
        + (period.workers() == stations ? "" : " with " + Figures.count(period.workers(), "worker"))
        + ", after "
        + Figures.count(period.moves().size(), "move");
  }

  String proof() {
    if (result.status() == Status.OPTIMAL) {
      return "It is proven that no hedged plan costs less.";
    }
    return result
        .lowerBound()
        .map(
            bound ->
                "No hedged plan costs less than "
                    + Figures.money(bound)
                    + ", a gap of "
                    + Figures.gap(result.gap().orElseThrow())
                    + ".")
        .orElse("No lower bound is known.");
  }

  /**
   * Returns the shortest cycle time at which a line keeps the greatest loads; 0 if it has no work.
   */
  BigDecimal shortestCycle(PeriodReport period) {
    Period stated = problem().periods().get(period.number() - 1);
    BigDecimal cycle = over(period.greatestLoad(), problem().load().high());
    for (StationLoad station : period.stations()) {
      Stream<BigDecimal> loads =
          problem().models().isEmpty()
              ? Stream.of(station.load())
              : stated.mix().entrySet().stream()
                  .filter(model -> model.getValue().signum() > 0)
                  .map(model -> station.modelLoads().getOrDefault(model.getKey(), BigDecimal.ZERO));
      BigDecimal heaviest = loads.reduce(BigDecimal.ZERO, BigDecimal::max);
      cycle =
          cycle.max(
              problem()
                  .load()
                  .maxModel()
                  .map(
                      share ->
                          over(heaviest, share.multiply(BigDecimal.valueOf(station.workers()))))
                  .orElse(cycle));
    }
    return cycle;
  }

  /**
   * Returns the most units that a line builds under a factor on the working time, where that time
   * is known.
   */
  Optional<BigDecimal> mostUnits(PeriodReport period, BigDecimal factor) {
    BigDecimal cycle = shortestCycle(period);
    return counts() && cycle.signum() > 0
        ? Optional.of(
            problem()
                .periods()
                .get(period.number() - 1)
                .cycleTime()
                .time()
                .multiply(factor)
                .divide(cycle, new MathContext(14))
                .setScale(0, RoundingMode.FLOOR))
        : Optional.empty();
  }

  public List<Choice> choices() {
    List<ForecastCase> cases = forecasts();
    List<Choice> choices =
        new ArrayList<>(List.of(new Choice("Hedged", outcome -> outcome.hedged().cost())));
    choices.add(
        new Choice(
            "Plan on " + cases.get(Cases.middle(cases)).name() + " alone", Outcome::afterMiddle));
    if (Cases.highest(cases) != Cases.middle(cases)) {
      choices.add(
          new Choice(
              "Plan on " + cases.get(Cases.highest(cases)).name() + " alone",
              Outcome::afterHighest));
    }
    choices.add(new Choice("Perfect forecast", Outcome::foreseen));
    return choices;
  }

  /** Returns each choice's cost in each case, and their weighted mean. */
  public Listing<Choice> choiceTable() {
    List<Column<Choice>> columns = new ArrayList<>(List.of(text("", "Decision", Choice::name)));
    for (Outcome outcome : result.cases()) {
      columns.add(cost("If " + outcome.forecast().name(), choice -> choice.cost.apply(outcome)));
    }
    columns.add(cost("Expected", choice -> result.mean(choice.cost)));
    return new Listing<>(columns, choices());
  }

  public Listing<Outcome> caseTable() {
    boolean shifts = !problem().shifts().isEmpty();
    boolean stock = problem().stock().isPresent();
    return new Listing<>(
        List.of(
            text("name", "Case", outcome -> outcome.forecast().name()),
            figure("weight", "Weight", outcome -> outcome.forecast().weight()),
            figure("cost", "Cost", outcome -> outcome.hedged().cost(), Figures::money),
            figure(
                "overtimePeriods",
                shifts ? "Periods of overtime" : "",
                ofPlan(plan -> overtime(plan).count()),
                String::valueOf),
            figure(
                "overtimeCost",
                shifts ? "Overtime costs" : "",
                ofPlan(plan -> sum(overtime(plan).map(period -> period.cost().shifts()))),
                Figures::money),
            figure(
                "unitsShort",
                stock ? "Units short" : "",
                ofPlan(
                    plan ->
                        sum(
                            plan.periods().stream()
                                .map(period -> period.production().pace().shortage()))),
                Figures::plain),
            figure(
                "moves",
                "Moves",
                ofPlan(
                    plan ->
                        plan.periods().stream().mapToInt(period -> period.moves().size()).sum()),
                String::valueOf),
            Column.optionalField("costIfForeseen", Outcome::foreseen),
            Column.optionalField("costAfterMiddle", Outcome::afterMiddle),
            Column.optionalField("costAfterHighest", Outcome::afterHighest)),
        result.cases());
  }

  public Listing<Place> lineTable() {
    return new Listing<>(
        List.of(
            text("", "Period", Place::period),
            figure("", "Station", place -> place.station.number()),
            figure("", "Workers", place -> place.station.workers()),
            figure("", "Load", place -> Optional.of(place.station.load()), Figures::time),
            text("", "Tasks", place -> String.join(", ", place.station.tasks()))),
        committed().stream()
            .flatMap(
                period ->
                    period.stations().stream().map(station -> new Place(label(period), station)))
            .toList());
  }

  Listing<Month> monthTable() {
    boolean stock = problem().stock().isPresent();
    List<Month> months = new ArrayList<>();
    for (Outcome outcome : result.cases()) {
      outcome
          .hedged()
          .evaluation()
          .ifPresent(
              plan ->
                  plan.periods()
                      .forEach(
                          period ->
                              months.add(
                                  new Month(outcome.forecast().name(), label(period), period))));
    }
    return new Listing<>(
        List.of(
            text("", "Case", Month::forecast),
            text("", "Period", Month::period),
            figure(
                "",
                counts() ? "Demand" : "",
                month -> month.report.production().demand(),
                Figures::plain),
            text(
                "",
                problem().shifts().isEmpty() ? "" : "Shift pattern",
                month -> month.report.production().pace().shift().orElse("")),
            figure("", "Cycle time", month -> Optional.of(month.report.cycleTime()), Figures::time),
            figure("", "Workers", month -> month.report.workers()),
            figure("", stock ? "Stock" : "", month -> month.report.production().pace().stock()),
            figure("", stock ? "Short" : "", month -> month.report.production().pace().shortage()),
            figure("", "Moves", month -> month.report.moves().size()),
            figure("", "Cost", month -> Optional.of(month.report.cost().total()), Figures::money)),
        months);
  }

  String label(PeriodReport period) {
    String name = problem().periods().get(period.number() - 1).name();
    return name.isBlank() ? Integer.toString(period.number()) : name;
  }

  static String money(Optional<BigDecimal> cost) {
    return cost.map(Figures::money).orElse("no plan");
  }

  private String most(PeriodReport period) {
    List<Shift> patterns = problem().shiftsOf(problem().periods().get(period.number() - 1));
    if (mostUnits(period, BigDecimal.ONE).isEmpty()) {
      return "It can keep a cycle time of "
          + Phrases.figure(shortestCycle(period), RoundingMode.CEILING)
          + " at the least.";
    }
    List<String> units =
        patterns.isEmpty()
            ? List.of(mostUnits(period, BigDecimal.ONE).orElseThrow() + " units")
            : patterns.stream()
                .map(
                    shift ->
                        mostUnits(period, shift.time()).orElseThrow() + " units on " + shift.name())
                .toList();
    return "It can make at most " + Phrases.list(units) + ".";
  }

  /** Tells whether every case states its demand in units. */
  private boolean counts() {
    return result.cases().stream()
        .flatMap(outcome -> outcome.forecast().problem().periods().stream())
        .allMatch(period -> period.cycleTime().demand().isPresent());
  }

  /** Overtime is any pattern with more than the stated working time, a second shift too. */
  private Stream<PeriodReport> overtime(Evaluation plan) {
    List<String> longer =
        problem().shifts().stream()
            .filter(shift -> shift.time().compareTo(BigDecimal.ONE) > 0)
            .map(Shift::name)
            .toList();
    return plan.periods().stream()
        .filter(period -> period.production().pace().shift().filter(longer::contains).isPresent());
  }

  private Outcome middle() {
    return result.cases().get(Cases.middle(forecasts()));
  }

  private List<ForecastCase> forecasts() {
    return result.cases().stream().map(Outcome::forecast).toList();
  }

  private static Column<Choice> cost(String heading, Function<Choice, Optional<BigDecimal>> cost) {
    return figure("", heading, cost, Figures::money)
        .worded(
            choice -> money(cost.apply(choice).map(sum -> sum.setScale(2, RoundingMode.HALF_UP))));
  }

  private static <V> Function<Outcome, Optional<V>> ofPlan(Function<Evaluation, V> figure) {
    return outcome -> outcome.hedged().evaluation().map(figure);
  }

  private static BigDecimal over(BigDecimal load, BigDecimal share) {
    return load.signum() == 0 ? load : load.divide(share, MathContext.DECIMAL128);
  }

  private static BigDecimal sum(Stream<BigDecimal> figures) {
    return figures.reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
