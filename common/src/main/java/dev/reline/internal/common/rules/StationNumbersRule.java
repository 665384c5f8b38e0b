package dev.reline.internal.common.rules;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.common.shapes.Statement;
import dev.reline.model.Closing;
import dev.reline.model.Problem;
import dev.reline.result.Remedy;
import java.util.List;
import java.util.stream.IntStream;

/** Which stations exist, and which may close. */
record StationNumbersRule(Problem problem) implements Rule {
  @Override
  public void state(Statement statement) {
    statement.highest = problem.highestStation();
    statement.gaps = problem.stations().closing() == Closing.ANYWHERE;
  }

  @Override
  public Remedy.Kind kind() {
    return Remedy.Kind.STATIONS;
  }

  @Override
  public List<Relaxation> relaxations(int[][] jobs) {

    int highest = problem.highestStation();
    int named =
        problem.tasks().stream()
            .flatMapToInt(
                task ->
                    IntStream.concat(
                        task.station().stream(), task.allowedStations().stream().mapToInt(k -> k)))
            .max()
            .orElse(0);
    int steps = Math.min(Limits.STATION_NUMBER, named + problem.tasks().size()) - highest;
    return steps <= 0
        ? List.of()
        : List.of(
            new Relaxation(
                "the highest station is " + highest,
                steps,
                (variant, step) -> variant.stations = variant.stations.withMax(highest + step),
                step ->
                    "allow "
                        + (highest + step)
                        + " stations instead of "
                        + highest
                        + " (Max stations)"));
  }
}
