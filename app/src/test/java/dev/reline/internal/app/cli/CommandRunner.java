package dev.reline.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.Reline;
import dev.reline.model.Problem;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** Runs commands in this JVM. A word that begins with {@code @} stands for a file of a folder. */
final class CommandRunner {
  private final Path folder;
  private String printed = "";

  CommandRunner(Path folder) {
    this.folder = folder;
  }

  int run(String command) {
    StringWriter text = new StringWriter();
    PrintWriter to = new PrintWriter(text, true);
    int code =
        Main.execute(
            to,
            to,
            Stream.of(command.split(" "))
                .map(
                    word ->
                        word.replaceFirst(
                            "(^|=)@", "$1" + Matcher.quoteReplacement(folder + File.separator)))
                .toArray(String[]::new));
    printed = text.toString();
    return code;
  }

  /** Runs a command that must end with this code, and returns all that it printed. */
  String expect(int code, String command) {
    assertThat(run(command)).as("%s%n%s", command, printed).isEqualTo(code);
    return printed;
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  String text(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  Problem problem(String name) {
    return Reline.read(folder.resolve(name));
  }
}
