package dev.reline.internal.solver.plugin;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.common.plant.RuleCalls;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The classes of one source file, compiled in memory. */
final class RuleSource {
  private RuleSource() {}

  static List<Class<?>> classes(Path file) throws IOException {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw RuleFiles.fault(
          file,
          "this Java has no compiler; compile the rule elsewhere and give it as a jar, or run Reline with a JDK");
    }
    if (Files.size(file) > Limits.FILE_BYTES) {
      throw RuleFiles.fault(file, "it is too large for a source file");
    }
    String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    Map<String, byte[]> compiled =
        RuleCompiler.compile(file, text.startsWith("\uFEFF") ? text.substring(1) : text);
    CompiledClasses loader = new CompiledClasses(compiled);
    List<Class<?>> classes = new ArrayList<>();
    for (String name : compiled.keySet()) {
      try {
        classes.add(loader.loadClass(name));
      } catch (ClassNotFoundException | LinkageError | SecurityException failure) {
        throw RuleFiles.fault(file, name + " cannot be loaded: " + RuleCalls.describe(failure));
      }
    }
    return classes;
  }

  /** Prefers the file's classes to any of the same name on the class path, as the compiler did. */
  private static final class CompiledClasses extends ClassLoader {
    private final Map<String, byte[]> compiled;

    CompiledClasses(Map<String, byte[]> compiled) {
      super(RuleSource.class.getClassLoader());
      this.compiled = compiled;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      byte[] bytes = compiled.get(name);
      if (bytes == null) {
        return super.loadClass(name, resolve);
      }
      Class<?> known = findLoadedClass(name);
      return known == null ? defineClass(name, bytes, 0, bytes.length) : known;
    }
  }
}
