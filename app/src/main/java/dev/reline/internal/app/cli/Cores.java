package dev.reline.internal.app.cli;

import java.util.List;
import java.util.Map;

/** The cores that a command may use by default. */
final class Cores {
  /** Slurm need not hide the other cores of a node from a job. The first that is set counts. */
  private static final List<String> GRANTS = List.of("SLURM_CPUS_PER_TASK", "SLURM_CPUS_ON_NODE");

  private Cores() {}

  static int available() {
    return of(Runtime.getRuntime().availableProcessors(), System.getenv());
  }

  static int of(int visible, Map<String, String> environment) {
    return GRANTS.stream()
        .map(name -> environment.getOrDefault(name, ""))
        .filter(grant -> grant.matches("[1-9]\\d{0,5}"))
        .findFirst()
        .map(grant -> Math.min(visible, Integer.parseInt(grant)))
        .orElse(visible);
  }
}
