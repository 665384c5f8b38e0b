package dev.reline.process;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.Reline;
import dev.reline.SampleLines;
import dev.reline.internal.page.RunningUi;
import dev.reline.internal.page.Tab;
import dev.reline.process.Launch.Ended;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Uses the archive that brings its own Java, as on a machine that has none. */
@EnabledOnOs(OS.LINUX)
@EnabledIfSystemProperty(named = "reline.archive", matches = ".+", disabledReason = "needs -Pdist")
@DisabledIfSystemProperty(
    named = "reline.runtime.skipped",
    matches = "true",
    disabledReason = "this JDK links no runtime")
class ArchiveIT {
  private static final Pattern LINK = Pattern.compile("\\]\\((?!\\w+:)([^)#]*)(?:#([^)]*))?\\)");
  private static final String LAMP = "instances/examples/desk-lamp.json";

  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .build();

  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    home = Files.createDirectory(folder.resolve("My programs"));
    Ended unpacked =
        Launch.shell(
            folder,
            """
        set -e
        tar -xzf '%s' --strip-components=1 -C 'My programs'
        mkdir tools
        for tool in sh dirname readlink locale; do ln -s "$(command -v $tool)" tools; done
        """
                .formatted(System.getProperty("reline.archive")));
    assertThat(unpacked.code()).as(unpacked.err()).isZero();
  }

  private static Launch start(String script, String arguments) throws IOException {
    Map<String, String> noJava =
        Map.of("PATH", folder.resolve("tools").toString(), "JAVA_HOME", "/no/java");
    return new Launch(home, noJava, (script + " " + arguments).split(" ", -1));
  }

  private static Ended succeed(String arguments) throws Exception {
    try (Launch launch = start("bin/reline", arguments)) {
      Ended ended = launch.await();
      assertThat(ended.code()).as(ended.err()).isZero();
      return ended;
    }
  }

  @Test
  void plansFromAWorkbookAndChecksThePlan() throws Exception {
    succeed("template --out line.xlsx");
    succeed("solve line.xlsx --work 300000 --time 2m --out plan.html --out plan.xlsx");
    succeed("check line.xlsx plan.xlsx");
    assertThat(home.resolve("plan.html")).isNotEmptyFile();
  }

  @Test
  void runsEveryEngineThatHasALibrary() throws Exception {
    Reline.write(SampleLines.chain(), home.resolve("chain.json"));
    Ended exact = succeed("solve chain.json --engine exact --no-warm-start --time 2m");
    assertThat(exact.out()).contains("Optimal");
    assertThat(exact.err()).isEmpty();
    for (String engine : List.of("genetic", "timefold")) {
      Ended ended = succeed("solve " + LAMP + " --work 20000 --time 2m --engine " + engine);
      assertThat(ended.out()).startsWith("Period");
      assertThat(ended.err()).doesNotContain("failed");
    }
  }

  @Test
  void readsOldWorkbooksAndOtherEncodingsWithoutNoise() throws Exception {
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      var sheet = book.createSheet();
      sheet.createRow(0).createCell(0).setCellValue("Task");
      sheet.getRow(0).createCell(1).setCellValue("Time");
      sheet.createRow(1).createCell(0).setCellValue("A");
      sheet.getRow(1).createCell(1).setCellFormula("VALUE(TEXT(6.1*7,\"0.0\"))");
      book.write(home.resolve("old.xls").toFile());
    }
    Ended converted = succeed("convert old.xls --cycle-time 60 --out old.json");
    assertThat(converted.err()).doesNotContain("Log4j", "SLF4J");
    assertThat(home.resolve("old.json")).content().contains("42.7");

    Files.writeString(
        home.resolve("mac.csv"), "Task,Time\nGröße,5\n", Charset.forName("x-MacRoman"));
    succeed("convert mac.csv --encoding x-MacRoman --cycle-time 60 --out mac.json");
    assertThat(Files.readString(home.resolve("mac.json"))).contains("Größe");
  }

  @Test
  void compilesARuleInAWorkerProcess() throws Exception {
    Reline.write(
        SampleLines.chain(), Files.createDirectory(home.resolve("in")).resolve("chain.json"));
    Files.writeString(
        home.resolve("Anything.java"),
        """
        import dev.reline.rules.*;
        public class Anything implements StationRule {
          public Verdict judge(Workstation station) { return Verdict.KEPT; }
        }
        """);
    succeed("batch in --out-dir out --rules Anything.java --work 20000 --time 2m");
    try (Stream<Path> results = Files.list(home.resolve("out"))) {
      Path plan =
          results
              .filter(file -> file.getFileName().toString().matches("chain.*\\.json"))
              .findFirst()
              .orElseThrow();
      assertThat(plan).content().contains("Anything");
    }
  }

  @Test
  void theStarterOpensThePageWhichSolves() throws Exception {
    try (Launch server = start("./start-reline.sh", LAMP + " --no-browser --folder work")) {
      server.awaitOnStandardError("Work is saved");
      URI address = URI.create(server.outSoFar().strip());
      assertThat(send(HttpRequest.newBuilder(address)).body()).contains("<title>", "Reline");

      Tab tab = new Tab(address, '.');
      tab.look("");
      tab.act(
          "Solve",
          "{'scenario': 'base', 'settings': {'time': '120', 'fromPlan': false, 'noNative': false}}");
      RunningUi.await("the solve's end", () -> !tab.look("").at("/solve/running").asBoolean());
      Files.writeString(home.resolve("page.json"), tab.download("plan.json"));
    }
    succeed("check " + LAMP + " page.json");
  }

  private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  @Test
  void everyLicenceThatIsNamedHasItsFullText() throws IOException {
    String notices = Files.readString(home.resolve("THIRD-PARTY-NOTICES.txt"));
    assertThat(
            Pattern.compile("licenses/\\S+\\.txt")
                .matcher(notices)
                .results()
                .map(found -> home.resolve(found.group()))
                .distinct())
        .hasSizeGreaterThan(10)
        .allSatisfy(text -> assertThat(text).content().hasSizeGreaterThan(500));
    assertThat(home.resolve("licenses/EPL-2.0.txt"))
        .content()
        .contains("Eclipse Public License - v 2.0");
    assertThat(home.resolve("licenses"))
        .isDirectoryRecursivelyContaining("glob:**/echarts-*/LICENSE-d3");
  }

  @Test
  void theManualHasNoDeadLink() throws IOException {
    List<Path> pages;
    try (Stream<Path> files = Files.walk(home)) {
      pages =
          files
              .filter(
                  file ->
                      file.toString().endsWith(".md") && !file.startsWith(home.resolve("runtime")))
              .toList();
    }
    assertThat(pages).contains(home.resolve("README.md"), home.resolve("docs/install.md"));
    List<String> dead = new ArrayList<>();
    for (Path page : pages) {
      for (var link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
          dead.add(home.relativize(page) + ": " + link.group());
        }
      }
    }
    assertThat(dead).isEmpty();
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.replaceAll("^#+ |[^\\p{L}\\d _-]", "")
                    .replace(' ', '-')
                    .toLowerCase(Locale.ROOT))
        .toList();
  }
}
