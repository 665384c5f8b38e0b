package dev.reline.internal.app.cli;

import dev.reline.model.Reduction;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Option;

/** The option of every command that builds an exact model. */
final class ReductionOption {
  @Option(
      names = "--no-reduction",
      paramLabel = "NAME",
      split = ",",
      description = "Switch off a reduction of the exact models: ${COMPLETION-CANDIDATES}.")
  private List<Reduction> switchedOff = new ArrayList<>();

  Set<Reduction> inUse() {
    Set<Reduction> reductions = EnumSet.allOf(Reduction.class);
    switchedOff.forEach(reductions::remove);
    return reductions;
  }
}
