package dev.reline.internal.formats.problem;

import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.builder.Units;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.model.Fault;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.read.ReadOptions;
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

  private static final int SHOWN = 6;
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
        first.drafts().stream().flatMap(builder -> builder.tables.stream()).toList());
  }

  private Loaded loaded(Problem problem) {
    ProblemBuilder builder = first.drafts().get(0);
    return new Loaded(
        problem,
        builder.notes.stream().distinct().toList(),
        builder.warnings.stream()
            .distinct()
            .map(
                text ->
                    text
                        + advice(
                            builder.offers.getOrDefault(text, List.of()),
                            "; to change that, give "))
            .toList(),
        builder.unit.map(Units::symbol),
        builder.currency);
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
    List<Offer> working =
        candidates.stream()
            .filter(offer -> !offer.arguments().isEmpty())
            .flatMap(offer -> completed(offer, FURTHER_OPTIONS).stream())
            .distinct()
            .limit(SHOWN)
            .toList();
    offered.addAll(working);
    String figures =
        working.stream()
            .flatMap(offer -> offer.options().stream())
            .filter(Offer.Argument::standIn)
            .map(argument -> ", and also " + argument.option())
            .distinct()
            .collect(Collectors.joining());
    return working.isEmpty()
        ? ""
        : lead
            + working.stream().map(Offer::toString).collect(Collectors.joining(" or "))
            + figures;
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
