package dev.reline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.horizon.Horizon;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.options.SolveOptions;
import dev.reline.result.Evaluation;
import dev.reline.result.Result;
import dev.reline.result.Status;
import dev.reline.result.Violation;
import dev.reline.rules.PlantRule;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The example rules on the example line, against all of its plans. */
class RuleExamplesTest {
  private static final Path EXAMPLES = Path.of("../instances/examples");
  private static final Problem SPEAKER = Reline.read(EXAMPLES.resolve("speaker.json"));
  private static final long FORBIDDEN = 1_000_000;

  @Test
  void machineKinds() {
    Result result =
        reachesOptimum(
            "MachineKinds",
            lines -> lines.stream().anyMatch(RuleExamplesTest::tooManyMachines) ? FORBIDDEN : 0);
    assertThat(result.evaluation().orElseThrow().rules()).containsExactly("MachineKinds");
  }

  @Test
  void restAllowance() {
    reachesOptimum(
        "RestAllowance",
        lines ->
            IntStream.range(0, 3).anyMatch(t -> tooLittleRest(lines.get(t), t)) ? FORBIDDEN : 0);
  }

  @Test
  void glueCures() {
    reachesOptimum(
        "GlueCures",
        lines ->
            lines.stream().anyMatch(line -> line.get("sand") < line.get("glue") + 2)
                ? FORBIDDEN
                : 0);
  }

  @Test
  void timeToSettle() {
    reachesOptimum("TimeToSettle", RuleExamplesTest::unsettled);
  }

  @Test
  void checkNamesWhatIsBrokenAndWhatIsCharged() {
    List<PlantRule> rules =
        Stream.of("MachineKinds", "GlueCures", "TimeToSettle")
            .flatMap(name -> load(name).stream())
            .toList();
    Plan.Layout early = layout("cut drill glue", "wire sand", "mount pack");
    Plan.Layout late = layout("cut glue", "drill wire", "sand mount", "pack");
    Evaluation checked =
        Reline.check(
            SPEAKER,
            new Plan(List.of(early, late, layout("cut glue drill", "wire mount", "sand pack"))),
            rules);
    assertThat(checked.violations())
        .map(Violation::toString)
        .containsExactly(
            "period 1: MachineKinds is broken at station 1: it needs the machines drill, press, saw",
            "period 1: GlueCures is broken at station 2: sand comes before the glue of glue is dry",
            "period 3: MachineKinds is broken at station 1: it needs the machines drill, press, saw");
    assertThat(checked.charges())
        .map(charge -> charge.period() + "/" + charge.station().getAsInt())
        .containsExactly("3/1", "3/2", "3/3", "3/4");
    assertThat(checked.periods().get(2).cost().rules()).isEqualByComparingTo("600");
  }

  /** Takes the rule a second time, as what it adds to the cost of these stations by task. */
  private static Result reachesOptimum(
      String rule, ToLongFunction<List<Map<String, Integer>>> extra) {
    long optimum = optimum(extra);
    assertThat(optimum)
        .as("the rule matters")
        .isGreaterThan(optimum(lines -> 0))
        .isLessThan(FORBIDDEN);
    Result result =
        Reline.solve(
            SPEAKER,
            SolveOptions.defaults()
                .withRules(load(rule))
                .withNativeCode(false)
                .withWork(20_000_000));
    assertThat(result.cost().orElseThrow()).isEqualByComparingTo(BigDecimal.valueOf(optimum));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.lowerBound().orElseThrow()).isLessThan(BigDecimal.valueOf(optimum));
    return result;
  }

  private static long optimum(ToLongFunction<List<Map<String, Integer>>> extra) {
    CompiledProblem problem = new CompiledProblem(SPEAKER);
    List<Map<Line, Map<String, Integer>>> valid =
        IntStream.range(0, 3).mapToObj(t -> validLines(problem, t)).toList();
    long least = Long.MAX_VALUE;
    for (var first : valid.get(0).entrySet()) {
      for (var second : valid.get(1).entrySet()) {
        for (var third : valid.get(2).entrySet()) {
          long cost =
              problem.cost(new Schedule(List.of(first.getKey(), second.getKey(), third.getKey())));
          if (cost < least) {
            least =
                Math.min(
                    least,
                    cost
                        + extra.applyAsLong(
                            List.of(first.getValue(), second.getValue(), third.getValue())));
          }
        }
      }
    }
    return least;
  }

  /** Returns each valid line of a period with its stations by task. No valid station is empty. */
  private static Map<Line, Map<String, Integer>> validLines(CompiledProblem problem, int period) {
    Checker checker = new Checker(Horizon.slice(SPEAKER, period, period + 1));
    Map<Line, Map<String, Integer>> valid = new LinkedHashMap<>();
    for (int code = 0; code < 1 << (2 * problem.jobs); code++) {
      int digits = code;
      int[] station =
          IntStream.range(0, problem.jobs).map(job -> 1 + ((digits >> (2 * job)) & 3)).toArray();
      if (IntStream.range(0, problem.jobs)
          .anyMatch(
              job ->
                  Arrays.stream(problem.graph.predecessors[job])
                      .anyMatch(before -> station[before] > station[job]))) {
        continue;
      }
      Line line = Line.ofCount(station, Arrays.stream(station).max().orElseThrow());
      Plan.Layout layout = problem.decode(new Schedule(List.of(line, line, line))).periods().get(0);
      if (checker.check(new Plan(List.of(layout))).valid()) {
        Map<String, Integer> byTask = new HashMap<>();
        layout
            .stations()
            .forEach(open -> open.tasks().forEach(id -> byTask.put(id, open.number())));
        valid.put(line, byTask);
      }
    }
    return valid;
  }

  private static boolean tooManyMachines(Map<String, Integer> line) {
    return IntStream.rangeClosed(1, 4)
        .anyMatch(
            station ->
                SPEAKER.tasks().stream()
                        .filter(task -> line.get(task.id()) == station)
                        .map(task -> task.attributes().get("machine"))
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                    > 2);
  }

  private static boolean tooLittleRest(Map<String, Integer> line, int period) {
    int load =
        SPEAKER.tasks().stream()
            .filter(task -> line.get(task.id()).equals(line.get("wire")))
            .mapToInt(task -> task.time().at(1).intValue())
            .sum();
    return 4 * load > 3 * List.of(50, 40, 55).get(period);
  }

  private static long unsettled(List<Map<String, Integer>> lines) {
    Map<String, Integer> before =
        SPEAKER.tasks().stream()
            .collect(Collectors.toMap(Task::id, task -> task.station().orElseThrow()));
    Set<Integer> changedBefore = Set.of();
    long cost = 0;
    for (Map<String, Integer> line : lines) {
      Set<Integer> changed = new HashSet<>();
      for (String id : line.keySet()) {
        if (!line.get(id).equals(before.get(id))) {
          changed.addAll(List.of(line.get(id), before.get(id)));
        }
      }
      cost += 150 * changed.stream().filter(changedBefore::contains).count();
      changedBefore = changed;
      before = line;
    }
    return cost;
  }

  private static List<PlantRule> load(String name) {
    return Reline.loadRules(EXAMPLES.resolve(name + ".java"));
  }

  private static Plan.Layout layout(String... stations) {
    return new Plan.Layout(
        IntStream.range(0, stations.length)
            .mapToObj(i -> new Plan.Station(i + 1, List.of(stations[i].split(" ")), 1))
            .toList());
  }
}
