package dev.reline.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BalanceCommandTest {
  private CommandRunner reline;

  /** Station 1 carries 2.5 minutes and station 2 half a minute; there is no forecast. */
  @BeforeEach
  void writeALine(@TempDir Path folder) throws IOException {
    reline = new CommandRunner(folder);
    reline.write(
        "line.csv",
        "Task,Time (min),Predecessors,Station\nA,1,,1\nB,0.5,A,1\nC,0.5,B,1\nD,0.5,C,1\nE,0.5,D,2\n");
  }

  @Test
  void evensOutTodaysStationsAndWritesAnOrdinaryPlan() throws IOException {
    assertThat(
            reline.expect(
                0, "balance @line.csv --out @plan.json --out @plan.html --out @plan.xlsx"))
        .containsPattern("Greatest load +2.5 +1.5")
        .containsPattern("Output in 60 +24 +40")
        .contains("C (from 1), D (from 1), E", "or as good with fewer moves");
    assertThat(reline.text("plan.json")).contains("\"proven\": \"moves\"");
    assertThat(reline.text("plan.html")).contains("How even the line is");
    reline.expect(0, "check @line.csv @plan.json --cycle-time 1.5");
    reline.expect(0, "check @line.csv @plan.xlsx --cycle-time 1.5");
  }

  @Test
  void keepsToAMoveLimit() {
    assertThat(reline.expect(0, "balance @line.csv --stations 2 --max-moves 1"))
        .containsPattern("Greatest load +2.5 +2\n")
        .contains("at most 1 move");
    assertThat(reline.expect(3, "balance @line.csv --stations 1 --max-moves 0"))
        .contains("No line of 1 workplace keeps the rules with at most 0 moves");
  }

  @Test
  void refusesWhatItCannotDo() throws IOException {
    assertThat(reline.expect(3, "balance @line.csv --stations 6")).contains("--max-stations");
    assertThat(reline.expect(2, "balance @line.csv --stations 0")).contains("must be from 1");
    assertThat(reline.expect(2, "balance @line.csv --period May")).contains("none is named 'May'");
    reline.write("new.csv", "Task,Time (s),Predecessors\nA,1,\nB,2,A\n");
    assertThat(reline.expect(2, "balance @new.csv")).contains("--stations");
  }

  @Test
  void capacityCountsOutputInTheUnitOfTheFileAndWritesARowAsAPlan() throws IOException {
    assertThat(
            reline.expect(
                0, "capacity @line.csv --stations 2..3 --available-time 1h --plan 3=@three.json"))
        .containsPattern("2 +1.5 +1.5 +40 ");
    reline.expect(0, "check @line.csv @three.json --cycle-time 1");
    reline.expect(2, "capacity @line.csv --stations 2..3 --plan 4=@four.json");
  }
}
