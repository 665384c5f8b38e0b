package dev.reline.internal.app.cli;

import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The argument that follows PROBLEM; a command declares it after {@link ProblemArgument}. */
@SuppressWarnings("NullAway.Init")
final class PlanArgument {
  @Parameters(
      index = "0+",
      paramLabel = "PLAN",
      description = "Its plan: JSON, xlsx, CSV or a report.")
  private Path file;

  Path file() {
    return file;
  }
}
