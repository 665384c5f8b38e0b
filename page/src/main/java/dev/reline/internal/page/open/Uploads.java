package dev.reline.internal.page.open;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.problem.Inspection;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.internal.page.work.Folders;
import dev.reline.internal.page.work.Refusals;
import dev.reline.model.InvalidInputException;
import dev.reline.read.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The task file and the demand file being opened, as private copies, with the user's choices. */
public final class Uploads implements AutoCloseable {
  private static final int LONGEST_NAME = 60;

  private final Path folder = Folders.temporary();
  private final Function<List<String>, ReadOptions> parser;
  private final Map<Slot, Path> files = new HashMap<>();
  private List<String> arguments = List.of();
  private Optional<Loaded> loaded = Optional.empty();
  private ReadingView view = ReadingView.NONE;

  /** What a file is for. */
  public enum Slot {
    TASKS,
    DEMAND
  }

  /** Takes what turns reading options, as the command line spells them, into their values. */
  public Uploads(Function<List<String>, ReadOptions> parser) {
    this.parser = parser;
  }

  /** Takes a file. A new task file voids the choices made for the last one. */
  public synchronized void put(Slot slot, String name, InputStream content) throws IOException {
    Path place = Files.createTempDirectory(folder, "").resolve(safe(name));
    try (OutputStream out = Files.newOutputStream(place)) {
      byte[] buffer = new byte[1 << 16];
      long size = 0;
      for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
        size += count;
        if (size > Limits.FILE_BYTES) {
          Folders.discard(place);
          throw new InvalidInputException(
              name, "", "the file is over the limit of " + (Limits.FILE_BYTES >> 20) + " MiB");
        }
        out.write(buffer, 0, count);
      }
    }
    Optional.ofNullable(files.put(slot, place)).ifPresent(Folders::discard);
    choose(slot == Slot.TASKS ? List.of() : arguments);
  }

  public synchronized void remove(Slot slot) {
    Optional.ofNullable(files.remove(slot)).ifPresent(Folders::discard);
    choose(slot == Slot.TASKS ? List.of() : arguments);
  }

  /** Reads the files again with these options. None of them may name a file. */
  public synchronized void choose(List<String> chosen) {
    ReadOptions options = parser.apply(chosen);
    if (options.demand().isPresent()) {
      throw Refusals.of("drop the demand file on the page; an option cannot name it");
    }
    Path tasks = files.get(Slot.TASKS);
    Path demand = files.get(Slot.DEMAND);
    ReadOptions whole = demand == null ? options : options.withDemand(demand);
    Optional<Inspection> inspection =
        Optional.ofNullable(tasks).map(file -> ProblemFiles.inspect(file, whole));
    arguments = List.copyOf(chosen);
    loaded = inspection.flatMap(Inspection::loaded);
    view =
        ReadingView.of(
            Optional.ofNullable(tasks), Optional.ofNullable(demand), arguments, whole, inspection);
  }

  public synchronized ReadingView view() {
    return view;
  }

  /** Returns the problem, if the files could be read. */
  public synchronized Optional<Loaded> loaded() {
    return loaded;
  }

  @Override
  public void close() {
    Folders.discard(folder);
  }

  /** The name gives the problem's name and kind, and is never a path. */
  private static String safe(String name) {
    String plain = name.replaceAll(".*[/\\\\]", "").replaceAll("[^\\p{L}\\p{N} ._()+-]", "_");
    String end = plain.substring(Math.max(0, plain.length() - LONGEST_NAME));
    try {
      return end.matches("[. ]*") ? "file" : Path.of(end).toString();
    } catch (InvalidPathException beyondTheLocale) {
      return end.replaceAll("[^ -~]", "_");
    }
  }
}
