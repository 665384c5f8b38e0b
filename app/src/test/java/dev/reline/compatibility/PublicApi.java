package dev.reline.compatibility;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that a Java caller can reach outside the internal packages, one declaration a line. */
final class PublicApi {
  private static final Set<String> ON_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

  private PublicApi() {}

  static SortedSet<String> declarations() {
    SortedSet<String> lines = new TreeSet<>();
    for (JavaClass found :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(
                location -> !location.contains("-tests.jar") && !location.contains("/internal/"))
            .importPackages("dev.reline")) {
      if (isPublic(found.reflect())) {
        describe(found.reflect(), lines);
      }
    }
    return lines;
  }

  private static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
  }

  private static void describe(Class<?> type, Set<String> lines) {
    String name = type.getName();
    lines.add(name);
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> lines.add(name + " is " + names(parent)));
    for (Constructor<?> constructor : type.getConstructors()) {
      lines.add(name + " new(" + names(constructor.getGenericParameterTypes()) + ")");
    }
    for (Field field : type.getFields()) {
      lines.add(name + " " + field.getName() + ": " + scope(field) + names(field.getGenericType()));
    }
    for (Method method : type.getDeclaredMethods()) {
      if (Modifier.isPublic(method.getModifiers())
          && !method.isSynthetic()
          && !ON_EVERY_OBJECT.contains(method.getName())) {
        lines.add(
            name
                + " "
                + method.getName()
                + "("
                + names(method.getGenericParameterTypes())
                + "): "
                + scope(method)
                + names(method.getGenericReturnType()));
      }
    }
  }

  private static String scope(Member member) {
    return Modifier.isStatic(member.getModifiers()) ? "static " : "";
  }

  private static String names(Type... types) {
    return Stream.of(types)
        .map(Type::getTypeName)
        .collect(Collectors.joining(", "))
        .replaceAll("\\bjava(\\.[a-z]+)+\\.", "");
  }
}
