package dev.reline.internal.page.work;

import dev.reline.internal.formats.io.OutputException;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The open line: its history and its scenarios, in a folder that no other server uses meanwhile.
 */
public final class LineFolder implements AutoCloseable {
  private static final int LONGEST_NAME = 80;

  private final Path folder;
  private final FileChannel lock;
  private final WorkFiles files;
  private final String origin;
  private final History history;
  private final List<Scenario> scenarios = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Optional<Work> saved;

  private LineFolder(Path folder, FileChannel lock, WorkFiles files, String origin, Work work) {
    this.folder = folder;
    this.lock = lock;
    this.files = files;
    this.origin = origin;
    this.saved = Optional.of(work);
    this.history = new History(work, this::save);
  }

  /** Starts a new folder for a problem. */
  static LineFolder create(Path parent, Work work, WorkFiles files) {
    Problem problem = work.problem();
    Path folder = Folders.create(parent, problem.name());
    String origin = WorkFiles.digest(problem);
    FileChannel lock = lock(folder);
    files.write(folder, problem.name(), origin, work, Optional.empty());
    return new LineFolder(folder, lock, files, origin, work);
  }

  /** Takes up a saved folder, or says why it cannot. */
  static LineFolder resume(Path folder, WorkFiles.Notes notes, WorkFiles files) {
    Work work = files.read(folder, notes);
    LineFolder line = new LineFolder(folder, lock(folder), files, notes.origin(), work);
    Folders.list(folder.resolve("scenarios")).stream()
        .sorted(Comparator.comparing(WorkFiles::savedAt))
        .forEach(line::readScenario);
    return line;
  }

  public Path path() {
    return folder;
  }

  public History history() {
    return history;
  }

  public List<Scenario> scenarios() {
    return List.copyOf(scenarios);
  }

  /** Returns why saved scenarios were left out. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public Scenario scenario(String id) {
    return scenarios.stream()
        .filter(scenario -> scenario.id().equals(id))
        .findFirst()
        .orElseThrow(() -> Refusals.of("there is no such scenario"));
  }

  /** Keeps a work under a name that no other scenario has. */
  public Scenario keep(String name, Work work) {
    if (name.isBlank() || name.length() > LONGEST_NAME) {
      throw Refusals.of("give the scenario a name of at most " + LONGEST_NAME + " characters");
    }
    if (scenarios.stream().anyMatch(other -> other.name().equals(name))) {
      throw Refusals.of("a scenario is already named \"" + name + "\"; choose another name");
    }
    Path place = Folders.create(folder.resolve("scenarios"), name);
    files.write(place, name, origin, work, Optional.empty());
    Scenario scenario = new Scenario(String.valueOf(place.getFileName()), name, work);
    scenarios.add(scenario);
    return scenario;
  }

  /** Gives a scenario the plan that its solve has found. */
  public void update(String id, Work work) {
    Scenario old = scenario(id);

    files.write(place(old), old.name(), origin, work, Optional.of(old.work()));
    scenarios.set(scenarios.indexOf(old), new Scenario(id, old.name(), work));
  }

  public void delete(String id) {
    Scenario scenario = scenario(id);
    WorkFiles.delete(place(scenario));
    scenarios.remove(scenario);
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new OutputException(folder, e);
    }
  }

  private Path place(Scenario scenario) {
    return folder.resolve("scenarios").resolve(scenario.id());
  }

  private void readScenario(Path place) {
    String id = String.valueOf(place.getFileName());
    try {
      WorkFiles.notes(place)
          .ifPresent(
              notes -> scenarios.add(new Scenario(id, notes.name(), files.read(place, notes))));
    } catch (InvalidInputException damaged) {
      warnings.add("The scenario " + id + " cannot be read: " + damaged.getMessage());
    }
  }

  private void save(Work work) {
    Optional<Work> before = saved;
    // After a failed write nothing is known of the files, so the next one writes them all.
    saved = Optional.empty();
    files.write(folder, work.problem().name(), origin, work, before);
    saved = Optional.of(work);
  }

  private static FileChannel lock(Path folder) {
    try {
      FileChannel channel =
          FileChannel.open(
              folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (!acquire(channel)) {
        channel.close();
        throw Refusals.of(folder + " is open in another reline ui; end that one first");
      }
      return channel;
    } catch (IOException e) {
      throw new OutputException(folder, e);
    }
  }

  private static boolean acquire(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }
}
