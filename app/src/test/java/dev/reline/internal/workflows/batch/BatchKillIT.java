package dev.reline.internal.workflows.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real batches and workers, killed at seeded points. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BatchKillIT {
  private static final int PROBLEMS = 24;
  private static final String[] QUICK = {"--engine", "construct", "--work", "200000"};

  @TempDir Path in;
  @TempDir Path out;
  private Process batch;
  private BufferedReader log;

  @AfterEach
  void leaveNothingRunning() {
    batch.destroyForcibly();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void aKilledBatchResumes(long seed) throws Exception {
    Random random = new Random(seed);
    writeProblems();
    int solved = 0;
    for (int kill = 0; kill < 2; kill++) {
      start(QUICK);
      int point = 1 + random.nextInt(4);
      awaitLine("[" + point + "/");
      solved += point;
      List<ProcessHandle> workers = batch.children().toList();
      Thread.sleep(random.nextInt(20));
      batch.destroyForcibly().waitFor();
      assertThat(workers).isNotEmpty();
      awaitDeath(workers);
      checkedPlans();
    }
    start(QUICK);
    assertThat(
            Integer.parseInt(awaitLine("up to date").replaceAll(".*: (\\d+) up to date.*", "$1")))
        .isGreaterThanOrEqualTo(solved);
    assertThat(finish()).isZero();
    assertThat(checkedPlans()).isEqualTo(PROBLEMS);
    assertThat(Lines.visibleFiles(out)).hasSize(PROBLEMS + 2);
    assertThat(out.resolve(".reline/scratch")).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({"3, KILL, killed", "4, SEGV, crashed"})
  void aLostWorkerFailsOneProblem(long seed, String signal, String reason) throws Exception {
    writeProblems();
    start(QUICK);
    awaitLine("[" + (1 + new Random(seed).nextInt(4)) + "/");
    // A worker that is hit between two problems is replaced, and nothing fails.
    signal(signal, batch.children().findFirst().orElseThrow());
    int code = finish();
    List<String> reasons =
        Lines.summary(out).values().stream()
            .map(row -> row.getField("reason"))
            .filter(text -> !text.isEmpty())
            .toList();
    assertThat(reasons).hasSize(code).allMatch(text -> text.contains(reason));
    assertThat(checkedPlans()).isEqualTo(PROBLEMS - code);

    start(QUICK);
    assertThat(awaitLine("up to date")).contains(", " + code + " to solve");
    assertThat(finish()).isZero();
    assertThat(checkedPlans()).isEqualTo(PROBLEMS);
  }

  @Test
  void sigtermEndsTheWorkersAndWritesTheSummary() throws Exception {
    Lines.write(in, "small.json", 1, 1);
    Lines.write(in, "large.json", 200, 1);
    start("--engine", "timefold", "--deadline", "1h");
    awaitLine("[1/2] small");
    List<ProcessHandle> workers = batch.children().toList();
    signal("TERM", batch.toHandle());
    assertThat(finish()).isEqualTo(143);
    assertThat(workers).hasSize(1).noneMatch(ProcessHandle::isAlive);
    String status = Lines.summary(out).get("large.json").getField("status");
    assertThat(status).isIn("interrupted", "pending");
    assertThat(checkedPlans()).isEqualTo(status.equals("interrupted") ? 2 : 1);
  }

  @Test
  void aWorkerEndsWhenItsInputCloses() throws Exception {
    Path problem = Lines.write(in, "large.json", 200, 1);
    batch = new ProcessBuilder(Lines.java("BatchWorker")).start();
    log = batch.inputReader(UTF_8);
    awaitLine(Worker.READY);
    try (var orders = batch.outputWriter(UTF_8)) {
      orders.write(
          new WorkOrder(
                      problem,
                      Optional.empty(),
                      out,
                      List.of("json"),
                      Optional.of(Duration.ofHours(1)),
                      1,
                      false)
                  .encode()
              + "\n");
    }
    assertThat(batch.waitFor()).isEqualTo(1);
    assertThat(Lines.visibleFiles(out)).isEmpty();
  }

  private void writeProblems() throws IOException {
    for (int i = 0; i < PROBLEMS; i++) {
      Lines.write(in, "line" + i + ".json", 30, i);
    }
  }

  private void start(String... options) throws IOException {
    List<String> command = Lines.java("Main");
    command.addAll(List.of("batch", in.toString(), "--out-dir", out.toString(), "--jobs", "1"));
    command.addAll(List.of(options));
    batch = new ProcessBuilder(command).redirectErrorStream(true).start();
    log = batch.inputReader(UTF_8);
  }

  private String awaitLine(String part) throws IOException {
    List<String> seen = new ArrayList<>();
    for (String line = log.readLine(); line != null; line = log.readLine()) {
      if (line.contains(part)) {
        return line;
      }
      seen.add(line);
    }
    throw new AssertionError("no line with '" + part + "' in " + seen);
  }

  private int finish() throws IOException, InterruptedException {
    log.transferTo(Writer.nullWriter());
    return batch.waitFor();
  }

  /** Checks every plan in view against its problem, and counts them. */
  private int checkedPlans() throws IOException {
    List<String> plans =
        Lines.visibleFiles(out).stream().filter(name -> name.endsWith(".plan.json")).toList();
    plans.forEach(
        plan -> Lines.checkedCost(in.resolve(plan.replace(".plan", "")), out.resolve(plan)));
    return plans.size();
  }

  /** An orphan may stay a zombie where nothing reaps it; it then has no command. */
  private static void awaitDeath(List<ProcessHandle> workers) throws InterruptedException {
    while (workers.stream()
        .anyMatch(worker -> worker.isAlive() && worker.info().command().isPresent())) {
      Thread.sleep(10);
    }
  }

  private static void signal(String name, ProcessHandle process)
      throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor())
        .isZero();
  }
}
