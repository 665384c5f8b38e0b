package dev.reline.internal.formats.problem;

import dev.reline.internal.formats.problem.builder.TableLayout;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.model.Fault;
import dev.reline.model.InvalidInputException;
import java.util.List;
import java.util.Optional;

/**
 * What came of reading a file: a problem or a refusal, never both.
 *
 * @param offers the options that the faults or warnings name. With each, the file reads, given also
 *     any figure that the message asks for
 * @param tables how the tables were read, as far as reading got
 * @param causes the faults of the refusal, with no advice on options
 * @param asked the options that might settle those faults
 */
public record Inspection(
    Optional<Loaded> loaded,
    Optional<InvalidInputException> refusal,
    List<Offer> offers,
    List<TableLayout> tables,
    List<Fault> causes,
    List<String> asked) {
  /** Returns the problem, or throws the refusal. */
  public Loaded orElseThrow() {
    return loaded.orElseThrow(refusal::orElseThrow);
  }
}
