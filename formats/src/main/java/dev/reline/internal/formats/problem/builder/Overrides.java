package dev.reline.internal.formats.problem.builder;

import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.FigureLimits;
import dev.reline.internal.formats.table.words.Titles;
import dev.reline.model.LoadWindow;
import dev.reline.model.Series;
import dev.reline.read.ReadOptions;
import dev.reline.read.ReadOptions.Figure;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Puts figures from options, or from a workbook's settings, into a draft. */
public final class Overrides {
  private static final Set<Figure> OTHER_SERIES =
      EnumSet.of(
          Figure.MAX_WORKERS,
          Figure.WORKERS,
          Figure.OVERTIME,
          Figure.MAX_STOCK,
          Figure.MAX_KINDS,
          Figure.DEVIATION);

  private Overrides() {}

  /** Applies the costs, the load window and the stations of the options. */
  public static void apply(ReadOptions options, ProblemBuilder builder) {
    Map<Figure, Series> figures = new LinkedHashMap<>();
    for (Figure figure : Figure.values()) {
      options.figure(figure).ifPresent(value -> figures.put(figure, value));
    }
    apply(figures, Overrides::option, builder);

    options
        .closing()
        .ifPresent(closing -> builder.stations = builder.stations.withClosing(closing));
    options.limits().forEach((name, value) -> setLimit(name, value, builder));
    for (int i = 0; options.inOrder() && i < builder.tasks.size(); i++) {
      String[] before = i == 0 ? new String[0] : new String[] {builder.tasks.get(i - 1).id()};
      builder.tasks.set(i, builder.tasks.get(i).withAfter(before));
    }
    if (options.figure(Figure.WAGE).filter(wage -> wage.values().size() > 1).isPresent()) {
      builder.notes.add("the list of --wage runs by station, not by period");
    }
    if (!options.mix().isEmpty()) {
      setMix(options.mix(), builder);
    }
  }

  /** Has faults of the load window call one of its shares as the user did. */
  public static void label(Figure figure, String label, ProblemBuilder builder) {
    switch (figure) {
      case LOAD_TARGET -> builder.labels.put("target", label);
      case MAX_EXCESS -> builder.labels.put("maxExcess", label);
      case MAX_SLACK -> builder.labels.put("maxSlack", label);
      default -> {}
    }
  }

  private static void setLimit(String name, Series value, ProblemBuilder builder) {
    Set<String> known = new LinkedHashSet<>(builder.limits.keySet());
    builder.tasks.forEach(task -> known.addAll(task.uses().keySet()));
    String limit = spelling(name, known);
    if (!known.contains(limit)) {
      builder.faults.add(
          "--limit",
          "unknown limit "
              + Faults.quote(name)
              + ": no column of the tasks, and no task's uses, has that name"
              + (known.isEmpty() ? "" : "; the limits are " + String.join(", ", known)));
    }
    builder.limits.put(limit, value);
    builder.origin("limits." + limit, "--limit");
  }

  private static void setMix(Map<String, BigDecimal> weights, ProblemBuilder builder) {
    Map<String, BigDecimal> mix = new LinkedHashMap<>();
    weights.forEach(
        (name, weight) -> mix.merge(spelling(name, builder.models), weight, BigDecimal::add));
    builder.periods.replaceAll(period -> period.withMix(mix));
    builder.origin("mix", "--mix");
  }

  /** Returns the file's spelling of a name that was typed, or else that name. */
  public static String spelling(String typed, Collection<String> names) {
    return names.contains(typed)
        ? typed
        : names.stream()
            .filter(typed::equalsIgnoreCase)
            .findFirst()
            .or(
                () ->
                    names.stream()
                        .filter(name -> Titles.modelKey(name).equals(Titles.modelKey(typed)))
                        .findFirst())
            .orElse(typed);
  }

