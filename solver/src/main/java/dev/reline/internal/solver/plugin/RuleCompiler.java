package dev.reline.internal.solver.plugin;

import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import dev.reline.model.Fault;
import dev.reline.model.InvalidInputException;
import dev.reline.rules.PlantRule;
import dev.reline.rules.streams.StreamRule;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Runs the JDK's compiler on one text. It reads no other source, and writes no file. */
final class RuleCompiler {
  private static final List<String> OPTIONS =
      List.of("-proc:none", "-implicit:none", "-g", "-nowarn");

  private RuleCompiler() {}

  /** Returns the bytes of each class by its name. */
  static Map<String, byte[]> compile(Path file, String text) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    StandardJavaFileManager standard =
        compiler.getStandardFileManager(diagnostics, Locale.ROOT, StandardCharsets.UTF_8);
    try (ClassesInMemory output = new ClassesInMemory(standard)) {
      standard.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath());
      standard.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      if (!compiler
          .getTask(
              Writer.nullWriter(), output, diagnostics, OPTIONS, null, List.of(source(file, text)))
          .call()) {
        List<Fault> faults =
            diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(RuleCompiler::fault)
                .toList();
        throw faults.isEmpty()
            ? RuleFiles.fault(file, "the compiler gave up on it")
            : new InvalidInputException(file.toString(), faults);
      }
      Map<String, byte[]> classes = new TreeMap<>();
      output.classes.forEach((name, bytes) -> classes.put(name, bytes.toByteArray()));
      return classes;
    }
  }

  private static Fault fault(Diagnostic<?> error) {
    return new Fault(
        error.getLineNumber() > 0 ? "line " + error.getLineNumber() : "",
        error
            .getMessage(Locale.ROOT)
            .lines()
            .map(line -> line.strip().replaceAll(" +", " "))
            .collect(Collectors.joining("; ")));
  }

  private static JavaFileObject source(Path file, String text) {
    return new SimpleJavaFileObject(file.toUri(), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }

      /** The file need not be named after its class. */
      @Override
      public boolean isNameCompatible(String simpleName, Kind kind) {
        return true;
      }
    };
  }

  /** A program that embeds Reline may have loaded it from elsewhere than the JVM's class path. */
  private static List<Path> classPath() {
    Stream<Path> given =
        Arrays.stream(System.getProperty("java.class.path", "").split(File.pathSeparator))
            .filter(entry -> !entry.isEmpty())
            .map(Path::of);
    return Stream.concat(
            Stream.<Class<?>>of(PlantRule.class, StreamRule.class, ConstraintFactory.class)
                .flatMap(RuleCompiler::home),
            given)
        .distinct()
        .toList();
  }

  private static Stream<Path> home(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    try {
      return source == null || !source.getLocation().getProtocol().equals("file")
          ? Stream.empty()
          : Stream.of(Path.of(source.getLocation().toURI()));
    } catch (URISyntaxException unusable) {
      return Stream.empty();
    }
  }

  private static final class ClassesInMemory extends ForwardingJavaFileManager<JavaFileManager> {
    private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();

    ClassesInMemory(JavaFileManager standard) {
      super(standard);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
      return new SimpleJavaFileObject(sibling.toUri(), kind) {
        @Override
        public OutputStream openOutputStream() {
          return classes.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
        }
      };
    }
  }
}
