package dev.reline.rules;

/** A rule about one station in one period. The search keeps to it at nearly its full speed. */
@FunctionalInterface
public non-sealed interface StationRule extends PlantRule {
  /** Judges an open station, which may have no tasks. */
  Verdict judge(Workstation station);
}
