package dev.reline.internal.app.cli;

import dev.reline.internal.common.horizon.AgreedPlan;
import dev.reline.internal.common.horizon.PlanMatch;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.plan.PlanTable;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.internal.solver.solve.FrozenPeriods;
import dev.reline.internal.solver.solve.Solver;
import dev.reline.internal.workflows.strategies.SolveWithSaving;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.options.SolveOptions;
import dev.reline.result.Result;
import dev.reline.result.Status;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code reline solve}. */
@Command(
    name = "solve",
    description = {
      "Find a checked plan of low cost, and say how far from optimal it can be.",
      "--time bounds the whole command. It ends sooner on proof; Ctrl-C writes the best plan so far."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  reline solve line.xlsx --out plan.html",
      "  reline solve line.json --time 5m --out plan.json --out plan.xlsx",
      "  reline solve tasks.csv --cycle-time 60,54,48",
      "  reline solve line.json --start plan.json --freeze 2 --out new-plan.json",
      "  reline solve next.json --agreed plan.json --deviation-cost 200 --out next.html",
      "  reline solve line.json --rules MachineKinds.java",
      "  reline solve line.json --work 50000000 --seed 7"
    },
    mixinStandardHelpOptions = true)
@SuppressWarnings("NullAway.Init")
public final class SolveCommand implements Callable<Integer> {
  private static final Duration ENDLESS = Duration.ofDays(36_500);

  @Spec private CommandSpec spec;

  @Mixin private ProblemArgument source;

  @Mixin private final OutOption outs = OutOption.optional("the plan", PlanFiles.EXTENSIONS);

  @Option(
      names = "--start",
      paramLabel = "PLAN",
      description =
          "Begin from this plan, repaired if need be. If it is valid, no dearer one is returned.")
  private @Nullable Path start;

  @Option(
      names = "--freeze",
      paramLabel = "N",
      description = "Keep the first N periods of the start plan, or else of the agreed one.")
  private int frozen;

  @Option(
      names = "--agreed",
      paramLabel = "PLAN",
      description = "Begin from this plan, and depart from it only where that pays.")
  private @Nullable Path agreed;

  @Option(names = "--verbose", description = "Show each search operator's uses and gain.")
  private boolean verbose;

  @Mixin private DeviationOption deviation;
  @Mixin private RulesOption rules;

  @Mixin private SearchInput search;

  private Optional<Checkpoint> checkpoint = Optional.empty();

  private record Solved(Result result, SolveWithSaving solving) {}

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    SolveOptions options = search.options();
    Usage.require(spec, frozen >= 0, "--freeze must be at least 0");
    Usage.require(
        spec,
        frozen == 0 || start != null || agreed != null,
        "--freeze needs --start or --agreed, the plan to keep");
    outs.check();
    Loaded loaded = source.load();
    options = options.withRules(rules.load());
    Problem problem = deviation.applyTo(loaded.problem());
    ReportContext context = ReportContext.of(loaded);
    if (agreed != null) {
      PlanMatch match = PlanFiles.read(agreed).matchedTo(problem);
      AgreedPlan.notes(match).forEach(note -> err.println(agreed + ": " + note));
      AgreedPlan plan = AgreedPlan.of(problem, match);
      problem = plan.problem();
      context = context.withAgreed(match);
      options = options.withStart(plan.start());
    }
    Usage.require(
        spec,
        deviation.cost().isEmpty()
            || agreed != null
            || problem.tasks().stream().anyMatch(task -> !task.agreed().isEmpty()),
        "--deviation-cost needs --agreed, the plan to keep to");
    if (start != null) {
      PlanMatch match = PlanFiles.read(start).matchedTo(problem);
      match.warnings().forEach(OutOption.warnings(spec));
      options = options.withStart(match.plan());
    }
    options = options.withFrozenPeriods(frozen);
    try (Interruption interruption = new Interruption()) {
      Solved solved = solve(problem, options, interruption, err);
      Result result = solved.result();
      boolean interrupted = interruption.signal().isDone();
      if (interrupted && result.status() == Status.UNKNOWN) {
        err.println("interrupted before a plan was found; nothing was written");
        checkpoint.ifPresent(Checkpoint::discard);
        return ExitCode.NO_PLAN;
      }
      List<String> faults = outs.write(result, solved.solving().addTo(context));
      if (faults.isEmpty()) {
        checkpoint.ifPresent(Checkpoint::discard);
      } else {
        keepCheckpoint(err);
      }
      String table = PlanTable.render(result);
      interruption.saved();
      if (verbose) {
        solved.solving().operators().forEach(err::println);
      }
      print(result, table, interrupted, err);
      faults.forEach(fault -> err.println("error: " + fault));
      int code =
          FrozenPeriods.leadNowhere(result) ? ExitCode.INFEASIBLE : ExitCode.of(result.status());
      if (code == ExitCode.NO_PLAN) {
        err.println(
            TimeShare.account(Main.elapsed(spec), result.run().orElseThrow().elapsed(), options));
      }
      return faults.isEmpty() ? code : ExitCode.BAD_INPUT;
    } catch (RuntimeException | Error failure) {
      keepCheckpoint(err);
      throw failure;
    }
  }

  private Solved solve(
      Problem problem, SolveOptions options, Interruption interruption, PrintWriter err) {
    Optional<Duration> time =
        options.work().isPresent()
            ? options.time()
            : Optional.of(options.time().orElse(Solver.defaultTime(problem)));
    Duration begin = Main.elapsed(spec);
    Optional<Duration> share =
        time.map(whole -> TimeShare.search(whole.minus(begin), problem, outs.files()));
    Duration end = begin.plus(share.orElse(ENDLESS));
    try (ProgressLine progress = new ProgressLine(err, ProgressLine.onTerminal())) {
      SolveWithSaving solving =
          SolveWithSaving.start(
              problem,
              share.map(options::withTime).orElse(options),
              outs.files().stream().anyMatch(PlanFiles::showsSaving));
      if (!outs.files().isEmpty()) {
        checkpoint =
            Optional.of(
                Checkpoint.start(
                    outs.files(), solving::best, warning -> err.println("warning: " + warning)));
      }
      Result result =
          new Watchdog(solving.result(), solving::best, solving::cancel, TimeShare.grace(problem))
              .await(
                  () -> end.minus(Main.elapsed(spec)),
                  interruption.signal(),
                  () -> progress.show(Main.elapsed(spec), solving::best));
      return new Solved(result, solving);
    } catch (InvalidInputException fault) {
      throw source.locate(fault);
    }
  }

  private void keepCheckpoint(PrintWriter err) {
    checkpoint
        .flatMap(Checkpoint::keep)
        .ifPresent(file -> err.println("the best plan so far is in " + file));
  }

  private void print(Result result, String table, boolean interrupted, PrintWriter err) {
    result.warnings().forEach(warning -> err.println("warning: " + warning));
    if (interrupted) {
      err.println("interrupted; this is the best so far");
    }
    PrintWriter out = spec.commandLine().getOut();
    out.print(table);
    out.flush();
  }
}
