package dev.reline.process;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.Reline;
import dev.reline.SampleLines;
import dev.reline.process.Launch.Ended;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  @TempDir Path folder;

  @BeforeAll
  static void build() throws Exception {
    assertThat(Launch.shell(Launch.ROOT, "./reline --version").out())
        .matches("reline \\d+\\.\\d+\\.\\d+\\S*\n");
  }

  @BeforeEach
  void writeProblem() {
    Reline.write(SampleLines.chain(), folder.resolve("line.json"));
  }

  @Test
  void solvesThroughSymbolicLinksFromAnotherFolderWithoutNoise() throws Exception {
    Ended solved =
        Launch.shell(
            folder,
            "mkdir 'my bin'; ln -s \"$RELINE\" 'my bin/first'; ln -s first 'my bin/second'; 'my bin/second' solve line.json --engine exact --no-warm-start");
    assertThat(solved.err()).isEmpty();
    assertThat(solved.out()).startsWith("Period").contains("525", "Optimal");
    assertThat(solved.code()).isZero();
  }

  @Test
  void namesAndIdsSurviveAnAsciiLocaleAndResultsIgnoreLocaleAndZone() throws Exception {
    Files.writeString(
        folder.resolve("line.json"),
        """
        {"periods": [{"name": "März", "cycleTime": 40.5}],
         "tasks": [{"id": "fixação", "time": 30.25}, {"id": "組立", "time": 30, "after": ["fixação"]}],
         "costs": {"wage": 1234.5}}
        """);
    Ended ascii =
        Launch.shell(
            folder,
            """
        set -e
        export LC_ALL=C LANG=C
        mv line.json 'linha ação.json'
        "$RELINE" solve 'linha ação.json' --work 10000 --out 計画.json
        "$RELINE" check 'linha ação.json' 計画.json >/dev/null
        cp 計画.json plan.json
        """);
    assertThat(ascii.code()).as(ascii.err()).isZero();
    assertThat(ascii.out()).contains("März");
    assertThat(Files.readString(folder.resolve("plan.json"))).contains("fixação", "組立");
    Ended turkish =
        Launch.shell(
            folder,
            """
        LC_ALL=tr_TR.UTF-8 TZ=Pacific/Kiritimati JAVA_OPTS='-Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9' \\
          "$RELINE" solve 'linha ação.json' --work 10000
        """);
    assertThat(turkish.out()).isEqualTo(ascii.out());
  }

  @Test
  void relineOptsOverrideJavaOptsAndTheCollector() throws Exception {
    Ended ended =
        Launch.shell(
            folder,
            "JAVA_OPTS='-Xmx300m -XX:+PrintCommandLineFlags' RELINE_OPTS='-Xmx200m -XX:+UseParallelGC' \"$RELINE\" --version");
    assertThat(ended.code()).isZero();
    assertThat(ended.out() + ended.err()).contains("MaxHeapSize=" + (200 << 20), "UseParallelGC");
  }

  @ParameterizedTest
  @CsvSource({
    "--time 1.5s,true",
    "--time=800ms,true",
    "--time 2m,false",
    "--time 1 --time 30,false"
  })
  void onlyAShortSolveDoesWithoutTheOptimisingCompiler(String time, boolean quick)
      throws Exception {
    Ended ended =
        Launch.shell(
            folder, "JAVA_OPTS=-XX:+PrintCommandLineFlags \"$RELINE\" solve --help " + time);
    assertThat(ended.code()).isZero();
    assertThat((ended.out() + ended.err()).contains("TieredStopAtLevel=1")).isEqualTo(quick);
  }

  @Test
  void aWrongJavaHomeIsNamed() throws Exception {
    Ended ended = Launch.shell(folder, "JAVA_HOME=\"$PWD/no-jdk\" \"$RELINE\" --version");
    assertThat(ended.code()).isEqualTo(70);
    assertThat(ended.err()).contains("no-jdk", "JAVA_HOME");
  }

  @Test
  void theProgramRunsReadOnlyFromAPathWithSpacesAndLeavesNoTemporaryFile() throws Exception {
    Ended ended =
        Launch.shell(
            folder,
            """
        set -e
        mkdir 'Program Files' scratch
        cp -R '%s' 'Program Files/reline'
        chmod -R a-w 'Program Files'
        trap "chmod -R u+w 'Program Files'" EXIT
        ln -s 'Program Files/reline/bin/reline' linked
        touch before
        export RELINE_OPTS=-Djava.io.tmpdir=scratch
        ./linked template --out line.xlsx
        ./linked solve line.xlsx --engine construct --time 2m --out plan.html
        ./linked solve line.json --engine exact --no-warm-start --time 2m
        find 'Program Files' scratch -newer before >changed
        """
                .formatted(Launch.PROGRAM));
    assertThat(ended.code()).as(ended.err()).isZero();
    assertThat(ended.out()).contains("Optimal");
    assertThat(folder.resolve("plan.html")).isNotEmptyFile();
    assertThat(folder.resolve("changed")).isEmptyFile();
    assertThat(Launch.PROGRAM.resolve("native").toFile().list()).hasSize(1);
    assertThat(Launch.PROGRAM.resolve("lib").toFile().list())
        .noneMatch(jar -> jar.matches("ortools-(linux|darwin|win32).*"));
  }

  @Test
  void anOldJavaIsNamedWhetherOrNotAFileStatesItsVersion() throws Exception {
    Path java = Files.createDirectories(folder.resolve("old/bin")).resolve("java");
    Files.writeString(
        java, "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n[ \"$1\" = -version ]\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    String start = "JAVA_HOME=\"$PWD/old\" \"$RELINE\" check line.json plan.json";
    Ended asked = Launch.shell(folder, start);
    assertThat(asked.code()).isEqualTo(70);
    assertThat(asked.err()).contains("Java 17 or later", "is Java 1.8.0_402").hasLineCount(1);

    Files.writeString(
        folder.resolve("old/release"),
        "JAVA_VERSION=\"11.0.22\"\nJAVA_VERSION_DATE=\"2024-01-16\"\n");
    Ended stated = Launch.shell(folder, start);
    assertThat(stated.code()).isEqualTo(70);
    assertThat(stated.err()).contains("is Java 11.0.22").hasLineCount(1);
  }

  @Test
  void theGeneticEngineRunsOnARuntimeWithoutJdkRandom() throws Exception {
    Ended solved =
        Launch.shell(
            folder,
            "RELINE_OPTS='--limit-modules java.se,jdk.unsupported' \"$RELINE\" solve line.json --engine genetic --work 2000000");
    assertThat(solved.code()).as(solved.err()).isZero();
    assertThat(solved.out()).contains("Total cost");
  }
}
