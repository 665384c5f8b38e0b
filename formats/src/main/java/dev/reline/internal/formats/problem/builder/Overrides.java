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
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Puts figures from options, or from a workbook's settings, into a draft. */
public final class Overrides {
  private Overrides() {}

  /** Applies the costs, the load window and the stations of the options. */
  public static void apply(ReadOptions options, ProblemBuilder draft) {
    Map<Figure, Series> figures = new LinkedHashMap<>();
    for (Figure figure : Figure.values()) {
      options.figure(figure).ifPresent(value -> figures.put(figure, value));
    }
    apply(figures, Overrides::option, draft);

    options.closing().ifPresent(closing -> draft.stations = draft.stations.withClosing(closing));
    options.limits().forEach((name, value) -> setLimit(name, value, draft));
    if (!options.mix().isEmpty()) {
      setMix(options.mix(), draft);
    }
  }

  /** Has faults of the load window call one of its shares as the user did. */
  public static void label(Figure figure, String label, ProblemBuilder draft) {
    switch (figure) {
      case LOAD_TARGET -> draft.labels.put("target", label);
      case MAX_EXCESS -> draft.labels.put("maxExcess", label);
      case MAX_SLACK -> draft.labels.put("maxSlack", label);
      default -> {}
    }
  }

  private static void setLimit(String name, Series value, ProblemBuilder draft) {
    Set<String> known = new LinkedHashSet<>(draft.limits.keySet());
    draft.tasks.forEach(task -> known.addAll(task.uses().keySet()));
    String limit = spelling(name, known);
    if (!known.contains(limit)) {
      draft.faults.add(
          "--limit",
          "unknown limit "
              + Faults.quote(name)
              + ": no column of the tasks, and no task's uses, has that name"
              + (known.isEmpty() ? "" : "; the limits are " + String.join(", ", known)));
    }
    draft.limits.put(limit, value);
    draft.origin("limits." + limit, "--limit");
  }

  private static void setMix(Map<String, BigDecimal> weights, ProblemBuilder draft) {
    Map<String, BigDecimal> mix = new LinkedHashMap<>();
    weights.forEach(
        (name, weight) -> mix.merge(spelling(name, draft.models), weight, BigDecimal::add));
    draft.periods.replaceAll(period -> period.withMix(mix));
    draft.origin("mix", "--mix");
  }

  /** Returns the file's spelling of a name that was typed, or else that name. */
  private static String spelling(String typed, Collection<String> names) {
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
      Map<Figure, Series> figures, Function<Figure, String> origin, ProblemBuilder draft) {
    boolean open =
        draft.load.target().compareTo(BigDecimal.ONE) == 0 && draft.load.low().signum() == 0;
    figures.forEach((figure, value) -> set(figure, value, origin.apply(figure), draft));
    // A new target leaves the default window's lower end at 0.
    if (open && figures.containsKey(Figure.LOAD_TARGET) && !figures.containsKey(Figure.MAX_SLACK)) {
      draft.load =
          draft.load.withShares(draft.load.target(), draft.load.maxExcess(), draft.load.target());
    }
  }

  private static void set(Figure figure, Series value, String origin, ProblemBuilder draft) {
    Consumer<String> fault = cause -> draft.faults.add(origin, cause);
    if (value.values().stream().anyMatch(entry -> FigureLimits.parse(entry.toString()).isEmpty())) {
      fault.accept(FigureLimits.TOO_MANY_DIGITS);
      return;
    }
    if (value.values().stream().anyMatch(entry -> entry.signum() < 0)) {
      fault.accept("the figure is negative");
      return;
    }
    boolean cost = figure.compareTo(Figure.LOAD_TARGET) < 0 || figure == Figure.PARALLEL;
    boolean series = cost || figure == Figure.MAX_WORKERS || figure == Figure.WORKERS;
    if (!series && value.values().size() > 1) {
      fault.accept("expected one number, found a list");
    }
    draft.costsStated |= cost;
    BigDecimal first = value.at(1);
    LoadWindow load = draft.load;
    switch (figure) {
      case OPENING -> draft.costs = draft.costs.withOpening(value);
      case CLOSING_REFUND -> draft.costs = draft.costs.withClosingRefund(value);
      case PURCHASE -> draft.costs = draft.costs.withPurchase(value);
      case RECOVERABLE -> draft.costs = draft.costs.withRecoverable(value);
      case WAGE -> draft.costs = draft.costs.withWage(value);
      case MOVE_COST -> draft.tasks.replaceAll(task -> task.withMoveCost(value));
      case LOAD_TARGET -> draft.load = load.withShares(first, load.maxExcess(), load.maxSlack());
      case MAX_EXCESS -> draft.load = load.withShares(load.target(), first, load.maxSlack());
      case MAX_SLACK -> draft.load = load.withShares(load.target(), load.maxExcess(), first);
      case MAX_MODEL -> draft.load = load.withMaxModel(first);
      case PARALLEL -> draft.costs = draft.costs.withParallel(value);
      case MAX_WORKERS -> {
        draft.stations = draft.stations.withMaxWorkers(value);
        draft.origin("stations.maxWorkers", origin);
      }
      case WORKERS -> {
        draft.stations = draft.stations.withWorkers(value);
        draft.origin("stations.workers", origin);
      }
      case MAX_STATIONS -> {
        draft.stations = draft.stations.withMax(FigureLimits.whole(first, fault));
        draft.origin("stations.max", origin);
      }
      case STANDBY -> {
        draft.stations = draft.stations.withStandby(FigureLimits.whole(first, fault));
        draft.origin("stations.standby", origin);
      }
    }
    if (!load.equals(draft.load) && figure != Figure.MAX_MODEL) {
      draft.origin("load", origin);
    }
  }

  private static String option(Figure figure) {
    String name = "--" + figure.name().toLowerCase(Locale.ROOT).replace('_', '-');
    return switch (figure) {
      case OPENING, PURCHASE, RECOVERABLE, PARALLEL -> name + "-cost";
      default -> name;
    };
  }
}
