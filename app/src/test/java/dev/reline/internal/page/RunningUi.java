package dev.reline.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.reline.internal.app.cli.Main;
import dev.reline.internal.formats.json.ProblemJsonWriter;
import dev.reline.model.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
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

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final Process process;
  private final URI address;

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

  public HttpResponse<String> send(String method, String route, byte[] body) {
    HttpRequest request =
        HttpRequest.newBuilder(address.resolve("/api/" + route))
            .header("X-Reline-Key", key())
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
            .build();
    return CLIENT.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
  }

  /** Sends JSON that is written with single quotes. */
  public HttpResponse<String> send(String method, String route, String body) {
    return send(method, route, body.replace('\'', '"').getBytes(UTF_8));
  }

  /** Returns the answer to a request that must succeed. */
  public JsonNode ask(String method, String route, String body) {
    HttpResponse<String> response = send(method, route, body);
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    try {
      return JSON.readTree(response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public JsonNode state() {
    return ask("GET", "state?period=1", "");
  }

  /** Drops a problem on the page and opens it. */
  public void open(Problem problem) {
    send("PUT", "open/files/tasks?name=line.json", ProblemJsonWriter.toBytes(problem));
    ask("POST", "open/accept", "");
  }

  public void startSolve(int seconds) {
    ask("POST", "solve", "{'seconds': " + seconds + ", 'fromPlan': true, 'noNative': false}");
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
