package dev.reline.internal.page.view;

import dev.reline.internal.page.open.Example;
import dev.reline.internal.page.open.ReadingView;
import dev.reline.internal.page.open.Uploads;
import dev.reline.internal.page.saved.Workspace;
import dev.reline.internal.page.session.Session;
import dev.reline.internal.page.set.ProblemDraft;
import dev.reline.internal.page.work.Work;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the step Open shows.
 *
 * @param update the offer to lay the dropped files over the scenario in view, if they suit it
 * @param planAlone whether a dropped plan has no new problem with it, and so is for the open line
 */
public record OpenView(
    ReadingView reading,
    List<String> roles,
    List<Example> examples,
    List<Workspace.SavedLine> saved,
    @Nullable UpdateView update,
    boolean planAlone) {
  /**
   * What laying the files over the scenario would change.
   *
   * @param warnings of a reading that the step does not show otherwise
   * @param fault why it cannot be done, or the empty string
   */
  public record UpdateView(List<String> changes, List<String> warnings, String fault) {}

  static OpenView of(Session session) {
    Uploads uploads = session.uploads();
    boolean open = session.folder().isPresent();
    boolean newTasks = uploads.isWaiting() && uploads.file(Uploads.Slot.TASKS).isPresent();
    return new OpenView(
        uploads.view(),
        ReadingView.ROLES,
        Example.ALL,
        session.workspace().lines(),
        open && uploads.isWaiting() ? update(uploads, session.work()) : null,
        open && !newTasks && uploads.file(Uploads.Slot.PLAN).isPresent());
  }

  private static @Nullable UpdateView update(Uploads uploads, Work work) {
    Problem own = work.problem();
    if (uploads
        .loaded()
        .filter(read -> read.problem().equals(own) || !isSameLine(own, read.problem()))
        .isPresent()) {
      return null;
    }
    try {
      ProblemDraft draft = uploads.laidOver(work);
      Problem updated = draft.toProblem();
      return isSameLine(own, updated.withName("")) || uploads.loaded().isPresent()
          ? new UpdateView(
              Differences.ofProblems(own, updated),
              uploads.loaded().isPresent() ? List.of() : draft.notes(),
              "")
          : null;
    } catch (InvalidInputException refusal) {
      boolean toldAlready =
          uploads.file(Uploads.Slot.TASKS).isPresent() && uploads.loaded().isEmpty();
      return toldAlready
          ? null
          : new UpdateView(List.of(), List.of(), refusal.faults().get(0).cause());
    }
  }

  /** Two lines may both number their tasks, so an id counts only with the same name or time. */
  private static boolean isSameLine(Problem one, Problem other) {
    Map<String, Task> known =
        one.tasks().stream().collect(Collectors.toMap(Task::id, task -> task));
    List<Task> shared =
        other.tasks().stream().filter(task -> known.containsKey(task.id())).toList();
    long alike =
        shared.stream()
            .filter(
                task -> {
                  Task same = Objects.requireNonNull(known.get(task.id()));
                  return task.name().isEmpty()
                      || same.name().isEmpty()
                      || task.name().equals(same.name())
                      || (!task.time().isZero() && task.time().equals(same.time()));
                })
            .count();
    return 3 * alike >= Math.min(known.size(), other.tasks().size())
        || (!shared.isEmpty() && one.name().equals(other.name()));
  }
}
