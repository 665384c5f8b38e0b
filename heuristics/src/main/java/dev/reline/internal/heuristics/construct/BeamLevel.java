package dev.reline.internal.heuristics.construct;

import java.util.ArrayList;
import java.util.List;

/** The best partial lines that end at one station: sorted, within a width, and free of twins. */
final class BeamLevel {
  final List<PartialLine> lines = new ArrayList<>();
  private final int width;

  BeamLevel(int width) {
    this.width = width;
  }

  /** Tells whether a partial line of this score would get in. */
  boolean wants(double score) {
    return lines.size() < width || score < lines.get(width - 1).score;
  }

  void offer(PartialLine partial) {
    int at = lines.size();
    for (int i = lines.size() - 1; i >= 0; i--) {
      PartialLine other = lines.get(i);
      if (other.hash == partial.hash) {
        if (other.score <= partial.score) {
          return;
        }
        lines.remove(i);
      }
      at = other.score > partial.score ? i : at;
    }
    lines.add(Math.min(at, lines.size()), partial);
    if (lines.size() > width) {
      lines.remove(width);
    }
  }
}
