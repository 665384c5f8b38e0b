package dev.reline.internal.solver.plugin;

import dev.reline.internal.common.plant.RuleCalls;
import dev.reline.internal.common.plant.RuleWatch;
import dev.reline.model.InvalidInputException;
import dev.reline.rules.PlantRule;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Makes the rules that a file declares. This is the only place where a user's code is loaded. */
public final class RuleFiles {
  private RuleFiles() {}

  /** Returns the rules of all files in turn. A file that is named twice counts once. */
  public static List<PlantRule> load(List<Path> files) {
    return load(files, RuleWatch.PATIENCE);
  }

  /** Does the same, and waits so long for each constructor. */
  static List<PlantRule> load(List<Path> files, Duration patience) {
    Set<Path> seen = new HashSet<>();
    List<PlantRule> rules = new ArrayList<>();
    for (Path file : files) {
      if (seen.add(file.toAbsolutePath().normalize())) {
        rules.addAll(RuleWatch.over(() -> load(file), patience, () -> false));
      }
    }
    return List.copyOf(rules);
  }

  private static List<PlantRule> load(Path file) {
    List<PlantRule> rules =
        classes(file).stream()
            .filter(RuleFiles::isRule)
            .sorted(Comparator.comparing(Class::getName))
            .map(type -> RuleWatch.calling(List.of(type), () -> make(type, file)))
            .toList();
    if (rules.isEmpty()) {
      throw fault(
          file,
          "it holds no rule: no class implements dev.reline.rules.StationRule or dev.reline.rules.streams.StreamRule");
    }
    return rules;
  }

  private static List<Class<?>> classes(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".java") && !name.endsWith(".jar")) {
      throw fault(file, "rules are given as a .java file or a .jar file");
    }
    if (!Files.isRegularFile(file)) {
      throw fault(file, Files.exists(file) ? "it is not a file" : "there is no such file");
    }
    try {
      return name.endsWith(".jar") ? RuleJar.classes(file) : RuleSource.classes(file);
    } catch (IOException failure) {
      throw fault(file, "it cannot be read: " + RuleCalls.describe(failure));
    }
  }

  private static boolean isRule(Class<?> type) {
    int modifiers = type.getModifiers();
    return PlantRule.class.isAssignableFrom(type)
        && !Modifier.isAbstract(modifiers)
        && !type.isAnonymousClass()
        && !type.isLocalClass()
        && !Modifier.isPrivate(modifiers);
  }

  private static PlantRule make(Class<?> type, Path file) {
    try {
      Constructor<? extends PlantRule> constructor =
          type.asSubclass(PlantRule.class).getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (NoSuchMethodException absent) {
      throw fault(
          file,
          "the rule "
              + type.getSimpleName()
              + " needs a constructor without arguments"
              + (type.isMemberClass() ? ", and must be static" : ""));
    } catch (ReflectiveOperationException | LinkageError failure) {
      Throwable cause =
          failure instanceof InvocationTargetException thrown
              ? thrown.getTargetException()
              : failure;
      throw RuleCalls.blame(type, failure)
          .orElseGet(
              () ->
                  fault(
                      file,
                      "the rule "
                          + type.getSimpleName()
                          + " cannot be made: "
                          + RuleCalls.describe(cause)));
    }
  }

  static InvalidInputException fault(Path file, String cause) {
    return new InvalidInputException(file.toString(), "", cause);
  }
}
