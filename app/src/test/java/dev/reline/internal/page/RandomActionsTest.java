package dev.reline.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reline.Reline;
import dev.reline.SampleLines;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.page.solve.SolveMessage;
import dev.reline.internal.page.work.PlanEdit;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.Evaluation;
import dev.reline.result.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Plays random actions in two tabs, with double clicks, stale requests and restarts, beside a plain
 * model of Undo: a stack of all that the page showed. A stand-in for the solving process hands over
 * a random plan, which is often dearer than the one in hand.
 */
@DisabledOnOs(OS.WINDOWS)
class RandomActionsTest {
  private static final int ACTIONS = 70;
  private static final String SETTINGS =
      "'settings': {'time': '1', 'fromPlan': true, 'noNative': false}";

  @TempDir Path folder;
  private final Deque<Shown> undo = new ArrayDeque<>();
  private final Deque<Shown> redo = new ArrayDeque<>();
  private Random random;
  private LocalServer server;
  private Shown shown;
  private Result nextFound;

  /** All that the page shows of the work. */
  private record Shown(
      String inView,
      List<String> names,
      JsonNode comparison,
      JsonNode board,
      JsonNode set,
      int frozen) {}

  private record Click(String action, String content) {}

  @ParameterizedTest
  @ValueSource(longs = {1, 3})
  void noScenarioIsLostUndoRestoresAndTheFilesAgree(long seed) throws IOException {
    random = new Random(seed);
    Tab tab = start();
    try {
      tab.open(SampleLines.chain());
      shown = look(tab);
      Tab other = server.tab('.');
      for (int turn = 0; turn < ACTIONS; turn++) {
        if (random.nextInt(15) == 0) {
          server.close();
          tab = start();
          other = server.tab('.');
          assertThat(look(tab)).as("after a restart").isEqualTo(shown);
        }
        Click click = randomClick(tab);
        Tab twin = server.tab('.');
        long before = tab.version();
        play(tab, click);
        if (tab.version() != before) {
          assertRefused(
              random.nextBoolean() ? twin : other,
              random.nextBoolean() ? click : randomClick(tab),
              tab);
        }
        assertFilesAgree(tab);
      }
      assertThat(undo).hasSizeGreaterThan(10);
      while (!undo.isEmpty()) {
        play(tab, new Click("Undo", "{}"));
      }
      assertThat(tab.problem()).isEqualTo(SampleLines.chain());
      assertThat(tab.look("").at("/line/undo").asText()).isEmpty();
    } finally {
      server.close();
    }
  }

  private void play(Tab tab, Click click) {
    long version = tab.version();
    boolean refused = !tab.attempt(click.action(), click.content()).get("faults").isEmpty();
    RunningUi.await("the solve's end", () -> !tab.look("").at("/solve/running").asBoolean());
    Shown now = look(tab);
    switch (click.action()) {
      case "Undo" -> step(undo, redo, now);
      case "Redo" -> step(redo, undo, now);
      default -> {
        if (tab.version() == version) {
          assertThat(now).as("after %s", click).isEqualTo(shown);
        } else {
          assertThat(refused).as("%s was refused, and yet done", click).isFalse();
          assertNothingLost(click.action(), now);
          undo.push(shown);
          redo.clear();
        }
      }
    }
    shown = now;
  }

  private void step(Deque<Shown> from, Deque<Shown> to, Shown now) {
    assertThat(now).isEqualTo(from.isEmpty() ? shown : from.peek());
    if (from.poll() != null) {
      to.push(shown);
    }
  }

  /** Only the scenario in view changes, and a solve never makes its valid plan dearer. */
  private void assertNothingLost(String action, Shown now) {
    List<String> lost = new ArrayList<>(shown.names());
    lost.removeAll(now.names());
    assertThat(lost).hasSize(action.matches("DeleteScenario|RenameScenario") ? 1 : 0);
    for (JsonNode was : shown.comparison()) {
      int place = now.names().indexOf(was.get("name").asText());
      JsonNode plan = now.comparison().path(place).path("plan");
      boolean edited =
          was.get("id").asText().equals(shown.inView()) && !action.matches(".*Scenario|Vary");
      if (place >= 0 && !edited) {
        assertThat(plan)
            .as("the plan of %s after %s", was.get("name"), action)
            .isEqualTo(was.get("plan"));
      } else if (action.equals("Solve") && was.at("/plan/broken").asInt(1) == 0) {
        assertThat(plan.at("/cost/value").decimalValue())
            .isLessThanOrEqualTo(was.at("/plan/cost/value").decimalValue());
      }
    }
  }

