package dev.reline.internal.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.model.Costs;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.read.ReadOptions;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarkFormatsTest {
  static final String ALB =
      "<number of tasks>\n3\n\n<cycle time>\n12\n<order strength>\n0,667\n<task times>\n1 4\n2:7,5\n3\t2\n<precedence relations>\n1,2\n1, 3\n<end>\n";
  static final String IN2 = "3\r\n4\r\n7.5\r\n2\r\n1,2\r\n1,3\r\n-1,-1\r\n\u001a";

  @TempDir Path folder;

  private Loaded read(String name, String text, ReadOptions options) {
    return ProblemFiles.read(
        Samples.write(folder, name, text.getBytes(StandardCharsets.UTF_8)), options);
  }

  @Test
  void aBareAlbCountsStationsUnderAnyName() {
    for (String name : List.of("three.alb", "three.txt", "three.json")) {
      Loaded loaded = read(name, ALB, ReadOptions.defaults());
      assertThat(loaded.problem())
          .isEqualTo(
              Problem.of(
                      "three",
                      List.of(
                          Task.of("1", 4),
                          Task.of("2", 7.5).withAfter("1"),
                          Task.of("3", 2).withAfter("1")),
                      List.of(Period.of(12)))
                  .withCosts(Costs.STATION_COUNT));
      assertThat(loaded.warnings()).isEmpty();
    }
  }

  @Test
  void optionalSectionsAreHonouredOrWarnedOf() {
    Loaded loaded =
        read(
            "a.alb",
            ALB.replace(
                "<end>",
                "<linked tasks>\n1,2\n<incompatible tasks>\n2,3\n<setup times forward>\n1,2:5\n<empty section>\n<end>"),
            ReadOptions.defaults());
    assertThat(loaded.problem().together()).containsExactly(List.of("1", "2"));
    assertThat(loaded.problem().apart()).containsExactly(List.of("2", "3"));
    assertThat(loaded.warnings()).singleElement().asString().contains("<setup times forward>");
  }

  @Test
  void albFaultsNameTheirLines() {
    assertThatThrownBy(
            () ->
                read(
                    "a.alb",
                    ALB.replace("\n3\n", "\n4\n")
                        .replace("1 4", "1 -4")
                        .replace("1, 3", "1,8\n2,1"),
                    ReadOptions.defaults()))
        .hasMessageContainingAll(
            "line 2: 4 tasks are announced",
            "line 9: the time of task \"1\" is negative",
            "line 14: the arc names the unknown task \"8\"",
            "line 15: precedence cycle: 1 -> 2 -> 1");
  }

  @Test
  void in2NeedsACycleTime() {
    assertThat(Samples.graph(read("a.dat", IN2, Samples.CYCLE).problem())).isEqualTo("4 7.5<1 2<1");
    assertThatThrownBy(() -> read("a.IN2", IN2, ReadOptions.defaults()))
        .hasMessageContaining("give --cycle-time");
  }

  @Test
  void anArcNeverStandsInForAMissingTime() {
    assertThatThrownBy(() -> read("a.IN2", IN2.replace("7.5\r\n", ""), Samples.CYCLE))
        .hasMessageContaining("line 4: expected time 3 of 3");
  }
}
