package dev.reline.internal.exact.relax;

import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.shapes.Shape;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The relaxations of each strength, made when first needed, and the way from one to the next. */
final class Relaxations {
  /** Listing an arc takes about this many times the steps of walking it. */
  private static final int STEPS_PER_ARC = 80;

  /** Entries past which the prices of lines would take too much memory. */
  private static final int MOST_LINE_ENTRIES = 500_000;

  /** About what a round of knapsacks takes. */
  private static final int STEPS_PER_KNAPSACK_ENTRY = 30;

  final ChoiceGrid grid;
  final MeanSolution mean;

  private final RootChoices root;
  private final int[] kept;
  private final DecompositionParameters parameters;
  private final StepMeter meter;
  private final Lags lags;
  private final Map<Subproblem.Strength, VolumeAscent> ascents =
      new EnumMap<>(Subproblem.Strength.class);
  private @Nullable PricedLines lines;

  /** The arcs of the graphs whose patterns last had too many subsets. */
  private long failedArcs = Long.MAX_VALUE;

  /** Jobs skip the periods that are not {@code kept}. */
  Relaxations(RootChoices root, int[] kept, DecompositionParameters parameters, StepMeter meter) {
    this.root = root;
    this.kept = kept;
    this.parameters = parameters;
    this.meter = meter;
    grid = root.grid();
    lags = new Lags(grid, meter);
    mean = new MeanSolution(grid);
  }

  boolean skipsPeriods() {
    return kept.length < grid.periods;
  }

  boolean affordsKnapsacks() {
    return !skipsPeriods()
        && grid.jobs <= StationKnapsack.MOST_JOBS
        && grid.entries()
            <= Math.min(
                parameters.knapsackEntries(),
                meter.remaining() / STEPS_PER_KNAPSACK_ENTRY / parameters.leastRounds());
  }

  boolean mayAffordLines() {
    return !skipsPeriods()
        && grid.jobs <= LineGraphBuilder.MOST_JOBS
        && grid.entries() <= MOST_LINE_ENTRIES;
  }

  /**
   * Tells whether patterns may add to what the graphs of {@link #lines} have shown. They price no
   * window.
   */
  boolean mayAffordPatterns(Incumbent incumbent, Choices choices) {
    return IntStream.range(0, grid.periods).allMatch(t -> choices.isFixed(grid.paceCell(t)))
        && incumbent.cost() != Incumbent.NO_PLAN
        && grid.periods > 1
        && !grid.severalWorkers
        && !grid.problem.has(Shape.CHANGE_LIMIT)
        && grid.meanMoveCost > 0
        && 2 * LineGraph.arcs(lines().graphs()) < failedArcs;
  }

  /** Returns the patterns of those graphs, which must agree with the choices, unless too many. */
  Optional<PatternRelaxation> patterns(Choices choices, Optional<PatternPrices> start) {
    List<LineGraph> graphs = lines().graphs();
    Optional<PatternRelaxation> patterns =
        PatternRelaxation.of(
            grid, choices, graphs, start, this::rent, parameters.mostSubsets(), meter);
    failedArcs = patterns.isEmpty() ? LineGraph.arcs(graphs) : failedArcs;
    return patterns;
  }

  /** Returns the rent of units that whole lines last tried, by kind and period. */
  private long[][] rent() {
    return ascent(Subproblem.Strength.LINES).lagrangian.couplings.stream()
        .filter(PricedSetUps.class::isInstance)
        .map(coupling -> ((PricedSetUps) coupling).rent())
        .findAny()
        .orElseGet(() -> new long[grid.problem.setUps.kinds][grid.periods]);
  }

  VolumeAscent ascent(Subproblem.Strength strength) {
    return ascents.computeIfAbsent(
        strength,
        key ->
            new VolumeAscent(
                new Lagrangian(root, kept, couplings(key), meter),
                mean,
                parameters.ascent(key),
                meter));
  }

  PricedLines lines() {
    if (lines == null) {
      lines = new PricedLines(grid, meter);
    }
    return lines;
  }

  /**
   * Removes the values that a relaxation rules out at any prices, and tells whether a plan may be
   * left.
   */
  boolean narrow(Subproblem.Strength strength, Choices choices) {
    return !choices.isEmpty()
        && (strength == Subproblem.Strength.LINES
            ? lines().confine(choices)
            : Propagation.narrow(grid, lags, kept, choices));
  }

  /**
   * Gives {@link #lines} the graphs of all periods, unless they are too large for the time left.
   */
  boolean buildGraphs(Choices choices, ReducedCosts reduced) {
    long arcs =
        (long) Math.min(parameters.mostArcs(), meter.remaining() / parameters.leastRounds());
    long end = meter.steps() + STEPS_PER_ARC * arcs;
    List<LineGraph> graphs = new ArrayList<>();
    for (int t = 0; t < grid.periods; t++) {
      // No period may take much more than its share, so that a failure shows early.
      long share = (end - meter.steps()) * 3 / (grid.periods - t + 2);
      Optional<LineGraph> graph =
          new LineGraphBuilder(grid, t, choices, reduced, meter).build(share);
      if (graph.isEmpty()) {
        return false;
      }
      graphs.add(graph.get());
    }
    lines().use(graphs);
    return true;
  }

  /**
   * Starts a stronger relaxation at prices that keep the bound that a weaker one last evaluated.
   */
  void handOver(Subproblem.Strength weaker, Subproblem.Strength stronger, Choices choices) {
    Lagrangian from = ascent(weaker).lagrangian;
    List<Coupling> next = ascent(stronger).lagrangian.couplings;
    List<Coupling> replaced = new ArrayList<>();
    for (Coupling coupling : from.couplings) {
      next.stream()
          .filter(coupling.getClass()::isInstance)
          .findAny()
          .ifPresentOrElse(same -> same.restore(coupling.save()), () -> replaced.add(coupling));
    }
    from.copyCharges(replaced, choices, next.get(next.size() - 1).multipliers().centre);
  }

  /** The coupling with a price for each entry, if there is one, comes last. */
  private List<Coupling> couplings(Subproblem.Strength strength) {
    List<Coupling> couplings = new ArrayList<>();
    if (!skipsPeriods() && PricedSetUps.suits(grid)) {
      couplings.add(new PricedSetUps(grid, meter));
    }
    // Knapsacks and lines have the widest window left, so only priced loads tell windows apart.
    if (strength == Subproblem.Strength.LINEAR || (grid.paced && !grid.severalWorkers)) {
      couplings.add(new PricedLoads(grid, root.choices(), kept, parameters.loadUnit(), meter));
    }
    if (strength == Subproblem.Strength.LINES) {
      couplings.add(lines());
      return couplings;
    }
    couplings.add(new PricedOrder(grid, lags, kept, parameters, meter));
    if (grid.severalWorkers && !grid.problem.workerLimits.gaps) {
      couplings.add(new PricedEnds(grid));
    }
    if (strength == Subproblem.Strength.KNAPSACKS) {
      couplings.add(new PricedKnapsacks(grid, parameters.knapsackNodes(), meter));
    }
    return couplings;
  }
}