  private void assertRefused(Tab stale, Click click, Tab fresh) {
    assertThat(stale.attempt(click.action(), click.content()).get("stale").asBoolean()).isTrue();
    assertThat(stale.version())
        .as("the refusal brings the tab up to date")
        .isEqualTo(fresh.version());
  }

  private void assertFilesAgree(Tab tab) throws IOException {
    Path line = Path.of(tab.look("").get("folder").asText());
    assertThat(line.resolve("problem.json")).hasContent(tab.download("problem.json"));
    try (Stream<Path> places = Files.list(line.resolve("scenarios"))) {
      assertThat(places).hasSameSizeAs(shown.names());
    }
    for (JsonNode scenario : shown.comparison()) {
      Path place = line.resolve("scenarios").resolve(scenario.get("id").asText());
      assertThat(Files.exists(place.resolve("plan.json"))).isEqualTo(scenario.hasNonNull("plan"));
      if (scenario.hasNonNull("plan")) {
        Evaluation saved =
            Reline.check(Reline.read(place.resolve("problem.json")), place.resolve("plan.json"));
        assertThat(saved.cost().total())
            .isEqualByComparingTo(scenario.at("/plan/cost/value").decimalValue());
        assertThat(saved.violations()).hasSize(scenario.at("/plan/broken").asInt());
      }
    }
  }

  private Click randomClick(Tab tab) {
    Problem problem = tab.problem();
    String task = pick(problem.tasks()).id();
    String scenario =
        shown.comparison().get(random.nextInt(shown.names().size())).get("id").asText();
    int small = 1 + random.nextInt(3);
    nextFound = Result.of(problem, Reline.check(problem, randomPlan(problem)));
    return pick(
        List.of(
            new Click("Undo", "{}"),
            new Click("Undo", "{}"),
            new Click("Redo", "{}"),
            new Click("Solve", "{'scenario': '%s', %s}".formatted(shown.inView(), SETTINGS)),
            new Click("Vary", "{'demandPercent': '-10', 'maxWorkers': '', %s}".formatted(SETTINGS)),
            new Click("ShowScenario", "{'id': '%s'}".formatted(scenario)),
            new Click("CopyScenario", "{'name': 'Copy'}"),
            new Click(
                "RenameScenario", "{'id': '%s', 'name': 'Name %d'}".formatted(scenario, small)),
            new Click("DeleteScenario", "{'id': '%s'}".formatted(scenario)),
            new Click("Freeze", "{'periods': %d}".formatted(small / 3)),
            new Click("Pin", "{'task': '%s', 'station': %d}".formatted(task, small - 1)),
            new Click(
                "EditPlan",
                "{'edit': {'kind': '%s', 'period': 1, 'onward': %s, 'station': %d, 'task': '%s', 'workers': 2}}"
                    .formatted(
                        pick(List.of(PlanEdit.Kind.values())), random.nextBoolean(), small, task)),
            new Click(
                "Enter",
                "{'entries': [{'field': '%s', 'row': 0, 'text': '%s'}]}"
                    .formatted(
                        pick(List.of("wage", "tasks.id", "tasks.time", "periods.name", "currency")),
                        pick(List.of("7", "12,5", "x", "-1")))),
            new Click(
                "InsertRow",
                "{'table': '%s', 'row': 1}"
                    .formatted(pick(List.of("forecast", "tasks", "models")))),
            new Click(
                "RemoveRows",
                "{'table': '%s', 'first': 0, 'last': 0}"
                    .formatted(pick(List.of("forecast", "tasks"))))));
  }

  private Plan randomPlan(Problem problem) {
    Supplier<String> line =
        () ->
            problem.tasks().stream()
                .map(Task::id)
                .reduce((all, next) -> all + (random.nextInt(4) == 0 ? " " : "|") + next)
                .orElseThrow();
    return ShortPlans.of(
        Stream.generate(line).limit(problem.periods().size()).toArray(String[]::new));
  }

  private Tab start() {
    server =
        new LocalServer(
            folder,
            (files, request, frozen) -> {
              PlanFiles.write(nextFound, files.best());
              SolveMessage end =
                  SolveMessage.end(new SolveMessage.Outcome(false, "", List.of(), List.of()));
              return List.of("printf", "%s\\n", SolveMessage.plan().toLine(), end.toLine());
            });
    return server.tab('.');
  }

  private Shown look(Tab tab) {
    JsonNode view = tab.look("compare");
    List<String> names = view.at("/line/scenarios").findValuesAsText("name");
    return new Shown(
        view.at("/line/inView").asText(),
        names,
        view.get("comparison"),
        tab.look("adjust").get("board"),
        tab.look("set").get("set"),
        view.at("/line/frozen").asInt());
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
