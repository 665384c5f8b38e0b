package dev.reline.internal.page.work;

import dev.reline.internal.formats.io.OutputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** The folders that the page makes. Each is new, so no file of the user's is ever overwritten. */
public final class Folders {
  private static final int LONGEST_NAME = 60;

  private Folders() {}

  /** Returns a name as every file system and every download header takes it. */
  public static String slug(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\+(?=\\d)", "plus-")
            .replaceAll("(?<= )-(?=\\d)", "minus-")
            .replaceAll("[^a-z0-9]+", "-");
    String slug =
        plain.substring(0, Math.min(plain.length(), LONGEST_NAME)).replaceAll("^-|-$", "");
    boolean device = slug.matches("con|prn|aux|nul|(com|lpt)\\d");
    return slug.isEmpty() ? "line" : device ? slug + "-line" : slug;
  }

  /** Returns the slug of a name, with a number after it if it is taken. */
  public static String freeSlug(String name, List<String> taken) {
    String free = slug(name);
    for (int number = 2; taken.contains(free); number++) {
      free = slug(name) + "-" + number;
    }
    return free;
  }

  /** Makes a folder if it is missing. */
  public static void ensure(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new OutputException(folder, e);
    }
  }

  /** Makes a folder for that name, with a number after it if the name is taken. */
  public static Path create(Path parent, String name) {
    for (int number = 1; ; number++) {
      Path folder = parent.resolve(slug(name) + (number == 1 ? "" : "-" + number));
      try {
        Files.createDirectories(parent);
        return Files.createDirectory(folder);
      } catch (IOException e) {
        if (!(e instanceof FileAlreadyExistsException && Files.isDirectory(parent))) {
          throw new OutputException(folder, e);
        }
      }
    }
  }

  /** Returns what a folder holds; nothing if it is absent. */
  public static List<Path> list(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (IOException e) {
      throw new OutputException(folder, e);
    }
  }

  /** Makes a private folder among the temporary files, to be passed to {@link #discard}. */
  public static Path temporary() {
    try {
      return Files.createTempDirectory("reline-ui-");
    } catch (IOException e) {
      throw new OutputException(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  /** Removes a temporary folder, as far as the system allows. */
  public static void discard(Path folder) {
    for (File entry : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      discard(entry.toPath());
    }
    folder.toFile().delete();
  }
}
