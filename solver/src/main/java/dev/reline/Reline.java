package dev.reline;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.horizon.AgreedPlan;
import dev.reline.internal.common.horizon.PlanMatch;
import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.formats.io.OutputException;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.internal.solver.plugin.RuleFiles;
import dev.reline.internal.solver.solve.Solver;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.options.SolveOptions;
import dev.reline.read.ReadOptions;
import dev.reline.result.Evaluation;
import dev.reline.result.Result;
import dev.reline.rules.PlantRule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads, solves, checks and writes.
 *
 * <pre>{@code
 * Problem problem = Reline.read(Path.of("line.xlsx"));
 * Result result = Reline.solve(problem, SolveOptions.defaults().withTime(Duration.ofSeconds(30)));
 * Reline.write(result, Path.of("plan.html"));
 * }</pre>
 *
 * <p>Any number of threads may call these methods at once, and none of them prints. A file that
 * cannot be read or used throws {@link InvalidInputException}. One that cannot be written throws
 * {@link UncheckedIOException}, and stays as it was.
 */
public final class Reline {
  private Reline() {}

  /** Reads a problem: JSON, xlsx, a text table, {@code .alb} or {@code .IN2}. */
  public static Problem read(Path file) {
    return read(file, ReadOptions.defaults(), remark -> {});
  }

  /**
   * Reads a problem, with options that settle how, or that supply what the file lacks.
   *
   * @param remarks is told how the file was read, and then each warning, which begins with
   *     "warning: "
   */
  public static Problem read(Path file, ReadOptions options, Consumer<String> remarks) {
    Loaded loaded = ProblemFiles.read(file, options);
    loaded.notes().forEach(remarks);
    loaded.warnings().forEach(warning -> remarks.accept("warning: " + warning));
    return loaded.problem();
  }

  /** Reads a plan from JSON, xlsx, CSV or a report, without checking it. */
  public static Plan readPlan(Path file) {
    return PlanFiles.read(file).plan();
  }

  /**
   * Loads the plant's own rules from a {@code .java} file or a jar. This runs the file's code, with
   * all the rights of the program.
   */
  public static List<PlantRule> loadRules(Path file) {
    return RuleFiles.load(List.of(file));
  }

  /** Solves with {@link SolveOptions#defaults}. */
  public static Result solve(Problem problem) {
    return solve(problem, SolveOptions.defaults());
  }

  /**
   * Solves, and returns on proof or at the limit. Any plan in the result has passed the checker.
   */
  public static Result solve(Problem problem, SolveOptions options) {
    return Solver.solve(problem, options);
  }

  /**
   * Solves against a plan that people have agreed, and begins from it. Each task that stands
   * elsewhere than agreed costs {@link dev.reline.model.Costs#deviation}; at 0 it only breaks ties.
   * The result's problem holds the agreed stations.
   *
   * @param agreed a plan file, whose periods are matched to the problem's by name
   */
  public static Result replan(Problem problem, Path agreed, SolveOptions options) {
    return replan(problem, PlanFiles.read(agreed).matchedTo(problem), options);
  }

  /** Does the same for a plan that was made for an earlier problem, such as last month's. */
  public static Result replan(Problem problem, Problem earlier, Plan agreed, SolveOptions options) {
    return replan(problem, PlanMatch.of(earlier, agreed, problem), options);
  }

  private static Result replan(Problem problem, PlanMatch match, SolveOptions options) {
    AgreedPlan agreed = AgreedPlan.of(problem, match);
    Result result =
        solve(agreed.problem(), options.withStart(options.start().orElse(agreed.start())));
    for (String note : AgreedPlan.notes(match)) {
      result = result.withWarning(note);
    }
    return result;
  }

  /** Starts a solve in the background. It does not keep the JVM from ending. */
  public static Solving start(Problem problem, SolveOptions options) {
    return new Solving(new Solver(problem, options));
  }

  /** Prices a plan, and lists every rule that it breaks. */
  public static Evaluation check(Problem problem, Plan plan) {
    return new Checker(problem).check(plan);
  }

  /** Does the same under the plant's own rules too. */
  public static Evaluation check(Problem problem, Plan plan, List<? extends PlantRule> rules) {
    return new Checker(problem, rules).check(plan);
  }

  /** Does the same for a plan file, and also checks the cost and the bound that the file states. */
  public static Evaluation check(Problem problem, Path planFile) {
    return PlanFiles.read(planFile).check(problem);
  }

  /** Checks a plan file under the plant's own rules too. */
  public static Evaluation check(Problem problem, Path planFile, List<? extends PlantRule> rules) {
    return PlanFiles.read(planFile).check(problem, rules);
  }

  /**
   * Writes a result as {@code .json}, {@code .html}, {@code .xlsx} or {@code .csv}, by the name.
   */
  public static void write(Result result, Path file) {
    writing(() -> PlanFiles.write(result, file));
  }

  /** Writes a problem as {@code .json} or {@code .xlsx}, by the name. */
  public static void write(Problem problem, Path file) {
    writing(() -> AtomicFile.write(file, ProblemFiles.toBytes(problem, file)));
  }

  private static void writing(Runnable write) {
    try {
      write.run();
    } catch (OutputException failure) {
      throw new UncheckedIOException(
          failure.getMessage(), new IOException(failure.getMessage(), failure.getCause()));
    }
  }
}
