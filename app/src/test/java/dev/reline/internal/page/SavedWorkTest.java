package dev.reline.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reline.Reline;
import dev.reline.SampleLines;
import dev.reline.internal.page.saved.Archive;
import dev.reline.internal.page.saved.Workspace;
import dev.reline.internal.page.work.Folders;
import dev.reline.model.Costs;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is on the disk opens whole, and what cannot be saved is not done. */
class SavedWorkTest {
  private static final Path RELEASED = Path.of("src/test/resources/saved-1.0");
  private static final String WAGE = "{'entries': [{'field': 'wage', 'row': 0, 'text': '7'}]}";

  @TempDir Path folder;

  /**
   * The fixture is the desk lamp as release 1.0 saved it: solved, varied twice, pinned and frozen.
   */
  @Test
  void workSavedByTheLastReleaseOpensWhole() throws IOException {
    try (Stream<Path> files = Files.walk(RELEASED)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(RELEASED.relativize(file).toString()));
      }
    }
    for (int start = 0; start < 2; start++) {
      try (LocalServer server = new LocalServer(folder)) {
        Tab tab = server.tab('.');
        JsonNode view = tab.look("compare");
        assertThat(view.get("comparison"))
            .extracting(
                each ->
                    Stream.of("/name", "/plan/cost/text", "/plan/status", "/plan/saving/text")
                        .map(part -> each.at(part).asText())
                        .collect(Collectors.joining(" "))
                        .strip())
            .containsExactlyInAnyOrder(
                "Base 154950 optimal",
                "As solved 154950 optimal 1970",
                "Demand +10 % 167570 optimal 500",
                "Demand +900 %");
        assertThat(view.at("/line/frozen").asInt()).isEqualTo(2);
        assertThat(view.at("/line/currency").asText()).isEqualTo("EUR");
        assertThat(view.at("/line/pinned")).hasSize(1);
        assertThat(view.at("/line/warnings")).isEmpty();
        assertThat(tab.problem())
            .isEqualTo(Reline.read(RELEASED.resolve("desk-lamp/problem.json")));
      }
    }
    Problem example = Reline.read(Path.of("../instances/examples/desk-lamp.xlsx"));
    assertThat(new Workspace(folder, new Archive.Judge(Reline::check, "")).begunAs(example))
        .isPresent();
  }

  @Test
  void aFileChangedByHandIsTakenUpAsAStepAndTheWorkOutlivesItsHistory() throws IOException {
    saveChain();
    Problem dearer = SampleLines.chain().withCosts(Costs.NONE.withWage(Series.of(200)));
    Reline.write(dearer, folder.resolve("chain/problem.json"));
    try (LocalServer server = new LocalServer(folder)) {
      assertThat(server.tab('.').look("").at("/plan/cost/text").asText()).isEqualTo("1025");
      assertThat(server.tab('.').act("Undo", "{}").at("/plan/cost/text").asText()).isEqualTo("525");
    }
    Folders.discard(folder.resolve("chain/history"));
    Files.writeString(folder.resolve("chain/plan.json"), "{");
    try (LocalServer server = new LocalServer(folder)) {
      JsonNode view = server.tab('.').look("");
      assertThat(view.at("/plan/cost/text").asText()).isEqualTo("525");
      assertThat(view.at("/line/warnings/0").asText()).contains("plan.json.damaged");
    }
  }

  @Test
  void aChangeThatCannotBeSavedIsNotMade() throws IOException {
    saveChain();
    try (LocalServer server = new LocalServer(folder)) {
      Tab tab = server.tab('.');
      JsonNode before = tab.look("set");
      Files.delete(folder.resolve("chain/page.json"));
      Files.createDirectory(folder.resolve("chain/page.json"));
      assertThat(tab.send("POST", "do/Enter?", WAGE.replace('\'', '"').getBytes(UTF_8)).body())
          .contains("could not be saved");
      assertThat(tab.look("set")).isEqualTo(before);
    }
  }

  @Test
  void aDamagedIndexIsNamedAndLeftAsItIs() throws IOException {
    saveChain();
    Path index = folder.resolve("chain/page.json");
    String damaged = Files.readString(index).replace("\"inView\":\"base\"", "\"inView\":null");
    Files.writeString(index, damaged);
    try (LocalServer server = new LocalServer(folder)) {
      assertThat(
              server.tab('.').attempt("Resume", "{'id': 'chain'}").at("/faults/0/cause").asText())
          .contains("damaged");
    }
    assertThat(index).hasContent(damaged);
  }

  private void saveChain() {
    try (LocalServer server = new LocalServer(folder)) {
      Tab tab = server.tab('.');
      tab.open(SampleLines.chain());
      tab.open(SampleLines.chain(), ShortPlans.of("A B|C", "A|B|C"), "plan");
    }
  }
}
