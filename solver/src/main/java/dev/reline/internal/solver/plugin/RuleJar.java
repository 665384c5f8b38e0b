package dev.reline.internal.solver.plugin;

import dev.reline.internal.common.plant.RuleCalls;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The classes of a jar, loaded without running any. */
final class RuleJar {
  private static final String SUFFIX = ".class";

  private RuleJar() {}

  static List<Class<?>> classes(Path file) throws IOException {
    // It stays open, since the rules load further classes as they run.
    ClassLoader loader =
        new URLClassLoader(new URL[] {file.toUri().toURL()}, RuleJar.class.getClassLoader());
    List<Class<?>> classes = new ArrayList<>();
    try (ZipFile jar = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String path = entry.getName();
        // No class has a hyphen in its name, as META-INF and module-info do.
        if (!path.endsWith(SUFFIX) || path.contains("-")) {
          continue;
        }
        String name = path.substring(0, path.length() - SUFFIX.length()).replace('/', '.');
        try {
          classes.add(Class.forName(name, false, loader));
        } catch (ClassNotFoundException | LinkageError | SecurityException failure) {
          // A bundled library may lack what it never uses; a rule must not be lost in silence.
          if (mentionsRules(jar, entry)) {
            throw RuleFiles.fault(file, unloadable(name, failure));
          }
        }
      }
    } catch (ZipException damaged) {
      throw RuleFiles.fault(file, "it is not a jar, or it is damaged: " + damaged.getMessage());
    }
    return classes;
  }

  private static boolean mentionsRules(ZipFile jar, ZipEntry entry) throws IOException {
    try (InputStream bytes = jar.getInputStream(entry)) {
      return new String(bytes.readAllBytes(), StandardCharsets.ISO_8859_1)
          .contains("dev/reline/rules/");
    }
  }

  private static String unloadable(String name, Throwable failure) {
    int release = Runtime.version().feature();
    return failure instanceof UnsupportedClassVersionError
        ? name + " is compiled for a later Java than this one; compile it with --release " + release
        : name + " cannot be loaded: " + RuleCalls.describe(failure);
  }
}
