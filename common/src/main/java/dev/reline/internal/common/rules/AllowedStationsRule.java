package dev.reline.internal.common.rules;

import dev.reline.internal.common.shapes.Statement;
import dev.reline.internal.common.text.Phrases;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.Remedy;
import java.util.List;
import java.util.stream.IntStream;

/** A task stands at one of its allowed stations. */
record AllowedStationsRule(Problem problem) implements Rule {
  @Override
  public void state(Statement statement) {
    confined()
        .forEach(
            i ->
                statement.domains.add(
                    new Statement.Domain(i, task(i).allowedStations(), wording(i))));
  }

  @Override
  public Remedy.Kind kind() {
    return Remedy.Kind.PLACEMENT;
  }

  @Override
  public List<Relaxation> relaxations(int[][] jobs) {

    return confined()
        .mapToObj(
            i ->
                Relaxation.drop(
                    wording(i),
                    variant ->
                        variant.tasks.set(i, variant.tasks.get(i).withAllowedStations(List.of()))))
        .toList();
  }

  private IntStream confined() {
    return IntStream.range(0, problem.tasks().size())
        .filter(i -> !task(i).allowedStations().isEmpty());
  }

  private String wording(int position) {
    List<Integer> numbers = task(position).allowedStations().stream().distinct().sorted().toList();
    return task(position).id()
        + " may only be at station"
        + (numbers.size() == 1 ? " " : "s ")
        + Phrases.list(numbers);
  }

  private Task task(int position) {
    return problem.tasks().get(position);
  }
}
