package dev.reline.internal.workflows.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.workflows.compare.ReferenceCost;
import dev.reline.internal.workflows.folder.FileNames;
import dev.reline.options.SolveOptions;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchPartsTest {
  @TempDir Path folder;

  @Test
  void outputsNeverShareAName() {
    List<String> files =
        List.of(
            "alone.json",
            "a.json",
            "a.csv",
            "a.json.alb",
            "B.json",
            "b.json",
            "x".repeat(240) + ".json",
            "50% é+#.json");
    List<String> names =
        BatchInput.named(files.stream().map(name -> FileNames.in(folder, name)).toList()).stream()
            .map(BatchInput::name)
            .toList();
    assertThat(names).contains("alone", "a.csv", "50% é+#").allMatch(name -> name.length() <= 200);
    assertThat(names.stream().map(name -> name.toLowerCase(Locale.ROOT))).doesNotHaveDuplicates();
  }

  @Test
  void eachNameIsInOneShard() {
    for (int count : new int[] {1, 2, 3, 7, 100}) {
      for (int i = 0; i < 50; i++) {
        String name = "line" + i;
        assertThat(
                IntStream.rangeClosed(1, count)
                    .filter(index -> new Shard(index, count).holds(name)))
            .hasSize(1);
      }
    }
  }

  @Test
  void theShardRuleIsFixed() {
    // The SHA-256 of "abc" begins with ba, which is 186.
    assertThat(new Shard(187, 256).holds("abc")).isTrue();
  }

  @Test
  void locksExcludeOnlyOverlappingShards() throws IOException {
    try (FolderLock third = new FolderLock(folder);
        FolderLock other = new FolderLock(folder)) {
      assertThat(third.tryAcquire(new Shard(3, 3))).isTrue();
      try (FolderLock first = new FolderLock(folder)) {
        assertThat(first.tryAcquire(new Shard(1, 3))).isTrue();
        assertThat(other.tryAcquire(new Shard(1, 2))).isFalse();
      }
      assertThat(other.tryAcquire(Shard.ALL)).isFalse();
      assertThat(other.tryAcquire(new Shard(1, 2))).isTrue();
    }
  }

  @Test
  void aDeadlineIsSharedAndLeftoverTimePassedOn() {
    AtomicReference<Duration> clock = new AtomicReference<>(Duration.ZERO);
    Timetable timetable =
        new Timetable(
            Lines.options(
                SolveOptions.defaults().withTime(Duration.ofSeconds(40)),
                Optional.of(Duration.ofSeconds(103)),
                List.of()),
            clock::get);
    assertThat(timetable.share(10, 2)).contains(Duration.ofSeconds(20));
    clock.set(Duration.ofSeconds(4));
    assertThat(timetable.share(8, 2)).contains(Duration.ofSeconds(24));
    assertThat(timetable.share(2, 2)).contains(Duration.ofSeconds(40));
    timetable.note(Duration.ofSeconds(24), Duration.ofSeconds(26));
    assertThat(timetable.share(8, 2)).contains(Duration.ofSeconds(23));
    assertThat(timetable.tooLate()).isFalse();
    clock.set(Duration.ofSeconds(100));
    assertThat(timetable.tooLate()).isTrue();
  }

  @Test
  void aDamagedStateFileCountsAsMissingAndALaterOneIsRefused() throws IOException {
    Path file = folder.resolve("state.json");
    BatchOutcome outcome =
        new BatchOutcome(
            BatchStatus.FEASIBLE,
            "",
            Optional.of(new BigDecimal("-1.5")),
            Optional.of(BigDecimal.TEN.negate()),
            Duration.ofMillis(7),
            Optional.of(
                new BatchOutcome.Heuristic(
                    BigDecimal.ONE, new ReferenceCost(BigDecimal.ZERO, true))),
            Optional.of(3),
            List.of("note"),
            List.of("é\n\""));
    BatchEntry entry =
        new BatchEntry(
            "content",
            new BatchSettings("reading", "search"),
            outcome,
            Map.of("json", "digest"),
            true);
    StateFiles.write(file, entry);
    assertThat(StateFiles.readEntry(file)).contains(entry);
    String text = Files.readString(file);
    for (int length = 0; length < text.strip().length(); length++) {
      Files.writeString(file, text.substring(0, length));
      assertThat(StateFiles.readEntry(file)).isEmpty();
    }
    Files.writeString(file, "{\"format\": 2}");
    assertThatThrownBy(() -> StateFiles.readEntry(file)).hasMessageContaining("later Reline");
  }

  @Test
  void aSearchIsStarvedByABusyMachineOrALateStart() {
    Duration ten = Duration.ofSeconds(10);
    Duration two = Duration.ofSeconds(2);
    Timetable timed =
        new Timetable(
            Lines.options(SolveOptions.defaults().withTime(ten), Optional.empty(), List.of()),
            () -> Duration.ZERO);
    assertThat(timed.starved(ten, ten, two, 4, 1)).isTrue();
    assertThat(timed.starved(ten, ten, Duration.ofSeconds(9), 4, 1)).isFalse();
    assertThat(timed.starved(ten, two, two, 4, 1)).as("it ended by itself").isFalse();
    assertThat(timed.starved(ten, ten, two, 4, 4)).as("four jobs share one core").isFalse();

    Timetable late =
        new Timetable(
            Lines.options(SolveOptions.defaults(), Optional.of(Duration.ofSeconds(40)), List.of()),
            () -> Duration.ZERO);
    assertThat(late.starved(two, two, two, 4, 1)).isTrue();
    assertThat(late.starved(two, two, two, 16, 1)).isFalse();
  }

  @Test
  void aWorkerInheritsNoHeapSizeAboveItsShare() {
    assertThat(
            WorkerCommand.javaOptions(
                List.of("-Xms5g", "-XX:MinHeapSize=5g", "-Xmn3g", "-Da=b"), 8L << 30, 4))
        .containsExactly("-Xmx2048m", "-Da=b");
    assertThat(WorkerCommand.javaOptions(List.of("-Xms5g", "-Xmx6g"), 6L << 30, 4))
        .containsExactly("-Xms5g", "-Xmx6g");
  }

  @Test
  void aMergeKeepsTheShardsReadingOptionsUnlessItIsGivenOthers() throws IOException {
    Path demand = Files.writeString(folder.resolve("demand.csv"), "new");
    String options = "--sheet=Line 2 --wage=5 ";
    BatchSettings last = new BatchSettings(options + Digests.of("old"), "seed=1");
    assertThat(last.updated(List.of("--wage=5"), SharedFiles.NONE)).isEqualTo(last);
    assertThat(last.updated(List.of("--wage=6"), SharedFiles.NONE).reading())
        .isEqualTo("--wage=6 " + Digests.of("old"));
    assertThat(last.updated(List.of(), new SharedFiles(Optional.of(demand), List.of())).reading())
        .isEqualTo(options + Digests.of("new"));
  }
}
