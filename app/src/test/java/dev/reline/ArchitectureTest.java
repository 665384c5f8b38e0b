package dev.reline;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final Pattern MODULE =
      Pattern.compile(
          ".*(?:/|reline-)(common|formats|heuristics|exact|app)(?:/target/classes/|-[0-9][^/]*\\.jar)");
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("dev.reline");

  @Test
  void onlyTheAppKnowsMoreThanCommon() {
    for (JavaClass origin : CLASSES) {
      String module = module(origin);
      if (!module.equals("app")) {
        origin.getDirectDependenciesFromSelf().stream()
            .map(dependency -> dependency.getTargetClass().getBaseComponentType())
            .filter(target -> CLASSES.contain(target.getName()))
            .forEach(
                target ->
                    assertThat(module(target))
                        .as("%s uses %s", origin, target)
                        .isIn(module, "common"));
      }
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

  private static String module(JavaClass type) {
    Matcher matcher = MODULE.matcher(type.getSource().orElseThrow().getUri().toString());
    assertThat(matcher.find()).as("module of %s", type).isTrue();
    return matcher.group(1);
  }
}
