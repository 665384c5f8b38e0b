package dev.reline.internal.common.compiled;

import dev.reline.internal.common.shapes.Statement;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Tasks merged into jobs, in topological order. A group that shares a station is a cycle of "not
 * after" arcs, so jobs are strongly connected components, and take in the tasks that lie between
 * members.
 */
public final class JobGraph {
  /** The job of each task, by its position in the problem. */
  public final int[] jobOfTask;

  /** The tasks of each job, in an order in which they can be done. */
  public final int[][] members;

  public final int[][] predecessors;
  public final int[][] successors;

  private final Statement statement;

  JobGraph(Statement statement) {
    this.statement = statement;
    int[][] before = statement.predecessors;
    int[] rank = components(before);
    jobOfTask =
        statement.shared.isEmpty() ? rank : components(withGroups(before, statement.shared));
    int[][] jobByRank = new int[rank.length][];
    int[] taskByRank = new int[rank.length];
    for (int task = 0; task < rank.length; task++) {
      jobByRank[rank[task]] = new int[] {jobOfTask[task]};
      taskByRank[rank[task]] = task;
    }
    members = invert(jobByRank, Arrays.stream(jobOfTask).max().orElseThrow() + 1);
    predecessors = new int[members.length][];
    BitSet found = new BitSet();
    for (int job = 0; job < members.length; job++) {
      found.clear();
      for (int i = 0; i < members[job].length; i++) {
        members[job][i] = taskByRank[members[job][i]];
        for (int task : before[members[job][i]]) {
          found.set(jobOfTask[task]);
        }
      }
      found.clear(job);
      predecessors[job] = found.stream().toArray();
    }
    successors = invert(predecessors, members.length);
  }

  /** Returns a task's position in the problem, or -1 for an unknown id. */
  public int task(String id) {
    return statement.task(id);
  }

  /** Returns, for each value below {@code size}, the rows that hold it, ascending. */
  public static int[][] invert(int[][] rows, int size) {
    int[] count = new int[size];
    for (int[] row : rows) {
      for (int value : row) {
        count[value]++;
      }
    }
    int[][] inverse = new int[size][];
    Arrays.setAll(inverse, value -> new int[count[value]]);
    for (int row = rows.length - 1; row >= 0; row--) {
      for (int value : rows[row]) {
        inverse[value][--count[value]] = row;
      }
    }
    return inverse;
  }

  private static int[][] withGroups(int[][] before, List<int[]> groups) {
    int[][] arcs = before.clone();
    for (int[] group : groups) {
      for (int i = 0; i < group.length; i++) {
        int task = group[i];
        arcs[task] = Arrays.copyOf(arcs[task], arcs[task].length + 1);
        arcs[task][arcs[task].length - 1] = group[(i + 1) % group.length];
      }
    }
    return arcs;
  }

  /** Tarjan's algorithm without recursion. A component is numbered after all that it points to. */
  private static int[] components(int[][] arcs) {
    int size = arcs.length;
    int[] component = new int[size];
    Arrays.fill(component, -1);
    int[] visit = new int[size];
    int[] lowest = new int[size];
    int[] nextArc = new int[size];
    int[] path = new int[size];
    int[] pending = new int[size];
    int waiting = 0;
    int visits = 0;
    int count = 0;
    for (int root = 0; root < size; root++) {
      int depth = visit[root] == 0 ? 0 : -1;
      path[0] = root;
      while (depth >= 0) {
        int node = path[depth];
        if (visit[node] == 0) {
          visit[node] = ++visits;
          lowest[node] = visits;
          pending[waiting++] = node;
        }
        if (nextArc[node] < arcs[node].length) {
          int next = arcs[node][nextArc[node]];
          if (visit[next] == 0) {
            path[++depth] = next;
          } else {
            nextArc[node]++;
            lowest[node] =
                component[next] < 0 ? Math.min(lowest[node], lowest[next]) : lowest[node];
          }
          continue;
        }
        if (lowest[node] == visit[node]) {
          while (component[node] < 0) {
            component[pending[--waiting]] = count;
          }
          count++;
        }
        depth--;
      }
    }
    return component;
  }
}
