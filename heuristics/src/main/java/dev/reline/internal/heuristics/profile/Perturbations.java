package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.heuristics.construct.BeamParameters;
import dev.reline.internal.heuristics.construct.LineBuilder;
import dev.reline.internal.heuristics.construct.PriorityRule;
import dev.reline.internal.heuristics.construct.ReferenceLine;
import dev.reline.internal.heuristics.construct.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Changes to a plan that task moves cannot make: other station counts, and other periods of change.
 */
public final class Perturbations {
  /**
   * Other counts; a line held for longer; a line built anew; another set of stations; other
   * workers.
   */
  private enum Kind {
    RECOUNT,
    HOLD,
    REBUILD,
    EXCHANGE,
    RESTAFF
  }

  private static final Kind[] KINDS = {
    Kind.RECOUNT, Kind.RECOUNT, Kind.HOLD, Kind.HOLD, Kind.REBUILD
  };

  private final CountEstimates estimates;
  private final CompiledProblem problem;
  private final SplittableRandom random;
  private final PenaltyScale penaltyScale;
  private final Line today;

  // The run of periods that pickRun chose.
  private int first;
  private int end;

  public Perturbations(
      CountEstimates estimates, PenaltyScale penaltyScale, SplittableRandom random) {
    this.penaltyScale = penaltyScale;
    this.estimates = estimates;
    this.problem = estimates.problem;
    this.random = random;
    today = estimates.today();
  }

  /**
   * Returns a changed plan for the kernel to mend. It draws until a change leaves hope: its
   * stations must not cost more than fewer moves could save.
   */
  public Optional<Schedule> perturb(Schedule schedule, Budget budget) {
    long cost = problem.cost(schedule);
    long moves = estimates.moveCost(schedule);
    for (int attempt = 0; attempt < 10; attempt++) {
      Kind kind =
          problem.workerLimits.mostWorkers > 1 && random.nextInt(5) < 2
              ? Kind.RESTAFF
              : problem.workerLimits.gaps && random.nextInt(4) == 0
                  ? Kind.EXCHANGE
                  : KINDS[random.nextInt(KINDS.length)];
      // On a tight line, only the beam can change a count.
      Optional<Schedule> changed =
          perturb(
              schedule, penaltyScale.tight() && kind == Kind.RECOUNT ? Kind.REBUILD : kind, budget);
      budget.spend(20 + (long) problem.jobs * problem.periods / 10);
      if (changed.isPresent()
          && problem.cost(changed.get())
                  - estimates.moveCost(changed.get())
                  + moves * random.nextDouble(0.4, 1)
              < cost + estimates.moveCost) {
        return changed;
      }
    }
    return Optional.empty();
  }

  private Optional<Schedule> perturb(Schedule schedule, Kind kind, Budget budget) {
    Line[] lines = schedule.lines().toArray(Line[]::new);
    pickRun(lines);
    switch (kind) {
      case RECOUNT -> recount(lines);
      case HOLD -> hold(lines, budget);
      case REBUILD -> rebuild(lines, budget);
      case RESTAFF -> WorkerChanges.perturb(estimates, lines, first, end, random);
      case EXCHANGE ->
          Arrays.fill(lines, first, end, Resize.exchange(problem, lines[first], random));
    }
    Schedule changed = new Schedule(List.of(lines));
    return plausible(changed) && !changed.equals(schedule)
        ? Optional.of(changed)
        : Optional.empty();
  }

  private boolean plausible(Schedule schedule) {
    for (int t = 0; t < problem.periods; t++) {
      int count = schedule.line(t).workplaces;
      if (count < estimates.least(t, t + 1) || count > estimates.most(t, t + 1)) {
        return false;
      }
    }
    return true;
  }

  /** Picks a few periods, and mostly widens them to where the count changes. */
  private void pickRun(Line[] lines) {
    first = random.nextInt(lines.length);
    end = first + 1;
    while (end < lines.length && random.nextInt(3) == 0) {
      end++;
    }
    boolean back = random.nextInt(3) > 0;
    boolean forth = random.nextInt(3) > 0 || (!back && estimates.isLong());
    while (first > 0
        && (problem.changeLimit[first] == 0
            || (back && Arrays.equals(lines[first - 1].workersAt, lines[first].workersAt)))) {
      first--;
    }
    while (end < lines.length
        && (problem.changeLimit[end] == 0
            || (forth && Arrays.equals(lines[end - 1].workersAt, lines[end].workersAt)))) {
      end++;
    }
  }

