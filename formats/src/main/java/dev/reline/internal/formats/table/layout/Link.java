package dev.reline.internal.formats.table.layout;

import dev.reline.internal.formats.table.values.Spot;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Arcs from each task at one end to each at the other; one cell at both ends holds a pair. */
public record Link(End earlier, End later) {
  /** A task by its position in the table, or else a cell that lists tasks. */
  public record End(int task, Optional<Spot> list) {
    public static End of(int task) {
      return new End(task, Optional.empty());
    }

    public static End of(Spot list) {
      return new End(-1, Optional.of(list));
    }
  }

  public static Link of(Spot earlier, Spot later) {
    return new Link(End.of(earlier), End.of(later));
  }

  /** Returns the link of a task's own list of predecessors, or of successors. */
  public static Link of(int task, Spot list, boolean successors) {
    return successors ? new Link(End.of(task), End.of(list)) : new Link(End.of(list), End.of(task));
  }

  public boolean isPair() {
    return earlier.equals(later);
  }

  public List<End> ends() {
    return isPair() ? List.of(earlier) : List.of(earlier, later);
  }

  public Stream<Spot> spots() {
    return ends().stream().flatMap(end -> end.list().stream());
  }
}
