package dev.reline.internal.formats.problem;

import dev.reline.internal.formats.json.ProblemJsonReader;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.read.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The example line that a new user starts from. */
public final class Template {
  private static final String RESOURCE = "desk-lamp.json";

  private Template() {}

  public static Problem problem() {
    try (InputStream in = Objects.requireNonNull(Template.class.getResourceAsStream(RESOURCE))) {
      return ProblemJsonReader.read(new InputFile(Path.of(RESOURCE), in.readAllBytes())).build();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes the example. Only {@code force} replaces a file that someone may have filled in. */
  public static void write(Path file, boolean force) {
    Problem example = problem();
    if (!force
        && Files.isRegularFile(file)
        && file.toFile().length() > 0
        && !holds(file, example)) {
      throw new InvalidInputException(
          file.toString(),
          "",
          "the file exists and is not the template; name another, or give --force to replace it");
    }
    ProblemFiles.write(example, file);
  }

  private static boolean holds(Path file, Problem example) {
    try {
      return ProblemFiles.read(file, ReadOptions.defaults()).problem().equals(example);
    } catch (InvalidInputException e) {
      return false;
    }
  }
}
