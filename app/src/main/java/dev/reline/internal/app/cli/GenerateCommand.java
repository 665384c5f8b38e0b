package dev.reline.internal.app.cli;

import dev.reline.internal.formats.io.Outputs;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.plan.TextTable;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.workflows.generate.Additions;
import dev.reline.internal.workflows.generate.Generated;
import dev.reline.internal.workflows.generate.Generator;
import dev.reline.internal.workflows.generate.GeneratorParameters;
import dev.reline.model.Closing;
import dev.reline.model.InvalidInputException;
import dev.reline.model.LoadWindow;
import dev.reline.model.Problem;
import dev.reline.read.ReadOptions;
import dev.reline.result.Result;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code reline generate}. */
@Command(
    name = "generate",
    description = {
      "Make a seeded problem, together with a plan that proves it feasible.",
      "The same options give the same file."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  reline generate --tasks 1000 --periods 12 --order-strength 0.6 --out line.json",
      "  reline generate --style paper --tasks 15 --periods 5 --costs f4 --seed 3 --out small.json",
      "  reline generate --tasks 1000 --rules 0.1 --max-moves 100 --out ruled.json --witness plan.json",
      "  reline generate --tasks 100 --models 3 --max-workers 2 --limits 2 --out plant.json",
      "  reline generate graph.alb --periods 6 --out line.xlsx"
    },
    mixinStandardHelpOptions = true)
