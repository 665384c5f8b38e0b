import dev.reline.Reline;
import dev.reline.internal.workflows.capacity.Capacity;
import dev.reline.internal.workflows.capacity.Question;
import dev.reline.internal.workflows.capacity.Rate;
import dev.reline.internal.workflows.strategies.Strategy;
import dev.reline.internal.workflows.strategies.StrategyComparison;
import dev.reline.internal.workflows.strategies.Study;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.options.SolveOptions;
import dev.reline.read.ReadOptions;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks the built program against a folder of reference data that is no part of the project. */
final class ReferenceChecks {
  private final Path data;
  private final List<String> faults = new ArrayList<>();
  private int checks;

  private ReferenceChecks(Path data) {
    this.data = data;
  }

  public static void main(String[] args) throws IOException {
    ReferenceChecks reference = new ReferenceChecks(Path.of(args[0]));
    reference.everyFormIsTheSameLine();
    reference.linesSurviveAWorkbook();
    reference.capacityAgreesWithProvenCounts("P35_41_GUNTHER", 6, 15);
    reference.capacityAgreesWithProvenCounts("P70_160_TONGE", 6, 23);
    reference.lookaheadIsCheapest("jackson-11x10-f3", new BigDecimal("13834.98"));
    reference.faults.forEach(System.err::println);
    System.out.println(reference.checks + " checks, " + reference.faults.size() + " failed");
    System.exit(reference.faults.isEmpty() ? 0 : 1);
  }

  /** Forms 17 to 20 have the times doubled. */
  private void everyFormIsTheSameLine() throws IOException {
    ReadOptions cycle = ReadOptions.defaults().withCycleTimes(List.of(new BigDecimal(60)));
    List<Path> forms = files("forms", "\\d\\d_.*");
    Problem clean = Reline.read(forms.get(0), cycle, remark -> {});
    check(forms.size() == 20, "there are not 20 forms");
    check(clean.tasks().stream().mapToInt(task -> task.after().size()).sum() == 11, "not 11 arcs");
    for (int i = 0; i < forms.size(); i++) {
      Problem read = Reline.read(forms.get(i), cycle, remark -> {});
      check(graph(read, 1).equals(graph(clean, i < 16 ? 1 : 2)), forms.get(i) + " is misread");
    }
  }

  private void linesSurviveAWorkbook() throws IOException {
    List<Path> lines = new ArrayList<>(files("lines", ".*\\.json"));
    lines.addAll(files("plant", ".*\\.json"));
    lines.removeIf(file -> file.getParent().endsWith("huge"));
    check(lines.size() > 50, "there are too few lines");
    Path workbook = Files.createTempFile("line", ".xlsx");
    try {
      for (Path file : lines) {
        Problem problem = Reline.read(file);
        Reline.write(problem, workbook);
        check(Reline.read(workbook).equals(problem), file + " changes in a workbook");
      }
    } finally {
      Files.delete(workbook);
    }
  }

  /** If cycle time c needs exactly m stations, then m stations reach c, and m - 1 do not. */
  private void capacityAgreesWithProvenCounts(String name, int fewest, int most)
      throws IOException {
    List<Rate> rates =
        new Capacity(
                Reline.read(data.resolve("salbp/scholl/" + name + ".alb")),
                new Question(fewest, most, 1, Optional.empty()),
                SolveOptions.defaults().withWork(1_000_000_000))
            .run()
            .rates();
    List<String[]> optima =
        Files.readAllLines(data.resolve("salbp/best.tsv")).stream()
            .map(line -> line.split("\t"))
            .filter(row -> row[0].endsWith(name.substring(name.lastIndexOf('_'))))
            .toList();
    check(optima.size() > 5, "there are too few optima of " + name);
    for (String[] row : optima) {
      BigDecimal cycle = new BigDecimal(row[0].split("_", -1)[1]);
      int needed = Integer.parseInt(row[1]);
      BigDecimal reached = rates.get(needed - fewest).line().orElseThrow().cycleTime();
      BigDecimal withOneLess = rates.get(needed - 1 - fewest).lowerBound().orElseThrow();
      check(reached.compareTo(cycle) <= 0, row[0] + ": its stations do not reach its cycle");
      check(withOneLess.compareTo(cycle) > 0, row[0] + ": one station less is not ruled out");
    }
  }

  private void lookaheadIsCheapest(String name, BigDecimal optimum) {
    Problem problem = Reline.read(data.resolve("lines/small/" + name + ".json"));
    StrategyComparison study =
        new Study(problem, 3, SolveOptions.defaults().withWork(20_000_000)).run();
    BigDecimal cost = study.of(Strategy.LOOKAHEAD).cost().orElseThrow();
    check(cost.compareTo(optimum) == 0, name + ": looking ahead costs " + cost);
    check(
        study.outcomes().subList(0, 6).stream()
            .allMatch(outcome -> study.saving(outcome).orElseThrow().signum() >= 0),
        name + ": a strategy beats looking ahead");
  }

  /** Returns each task's time, multiplied, and the positions of its predecessors. */
  private static List<String> graph(Problem problem, int factor) {
    List<String> ids = problem.tasks().stream().map(Task::id).toList();
    return problem.tasks().stream()
        .map(
            task ->
                task.time().at(1).multiply(BigDecimal.valueOf(factor)).stripTrailingZeros()
                    + " after "
                    + task.after().stream().map(ids::indexOf).sorted().toList())
        .toList();
  }

  private List<Path> files(String folder, String pattern) throws IOException {
    try (Stream<Path> files = Files.walk(data.resolve(folder))) {
      return files.filter(file -> file.getFileName().toString().matches(pattern)).sorted().toList();
    }
  }

  private void check(boolean holds, String fault) {
    checks++;
    if (!holds) {
      faults.add(fault);
    }
  }
}
