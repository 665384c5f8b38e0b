package dev.reline.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** A process under test. Its two output streams go to files, outside its working folder. */
final class Launch implements AutoCloseable {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final String RELINE = ROOT.resolve("reline").toString();

  /** The program as Maven lays it out, and as the archive holds it. */
  static final Path PROGRAM = ROOT.resolve("app/target/reline");

  /** Only a hang takes this long. */
  private static final Duration PATIENCE = Duration.ofMinutes(4);

  record Ended(int code, String out, String err) {}

  private final Path out = Files.createTempFile("launch", ".out");
  private final Path err = Files.createTempFile("launch", ".err");
  private final Process process;

  Launch(Path folder, Map<String, String> environment, String... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(
            Set.of(
                "JAVA_OPTS",
                "RELINE_OPTS",
                "JAVA_TOOL_OPTIONS",
                "JDK_JAVA_OPTIONS",
                "_JAVA_OPTIONS"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("RELINE", RELINE);
    builder.environment().putAll(environment);
    process = builder.start();
    process.getOutputStream().close();
  }

  /** Runs a shell script, in which {@code $RELINE} is the launcher. */
  static Ended shell(Path folder, String script) throws IOException, InterruptedException {
    // An argument would pass through this JVM's own locale, which may be ASCII.
    Path file = Files.writeString(Files.createTempFile("launch", ".sh"), script);
    try (Launch launch = new Launch(folder, Map.of(), "sh", file.toString())) {
      return launch.await();
    } finally {
      Files.delete(file);
    }
  }

  Ended await() throws InterruptedException {
    assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
        .as("ended in time")
        .isTrue();
    return new Ended(process.exitValue(), text(out), text(err));
  }

  void awaitOnStandardError(String expected) throws InterruptedException {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (!text(err).contains(expected) && process.isAlive() && System.nanoTime() < end) {
      Thread.sleep(20);
    }
    assertThat(text(err)).contains(expected);
  }

  String outSoFar() {
    return text(out);
  }

  long pid() {
    return process.pid();
  }

  @Override
  public void close() throws IOException {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
    Files.delete(out);
    Files.delete(err);
  }

  private static String text(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
