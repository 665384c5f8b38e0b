package dev.reline.internal.heuristics.salbp;

import dev.reline.internal.common.engine.Budget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The searches from one end of the line: ever wider beams, the exact search and dives take turns.
 */
final class Front {
  /** Work of one turn, about a millisecond. */
  private static final long TURN = 10_000;

  /**
   * Stations between bound and best line from which a proof is unlikely, and beams get more turns.
   */
  private static final int WIDE_GAP = 8;

  private final Direction line;
  private final List<Weighting> weightings;
  private final CountInterval standing;
  private final long bytes;
  private final Guide[] guides;
  private final Dives dives;
  private @Nullable Beam beam;
  private @Nullable BranchAndRemember exact;
  private int passes;
  private long width = 1;
  private long beamWork;
  private long exactWork;
  private long diveWork;

  Front(
      Direction line, List<Weighting> weightings, CountInterval standing, long bytes, Dives dives) {
    this.line = line;
    this.weightings = weightings;
    this.standing = standing;
    this.bytes = bytes;
    guides = new Guide[] {Guide.byFollowers(line), Guide.byLength(line)};
    this.dives = dives;
    beam = new Beam(line, guides[0], weightings, standing, 1);
    exact = new BranchAndRemember(line, guides[0], weightings, standing, bytes);
  }

  /** Takes one turn, and tells whether there is more to do. */
  boolean advance(Budget budget) {
    if (passes > 0
        && diveWork < dives.turnsBeside(line) * (beamWork + exactWork)
        && dives.promising()) {
      diveWork += TURN;
      dives.advance(budget, TURN);
    } else if (beam != null && (exact == null || passes == 0 || beamsTurn())) {
      beamWork += TURN;
      if (beam.advance(budget, TURN)) {
        beam = nextBeam();
      }
    } else if (exact != null) {
      exactWork += TURN;
      if (exact.advance(budget, TURN)) {
        exact = null;
      }
    }
    return beam != null || exact != null;
  }

  private boolean beamsTurn() {
    return beamWork <= exactWork * (gapIsWide() ? 16 : 1);
  }

  private boolean gapIsWide() {
    return standing.target() - standing.least() >= WIDE_GAP;
  }

  private @Nullable Beam nextBeam() {
    passes++;
    width *= passes % guides.length == 0 ? 3 : 1;
    // A gap stays wide where few jobs share a station, and there the last guide does far better.
    passes += width > 3 && passes % guides.length == 0 && gapIsWide() ? guides.length - 1 : 0;
    if (width > Beam.widest(line, standing.target() + 1, bytes / 2)) {
      return null;
    }
    return new Beam(line, guides[passes % guides.length], weightings, standing, (int) width);
  }
}
