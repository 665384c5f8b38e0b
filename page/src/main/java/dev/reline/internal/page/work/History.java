package dev.reline.internal.page.work;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** The current work, with the states that undo and redo lead to. Every change is saved first. */
public final class History {
  private static final int MOST_STEPS = 200;

  /** Each state holds a checked plan, so long lines keep fewer: about this many placings in all. */
  private static final long MOST_PLACINGS = 5_000_000;

  private final Deque<Work> earlier = new ArrayDeque<>();
  private final Deque<Work> later = new ArrayDeque<>();
  private final Consumer<Work> save;
  private Work current;

  public History(Work start, Consumer<Work> save) {
    this.current = start;
    this.save = save;
  }

  public Work current() {
    return current;
  }

  public boolean canUndo() {
    return !earlier.isEmpty();
  }

  public boolean canRedo() {
    return !later.isEmpty();
  }

  /** Makes a change that can be undone. */
  public void push(Work next) {
    if (next.equals(current)) {
      return;
    }
    earlier.push(replace(next));
    later.clear();
    long placings = (long) next.problem().tasks().size() * next.problem().periods().size();
    while (earlier.size() > Math.max(2, Math.min(MOST_STEPS, MOST_PLACINGS / placings))) {
      earlier.removeLast();
    }
  }

  /** Changes the current state within the same step, and returns the one that it replaces. */
  public Work replace(Work next) {
    save.accept(next);
    Work old = current;
    current = next;
    return old;
  }

  public void undo() {
    step(earlier, later, "undo");
  }

  public void redo() {
    step(later, earlier, "redo");
  }

  private void step(Deque<Work> from, Deque<Work> to, String verb) {
    if (from.isEmpty()) {
      throw Refusals.of("there is nothing to " + verb);
    }
    to.push(replace(from.getFirst()));
    from.removeFirst();
  }
}
