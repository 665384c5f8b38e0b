package dev.reline.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.internal.exact.export.ModelExport;
import dev.reline.model.Costs;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Reduction;
import dev.reline.model.Series;
import dev.reline.model.Task;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** The files are read by COIN-OR's cbc, where that is installed. */
class ExportCommandTest {
  private static final Path LINES = Path.of("../instances");
  private static final Pattern OPTIMUM = Pattern.compile("^Optimal - objective value (\\S+)");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"model.mps", "model.LP"})
  void keepsEveryDigitAndTheConstantAndTextInItsPlace(String name) {
    Problem problem =
        Problem.of(
                "two\nEnd",
                List.of(
                    Task.of("Ä\nENDATA", 1.23456789).withStation(2).withMoveCost(1234567.891),
                    Task.of("B", 1)),
                List.of(Period.of(3)))
            .withCosts(Costs.NONE.withRecoverable(Series.of(7654321.123)));
    String text =
        new String(
            new ModelExport(problem, Set.of()).toBytes(Path.of(name)), StandardCharsets.US_ASCII);
    assertThat(text)
        .contains("1234567.891", "123456789")
        .containsPattern("constant cost -7654321.123|- 7654321.123 constant");
    assertThat(text.lines().filter(line -> line.matches("(?i)end(ata)?"))).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"model.mps", "model.lp"})
  void cbcAgreesWithTheEnumerator(String name) throws Exception {
    for (int seed = 0; seed < 30; seed++) {
      Problem problem = seed % 3 == 2 ? RandomProblems.whole(seed) : RandomProblems.tiny(seed);
      Path file = folder.resolve(name);
      Files.write(file, new ModelExport(problem, EnumSet.allOf(Reduction.class)).toBytes(file));
      Optional<BigDecimal> optimum = Enumerator.optimum(problem);
      if (optimum.isEmpty()) {
        assertThat(cbc(file)).as(problem.name()).containsIgnoringCase("infeasible");
      } else {
        assertOptimum(file, optimum.get().doubleValue());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper-10x8-f3", "paper-13x7-f4"})
  void cbcReachesTheKnownOptimum(String name) throws Exception {

    String best =
        Files.readAllLines(LINES.resolve("best.tsv")).stream()
            .filter(row -> row.startsWith(name + "\t"))
            .findFirst()
            .orElseThrow()
            .split("\t", -1)[1];
    Path mps = folder.resolve("model.mps");
    Path lp = folder.resolve("model.lp");
    CommandLine command =
        new CommandLine(new ExportCommand()).setOut(new PrintWriter(Writer.nullWriter()));
    assertThat(
            command.execute(
                LINES.resolve("small/" + name + ".json").toString(),
                "--out",
                mps.toString(),
                "--out",
                lp.toString()))
        .isZero();
    assertOptimum(mps, Double.parseDouble(best));
    assertOptimum(lp, Double.parseDouble(best));
  }

  private void assertOptimum(Path model, double cost) throws Exception {
    String verdict = cbc(model);
    Matcher optimum = OPTIMUM.matcher(verdict);
    assertThat(optimum.find()).as(verdict).isTrue();
    assertThat(Double.parseDouble(optimum.group(1))).isCloseTo(cost, within(1e-4));
  }

  /** Returns the first line of the solution. */
  private String cbc(Path model) throws Exception {
    Path solution = folder.resolve("solution.txt");
    Files.deleteIfExists(solution);
    Process process;
    try {
      process =
          new ProcessBuilder("cbc", model.toString(), "solve", "solution", solution.toString())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
    } catch (IOException e) {
      return abort("cbc is not installed");
    }
    assertThat(process.waitFor()).isZero();
    return Files.readAllLines(solution).get(0);
  }
}
