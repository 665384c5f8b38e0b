package dev.reline.internal.page.saved;

import dev.reline.Reline;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.plan.StoredPlan;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.page.work.Folders;
import dev.reline.internal.page.work.PlannedLine;
import dev.reline.internal.page.work.Refusals;
import dev.reline.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Reads a line that Reline 1.0 saved: unnamed current work at the top, and scenarios in folders of
 * their own, each with a {@code page.json}.
 */
final class FirstFormat {
  private FirstFormat() {}

  private record Notes(
      String name,
      String origin,
      String proven,
      String timeUnit,
      String currency,
      int frozen,
      Map<String, List<Integer>> beforePins) {}

  /** Copies its files to the archive, and returns an index in which the current work has a name. */
  static LineIndex read(Path folder, Archive archive) {
    Notes top = notes(folder).orElseThrow(() -> Refusals.of(folder + " holds no saved line"));
    List<Path> places = new ArrayList<>(Folders.list(folder.resolve(PlainFiles.SCENARIOS)));
    places.sort(Comparator.comparingLong(LineIndex::savedAt));
    List<String> ids =
        new ArrayList<>(places.stream().map(place -> String.valueOf(place.getFileName())).toList());
    List<LineIndex.Named> scenarios = new ArrayList<>();
    for (Path place : places) {
      String id = String.valueOf(place.getFileName());
      // A folder that was copied or renamed by hand may have any name.
      String own = id.matches("[a-z0-9-]+") ? id : Folders.freeSlug(id, ids);
      ids.add(own);
      notes(place)
          .ifPresent(
              notes ->
                  scenarios.add(
                      new LineIndex.Named(own, notes.name(), kept(place, notes, archive))));
    }
    List<String> names = scenarios.stream().map(LineIndex.Named::name).toList();
    String name = PlannedLine.FIRST_NAME;
    for (int copy = 2; names.contains(name); copy++) {
      name = PlannedLine.FIRST_NAME + " (" + copy + ")";
    }
    String id = Folders.freeSlug(name, ids);
    scenarios.add(0, new LineIndex.Named(id, name, kept(folder, top, archive)));
    return new LineIndex(
        LineIndex.FORMAT,
        top.name(),
        top.origin(),
        new LineIndex.State(id, scenarios),
        List.of(),
        List.of());
  }

  /** Removes the notes of the scenarios, once the index holds what they said. */
  static void tidy(Path folder, LineIndex.State state) {
    Path scenarios = folder.resolve(PlainFiles.SCENARIOS);
    state
        .scenarios()
        .forEach(each -> Folders.discard(scenarios.resolve(each.id()).resolve(LineIndex.FILE)));
  }

  private static LineIndex.Kept kept(Path place, Notes notes, Archive archive) {
    Optional<StoredPlan> plan = readable(place.resolve(PlainFiles.PLAN), PlanFiles::read);
    Function<Path, String> archived = file -> archive.put(InputFile.read(file).bytes());
    Path problem = place.resolve(PlainFiles.PROBLEM);
    return new LineIndex.Kept(
        readable(problem, Reline::read).map(sound -> archived.apply(problem)).orElse(""),
        plan.map(sound -> archived.apply(place.resolve(PlainFiles.PLAN))).orElse(""),
        notes.proven(),
        plan.flatMap(StoredPlan::lowerBound).orElse(null),
        plan.flatMap(StoredPlan::statedMyopic).orElse(null),
        null,
        notes.timeUnit(),
        notes.currency(),
        notes.frozen(),
        notes.beforePins(),
        List.of());
  }

  /** {@link PlainFiles} warns of a file that is there and cannot be read. */
  private static <T> Optional<T> readable(Path file, Function<Path, T> reader) {
    try {
      return Optional.of(reader.apply(file));
    } catch (InvalidInputException absentOrDamaged) {
      return Optional.empty();
    }
  }

  private static Optional<Notes> notes(Path place) {
    try {
      return Optional.ofNullable(
          LineIndex.JSON.readValue(place.resolve(LineIndex.FILE).toFile(), Notes.class));
    } catch (IOException absentOrForeign) {
      return Optional.empty();
    }
  }
}
