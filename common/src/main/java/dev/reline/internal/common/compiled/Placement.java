package dev.reline.internal.common.compiled;

import dev.reline.internal.common.shapes.Statement;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where jobs may stand. Domains and order may contradict each other, as an empty range; that is
 * refuted before any engine runs.
 */
public final class Placement {
  /** The first station of each job that its own and its predecessors' allowed stations leave. */
  public final int[] earliest;

  /** The last such station, likewise by successors; at most the highest station. */
  public final int[] latest;

  /** Whether any job has allowed stations. */
  public final boolean confined;

  /** Ascending; null where all are allowed. */
  private final int[] @Nullable [] allowed;

  Placement(Statement statement, JobGraph graph, int highest) {
    int jobs = graph.members.length;
    allowed = new int[jobs][];
    for (Statement.Domain domain : statement.domains) {
      int job = graph.jobOfTask[domain.task()];
      allowed[job] =
          domain.stations().stream()
              .mapToInt(Integer::intValue)
              .filter(station -> station <= highest && listed(job, station))
              .distinct()
              .sorted()
              .toArray();
    }
    confined = Arrays.stream(allowed).anyMatch(Objects::nonNull);
    earliest = new int[jobs];
    latest = new int[jobs];
    for (int job = 0; job < jobs; job++) {
      int first = 1;
      for (int before : graph.predecessors[job]) {
        first = Math.max(first, earliest[before]);
      }
      while (first <= highest && !listed(job, first)) {
        first++;
      }
      earliest[job] = first;
    }
    for (int job = jobs - 1; job >= 0; job--) {
      int last = highest;
      for (int after : graph.successors[job]) {
        last = Math.min(last, latest[after]);
      }
      while (last >= 1 && !listed(job, last)) {
        last--;
      }
      latest[job] = last;
    }
  }

  /** Tells whether the job may stand at the station, whatever the other jobs do. */
  public boolean allows(int job, int station) {
    return station >= earliest[job] && station <= latest[job] && listed(job, station);
  }

  /** Tells whether one of the job's own tasks has allowed stations. */
  public boolean isConfined(int job) {
    return allowed[job] != null;
  }

  private boolean listed(int job, int station) {
    int[] numbers = allowed[job];
    return numbers == null || Arrays.binarySearch(numbers, station) >= 0;
  }
}
