package dev.reline.internal.formats.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.internal.formats.report.Alternative;
import dev.reline.internal.formats.report.PeakLine;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.read.ReadOptions;
import dev.reline.result.Result;
import dev.reline.result.Run;
import dev.reline.result.Status;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaTest {
  private static final Path PROBLEM = Path.of("../schema/problem.schema.json");
  private static final Path PLAN = Path.of("../schema/plan.schema.json");

  @TempDir Path folder;

  private static JsonSchema schema(Path file) throws IOException {
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
        .getSchema(Files.readString(file));
  }

  private static Set<String> keys(Path schema, String... path) {
    JsonTree node = JsonTree.read(schema);
    for (String key : path) {
      node = node.get(key).orElseThrow();
    }
    return node.get("properties").orElseThrow().members().keySet();
  }

  @Test
  void theSchemaAndTheReaderKnowTheSameKeys() {
    assertThat(keys(PROBLEM)).hasSameElementsAs(ProblemJsonReader.ROOT_KEYS);
    assertThat(keys(PROBLEM, "$defs", "task")).hasSameElementsAs(ProblemJsonReader.TASK_KEYS);
    assertThat(keys(PROBLEM, "$defs", "period")).hasSameElementsAs(ProblemJsonReader.PERIOD_KEYS);
    assertThat(keys(PROBLEM, "properties", "load")).hasSameElementsAs(ProblemJsonReader.LOAD_KEYS);
    assertThat(keys(PROBLEM, "properties", "costs")).hasSameElementsAs(ProblemJsonReader.COST_KEYS);
    assertThat(keys(PROBLEM, "properties", "stations"))
        .hasSameElementsAs(ProblemJsonReader.STATION_KEYS);
    assertThat(keys(PROBLEM, "$defs", "shift")).hasSameElementsAs(ProblemJsonReader.SHIFT_KEYS);
    assertThat(keys(PROBLEM, "properties", "stock"))
        .hasSameElementsAs(ProblemJsonReader.STOCK_KEYS);
    assertThat(keys(PROBLEM, "$defs", "equipment"))
        .hasSameElementsAs(ProblemJsonReader.EQUIPMENT_KEYS);
  }

  @Test
  void writtenProblemsAreValid() throws IOException {
    JsonSchema schema = schema(PROBLEM);
    for (long seed = 0; seed < 120; seed++) {
      assertThat(
              schema.validate(
                  new String(
                      ProblemJsonWriter.toBytes(
                          seed < 40
                              ? RandomProblems.tiny(seed)
                              : seed < 80 ? RandomProblems.real(seed) : RandomProblems.whole(seed)),
                      StandardCharsets.UTF_8),
                  InputFormat.JSON))
          .isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"format\": 1|\"format\": 4",
        "\"time\": 14|\"time\": -14",
        "\"time\": 14|\"time\": []",
        "\"time\": 14,|''",
        "\"station\": 1|\"station\": 0",
        "\"wage\"|\"wages\"",
        "\"demand\": 7200,|''",
        "\"demand\": 7200|\"cycleTime\": 9, \"demand\": 7200",
        "\"target\": 0.85,|''"
      })
  void theSchemaAndTheReaderRefuseTheSameFaults(String good, String bad) throws IOException {
    String json =
        Files.readString(Path.of("../instances/examples/desk-lamp.json")).replace(good, bad);
    Path file = Files.writeString(folder.resolve("bad.json"), json);
    assertThat(schema(PROBLEM).validate(json, InputFormat.JSON)).isNotEmpty();
    assertThatThrownBy(() -> ProblemFiles.read(file, ReadOptions.defaults()))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void writtenPlansAreValidAndEveryKeyIsDescribed() throws IOException {
    Problem problem =
        Problem.of(
            "two",
            List.of(Task.of("A", 5).withStation(1), Task.of("B", 5).withStation(1)),
            List.of(Period.of(6).withName("Jan")));
    Plan plan =
        new Plan(
            List.of(
                new Plan.Layout(
                    List.of(
                        new Plan.Station(1, List.of("A")), new Plan.Station(2, List.of("B"))))));
    Optional<Run> run =
        Optional.of(
            new Run(
                "auto",
                1,
                Duration.ofSeconds(1),
                Optional.of(Duration.ZERO),
                Optional.empty(),
                Optional.empty(),
                true));
    Path file = folder.resolve("plan.json");
    PlanFiles.write(
        new Result(
            problem,
            Status.INFEASIBLE,
            Optional.empty(),
            Optional.empty(),
            Optional.of("too long"),
            List.of(),
            run),
        file);
    assertThat(schema(PLAN).validate(Files.readString(file), InputFormat.JSON)).isEmpty();
    PlanFiles.write(
        new Result(
            problem,
            Status.OPTIMAL,
            Optional.of(new Checker(problem).check(plan)),
            Optional.of(BigDecimal.ZERO),
            Optional.empty(),
            List.of("careful"),
            run),
        file);
    String json = Files.readString(file);
    assertThat(schema(PLAN).validate(json, InputFormat.JSON)).isEmpty();
    assertThat(schema(PLAN).validate(json.replace("optimal", "infeasible"), InputFormat.JSON))
        .isNotEmpty();
    assertThat(schema(PLAN).validate(json.replace("\"tasks\"", "\"jobs\""), InputFormat.JSON))
        .isNotEmpty();
    JsonTree written = JsonTree.read(file);
    assertThat(keys(PLAN)).containsAll(written.members().keySet());
    assertThat(keys(PLAN, "$defs", "period"))
        .containsAll(written.get("periods").orElseThrow().items().get(0).members().keySet());
  }

  @Test
  void thePlanSchemaKnowsEveryKeyOfFormatThree() throws IOException {
    Path file = folder.resolve("plan.json");
    PlanFiles.write(
        PeakLine.result(),
        file,
        ReportContext.NONE
            .withScenario("High")
            .withAlternatives(
                List.of(new Alternative("Keep the line", Optional.empty(), 0, true))));
    JsonTree written = JsonTree.read(file);
    JsonTree period = written.get("periods").orElseThrow().items().get(1);

    assertThat(schema(PLAN).validate(Files.readString(file), InputFormat.JSON)).isEmpty();
    assertThat(written.get("format").flatMap(JsonTree::id)).contains("3");
    assertThat(keys(PLAN)).containsAll(written.members().keySet());
    assertThat(keys(PLAN, "$defs", "period")).containsAll(period.members().keySet());
    assertThat(keys(PLAN, "$defs", "station"))
        .containsAll(period.get("stations").orElseThrow().items().get(0).members().keySet());
  }
}
