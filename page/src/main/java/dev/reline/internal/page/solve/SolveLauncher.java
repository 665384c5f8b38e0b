package dev.reline.internal.page.solve;

import java.util.List;

/** Makes the command of a solving process. The command line knows how, with the user's options. */
@FunctionalInterface
public interface SolveLauncher {
  List<String> command(SolveFiles files, SolveRequest request, int frozenPeriods);
}
