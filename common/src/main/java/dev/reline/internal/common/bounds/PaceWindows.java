package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.PacePath;
import dev.reline.internal.common.compiled.Paces;
import dev.reline.internal.common.shapes.Cycles;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.model.CycleTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The load windows that each period may have, one for each shift pattern and surplus, and the ways
 * through them from one stock to the next. A problem without paces has one window a period.
 *
 * <p>Demand is lost only once the stock is used up. That is never dearer, since a lost lot costs
 * the same in every period; so a stock and a surplus fix the next stock.
 *
 * <p>Where there are too many lots, the windows that lose more than all stock could cover are
 * merged first. Then several lots count as one level of stock, and as one window.
 */
public final class PaceWindows {
  /** Steps of all periods past which lots are grouped; and the same times the counts. */
  private static final double MOST_STEPS = 300_000;

  private static final double MOST_WALK = 1e8;

  /** Jobs in all windows past which a window's least count is only its work over its capacity. */
  private static final double MOST_PACKED = 3e6;

  /** Where there are too many, windows of a deep shortage double in width after each so many. */
  private static final int EVEN_WINDOWS = 6;

  /**
   * A way through a window, between two levels of stock.
   *
   * @param stock the lots in stock after it
   * @param shortage the lots lost
   * @param cost of the pattern, the stock and the shortage, in whole units
   */
  public record Step(int from, int to, int stock, int shortage, long cost) {}

  /**
   * A shift pattern and some surpluses, most often one.
   *
   * @param counts the workplaces that may serve it
   */
  public record Window(int shift, PacePath.Surpluses surpluses, Counts counts, List<Step> steps) {}

  private final CompiledProblem problem;
  private final boolean paced;
  private final boolean relaxed;

  /** The lots in one level of stock. */
  private final int grain;

  private final List<List<Window>> windows = new ArrayList<>();
  private final int stocks;

  /** Whether a window may stand for several surpluses. */
  private final boolean merged;

  private PaceWindows(CompiledProblem problem, boolean paced, boolean relaxed) {
    this.problem = problem;
    this.paced = paced;
    this.relaxed = relaxed;
    if (!paced) {
      grain = 1;
      stocks = 1;
      merged = false;
      Counts any = new Counts(0, problem.stationCosts.mostWorkplaces);
      Window only =
          new Window(0, new PacePath.Surpluses(0, 0), any, List.of(new Step(0, 0, 0, 0, 0)));
      windows.addAll(Collections.nCopies(problem.periods, List.of(only)));
      return;
    }
    Cycles cycles = problem.paces.cycles;
    int mostStock = IntStream.range(0, problem.periods).map(cycles::mostStock).max().orElseThrow();
    merged = !affordable(1, false);
    int lots = 1;
    while (merged && lots <= mostStock && !affordable(lots, true)) {
      lots *= 2;
    }
    grain = lots;
    stocks = mostStock / grain + 1;
    double all =
        IntStream.range(0, problem.periods).mapToDouble(t -> bands(t, grain, merged).size()).sum();
    for (int t = 0; t < problem.periods; t++) {
      windows.add(list(t, all * shifts() * problem.jobs <= MOST_PACKED));
    }
  }

  /** Returns windows for bounds: every plan has a path through them that costs no more. */
  public static PaceWindows relaxed(CompiledProblem problem) {
    return problem.derived(
        PaceWindows.class, whole -> new PaceWindows(whole, whole.has(Shape.PACE), true));
  }

  /** Returns windows for plans: every path through them has paces that the problem allows. */
  public static PaceWindows allowed(CompiledProblem problem) {
    PaceWindows all = relaxed(problem);
    return all.merged ? new PaceWindows(problem, true, false) : all;
  }

  /** Returns one window a period, which admits every count and costs nothing. */
  public static PaceWindows none(CompiledProblem problem) {
    return new PaceWindows(problem, false, true);
  }

  /** Returns the windows of a period that some count may serve, from the shortest cycle time up. */
  public List<Window> of(int period) {
    return windows.get(period);
  }

  /** Returns a period's capacities, the leading one first, with the widest ends of some windows. */
  public List<StationCapacity> widest(int period, BitSet some) {
    if (!paced) {
      return problem.capacities.all(period);
    }
    Window fastest =
        some.stream()
            .mapToObj(of(period)::get)
            .min(
                Comparator.comparing(
                    window -> cycle(period, window, window.surpluses.most()), Cycles.BY_LENGTH))
            .orElseThrow();
    Window slowest = of(period).get(some.length() - 1);
    List<StationCapacity> all =
        between(
            period,
            fastest.shift,
            fastest.surpluses.most(),
            slowest.shift,
            slowest.surpluses.least());
    all.addAll(problem.capacities.standing());
    return all;
  }

