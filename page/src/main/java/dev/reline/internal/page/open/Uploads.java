package dev.reline.internal.page.open;

import dev.reline.Reline;
import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.io.OutputException;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.problem.Inspection;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.page.set.FileUpdate;
import dev.reline.internal.page.set.ProblemDraft;
import dev.reline.internal.page.work.Folders;
import dev.reline.internal.page.work.Refusals;
import dev.reline.internal.page.work.Work;
import dev.reline.model.InvalidInputException;
import dev.reline.read.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The files being opened, as private copies, with the user's choices for reading them. */
public final class Uploads implements AutoCloseable {
  private static final int LONGEST_NAME = 60;

  private final Path folder = Folders.temporary();
  private final Function<List<String>, ReadOptions> parser;
  private final Map<Slot, Dropped> files = new EnumMap<>(Slot.class);
  private FileChoices choices = FileChoices.NONE;
  private Optional<Inspection> inspection = Optional.empty();
  private ReadingView view;
  private boolean waiting;

  /** What a file is for. */
  public enum Slot {
    TASKS,
    DEMAND,
    PLAN
  }

  private record Dropped(Path path, String drop) {}

  /** Takes what turns reading options, as the command line spells them, into their values. */
  public Uploads(Function<List<String>, ReadOptions> parser) {
    this.parser = parser;
    view = ReadingView.of(Map.of(), choices, ReadOptions.defaults(), inspection);
  }

  /**
   * Takes a file. A task file that replaces another voids that one's demand file, plan and choices,
   * and a demand file voids the answers that stood in for it.
   *
   * @param box where it was put; without one, and for a plan, its content decides
   * @param drop is the same for files that were dropped together
   */
  public void put(Optional<Slot> box, String name, InputStream content, String drop) {
    Path place = copy(name, content);
    Slot slot =
        isPlan(place)
            ? Slot.PLAN
            : box.orElseGet(() -> ProblemFiles.isForecast(place) ? Slot.DEMAND : Slot.TASKS);
    if (slot == Slot.TASKS && files.containsKey(Slot.TASKS)) {
      Map.copyOf(files).forEach((other, file) -> discardIf(other, !file.drop().equals(drop)));
    }
    discardIf(slot, true);
    files.put(slot, new Dropped(place, drop));
    readAfter(slot, choices.withoutForecast());
  }

  public void remove(Slot slot) {
    discardIf(slot, true);
    readAfter(slot, choices);
  }

  /** Reads the files again with these choices. */
  public void choose(FileChoices chosen) {
    ReadOptions options = options(chosen);
    inspection = file(Slot.TASKS).map(file -> ProblemFiles.inspect(file, options));
    choices = chosen;
    waiting = file(Slot.TASKS).or(() -> file(Slot.DEMAND)).isPresent();
    view = ReadingView.of(paths(), choices, options, inspection);
  }

  /** Takes one of the offers that the view shows. */
  public void takeOffer(int index) {
    List<Offer> offers = inspection.map(Inspection::offers).orElse(List.of());
    if (index < 0 || index >= offers.size()) {
      throw Refusals.of("there is no such choice");
    }
    choose(choices.with(offers.get(index)));
  }

  /** Gives a column of one of the view's sheets a role, or none if that is empty. */
  public void chooseRole(int sheet, int column, String role) {
    if (sheet < 0 || sheet >= view.sheets().size() || column < 0) {
      throw Refusals.of("there is no such column");
    }
    choose(choices.with(view.sheets().get(sheet).choicesFor(column, role, view.taskFile())));
  }

  /** Takes what the user has typed for what the files lack. */
  public void supply(Map<Lack, String> typed, char decimalMark) {
    FileChoices chosen = choices;
    for (Lack lack : Lack.values()) {
      String text = typed.getOrDefault(lack, "");
      FileChoices earlier = chosen;
      if (!text.isBlank()) {
        chosen = earlier.with(List.of(lack.read(text, decimalMark, () -> timeUnit(earlier))));
      }
    }
    choose(chosen);
  }

  public ReadingView view() {
    return view;
  }

  public Optional<Path> file(Slot slot) {
    return Optional.ofNullable(files.get(slot)).map(Dropped::path);
  }

  /** Returns the problem, if the files could be read. */
  public Optional<Loaded> loaded() {
    return inspection.flatMap(Inspection::loaded).map(this::forThePage);
  }

  /**
   * Tells whether a task file or a demand file has come, or been read anew, since the last was
   * used.
   */
  public boolean isWaiting() {
    return waiting;
  }

  /** Notes that the files have gone into a line. The plan has then served. */
  public void markUsed() {
    remove(Slot.PLAN);
    waiting = false;
  }

