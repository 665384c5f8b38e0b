package dev.reline.internal.formats.problem;

import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.builder.Units;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.model.Fault;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.read.ReadOptions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tries the options that might settle a fault or a warning, and names those that do. */
final class Advice {
  /** The most options that one piece of advice combines, beyond its first. */
  private static final int FURTHER_OPTIONS = 3;

  private static final int SHOWN = 7;
  private static final int TRIALS = 40;
  private static final long TRIAL_BYTES = 40L << 20;
  private static final int FEWEST_TRIALS = 4;

  private final ProblemReader reader;
  private final ReadAttempt first;
  private final Map<List<Offer.Argument>, ReadAttempt> trials = new HashMap<>();
  private final Set<Offer> offered = new LinkedHashSet<>();

  private Advice(ProblemReader reader, ReadAttempt first) {
    this.reader = reader;
    this.first = first;
  }

  static Inspection inspect(ProblemReader reader, ReadOptions options) {
    ReadAttempt first = reader.read(options);
    Advice advice = new Advice(reader, first);
    Optional<Loaded> loaded = first.problem().map(advice::loaded);
    Optional<InvalidInputException> refusal = first.refusal().map(advice::refusal);
    return new Inspection(
        loaded,
        refusal,
        List.copyOf(advice.offered),
        first.drafts().stream().flatMap(builder -> builder.tables.stream()).toList(),
        first.faults(),
        first.asked());
  }

  private Loaded loaded(Problem problem) {
    ProblemBuilder builder = first.drafts().get(0);
    return new Loaded(
        problem,
        builder.notes.stream().distinct().toList(),
        builder.warnings.entrySet().stream()
            .map(
                warning ->
                    warning.getKey().text() + advice(warning.getValue(), "; to change that, give "))
            .toList(),
        builder.unit.map(Units::symbol),
        builder.currency,
        List.copyOf(builder.warnings.keySet()));
  }

  private InvalidInputException refusal(InvalidInputException refusal) {
    List<Fault> faults = new ArrayList<>();
    for (Fault fault : refusal.faults()) {
      faults.add(new Fault(fault.place(), fault.cause() + advice(first.offers(fault), "; give ")));
    }
    if (offered.isEmpty()) {
      refusal.faults().stream()
          .flatMap(fault -> remaining(fault, refusal.source()))
          .distinct()
          .forEach(faults::add);
    }
    return new InvalidInputException(refusal.source(), faults);
  }

  /** Returns the faults that a doubt hid, and that are there whichever way it is settled. */
  private Stream<Fault> remaining(Fault doubt, String source) {
    List<InvalidInputException> ways =
        first.offers(doubt).stream()
            .flatMap(offer -> trial(offer).flatMap(ReadAttempt::refusal).stream())
            .toList();
    if (ways.size() < 2 || !ways.stream().allMatch(way -> way.source().equals(source))) {
      return Stream.empty();
    }
    Set<Fault> common = new LinkedHashSet<>(ways.get(0).faults());
    ways.forEach(way -> common.retainAll(Set.copyOf(way.faults())));
    first.faults().forEach(common::remove);
    return common.stream();
  }

  private String advice(List<Offer> candidates, String lead) {
    Optional<Offer> figure =
        candidates.stream().filter(offer -> offer.arguments().isEmpty()).findFirst();
    if (figure.isPresent()) {
      return lead + figure.get().label();
    }
    List<Offer> working =
        candidates.stream()
            .flatMap(offer -> completed(offer, FURTHER_OPTIONS).stream())
            .distinct()
            .toList();
    // What each option would read is said where it tells them apart, or from what was read.
    List<String> outcomes =
        working.stream().map(offer -> outcome(trial(offer).orElseThrow())).toList();
    boolean differ =
        Stream.concat(outcomes.stream(), first.problem().stream().map(read -> outcome(first)))
                .distinct()
                .count()
            > 1;
    List<String> plain = new ArrayList<>();
    String models = "";
    for (int i = 0; i < working.size(); i++) {
      Offer offer = working.get(i);
      String reads = differ ? " (" + outcomes.get(i) + ")" : "";
      if (offer.ifModels() ? models.isEmpty() : plain.size() < SHOWN) {
        offered.add(offer.withLabel(offer.label() + reads));
        if (offer.ifModels()) {
          models = "; if these are product models, give " + offer + ", with their real shares";
        } else {
          plain.add(offer + reads);
        }
      }
    }
    String figures =
        working.stream()
            .flatMap(offer -> offer.options().stream())
            .filter(Offer.Argument::standIn)
            .map(argument -> ", and also " + argument.option())
            .distinct()
            .collect(Collectors.joining());
    return (plain.isEmpty() ? "" : lead + String.join(" or ", plain)) + models + figures;
  }

