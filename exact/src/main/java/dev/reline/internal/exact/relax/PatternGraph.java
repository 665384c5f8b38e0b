package dev.reline.internal.exact.relax;

import java.util.Arrays;

/**
 * A period's {@link LineGraph} of one worker a station, with the <em>pattern</em> of each arc: the
 * set of jobs that the station does. A station's patterns are numbered from 0, the empty one.
 */
final class PatternGraph {
  final LineGraph lines;

  // By station, from 1.
  final SetTable[] patterns;
  final int[][] ofArc;

  /** By station and pattern: the kinds of set-up that it needs. */
  final long[][] kinds;

  PatternGraph(ChoiceGrid grid, LineGraph lines) {
    this.lines = lines;
    patterns = new SetTable[grid.stations + 1];
    ofArc = new int[grid.stations + 1][0];
    kinds = new long[grid.stations + 1][0];
    int words = JobSets.words(grid.jobs);
    for (int k = 1; k <= grid.stations; k++) {
      patterns[k] = new SetTable(words);
      patterns[k].add(new long[words], 0);
      if (k <= lines.length()) {
        number(k, words);
      }
      kinds[k] = new long[patterns[k].size()];
      int[][] users = grid.problem.setUps.users;
      for (int kind = 0; kind < users.length; kind++) {
        for (int pattern = 0; pattern < kinds[k].length; pattern++) {
          for (int job : users[kind]) {
            kinds[k][pattern] |= patterns[k].contains(pattern, job) ? 1L << kind : 0;
          }
        }
      }
    }
  }

  LineGraph.Arcs arcs(int station) {
    return lines.arcs[station][0];
  }

  /** Returns a row of zeros for each station's patterns. */
  long[][] newRows() {
    long[][] rows = new long[patterns.length][];
    Arrays.setAll(rows, k -> new long[k == 0 ? 0 : patterns[k].size()]);
    return rows;
  }

  private void number(int k, int words) {
    LineGraph.Arcs arcs = arcs(k);
    long[] from = lines.layers[k - 1].bits;
    long[] to = lines.layers[k].bits;
    long[] pattern = new long[words];
    ofArc[k] = new int[arcs.target.length];
    for (int set = 0, arc = 0; set < lines.layers[k - 1].size; set++) {
      for (; arc < arcs.start[set + 1]; arc++) {
        for (int word = 0; word < words; word++) {
          pattern[word] = to[arcs.target[arc] * words + word] & ~from[set * words + word];
        }
        ofArc[k][arc] = patterns[k].add(pattern, 0);
      }
    }
  }
}
