package dev.reline.internal.common.rules;

import dev.reline.internal.common.shapes.Statement;
import dev.reline.internal.common.text.Phrases;
import dev.reline.model.Problem;
import dev.reline.result.Remedy;
import java.util.List;
import java.util.stream.IntStream;

/** No more tasks move going into a period than it allows. */
record MoveLimitRule(Problem problem) implements Rule {
  @Override
  public void state(Statement statement) {
    limited()
        .forEach(t -> statement.changeLimits[t] = Math.min(statement.changeLimits[t], limit(t)));
  }

  @Override
  public Remedy.Kind kind() {
    return Remedy.Kind.MOVES;
  }

  @Override
  public List<Relaxation> relaxations(int[][] jobs) {

    boolean placed = problem.tasks().stream().anyMatch(task -> task.station().isPresent());
    return limited().filter(t -> t > 0 || placed).mapToObj(this::relaxation).toList();
  }

  private Relaxation relaxation(int t) {
    int limit = limit(t);
    String period = Phrases.period(problem, t);
    return new Relaxation(
        (limit == 0 ? "no task" : "at most " + Phrases.count(limit, "task"))
            + " may move going into "
            + period,
        problem.tasks().size() - limit,
        (variant, step) ->
            variant.periods.set(t, variant.periods.get(t).withMaxMoves(limit + step)),
        step -> "raise Max moves of " + period + " from " + limit + " to " + (limit + step));
  }

  private IntStream limited() {
    return IntStream.range(0, problem.periods().size())
        .filter(t -> limit(t) < problem.tasks().size());
  }

  private int limit(int period) {
    return problem.periods().get(period).maxMoves().orElse(Statement.UNLIMITED);
  }
}