@SuppressWarnings("NullAway.Init")
public final class GenerateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "GRAPH",
      arity = "0..1",
      description =
          "Keep the tasks, times and precedence of this file (.alb or any problem), and draw the rest.")
  private @Nullable Path graph;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Write the problem as .json or .xlsx. May repeat. Default: JSON on standard output.")
  private List<Path> outs = new ArrayList<>();

  @Option(
      names = "--witness",
      paramLabel = "FILE",
      description = "Also write the plan that proves it feasible.")
  private @Nullable Path witness;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  private long seed = 1;

  @Option(
      names = "--name",
      paramLabel = "TEXT",
      description = "The problem's name. Default: from its size and seed.")
  private @Nullable String name;

  @Option(
      names = "--style",
      paramLabel = "realistic|paper",
      description =
          "Sparse graph and seasonal demand (default), or the uniform draws of the paper.")
  private GeneratorParameters.Style style = GeneratorParameters.Style.REALISTIC;

  @Option(names = "--tasks", paramLabel = "N", description = "Default: 50.")
  private int tasks = 50;

  @Option(names = "--periods", paramLabel = "N", description = "Default: 12, or 1 with --costs f1.")
  private @Nullable Integer periods;

  @Option(
      names = "--order-strength",
      paramLabel = "SHARE",
      description =
          "Share of task pairs that precedence orders, in the realistic style. Default: 0.5.")
  private double orderStrength = 0.5;

  @Option(
      names = "--stations",
      paramLabel = "N",
      description =
          "About this many at mean demand, if the longest task allows. Default: one for 5 tasks, or 3.5 in the paper's style.")
  private @Nullable Integer stations;

  @Option(
      names = "--swing",
      paramLabel = "SHARE",
      description = "How far demand strays from its mean. Default: 0.25.")
  private double swing = 0.25;

  @Option(
      names = "--season",
      paramLabel = "N",
      description = "Periods in one cycle of demand, in the realistic style. Default: 12.")
  private int season = 12;

  @Option(
      names = "--costs",
      paramLabel = "f1|f2|f3|f4",
      description = "The paper's formulation to draw costs for. Default: f3.")
  private GeneratorParameters.Formulation costs = GeneratorParameters.Formulation.F3;

  @Option(
      names = "--load-target",
      paramLabel = "SHARE",
      description = "Load aimed at. Default: 0.85.")
  private double target = 0.85;

  @Option(
      names = "--max-excess",
      paramLabel = "SHARE",
      description = "How far a load may lie above it. Default: up to the cycle time.")
  private @Nullable Double maxExcess;

  @Option(
      names = "--max-slack",
      paramLabel = "SHARE",
      description = "How far it may lie below. Default: 0.25.")
  private double maxSlack = 0.25;

  @Option(
      names = "--rules",
      paramLabel = "SHARE",
      arity = "0..1",
      fallbackValue = "0.1",
      description =
          "Put this share of the tasks (0.1 if none is given) under allowed stations, together or apart.")
  private double rules;

  @Option(
      names = "--max-moves",
      paramLabel = "N",
      description =
          "Limit the moves into each period. Demand changes only as fast as a line can then follow.")
  private @Nullable Integer maxMoves;

  @Option(
      names = "--closing",
      paramLabel = "end|anywhere",
      description = "Which stations may close. Default: end.")
  private Closing closing = Closing.END;

  @Option(
      names = "--max-workers",
      paramLabel = "N",
      description =
          "Most workers at a station. With many --stations, tasks then outlast the cycle. Default: 1.")
  private int maxWorkers = 1;

  @Option(
      names = "--models",
      paramLabel = "N",
      description = "Product models, with a mix that changes by period. Default: 1.")
  private int models = 1;

  @Option(
      names = "--limits",
      paramLabel = "N",
      description = "Station limits to draw: strain, floor, parts, ... Default: 0.")
  private int limits;

  @Option(
      names = "--unchecked",
      description = "Take the forecast as drawn, with no witness. The problem may be infeasible.")
  private boolean unchecked;

  @Override
  public Integer call() {
    refuseIdleOptions();
    List<Path> inputs = Stream.ofNullable(graph).toList();
    Outputs.check(outs, inputs, Set.of("json", "xlsx"));
    Outputs.check(
        Stream.ofNullable(witness).toList(),
        Stream.concat(inputs.stream(), outs.stream()).toList(),
        PlanFiles.EXTENSIONS);
    Generated generated =
        graph == null
            ? Generator.generate(recipe(style.name().toLowerCase(Locale.ROOT), tasks))
            : dress(graph);
    Problem problem = generated.problem();
    OutOption.write(Loaded.of(problem), outs, spec);
    if (witness != null) {
      PlanFiles.write(Result.of(problem, generated.witness().orElseThrow()), witness);
    }
    PrintWriter out = spec.commandLine().getOut();
    if (outs.isEmpty()) {
      out.print(
          new String(
              ProblemFiles.toBytes(problem, Path.of("problem.json")), StandardCharsets.UTF_8));
      out.flush();
    }
    summarise(generated, outs.isEmpty() ? spec.commandLine().getErr() : out);
    return ExitCode.OK;
  }

  private Generated dress(Path file) {
    Problem given = readGraph(file);
    GeneratorParameters recipe = recipe(given.name(), given.tasks().size());
    try {
      return Generator.dress(given, recipe);
    } catch (InvalidInputException fault) {
      throw fault.in(file.toString());
    }
  }

  /** The forecast is about to be replaced, so the file need not have one. */
  private static Problem readGraph(Path file) {
    ReadOptions options = ReadOptions.defaults();
    try {
      return ProblemFiles.read(file, options).problem();
    } catch (InvalidInputException incomplete) {
      return ProblemFiles.read(file, options.withCycleTimes(List.of(BigDecimal.ONE))).problem();
    }
  }

  private GeneratorParameters recipe(String stem, int size) {
    if (!Double.isFinite(target + maxSlack + Objects.requireNonNullElse(maxExcess, 0.0))) {
      throw new ParameterException(
          spec.commandLine(), "the shares of the load window must be numbers");
    }
    int horizon =
        Objects.requireNonNullElse(periods, costs == GeneratorParameters.Formulation.F1 ? 1 : 12);
    BigDecimal aim = BigDecimal.valueOf(target);
    LoadWindow load =
        new LoadWindow(
            aim,
            maxExcess == null ? BigDecimal.ONE.subtract(aim) : BigDecimal.valueOf(maxExcess),
            BigDecimal.valueOf(maxSlack));
    return new GeneratorParameters(
        Objects.requireNonNullElse(name, stem + "-" + size + "x" + horizon + "-seed" + seed),
        seed,
        style,
        size,
        orderStrength,
        horizon,
        optional(stations),
        swing,
        season,
        costs,
        load,
        closing,
        rules,
        optional(maxMoves),
        new Additions(maxWorkers, models, limits),
        !unchecked);
  }

  private void refuseIdleOptions() {
    boolean paper = style == GeneratorParameters.Style.PAPER;
    refuse("--tasks", graph != null, "a given graph");
    refuse("--order-strength", graph != null, "a given graph");
    refuse("--order-strength", paper, "--style paper");
    refuse("--season", paper, "--style paper");
    refuse("--witness", unchecked, "--unchecked");
  }

  private void refuse(String option, boolean idle, String because) {
    if (idle && spec.commandLine().getParseResult().hasMatchedOption(option)) {
      throw new ParameterException(spec.commandLine(), option + " does not go with " + because);
    }
  }

  private static void summarise(Generated generated, PrintWriter to) {
    Problem problem = generated.problem();
    to.println(
        TextTable.printable(problem.name())
            + ": "
            + Figures.count(problem.tasks().size(), "task")
            + ", order strength "
            + Figures.percent(generated.orderStrength())
            + ", "
            + Figures.count(problem.periods().size(), "period")
            + ", "
            + Figures.count(problem.openToday().size(), "station")
            + " today");
    to.println(
        generated
            .witness()
            .map(
                plan ->
                    "Feasible: a checked plan costs " + Figures.money(plan.cost().total()) + ".")
            .orElse("Not checked for a plan."));
    if (generated.dampedPeriods() > 0) {
      to.println(
          "The change in demand was damped in "
              + Figures.count(generated.dampedPeriods(), "period")
              + ", so that this plan can follow.");
    }
  }

  private static OptionalInt optional(@Nullable Integer value) {
    return value == null ? OptionalInt.empty() : OptionalInt.of(value);
  }
}
