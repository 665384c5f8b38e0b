package dev.reline.internal.workflows.hedge;

import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.json.JsonTree;
import dev.reline.internal.formats.json.ProblemJsonWriter;
import dev.reline.internal.formats.problem.ForecastCases;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.model.CycleTime;
import dev.reline.model.ForecastCase;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes, checks and ranks the cases of a hedge. */
public final class Cases {
  public static final int MOST = 20;

  /** What follows a case's name in the files that hold it: its problem, and then its plan. */
  public static final List<String> ENDINGS = List.of(".problem.json", ".plan.json", ".plan.html");

  /** Weights become whole numbers, which must leave room for the costs that they multiply. */
  private static final int WEIGHT_DIGITS = 6;

  /** The keys of the problem file in which cases may differ. */
  private static final String FREE =
      "name|periods\\[\\d+]\\.(name|demand|availableTime|cycleTime|mix)";

  private Cases() {}

  /** Returns a low case, the problem itself and a high case, all of weight 1. */
  public static List<ForecastCase> spread(Problem problem, BigDecimal share) {
    require(
        share.signum() > 0 && share.compareTo(BigDecimal.ONE) < 0,
        "the spread must lie above 0 % and below 100 %, but is " + Phrases.percent(share));
    return List.of(
        ForecastCase.of("Low", scaled(problem, BigDecimal.ONE.subtract(share))),
        ForecastCase.of("Forecast", problem),
        ForecastCase.of("High", scaled(problem, BigDecimal.ONE.add(share))));
  }

  /** Returns the forecasts that one table gives side by side; none if it has only one. */
  public static List<ForecastCase> of(ForecastCases table) {
    return table.cases().stream()
        .map(
            each ->
                new ForecastCase(each.name(), each.weight().orElse(BigDecimal.ONE), each.problem()))
        .toList();
  }

  /** Reads a spread such as {@code 20%} or {@code 0.2}. */
  public static BigDecimal share(String text) {
    String figure = text.strip().replace(',', '.');
    require(
        figure.matches("\\d{0,6}\\.?\\d{1,6}\\s*%?"),
        "the spread \"" + text + "\" is not a share such as 20% or 0.2");
    return new BigDecimal(figure.replace("%", "").strip())
        .movePointLeft(figure.endsWith("%") ? 2 : 0);
  }

  /** Returns names for the cases' files that any file system takes, and tells apart. */
  public static List<String> fileNames(List<ForecastCase> cases) {
    List<String> names =
        cases.stream()
            .map(
                each ->
                    each.name()
                        .replaceAll("[^\\p{L}\\p{N}+%_-]+", "-")
                        .replaceAll("^-+|-+$|(?<=^.{60}).+", ""))
            .toList();
    boolean distinct =
        !names.contains("")
            && names.stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count()
                == names.size();
    return IntStream.range(0, names.size())
        .mapToObj(i -> distinct ? names.get(i) : (i + 1) + "-" + names.get(i))
        .toList();
  }

  /** Returns the cases with these weights, in their order. */
  public static List<ForecastCase> weighted(List<ForecastCase> cases, List<BigDecimal> weights) {
    require(
        weights.size() == cases.size(),
        Phrases.count(weights.size(), "weight")
            + " for "
            + Phrases.count(cases.size(), "case")
            + " ("
            + Phrases.list(cases.stream().map(ForecastCase::name).toList())
            + "); give one for each");
    return IntStream.range(0, cases.size())
        .mapToObj(i -> cases.get(i).withWeight(weights.get(i)))
        .toList();
  }

  /** Throws {@link InvalidInputException} unless these cases can be hedged over so many periods. */
  public static void check(List<ForecastCase> cases, int commit) {
    require(cases.size() >= 2, "a hedge needs at least two cases");
    require(cases.size() <= MOST, cases.size() + " cases are over the limit of " + MOST);
    ForecastCase first = cases.get(0);
    JsonTree pattern = tree(first.problem());
    Set<String> names = new HashSet<>();
    for (ForecastCase each : cases) {
      require(!each.name().isBlank(), "a case has no name");
      require(names.add(each.name()), "two cases are named \"" + each.name() + '"');
      BigDecimal weight = each.weight();
      require(
          weight.signum() > 0
              && weight.scale() <= WEIGHT_DIGITS
              && weight.precision() - weight.scale() <= WEIGHT_DIGITS,
          "the weight of case "
              + each.name()
              + " must lie above 0, with at most "
              + WEIGHT_DIGITS
              + " digits on either side of the point");
      Optional<String> differs =
          difference("", Optional.of(tree(each.problem())), Optional.of(pattern));
      require(
          differs.isEmpty(),
          "cases may differ only in demand and cycle time, but "
              + each.name()
              + " differs from "
              + first.name()
              + " at "
              + differs.orElse(""));
    }
    int periods = first.problem().periods().size();
    require(
        commit >= 1 && commit <= periods,
        "from 1 to " + periods + " periods can be committed, not " + commit);
  }