  /** Applies figures, each of which came from the place that {@code origin} names. */
  public static void apply(
      Map<Figure, Series> figures, Function<Figure, String> origin, ProblemBuilder builder) {
    boolean open =
        builder.load.target().compareTo(BigDecimal.ONE) == 0 && builder.load.low().signum() == 0;
    figures.forEach((figure, value) -> set(figure, value, origin.apply(figure), builder));
    // A new target leaves the default window's lower end at 0.
    if (open && figures.containsKey(Figure.LOAD_TARGET) && !figures.containsKey(Figure.MAX_SLACK)) {
      builder.load =
          builder.load.withShares(
              builder.load.target(), builder.load.maxExcess(), builder.load.target());
    }
  }

  private static void set(Figure figure, Series value, String origin, ProblemBuilder builder) {
    Consumer<String> fault = cause -> builder.faults.add(origin, cause);
    if (value.values().stream().anyMatch(entry -> FigureLimits.parse(entry.toString()).isEmpty())) {
      fault.accept(FigureLimits.TOO_MANY_DIGITS);
      return;
    }
    if (value.values().stream().anyMatch(entry -> entry.signum() < 0)) {
      fault.accept("the figure is negative");
      return;
    }
    boolean cost = figure.compareTo(Figure.LOAD_TARGET) < 0 || figure == Figure.PARALLEL;
    boolean series = cost || OTHER_SERIES.contains(figure);
    if (!series && value.values().size() > 1) {
      fault.accept("expected one number, found a list");
    }
    builder.costsStated |= cost;
    BigDecimal first = value.at(1);
    LoadWindow load = builder.load;
    switch (figure) {
      case OPENING -> builder.costs = builder.costs.withOpening(value);
      case CLOSING_REFUND -> builder.costs = builder.costs.withClosingRefund(value);
      case PURCHASE -> builder.costs = builder.costs.withPurchase(value);
      case RECOVERABLE -> builder.costs = builder.costs.withRecoverable(value);
      case WAGE -> builder.costs = builder.costs.withWage(value);
      case MOVE_COST -> builder.tasks.replaceAll(task -> task.withMoveCost(value));
      case LOAD_TARGET -> builder.load = load.withShares(first, load.maxExcess(), load.maxSlack());
      case MAX_EXCESS -> builder.load = load.withShares(load.target(), first, load.maxSlack());
      case MAX_SLACK -> builder.load = load.withShares(load.target(), load.maxExcess(), first);
      case MAX_MODEL -> builder.load = load.withMaxModel(first);
      case PARALLEL -> builder.costs = builder.costs.withParallel(value);
      case MAX_WORKERS -> {
        builder.stations = builder.stations.withMaxWorkers(value);
        builder.origin("stations.maxWorkers", origin);
      }
      case WORKERS -> {
        builder.stations = builder.stations.withWorkers(value);
        builder.origin("stations.workers", origin);
      }
      case MAX_STATIONS -> {
        builder.stations = builder.stations.withMax(FigureLimits.whole(first, fault));
        builder.origin("stations.max", origin);
      }
      case STANDBY -> {
        builder.stations = builder.stations.withStandby(FigureLimits.whole(first, fault));
        builder.origin("stations.standby", origin);
      }
      case MAX_KINDS -> {
        builder.stations = builder.stations.withMaxKinds(value);
        builder.origin("stations.maxKinds", origin);
      }
      case DEVIATION -> builder.costs = builder.costs.withDeviation(value);
      default -> {
        builder.allowances.figures.put(figure, value);
        builder.allowances.origins.put(figure, origin);
      }
    }
    if (!load.equals(builder.load) && figure != Figure.MAX_MODEL) {
      builder.origin("load", origin);
    }
  }

  private static String option(Figure figure) {
    String name = "--" + figure.name().toLowerCase(Locale.ROOT).replace('_', '-');
    return switch (figure) {
      case OPENING, PURCHASE, RECOVERABLE, PARALLEL, DEVIATION -> name + "-cost";
      default -> name;
    };
  }
}
