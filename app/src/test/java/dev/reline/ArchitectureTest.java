package dev.reline;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaConstructorCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import dev.reline.model.Costs;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final Pattern MODULE =
      Pattern.compile(
          ".*(?:/|reline-)(common|formats|heuristics|exact|solver|workflows|page|app)(?:/target/classes/|-[0-9][^/]*\\.jar)");
  private static final List<String> MODULES =
      List.of("common", "formats", "heuristics", "exact", "solver", "workflows", "page", "app");
  private static final String PUBLIC =
      "dev\\.reline(\\.(model|result|options|read|hedge|rules|rules\\.streams))?";
  private static final Pattern RULE_NAME =
      Pattern.compile(
          "(?i)maxMoves|closeAnywhere|maxModel|\\.(limits|uses|apart|together|allowedStations|closing)\\(");
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("dev.reline");

  @Test
  void modulesUseOnlyThoseBelowThem() {
    for (JavaClass origin : CLASSES) {
      int rank = MODULES.indexOf(module(origin));
      List<String> allowed =
          rank < MODULES.indexOf("solver")
              ? List.of("common", module(origin))
              : MODULES.subList(0, rank + 1);
      origin.getDirectDependenciesFromSelf().stream()
          .map(dependency -> dependency.getTargetClass().getBaseComponentType())
          .filter(target -> CLASSES.contain(target.getName()))
          .forEach(
              target -> assertThat(module(target)).as("%s uses %s", origin, target).isIn(allowed));
    }
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theCheckerSharesNothingWithTheEngines() {
    noClasses()
        .that()
        .resideInAPackage("..internal.common.check")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..internal.common.compiled", "..internal.common.engine")
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandLinePrintsOrEndsTheProcess() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..internal.app.cli")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "halt", int.class)
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(CLASSES);
  }

  @Test
  void internalPackagesNameTheirModule() {
    for (JavaClass type : CLASSES) {
      assertThat(type.getPackageName())
          .as("package of %s", type)
          .matches(PUBLIC + "|dev\\.reline\\.internal\\." + module(type) + "\\.?.*");
    }
  }

  @Test
  void noTwoClassesShareAName() throws IOException {
    assertThat(
            sources(MODULES, "main", "test").stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> !name.equals("package-info.java")))
        .hasSizeGreaterThan(300)
        .doesNotHaveDuplicates();
  }

  @Test
  void enginesKnowNoRuleByName() throws IOException {
    List<Path> files = sources(List.of("heuristics", "exact"), "main");
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      assertThat(RULE_NAME.matcher(Files.readString(file)).results().map(MatchResult::group))
          .as("%s", file)
          .isEmpty();
    }
  }

  /** A constructor lists the fields of its day, so a copy made with one would drop the next. */
  @Test
  void onlyReadersMakeAProblemFromItsParts() {
    Set<Class<?>> parts =
        Set.of(
            Problem.class, Task.class, Period.class, LoadWindow.class, Costs.class, Stations.class);
    for (Class<?> part : parts) {
      for (JavaConstructorCall call : CLASSES.get(part).getConstructorCallsToSelf()) {
        String origin = call.getOriginOwner().getName();
        if (!origin.startsWith("dev.reline.model.")) {
          assertThat(origin)
              .as(call.getDescription())
              .containsAnyOf(".formats.", ".generate.", ".GenerateCommand");
        }
      }
    }
  }

  private static List<Path> sources(List<String> modules, String... kinds) throws IOException {
    List<Path> found = new ArrayList<>();
    for (String module : modules) {
      for (String kind : kinds) {
        try (Stream<Path> files = Files.walk(Path.of("..", module, "src", kind, "java"))) {
          files.filter(file -> file.toString().endsWith(".java")).forEach(found::add);
        }
      }
    }
    return found;
  }

  private static String module(JavaClass type) {
    Matcher matcher = MODULE.matcher(type.getSource().orElseThrow().getUri().toString());
    assertThat(matcher.find()).as("module of %s", type).isTrue();
    return matcher.group(1);
  }
}
