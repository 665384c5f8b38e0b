package dev.reline.internal.app.cli;

import dev.reline.internal.workflows.batch.Routine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a batch that its workers need, beside those of reading and searching. */
@SuppressWarnings("NullAway.Init")
final class RoutineOptions {
  @Option(
      names = "--agreed",
      description = "Take each problem's last plan as agreed, so that only real changes show.")
  private boolean agreed;

  @Mixin private DeviationOption deviation;

  Routine routine() {
    return new Routine(agreed, deviation.cost());
  }
}