  /** Returns the first period that no path gets through, whatever its count. */
  OptionalInt firstBlocked() {
    BitSet reached = new BitSet();
    reached.set(0);
    for (int t = 0; t < problem.periods; t++) {
      BitSet next = new BitSet();
      for (Window window : of(t)) {
        for (Step step : window.steps) {
          if (reached.get(step.from)) {
            next.set(step.to);
          }
        }
      }
      if (next.isEmpty()) {
        return OptionalInt.of(t);
      }
      reached = next;
    }
    return OptionalInt.empty();
  }

  int shifts() {
    return paced ? problem.paces.shifts : 1;
  }

  int stocks() {
    return stocks;
  }

  int todayShift() {
    return paced ? problem.paces.today.shift() : 0;
  }

  long startCost(int shift) {
    return paced ? problem.paces.shiftCost(-1, shift) - problem.paces.shiftCost(shift, shift) : 0;
  }

  /** Returns what a worker at a station earns under a pattern beyond the lowest wage. */
  long premiumAt(int shift, int station) {
    return paced ? problem.paces.premiumAt(shift, station) : 0;
  }

  int steps(int period) {
    return of(period).stream().mapToInt(window -> window.steps.size()).sum();
  }

  private boolean affordable(int lots, boolean merging) {
    Cycles cycles = problem.paces.cycles;
    StationBounds bounds = StationBounds.of(problem);
    double steps = 0;
    double walk = 0;
    for (int t = 0; t < problem.periods; t++) {
      int levels = stockBefore(t) / lots + 1;
      double own = (levels + 7.0) * cycles.shifts(t).length * bands(t, lots, merging).size();
      steps += own;
      walk += own * Math.max(1, bounds.mostWorkplaces(t) - bounds.leastWorkplaces(t));
      if (steps > MOST_STEPS || walk > MOST_WALK) {
        return false;
      }
    }
    return true;
  }

  /** Cuts a period's surpluses into bands, from the greatest down. */
  private List<PacePath.Surpluses> bands(int t, int lots, boolean merging) {
    Cycles cycles = problem.paces.cycles;
    List<PacePath.Surpluses> bands = new ArrayList<>();
    int least = cycles.leastSurplus(t);
    int deep = 0;
    for (int most = relaxed ? cycles.mostStock(t) : cycles.mostStock(t) / lots * lots;
        most >= least; ) {
      int width = lots << (deep / EVEN_WINDOWS);
      bands.add(new PacePath.Surpluses(relaxed ? Math.max(least, most - width + 1) : most, most));
      most -= width;
      deep += merging && most < -stockBefore(t) ? 1 : 0;
    }
    return bands;
  }

  private List<Window> list(int t, boolean packed) {
    StationBounds bounds = StationBounds.of(problem);
    List<Window> found = new ArrayList<>();
    for (PacePath.Surpluses band : bands(t, grain, merged)) {
      for (int shift : problem.paces.cycles.shifts(t)) {
        Counts counts =
            bounds.workplacesWithin(t, between(t, shift, band.most(), shift, band.least()), packed);
        if (counts.least() <= counts.most()) {
          found.add(new Window(shift, band, counts, steps(t, shift, band)));
        }
      }
    }
    found.sort(
        Comparator.comparing(
            window -> cycle(t, window, window.surpluses.least()), Cycles.BY_LENGTH));
    return List.copyOf(found);
  }

  private List<Step> steps(int t, int shift, PacePath.Surpluses band) {
    Paces paces = problem.paces;
    List<Step> steps = new ArrayList<>();
    for (int before = 0; before <= stockBefore(t); before += grain) {
      int most = (relaxed ? Math.min(stockBefore(t), before + grain - 1) : before) + band.most();
      int shortage = Math.max(0, -most);
      int least = Math.max(0, before + band.least());
      int last = Math.min(paces.cycles.mostStock(t), Math.max(0, most));
      for (int to = least / grain;
          least <= last && to <= last / grain && shortage <= paces.cycles.mostShortage(t);
          to++) {
        long cost =
            paces.shiftCost(shift, shift) + paces.holding * to * grain + paces.shortage * shortage;
        steps.add(new Step(before / grain, to, to * grain, shortage, cost));
      }
    }
    return steps;
  }

  /** Returns the capacities of a slower pace, with the lower end of a faster one. */
  private List<StationCapacity> between(
      int t, int fastShift, int fastSurplus, int slowShift, int slowSurplus) {
    List<StationCapacity> ends =
        new ArrayList<>(problem.capacities.window(t, slowShift, slowSurplus));
    ends.set(0, ends.get(0).withLowOf(problem.capacities.window(t, fastShift, fastSurplus).get(0)));
    return ends;
  }

  private int stockBefore(int t) {
    return t == 0 ? 0 : problem.paces.cycles.mostStock(t - 1);
  }

  private CycleTime cycle(int t, Window window, int surplus) {
    return problem.paces.cycles.cycle(t, window.shift, surplus);
  }
}
