package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.heuristics.construct.BeamParameters;
import dev.reline.internal.heuristics.construct.LineBuilder;
import dev.reline.internal.heuristics.construct.ReferenceLine;
import dev.reline.internal.heuristics.construct.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** Builds a line for each run of a profile, each close to the one before. */
final class ProfileLines {
  /** Says how to get from one count of workers to another. */
  interface Beams {
    /** Returns the beams to try in turn. If none gives a line, the one before is resized. */
    List<BeamParameters> between(int before, int count);

    /** Tells whether a beam's line that missed its count is resized to it. */
    default boolean insists(Line built) {
      return false;
    }
  }

  private ProfileLines() {}

  /** Returns a plan in which precedence and allowed stations hold. */
  static Schedule build(
      CountEstimates estimates,
      Profile profile,
      Beams beams,
      SplittableRandom random,
      Budget budget) {
    CompiledProblem problem = estimates.problem;
    List<Line> lines = new ArrayList<>();
    Line line = estimates.today();
    for (Profile.Run run : profile.runs()) {
      Span span = new Span(problem, run.first(), run.end());
      ReferenceLine reference = ReferenceLine.of(problem, lines.isEmpty() ? null : line);
      Optional<Line> built = Optional.empty();
      for (BeamParameters beam : beams.between(line.workplaces, run.count())) {
        if (built.isEmpty()) {
          built = new LineBuilder(problem, span, reference, beam, estimates.moveCost).build(budget);
        }
      }
      line = built.orElse(line);
      if (built.isEmpty() || beams.insists(line)) {
        line = Resize.to(problem, span, line, run.count(), random);
      }
      lines.addAll(Collections.nCopies(run.end() - run.first(), line));
    }
    return new Schedule(lines);
  }
}