  /**
   * Returns a scenario with the dropped tasks and demand in place of its own, or refuses. A task
   * file needs no forecast for this.
   */
  public ProblemDraft laidOver(Work work) {
    ProblemDraft draft = new ProblemDraft(work, '.');
    try {
      Optional<Path> demand = file(Slot.DEMAND);
      Optional<Loaded> tasks =
          file(Slot.TASKS).map(file -> loaded().orElseGet(() -> withForecastOf(work, file)));
      tasks.ifPresent(read -> FileUpdate.tasks(draft, read));
      demand.ifPresent(
          file ->
              FileUpdate.forecast(
                  draft, tasks.orElseGet(() -> forThePage(forecastFor(work, file)))));
      return draft;
    } catch (InvalidInputException refusal) {
      throw Refusals.of(ReadingView.plain(refusal.faults().get(0).toString(), paths().values()));
    }
  }

  @Override
  public void close() {
    Folders.discard(folder);
  }

  /** A plan has no part in the reading. */
  private void readAfter(Slot changed, FileChoices forSameTasks) {
    if (changed == Slot.PLAN) {
      view = ReadingView.of(paths(), choices, options(choices), inspection);
    } else {
      choose(changed == Slot.TASKS ? FileChoices.NONE : forSameTasks);
    }
  }

  private Loaded withForecastOf(Work work, Path tasks) {
    Path line = folder.resolve("line.json");
    Reline.write(work.problem(), line);
    ReadOptions options = options(choices);
    return forThePage(
        ProblemFiles.read(
            tasks, options.demand().isPresent() ? options : options.withDemand(line)));
  }

  private Loaded forecastFor(Work work, Path demand) {
    List<String> arguments = new ArrayList<>(choices.arguments());
    if (!work.context().timeUnit().isEmpty()) {
      arguments.add("--time-unit=" + work.context().timeUnit());
    }
    return ProblemFiles.readForecast(demand, parser.apply(arguments), work.problem().models());
  }

  /** Returns the unit of the task times, as far as a reading with any cycle time tells it. */
  private String timeUnit(FileChoices chosen) {
    ReadOptions options = parser.apply(chosen.arguments()).withCycleTimes(List.of(BigDecimal.ONE));
    return file(Slot.TASKS)
        .flatMap(file -> ProblemFiles.inspect(file, options).loaded())
        .flatMap(Loaded::timeUnit)
        .orElseThrow(
            () ->
                Refusals.of(
                    "the file states no unit for its times; give that unit too, or the cycle time as a plain figure"));
  }

  private Loaded forThePage(Loaded read) {
    List<String> warnings =
        read.warnings().stream().map(text -> ReadingView.plain(text, paths().values())).toList();
    return new Loaded(read.problem(), read.notes(), warnings, read.timeUnit(), read.currency());
  }

  private ReadOptions options(FileChoices chosen) {
    ReadOptions options = parser.apply(chosen.arguments());
    return file(Slot.DEMAND).map(options::withDemand).orElse(options);
  }

  private Map<Slot, Path> paths() {
    Map<Slot, Path> paths = new EnumMap<>(Slot.class);
    files.forEach((slot, file) -> paths.put(slot, file.path()));
    return paths;
  }

  private void discardIf(Slot slot, boolean wanted) {
    if (wanted) {
      Optional.ofNullable(files.remove(slot)).map(Dropped::path).ifPresent(Folders::discard);
    }
  }

  private Path copy(String name, InputStream content) {
    try {
      byte[] bytes = content.readNBytes(Math.toIntExact(Limits.FILE_BYTES + 1));
      if (bytes.length > Limits.FILE_BYTES) {
        throw Refusals.of(name + " is over the limit of " + (Limits.FILE_BYTES >> 20) + " MiB");
      }
      return Files.write(Files.createTempDirectory(folder, "").resolve(safe(name)), bytes);
    } catch (IOException e) {
      throw new OutputException(folder, e);
    }
  }

  private static boolean isPlan(Path file) {
    try {
      return PlanFiles.read(file).plan().periods().stream()
          .anyMatch(line -> !line.stations().isEmpty());
    } catch (InvalidInputException somethingElse) {
      return false;
    }
  }

  /** The name gives the problem's name and kind, and is never a path. */
  private static String safe(String name) {
    String plain = name.replaceAll(".*[/\\\\]", "").replaceAll("[^\\p{L}\\p{N} ._()&+-]", "_");
    String end = plain.substring(Math.max(0, plain.length() - LONGEST_NAME));
    try {
      return end.matches("[. ]*") ? "file" : Path.of(end).toString();
    } catch (InvalidPathException beyondTheLocale) {
      return end.replaceAll("[^ -~]", "_");
    }
  }
}
