package dev.reline.internal.formats.problem;

import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.model.Fault;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.read.ReadOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * One reading under one set of options.
 *
 * @param drafts of the problem's file, and then of its forecast, as far as reading got
 */
record ReadAttempt(
    ReadOptions options,
    List<ProblemBuilder> drafts,
    Optional<Problem> problem,
    Optional<InvalidInputException> refusal) {
  List<Fault> faults() {
    return refusal.map(InvalidInputException::faults).orElse(List.of());
  }

  List<Offer> offers(Fault fault) {
    return drafts.stream().flatMap(builder -> builder.faults.offers(fault).stream()).toList();
  }

  /** Tells whether the refusal is that of the file of {@code --demand}. */
  boolean failsInForecast() {
    return drafts.size() > 1
        && refusal.map(InvalidInputException::source).equals(options.demand().map(Path::toString));
  }

  /** Tells whether a fault might be settled by this option. */
  boolean asksFor(String option) {
    return asked().contains(option);
  }

  /** Returns the options that might settle a fault. */
  List<String> asked() {
    return faults().stream()
        .flatMap(fault -> offers(fault).stream())
        .flatMap(offer -> offer.options().stream())
        .map(Offer.Argument::option)
        .distinct()
        .toList();
  }
}
