package dev.reline.internal.benchmarks;

import dev.reline.Reline;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.heuristics.profile.PlanSearch;
import dev.reline.internal.heuristics.profile.SearchParameters;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.options.SolveOptions;
import dev.reline.result.Evaluation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "paired",
    description = "Runs two builds or two settings of the search on the same generated lines.",
    footer = {
      "%nA side is the path of a build's launcher, 'default', or figures of SearchParameters:",
      "  benchmarks/run paired ../old/reline ./reline --lines 40",
      "  benchmarks/run paired default heat=0.3,without=hold+rebuild --work 40000000"
    })
final class PairedCommand implements Runnable {
  /** A way to solve a problem. It gives the cost, if it finds a plan. */
  private interface Side extends Function<Problem, Optional<BigDecimal>> {}

  @Mixin private final Bench bench = new Bench(10);

  @Parameters(arity = "2", paramLabel = "SIDE", description = "The first side, and the second.")
  private List<String> sides = new ArrayList<>();

  @Option(names = "--lines", paramLabel = "N", description = "How many lines (default: 20).")
  private int lines = 20;

  @Option(
      names = "--from",
      paramLabel = "N",
      description = "The first line's number (default: 1). Judge on other lines than you tuned on.")
  private int from = 1;

  @Option(names = "--tasks", paramLabel = "N", description = "The most tasks (default: 1000).")
  private int tasks = 1000;

  @Option(names = "--work", paramLabel = "N", description = "Work for each run, in place of time.")
  private long work;

  @Override
  public void run() {
    Side first = side(sides.get(0));
    Side second = side(sides.get(1));
    MarkdownTable table = new MarkdownTable("Line", sides.get(0), sides.get(1), "Dearer, %");
    DoubleSummaryStatistics dearer = new DoubleSummaryStatistics();
    for (int number = from; number < from + lines; number++) {
      Problem line = DrawnLines.line(number, tasks);
      // Neither side always gets the warmer machine.
      Optional<BigDecimal> early = (number % 2 == 0 ? first : second).apply(line);
      Optional<BigDecimal> late = (number % 2 == 0 ? second : first).apply(line);
      Optional<BigDecimal> one = number % 2 == 0 ? early : late;
      Optional<BigDecimal> other = number % 2 == 0 ? late : early;
      Optional<Double> percent = one.flatMap(cost -> other.map(its -> percent(cost, its)));
      percent.ifPresent(dearer::accept);
      table.row(
          line.name(),
          shown(one),
          shown(other),
          percent.map(value -> MarkdownTable.figure(value, 2)).orElse(""));
    }
    if (dearer.getCount() > 0) {
      table.row("Mean", "", "", MarkdownTable.figure(dearer.getAverage(), 2));
      table.row("Worst", "", "", MarkdownTable.figure(dearer.getMax(), 2));
      table.row("Best", "", "", MarkdownTable.figure(dearer.getMin(), 2));
    }
    bench.print(
        table,
        "How much dearer the second side's plan is, where both have one."
            + (work > 0
                ? " A limit of " + work + " units of work took the place of the time."
                : ""));
  }

  private static double percent(BigDecimal cost, BigDecimal other) {
    double scale = cost.abs().min(other.abs()).doubleValue();
    return cost.compareTo(other) == 0
        ? 0
        : 100 * other.subtract(cost).doubleValue() / Math.max(1, scale);
  }

  private static String shown(Optional<BigDecimal> cost) {
    return cost.map(BigDecimal::toPlainString).orElse("no plan");
  }

  private Side side(String side) {
    if (!side.equals("default") && !side.contains("=")) {
      if (!Files.isExecutable(Path.of(side))) {
        throw new InvalidInputException(
            "", side, "is neither a launcher, 'default' nor NAME=VALUE");
      }
      return line -> launch(Path.of(side), line);
    }
    PlanSearch engine = new PlanSearch(setting(side));
    SolveOptions options = bench.options();
    return line -> {
      Search search =
          Search.of(
              line, work > 0 ? Budget.ofWork(work) : Budget.ofTime(bench.time()), options.seed());
      engine.solve(search.withThreads(work > 0 ? 1 : options.threads()));
      return search.incumbent().best().map(best -> best.evaluation().cost().total());
    };
  }

  /** Solves in a process of its own, and takes the cost from this build's checker. */
  private Optional<BigDecimal> launch(Path launcher, Problem line) {
    SolveOptions options = bench.options();
    try {
      Path folder = Files.createTempDirectory("paired");
      Path problem = folder.resolve("line.json");
      Path plan = folder.resolve("plan.json");
      try {
        Reline.write(line, problem);
        List<String> command =
            new ArrayList<>(
                List.of(
                    launcher.toAbsolutePath().toString(),
                    "solve",
                    problem.toString(),
                    "--out",
                    plan.toString(),
                    "--seed",
                    String.valueOf(options.seed())));
        command.addAll(
            work > 0
                ? List.of("--work", String.valueOf(work))
                : List.of(
                    "--time",
                    bench.time().toMillis() + "ms",
                    "--threads",
                    String.valueOf(options.threads())));
        int code =
            new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        return code != 0
            ? Optional.empty()
            : Optional.of(Reline.check(line, plan))
                .filter(Evaluation::valid)
                .map(checked -> checked.cost().total());
      } finally {
        Files.deleteIfExists(plan);
        Files.deleteIfExists(problem);
        Files.deleteIfExists(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }

  /**
   * Returns the default parameters with some changed, as in {@code heat=0.3,without=hold+follow}.
   */
  static SearchParameters setting(String changes) {
    RecordComponent[] figures = SearchParameters.class.getRecordComponents();
    List<String> names = Arrays.stream(figures).map(RecordComponent::getName).toList();
    try {
      Object[] values = new Object[figures.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = figures[i].getAccessor().invoke(SearchParameters.DEFAULT);
      }
      for (String change : changes.equals("default") ? new String[0] : changes.split(",", -1)) {
        String[] parts = change.split("=", 2);
        int index = names.indexOf(parts[0]);
        if (index < 0 || parts.length < 2) {
          throw new InvalidInputException(
              "", change, "must set one of " + String.join(", ", names));
        }
        values[index] =
            values[index] instanceof Double
                ? Double.valueOf(parts[1])
                : Set.copyOf(List.of(parts[1].split("\\+", -1)));
      }
      return (SearchParameters) SearchParameters.class.getConstructors()[0].newInstance(values);
    } catch (NumberFormatException e) {
      throw new InvalidInputException("", changes, "a value is not a number");
    } catch (InvocationTargetException e) {
      throw new InvalidInputException(
          "", changes, String.valueOf(e.getTargetException().getMessage()));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
