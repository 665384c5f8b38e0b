package dev.reline.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.app.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The lists in {@code src/test/resources/compatibility} are promises: never change or remove a
 * line. To promise what a release adds, copy the current lists, which this test leaves in {@code
 * target}.
 */
class PromisesTest {
  private static final Path LISTS = Path.of("src/test/resources/compatibility");

  @Test
  void theJavaApiIsAsPromised() throws IOException {
    assertAsListed(PublicApi.declarations(), "java-api.txt");
  }

  @Test
  void theJavaApiShowsNoInternalOrThirdPartyType() {
    assertThat(PublicApi.declarations())
        .isNotEmpty()
        .allSatisfy(
            line ->
                assertThat(
                        withoutStreams(line)
                            .replaceAll(
                                "dev\\.reline(\\.(model|result|options|read|hedge|rules(\\.streams)?))?\\.(?=[A-Z])",
                                ""))
                    .as(line)
                    .doesNotContainPattern("\\w\\.\\w"));
  }

  @Test
  void theCommandsAndFlagsAreAsPromised() throws IOException {
    SortedSet<String> lines = new TreeSet<>();
    for (CommandLine command : Main.describe().getSubcommands().values()) {
      String name = command.getCommandName();
      lines.add(name);
      for (OptionSpec option : command.getCommandSpec().options()) {
        if (!option.hidden() && !option.usageHelp() && !option.versionHelp()) {
          Stream.of(option.names()).forEach(flag -> lines.add(name + " " + flag));
        }
      }
    }
    assertAsListed(lines, "command-line.txt");
  }

  private static void assertAsListed(SortedSet<String> present, String list) throws IOException {
    Files.write(Files.createDirectories(Path.of("target")).resolve(list), present);
    List<String> promised = Files.readAllLines(LISTS.resolve(list));
    assertThat(promised).isNotEmpty();
    assertThat(promised.stream().filter(line -> !present.contains(line)))
        .as("promised in %s, but gone", list)
        .isEmpty();
  }

  /** Stream rules are written in Timefold's streams, but name none of its scores or settings. */
  private static String withoutStreams(String line) {
    return line.startsWith("dev.reline.rules.streams.")
        ? line.replaceAll("ai\\.timefold\\.solver\\.core\\.api\\.score\\.stream\\.(uni\\.)?", "")
        : line;
  }
}
