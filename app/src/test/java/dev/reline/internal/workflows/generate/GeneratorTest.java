package dev.reline.internal.workflows.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reline.Reline;
import dev.reline.internal.app.cli.Main;
import dev.reline.internal.common.check.Checker;
import dev.reline.model.Closing;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorTest {
  private static final LoadWindow WINDOW = LoadWindow.of(0.85, 0.15, 0.25);

  private static GeneratorParameters realistic(
      long seed, int tasks, double strength, double rules, OptionalInt maxMoves) {
    return new GeneratorParameters(
        "test",
        seed,
        GeneratorParameters.Style.REALISTIC,
        tasks,
        strength,
        12,
        OptionalInt.empty(),
        0.25,
        12,
        GeneratorParameters.Formulation.F3,
        WINDOW,
        Closing.END,
        rules,
        maxMoves,
        Additions.NONE,
        true);
  }

  @Test
  void everyRecipeHasAValidWitness() {
    for (int seed = 0; seed < 500; seed++) {
      Random random = new Random(seed * 7919L);
      LoadWindow load =
          List.of(WINDOW, LoadWindow.DEFAULT, LoadWindow.of(0.8, 0.05, 0.1)).get(seed % 3);
      GeneratorParameters recipe =
          new GeneratorParameters(
              "test",
              seed,
              GeneratorParameters.Style.values()[seed % 2],
              1 + random.nextInt(40),
              random.nextDouble(),
              1 + random.nextInt(8),
              random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of(1 + random.nextInt(50)),
              0.8 * random.nextDouble(),
              6,
              GeneratorParameters.Formulation.values()[1 + random.nextInt(3)],
              load,
              Closing.values()[random.nextInt(2)],
              random.nextDouble(),
              random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of(random.nextInt(10)),
              seed < 300
                  ? Additions.NONE
                  : new Additions(1 + random.nextInt(4), 1 + random.nextInt(4), random.nextInt(5)),
              true);
      Generated generated = Generator.generate(recipe);
      assertThat(
              new Checker(generated.problem())
                  .check(generated.witness().orElseThrow().plan())
                  .violations())
          .as("seed %d", seed)
          .isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2, 0.6, 0.9, 1})
  void meetsTheOrderStrength(double strength) {
    List<Task> tasks =
        Generator.generate(realistic(1, 200, strength, 0, OptionalInt.empty())).problem().tasks();
    Map<String, Set<String>> ancestors = new HashMap<>();
    for (Task task : tasks) {
      Set<String> all = new HashSet<>(task.after());
      task.after().forEach(id -> all.addAll(ancestors.get(id)));
      ancestors.put(task.id(), all);
    }
    assertThat(ancestors.values().stream().mapToInt(Set::size).sum() / (200 * 199 / 2.0))
        .isCloseTo(strength, within(0.01));
  }

  @Test
  void putsTheChosenShareUnderRulesAndStillForcesChange() {
    Generated generated = Generator.generate(realistic(2, 1000, 0.5, 0.1, OptionalInt.of(100)));
    Problem problem = generated.problem();
    Set<String> ruled = new HashSet<>();
    Stream.concat(problem.together().stream(), problem.apart().stream()).forEach(ruled::addAll);
    problem.tasks().stream()
        .filter(task -> !task.allowedStations().isEmpty())
        .forEach(task -> ruled.add(task.id()));
    assertThat(ruled).hasSize(100);
    assertThat(problem.together()).hasSize(16);
    assertThat(problem.apart()).hasSize(16);
    assertThat(problem.periods()).allMatch(period -> period.maxMoves().equals(OptionalInt.of(100)));
    assertThat(generated.witness().orElseThrow().periods())
        .anyMatch(period -> period.moves().size() > 50);
  }

  @Test
  void dressingKeepsAnUnsortedGraph() {
    Problem graph =
        Problem.of(
            "graph",
            List.of(
                Task.of("c", 4.5).withAfter("b"),
                Task.of("a", 3),
                Task.of("z", 0),
                Task.of("b", 7).withAfter("a").withStation(9)),
            List.of(Period.of(1)));
    Problem dressed =
        Generator.dress(graph, realistic(1, 4, 0.5, 0, OptionalInt.empty())).problem();
    assertThat(dressed.tasks())
        .usingRecursiveFieldByFieldElementComparatorOnFields("id", "time", "after")
        .isEqualTo(graph.tasks());
    assertThat(dressed.tasks())
        .allMatch(task -> task.station().orElseThrow() <= 4 && !task.moveCost().isZero());
    assertThat(dressed.periods()).hasSize(12);
  }

  @Test
  void drawsWorkersModelsAndLimitsThatMatterAndKeepsThemInAGivenGraph(@TempDir Path folder) {
    Path made = folder.resolve("plant.json");
    assertThat(generate(made, "--tasks 40 --stations 30 --max-workers 4 --models 3 --limits 2"))
        .isZero();
    Problem problem = Reline.read(made);
    assertThat(problem.format()).isEqualTo(2);
    assertThat(problem.limits()).containsOnlyKeys("strain", "floor");
    assertThat(problem.load().maxModel()).isPresent();
    assertThat(problem.periods().stream().map(Period::mix).distinct()).hasSizeGreaterThan(6);
    BigDecimal cycle = problem.periods().get(0).cycleTime().value();
    assertThat(problem.tasks()).anyMatch(task -> task.time().at(1).compareTo(cycle) > 0);

    Path again = folder.resolve("again.json");
    assertThat(generate(again, "--seed 2", made.toString())).isZero();
    assertThat(Reline.read(again).tasks())
        .usingRecursiveFieldByFieldElementComparatorOnFields("id", "time", "modelTimes", "uses")
        .isEqualTo(problem.tasks());
    assertThat(generate(again, "--models 2", made.toString())).isEqualTo(2);
    assertThat(generate(again, "--limits 1 --unchecked")).isEqualTo(2);
    assertThat(generate(again, "--max-workers 0")).isEqualTo(2);
  }

  private static int generate(Path out, String options, String... more) {
    List<String> args = new ArrayList<>(List.of("generate", "--out", out.toString()));
    args.addAll(List.of(options.split(" +")));
    args.addAll(List.of(more));
    PrintWriter quiet = new PrintWriter(new StringWriter());
    return Main.execute(quiet, quiet, args.toArray(String[]::new));
  }

  /** Holds "one seed, one file": the benchmark set must be what its own recipes give. */
  @Test
  void theBenchmarkSetIsWhatItsRecipesGive(@TempDir Path folder) throws IOException {
    Path set = Path.of("../instances");
    List<String> recipes =
        Files.readAllLines(set.resolve("recipes.txt")).stream()
            .filter(line -> !line.startsWith("#"))
            .toList();
    assertThat(recipes).hasSizeGreaterThan(15);
    for (String recipe : recipes) {
      List<String> words = List.of(recipe.split(" +", 2));
      String name = Path.of(words.get(0)).getFileName().toString();
      Path made = folder.resolve(name + ".json");
      assertThat(generate(made, words.get(1), "--name", name)).isZero();
      assertThat(Files.mismatch(made, set.resolve(words.get(0) + ".json"))).as(name).isEqualTo(-1);
    }
  }
}