  /** Returns the position of the case at the weighted median of the demand. */
  public static int middle(List<ForecastCase> cases) {
    BigDecimal left =
        cases.stream().map(ForecastCase::weight).reduce(BigDecimal.ZERO, BigDecimal::add);
    for (int position : ascending(cases)) {
      left = left.subtract(cases.get(position).weight().multiply(BigDecimal.valueOf(2)));
      if (left.signum() <= 0) {
        return position;
      }
    }
    throw new IllegalStateException("the weights are not above 0");
  }

  /** Returns the position of the case with the most demand. */
  public static int highest(List<ForecastCase> cases) {
    return ascending(cases).get(cases.size() - 1);
  }

  /** Returns the positions of the cases by the units that they ask for in a unit of time. */
  static List<Integer> ascending(List<ForecastCase> cases) {
    return IntStream.range(0, cases.size())
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                i ->
                    cases.get(i).problem().periods().stream()
                        .mapToDouble(period -> 1 / period.cycleTime().value().doubleValue())
                        .sum()))
        .toList();
  }

  /**
   * A period with only a cycle time gets the factor as its demand, which keeps the fraction exact.
   */
  private static Problem scaled(Problem problem, BigDecimal factor) {
    return problem.withPeriods(
        problem.periods().stream().map(period -> scaled(period, factor)).toList());
  }

  private static Period scaled(Period period, BigDecimal factor) {
    CycleTime cycle = period.cycleTime();
    Map<String, BigDecimal> mix = new LinkedHashMap<>(period.mix());
    mix.replaceAll((model, units) -> units.multiply(factor));
    return period
        .withCycleTime(CycleTime.ofDemand(cycle.time(), cycle.divisor().multiply(factor)))
        .withMix(mix);
  }

  /** The problem file holds every part, so a part that is added later is compared too. */
  private static JsonTree tree(Problem problem) {
    return JsonTree.read(new InputFile(Path.of("case.json"), ProblemJsonWriter.toBytes(problem)));
  }

  private static Optional<String> difference(
      String place, Optional<JsonTree> one, Optional<JsonTree> other) {
    if (place.equals("format") || place.matches(FREE)) {
      return Optional.empty();
    }
    if (!shown(one).equals(shown(other))) {
      return Optional.of(place + ": " + shown(one) + " against " + shown(other));
    }
    JsonTree left = one.orElseThrow();
    JsonTree right = other.orElseThrow();
    Stream<Optional<String>> members =
        Stream.concat(left.members().keySet().stream(), right.members().keySet().stream())
            .distinct()
            .map(
                key ->
                    difference(
                        place.isEmpty() ? key : place + "." + key, left.get(key), right.get(key)));
    Stream<Optional<String>> items =
        IntStream.range(0, left.items().size())
            .mapToObj(
                i ->
                    difference(
                        place + "[" + i + "]",
                        Optional.of(left.items().get(i)),
                        Optional.of(right.items().get(i))));
    return Stream.concat(members, items).flatMap(Optional::stream).findFirst();
  }

  private static String shown(Optional<JsonTree> value) {
    return value
        .map(
            tree ->
                switch (tree.kind()) {
                  case ARRAY -> "a list of " + tree.items().size();
                  case STRING -> '"' + tree.text().orElseThrow() + '"';
                  case NUMBER -> tree.id().orElseThrow();
                  case BOOLEAN -> String.valueOf(tree.isTrue());
                  case OBJECT -> "some figures";
                  case NULL -> "null";
                })
        .orElse("none");
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new InvalidInputException("", "", fault);
    }
  }
}
