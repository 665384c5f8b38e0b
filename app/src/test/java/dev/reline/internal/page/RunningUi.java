package dev.reline.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reline.internal.app.cli.Main;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** {@code reline ui} as a process of its own, with a client that has its key. */
public final class RunningUi implements AutoCloseable {
  /** Only a hang takes this long. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Process process;
  private final URI address;
  private final Tab tab;

  /** Starts it with its work, its messages and its temporary files in this folder. */
  public RunningUi(Path folder, String... arguments) throws IOException {
    this(List.of("-XX:TieredStopAtLevel=1"), folder, arguments);
  }

  public RunningUi(List<String> javaOptions, Path folder, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(javaOptions);
    command.add("-XX:+UseSerialGC");
    command.add("-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")));
    command.add("-Djava.library.path=" + System.getProperty("java.library.path"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of("ui", "--no-browser", "--folder", folder.resolve("work").toString()));
    command.addAll(List.of(arguments));
    Path messages = folder.resolve("messages.txt");
    process = new ProcessBuilder(command).redirectError(messages.toFile()).start();
    String printed = process.inputReader().readLine();
    assertThat(printed).as(Files.readString(messages)).isNotNull();
    address = URI.create(printed);
    tab = new Tab(address, '.');
  }

  /** Waits until a condition holds. */
  public static void await(String what, BooleanSupplier condition) {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(end - System.nanoTime()).as("time left to wait for " + what).isPositive();
      LockSupport.parkNanos(Duration.ofMillis(40).toNanos());
    }
  }

  /** Returns what it printed: the address with its key. */
  public URI address() {
    return address;
  }

  public String key() {
    return address.getQuery().replace("key=", "");
  }

  /** Returns the process that solves. */
  public ProcessHandle solver() {
    return process.children().findFirst().orElseThrow();
  }

  /** Returns its one tab, which has just looked at the work. */
  public Tab tab() {
    state();
    return tab;
  }

  /** Returns the view of the step Adjust. */
  public JsonNode state() {
    return tab.look("adjust");
  }

  /** Returns the content of a solve of the scenario in view. */
  public String solveFor(int seconds) {
    return "{'scenario': '%s', 'settings': {'time': '%d', 'fromPlan': true, 'noNative': false}}"
        .formatted(state().at("/line/inView").asText(), seconds);
  }

  public void startSolve(int seconds) {
    tab.act("Solve", solveFor(seconds));
  }

  /** Returns the state once no solve is running. */
  public JsonNode solved() {
    await("the solve's end", () -> !state().at("/solve/running").asBoolean());
    return state();
  }

  /** Ends it as Ctrl-C would. */
  @Override
  public void close() {
    process.destroy();
    process.onExit().completeOnTimeout(process, PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    process.destroyForcibly();
  }
}