  private void recount(Line[] lines) {
    Line sample = lines[random.nextInt(first, end)];
    boolean more = random.nextBoolean();
    int step = 1 + random.nextInt(1 + sample.workplaces / 70) + (random.nextInt(8) == 0 ? 1 : 0);
    boolean oneStation =
        problem.workerLimits.gaps && (!more || sample.open.length < problem.highest);
    if (more && sample.workplaces >= problem.workerLimits.mostWorkplaces) {
      return;
    }
    int station =
        !oneStation
            ? 0
            : more
                ? Resize.closedStation(problem, Resize.setOf(sample), random)
                : sample.open[random.nextInt(sample.open.length)];
    boolean level = random.nextBoolean();
    Line before = null;
    for (int t = first; t < end; t++) {
      Line line = lines[t];
      int count =
          Math.max(
              1,
              Math.min(
                  problem.workerLimits.mostWorkplaces,
                  (level ? sample : line).workplaces + (more ? step : -step)));
      if (level) {
        count = more ? Math.max(count, line.workplaces) : Math.min(count, line.workplaces);
      }
      lines[t] =
          line.equals(before)
              ? lines[t - 1]
              : oneStation
                  ? Resize.withWorkers(
                      problem, line, station, more ? Math.max(1, line.workers(station)) : 0)
                  : Resize.to(problem, estimates.span(t), line, count, random);
      before = line;
    }
  }

  /**
   * Lets the line of a neighbouring period serve the run too, with the count that both then need.
   */
  private void hold(Line[] lines, Budget budget) {
    boolean forward = end == lines.length || random.nextBoolean();
    Line line = !forward ? lines[end] : first == 0 ? today : lines[first - 1];
    int from = first;
    int to = end;
    if (random.nextBoolean()) {
      while (forward && from > 0 && Arrays.equals(lines[from - 1].workersAt, line.workersAt)) {
        from--;
      }
      while (!forward && to < lines.length && Arrays.equals(lines[to].workersAt, line.workersAt)) {
        to++;
      }
    }
    int least = estimates.least(from, to);
    int most = estimates.most(from, to);
    int room = (int) Math.min((most - least) / 2.0, least * random.nextDouble(0.01, 0.04));
    if (least <= most) {
      Arrays.fill(
          lines,
          from,
          to,
          resized(
              line,
              Math.max(least + room, Math.min(most - room, line.workplaces)),
              from,
              to,
              budget));
    }
  }

  /** The kernel shifts work along a line slowly, so the beam makes any larger change of count. */
  private Line resized(Line line, int count, int from, int to, Budget budget) {
    Span span = new Span(problem, from, to);
    Optional<Line> built = Optional.empty();
    if (Math.abs(count - line.workplaces) > 3 || penaltyScale.tight()) {
      BeamParameters beam = new BeamParameters(count, true, 4, PriorityRule.DUE, 3, true);
      beam = penaltyScale.tight() ? beam.strict(count, 12) : beam;
      built =
          new LineBuilder(problem, span, ReferenceLine.of(problem, line), beam, estimates.moveCost)
              .build(budget);
    }
    return built.orElseGet(() -> Resize.to(problem, span, line, count, random));
  }

  private void rebuild(Line[] lines, Budget budget) {
    int least = estimates.least(first, end);
    int most = estimates.most(first, end);
    if (least > most) {
      return;
    }
    Line neighbour =
        end < lines.length && random.nextBoolean()
            ? lines[end]
            : first == 0 ? null : lines[first - 1];
    int count =
        Math.max(
            least,
            Math.min(
                most, lines[random.nextInt(first, end)].workplaces + random.nextInt(-2, 3) / 2));
    BeamParameters beam =
        new BeamParameters(
            count,
            random.nextBoolean(),
            0.5 + 4 * random.nextDouble(),
            random.nextBoolean() ? PriorityRule.STAY : PriorityRule.DUE,
            1 + random.nextInt(8),
            true,
            4 * random.nextDouble());
    if (penaltyScale.tight()) {
      beam =
          beam.strict(
              Math.max(least, count - random.nextInt(2 + count / 40)), 8 << random.nextInt(3));
    }
    new LineBuilder(
            problem,
            new Span(problem, first, end),
            ReferenceLine.of(problem, neighbour),
            beam,
            estimates.moveCost)
        .build(budget)
        .ifPresent(line -> Arrays.fill(lines, first, end, line));
  }
}
