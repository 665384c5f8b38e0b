package dev.reline.process;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.process.Launch.Ended;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs what the manual shows, in a folder that looks like the checkout. */
@DisabledOnOs(OS.WINDOWS)
class ManualIT {
  private static final Pattern CLASS_NAME = Pattern.compile("public class (\\w+)");
  private static final Pattern PRINTS = Pattern.compile("// prints (.*)");

  @TempDir Path folder;

  @BeforeEach
  void linkTheCheckout() throws IOException {
    for (String name : List.of("reline", "instances")) {
      Files.createSymbolicLink(folder.resolve(name), Launch.ROOT.resolve(name));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/tutorial.md"})
  void theCommandsSucceed(String page) throws Exception {
    List<String> commands =
        blocks(page, "sh").stream()
            .flatMap(block -> block.replace("\\\n", "").lines())
            .filter(line -> line.startsWith("./reline "))
            .toList();
    assertThat(commands).isNotEmpty();
    for (String command : commands) {
      if (command.startsWith("./reline ui")) {
        servesThePage(command);
        continue;
      }
      Ended ended = Launch.shell(folder, command);
      assertThat(ended.code()).as("%s%n%s", command, ended.err()).isZero();
      Pattern.compile("--out (\\S+)")
          .matcher(command)
          .results()
          .forEach(out -> assertThat(folder.resolve(out.group(1))).isNotEmptyFile());
    }
  }

  /** Callers get neither picocli nor a logging binding, and may leave out the exact module. */
  @ParameterizedTest
  @ValueSource(strings = {"picocli-.*", "(picocli|reline-exact|ortools|protobuf|jna)-.*"})
  void theJavaExamplesCompileAndRunWithout(String leftOut) throws Exception {
    String classPath;
    try (Stream<Path> jars = Files.list(Launch.PROGRAM.resolve("lib"))) {
      classPath =
          jars.filter(jar -> !jar.getFileName().toString().matches(leftOut + "|slf4j-nop-.*"))
              .map(Path::toString)
              .collect(Collectors.joining(File.pathSeparator, "", File.pathSeparator + folder));
    }
    String natives = Launch.PROGRAM.resolve("native").toFile().listFiles()[0].toString();
    List<String> examples = blocks("docs/java-api.md", "java");
    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      String name = CLASS_NAME.matcher(example).results().findFirst().orElseThrow().group(1);
      Path source = Files.writeString(folder.resolve(name + ".java"), example);
      assertThat(
              ToolProvider.getSystemJavaCompiler()
                  .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
          .as("compiling %s", name)
          .isZero();
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      try (Launch run =
          new Launch(
              folder, Map.of(), java, "-Djava.library.path=" + natives, "-cp", classPath, name)) {
        Ended ended = run.await();
        assertThat(ended.code()).as("%s%n%s", name, ended.err()).isZero();
        PRINTS
            .matcher(example)
            .results()
            .forEach(line -> assertThat(ended.out()).contains(line.group(1)));
      }
    }
  }

  /** The page runs until it is ended, and must open neither a browser nor the user's own work. */
  private void servesThePage(String command) throws Exception {
    String script =
        "exec " + command.replace("./reline ui", "./reline ui --no-browser --folder work");
    try (Launch ui = new Launch(folder, Map.of(), "sh", "-c", script)) {
      ui.awaitOnStandardError("Work is saved in");
    }
  }

  private static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
        .matcher(Files.readString(Launch.ROOT.resolve(page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