  /**
   * Says what an attempt read: its tasks and their work, or for a doubt of a forecast its demand.
   */
  private String outcome(ReadAttempt attempt) {
    Problem problem = attempt.problem().orElseThrow();
    if (first.failsInForecast()) {
      Optional<BigDecimal> units =
          problem.periods().stream()
              .flatMap(period -> period.cycleTime().demand().stream())
              .reduce(BigDecimal::add);
      return Phrases.count(problem.periods().size(), "period")
          + units.map(sum -> ", " + Phrases.figure(sum) + " units").orElse("");
    }
    // A task of several models counts with its longest time.
    List<BigDecimal> times =
        problem.tasks().stream()
            .map(
                task ->
                    task.modelTimes().values().stream()
                        .map(time -> time.at(1))
                        .reduce(task.time().at(1), BigDecimal::max))
            .toList();
    long idle = times.stream().filter(time -> time.signum() == 0).count();
    String unit = attempt.drafts().get(0).unit.map(known -> " " + Units.symbol(known)).orElse("");
    return Phrases.count(times.size(), "task")
        + (idle > 0 ? ", " + idle + " of them with no time" : "")
        + ", "
        + Phrases.figure(times.stream().reduce(BigDecimal.ZERO, BigDecimal::add))
        + unit
        + " in all";
  }

  /** Returns the offer if the file reads with it, or else with each answer to the next doubt. */
  private List<Offer> completed(Offer offer, int further) {
    Optional<ReadAttempt> trial = trial(offer).filter(this::leavesTheTasks);
    if (trial.isEmpty()) {
      return List.of();
    }
    if (trial.get().problem().isPresent()) {
      return List.of(offer);
    }
    return trial.get().faults().stream()
        .map(trial.get()::offers)
        .filter(next -> further > 0 && !next.isEmpty())
        .findFirst()
        .orElse(List.of())
        .stream()
        .filter(
            next ->
                next.options().stream()
                    .map(Advice::subject)
                    .noneMatch(
                        subject ->
                            offer.options().stream()
                                .map(Advice::subject)
                                .anyMatch(subject::equals)))
        .flatMap(next -> completed(offer.and(next), further - 1).stream())
        .toList();
  }

  private static String subject(Offer.Argument argument) {
    return argument.option().equals("--column")
        ? argument.value().replaceFirst("=.*", "")
        : argument.option();
  }

  /** An option for the forecast's file must not change what the tasks' file means. */
  private boolean leavesTheTasks(ReadAttempt trial) {
    return !first.failsInForecast() || times(trial).equals(times(first));
  }

  private static List<Task> times(ReadAttempt attempt) {
    return attempt.drafts().stream()
        .limit(1)
        .flatMap(builder -> builder.tasks.stream())
        .map(task -> task.withMoveCost(0))
        .toList();
  }

  private Optional<ReadAttempt> trial(Offer offer) {
    long allowed =
        Math.max(FEWEST_TRIALS, Math.min(TRIALS, TRIAL_BYTES / Math.max(1, reader.bytes())));
    return trials.containsKey(offer.options()) || trials.size() < allowed
        ? Optional.of(
            trials.computeIfAbsent(
                offer.options(), key -> reader.read(offer.applyTo(first.options()))))
        : Optional.empty();
  }
}
