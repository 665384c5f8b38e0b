package dev.reline.internal.formats.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Checks the files to be written before any work is spent on them. */
public final class Outputs {
  private Outputs() {}

  /**
   * Throws {@link OutputException} for an output that has none of the extensions (lower case, no
   * dot), is an input or another output under any name, or cannot be written.
   */
  public static void check(List<Path> outs, List<Path> inputs, Set<String> extensions) {
    for (int i = 0; i < outs.size(); i++) {
      Path out = outs.get(i);
      for (Path input : inputs) {
        if (same(out, input)) {
          throw new OutputException(
              out, "it would overwrite the input " + input + "; choose another name");
        }
      }
      if (!extensions.contains(extension(out))) {
        throw unknownFormat(out, extensions);
      }
      AtomicFile.probe(out);
      for (Path earlier : outs.subList(0, i)) {
        if (!earlier.equals(out)
            && !extension(earlier).equals(extension(out))
            && same(out, earlier)) {
          throw new OutputException(out, "it is the same file as the output " + earlier);
        }
      }
    }
  }

  /**
   * Has a writer write an output. If the file there cannot be replaced, the writer gets a free name
   * beside it, such as {@code plan.new.xlsx}, and the warning says so.
   */
  public static void writeOrBeside(Path file, Consumer<Path> writer, Consumer<String> warn) {
    try {
      writer.accept(file);
    } catch (OutputException failure) {
      if (!failure.isTargetInUse()) {
        throw failure;
      }
      Path beside = marked(file, "new");
      for (int number = 2; Files.exists(beside, LinkOption.NOFOLLOW_LINKS); number++) {
        beside = marked(file, "new-" + number);
      }
      writer.accept(beside);
      warn.accept(failure.getMessage() + ". It is unchanged, and the result is in " + beside);
    }
  }

  /** Returns {@code plan.MARK.json} for {@code plan.json}. */
  static Path marked(Path file, String mark) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return file.resolveSibling(
        dot <= 0 ? name + "." + mark : name.substring(0, dot) + "." + mark + name.substring(dot));
  }

  /** Returns what follows the last dot of the file's name, in lower case, or the empty string. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Returns the refusal of a file whose extension is none of these. */
  public static OutputException unknownFormat(Path file, Set<String> extensions) {
    return new OutputException(
        file,
        "the extension picks the format; use ." + String.join(", .", new TreeSet<>(extensions)));
  }

  private static boolean same(Path out, Path other) {
    try {
      Path first = AtomicFile.target(out);
      Path second = AtomicFile.target(other);
      return (Files.exists(out) && Files.exists(other))
          ? Files.isSameFile(out, other)
          : first.equals(second);
    } catch (IOException e) {
      throw new OutputException(out, e);
    }
  }
}
