package dev.reline.internal.solver.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.model.InvalidInputException;
import dev.reline.rules.PlantRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuleFilesTest {
  private static final String KEPT =
      """
    import dev.reline.rules.*;
    public class Kept implements StationRule {
      public Verdict judge(Workstation station) {
        return Verdict.KEPT;
      }
    }
    """;

  @TempDir Path folder;

  @Test
  void loadsEveryRuleOfAFileOnceWhateverItsName() throws IOException {
    Path file =
        write(
            "my rules.java",
            "\uFEFF" + KEPT + "class Also extends Kept {}\nabstract class Base extends Kept {}");
    assertThat(RuleFiles.load(List.of(file, folder.resolve("./my rules.java"))))
        .map(PlantRule::name)
        .containsExactly("Also", "Kept");
  }

  @Test
  void aCompileErrorNamesFileAndLine() throws IOException {
    refused(
        write("Kept.java", KEPT.replace("KEPT", "KAPT")), "Kept.java: line 4: cannot find symbol");
  }

  @Test
  void aNeighbouringSourceIsNotRead() throws IOException {
    write("Kept.java", KEPT);
    refused(write("Other.java", "class Other extends Kept {}"), "line 1: cannot find symbol");
  }

  @Test
  void aRuleThatCannotBeMadeSaysWhy() throws IOException {
    refused(
        write(
            "Kept.java",
            KEPT.replace("Rule {", "Rule {\nstatic int most = Integer.parseInt(\"two\");")),
        "Kept.java: line 3: the rule failed: NumberFormatException");
    refused(
        write("Kept.java", KEPT.replace("Rule {", "Rule { Kept(int most) {}")),
        "needs a constructor without arguments");
  }

  @Test
  void refusesWhatHoldsNoRule() throws IOException {
    refused(write("Empty.java", "class Empty {}"), "holds no rule");
    refused(write("rules.txt", KEPT), "a .java file or a .jar file");
    refused(write("rules.jar", KEPT), "not a jar");
    refused(folder.resolve("Absent.java"), "no such file");
  }

  @Test
  void loadsAJarAndSkipsOnlyClassesThatAreNoRules() throws IOException {
    byte[] rule = RuleCompiler.compile(folder.resolve("Kept.java"), KEPT).get("Kept");
    assertThat(
            RuleFiles.load(
                List.of(
                    jar("good.jar", Map.of("Kept.class", rule, "lib/Broken.class", new byte[9])))))
        .map(PlantRule::name)
        .containsExactly("Kept");
    // The major version of a class file.
    rule[7] = 127;
    refused(jar("late.jar", Map.of("Kept.class", rule)), "compiled for a later Java");
  }

  private static void refused(Path file, String message) {
    assertThatThrownBy(() -> RuleFiles.load(List.of(file)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path jar(String name, Map<String, byte[]> entries) throws IOException {
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new JarEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
    return folder.resolve(name);
  }

  @Test
  void aConstructorThatNeverReturnsIsNamed() throws IOException {
    Path file =
        write(
            "Kept.java",
            KEPT.replace("Rule {", "Rule {\nKept() { while (!Thread.interrupted()) {} }"));
    assertThatThrownBy(() -> RuleFiles.load(List.of(file), Duration.ofMillis(200)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Kept.java: line 3: the rule Kept has not returned");
  }
}
