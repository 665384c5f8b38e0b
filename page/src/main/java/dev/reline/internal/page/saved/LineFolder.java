package dev.reline.internal.page.saved;

import dev.reline.internal.formats.io.OutputException;
import dev.reline.internal.page.work.Folders;
import dev.reline.internal.page.work.PlannedLine;
import dev.reline.internal.page.work.Refusals;
import dev.reline.model.Problem;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The open line and its history, in a folder that no other server uses meanwhile. A change is saved
 * before it is made.
 */
public final class LineFolder implements AutoCloseable {
  private static final int MOST_STEPS = 200;

  /** Each step may hold a plan, so long lines keep fewer: about this many placings in all. */
  private static final long MOST_PLACINGS = 5_000_000;

  private final Path folder;
  private final FileChannel lock;
  private final Archive archive;
  private final PlainFiles plainFiles;
  private final List<String> warnings = new ArrayList<>();
  private Optional<String> unwritten = Optional.empty();
  private LineIndex index;
  private PlannedLine line;

  /** Starts a new folder for a line. */
  LineFolder(Path parent, PlannedLine first, Archive.Judge judge) {
    Problem problem = first.work().problem();
    folder = Folders.create(parent, problem.name());
    archive = new Archive(folder, judge);
    plainFiles = new PlainFiles(folder, archive);
    line = first;
    LineIndex.State state = archive.save(first);
    String origin = state.scenarios().get(0).work().problem();
    index = new LineIndex(LineIndex.FORMAT, problem.name(), origin, state, List.of(), List.of());
    lock = lock(folder);
    commit(first, state, List.of(), List.of());
  }

  /** Takes up a saved folder, or says why it cannot. */
  LineFolder(Path folder, Archive.Judge judge) {
    this.folder = folder;
    archive = new Archive(folder, judge);
    plainFiles = new PlainFiles(folder, archive);
    lock = lock(folder);
    try {
      index = LineIndex.read(folder).orElseGet(() -> FirstFormat.read(folder, archive));
      LineIndex.State found = plainFiles.takeUp(index.now(), warnings::add);
      line = archive.load(found);
      if (found.equals(index.now())) {
        commit(line, found, index.undo(), index.redo());
      } else {
        push("the changes to the saved files", line);
      }
      FirstFormat.tidy(folder, found);
    } catch (RuntimeException unusable) {
      close();
      throw unusable;
    }
  }

  public Path path() {
    return folder;
  }

  public PlannedLine line() {
    return line;
  }

  /** Returns what is wrong with the saved files. */
  public List<String> warnings() {
    return Stream.concat(warnings.stream(), unwritten.stream()).toList();
  }

  /** Names the action that Undo takes back. */
  public Optional<String> undoable() {
    return index.undo().stream().findFirst().map(LineIndex.Step::action);
  }

  /** Names the action that Redo makes again. */
  public Optional<String> redoable() {
    return index.redo().stream().findFirst().map(LineIndex.Step::action);
  }

  /** Makes a change that one Undo takes back. */
  public void push(String action, PlannedLine next) {
    Problem problem = next.work().problem();
    long placings = (long) problem.tasks().size() * problem.periods().size();
    long most = Math.max(2, Math.min(MOST_STEPS, MOST_PLACINGS / placings));
    commit(next, archive.save(next), before(action, index.undo()).limit(most).toList(), List.of());
  }

  /** Makes a change that belongs to the last action. */
  public void amend(PlannedLine next) {
    commit(next, archive.save(next), index.undo(), index.redo());
  }

  public void undo() {
    LineIndex.Step step = first(index.undo(), "undo");
    commit(
        archive.load(step.state()),
        step.state(),
        rest(index.undo()),
        before(step.action(), index.redo()).toList());
  }

  public void redo() {
    LineIndex.Step step = first(index.redo(), "redo");
    commit(
        archive.load(step.state()),
        step.state(),
        before(step.action(), index.undo()).toList(),
        rest(index.redo()));
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new OutputException(folder, e);
    }
  }

  private void commit(
      PlannedLine next,
      LineIndex.State state,
      List<LineIndex.Step> undo,
      List<LineIndex.Step> redo) {
    LineIndex saved =
        new LineIndex(
            LineIndex.FORMAT, next.work().problem().name(), index.origin(), state, undo, redo);
    saved.write(folder);
    index = saved;
    line = next;
    try {
      plainFiles.write(state);
      unwritten = Optional.empty();
    } catch (OutputException held) {
      unwritten =
          Optional.of(
              "Your work is saved, but this copy of it is out of date: " + held.getMessage());
    }
    archive.settle(index, line);
  }

  private Stream<LineIndex.Step> before(String action, List<LineIndex.Step> steps) {
    return Stream.concat(Stream.of(new LineIndex.Step(action, index.now())), steps.stream());
  }

  private static LineIndex.Step first(List<LineIndex.Step> steps, String verb) {
    return steps.stream().findFirst().orElseThrow(() -> Refusals.of("there is nothing to " + verb));
  }

  private static List<LineIndex.Step> rest(List<LineIndex.Step> steps) {
    return List.copyOf(steps.subList(1, steps.size()));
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
