package dev.reline.internal.workflows.hedge;

import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.solver.solve.Solver;
import dev.reline.internal.workflows.hedge.CasePlanner.Priced;
import dev.reline.internal.workflows.series.SolveSeries;
import dev.reline.model.ForecastCase;
import dev.reline.options.SolveOptions;
import dev.reline.result.HedgeResult;
import dev.reline.result.Result;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One hedge. It solves each case alone, takes candidates for the committed lines from those plans
 * and from the window that all cases share, plans each case from each candidate, and then lets the
 * cases pull at the best. It runs once, on the caller's thread; any thread may cancel it.
 */
public final class HedgeSearch {
  // Shares of the time that is left when each step begins.
  private static final double ALONE = 0.3;
  private static final double COMMON = 0.08;
  private static final double CANDIDATES = 0.45;
  private static final double PROOF = 0.6;
  private static final double REMEDIES = 0.5;

  /** Rounds of improvement that the time left is cut into. */
  private static final int ROUNDS = 3;

  /** The price of changing a committed placing in each round, as a share of a move's cost. */
  private static final List<Double> PULLS = List.of(0.5, 0.15, 1.0);

  private final List<ForecastCase> forecasts;
  private final int commit;
  private final SolveOptions options;
  private final SolveSeries solves;
  private final List<CasePlanner> cases;
  private final List<Result> alone = new ArrayList<>();
  private final Map<List<Line>, Commitment> candidates = new LinkedHashMap<>();
  private Optional<BigDecimal> proven = Optional.empty();
  private Optional<String> refuted = Optional.empty();

  /**
   * Starts the clock.
   *
   * @throws InvalidInputException if the cases cannot be hedged
   */
  public HedgeSearch(List<ForecastCase> forecasts, int commit, SolveOptions options) {
    this(forecasts, commit, options, new SolveSeries(options, defaultTime(forecasts)));
  }

  private HedgeSearch(
      List<ForecastCase> forecasts, int commit, SolveOptions options, SolveSeries solves) {
    Cases.check(forecasts, commit);
    this.forecasts = List.copyOf(forecasts);
    this.commit = commit;
    this.options = options;
    this.solves = solves;
    cases =
        forecasts.stream()
            .map(forecast -> new CasePlanner(forecast, commit, options.rules(), solves))
            .toList();
  }

  /** Returns the time for a hedge that was given no limit. */
  public static Duration defaultTime(List<ForecastCase> cases) {
    return cases.stream()
        .map(each -> Solver.defaultTime(each.problem()))
        .reduce(Duration.ZERO, Duration::plus);
  }

  /** Asks the search to stop; {@link #run} then returns the best so far. */
  public void cancel() {
    solves.cancel();
  }

  public HedgeResult run() {
    Budget budget = solves.budget();
    begin(budget);
    if (refuted.isEmpty() && best().isEmpty()) {
      refuted = NoCommonLine.refute(cases, commit, budget.part(REMEDIES));
    }
    if (refuted.isEmpty()) {
      prove(budget.part(best().isPresent() ? PROOF : REMEDIES));
    }
    for (int round = 0; refuted.isEmpty() && !optimal() && !budget.exhausted(); round++) {
      if (!improve(round, budget.part(1.0 / Math.max(1, ROUNDS - round)))
          && round >= PULLS.size() - 1) {
        break;
      }
    }
    return result();
  }

  /** Finds the first hedged plans, or a case that has no plan at all. */
  private void begin(Budget budget) {
    Budget apart = budget.part(ALONE);
    for (CasePlanner each : cases) {
      Result result = each.alone(apart.part(1.0 / (cases.size() - alone.size())), Optional.empty());
      alone.add(
          result.status() == Status.UNKNOWN
              ? each.alone(budget.part(ALONE), Optional.empty())
              : result);
    }
    for (int c = 0; c < cases.size(); c++) {
      if (alone.get(c).status() == Status.INFEASIBLE) {
        refuted =
            Optional.of(
                "case "
                    + forecasts.get(c).name()
                    + " has no plan even alone: "
                    + alone.get(c).reason().orElse(""));
        return;
      }
    }
    indices().forEach(c -> own(c).ifPresent(plan -> add(c, plan)));
    Budget common = budget.part(best().isPresent() ? COMMON : ALONE);
    List<Integer> leaders =
        List.of(Cases.middle(forecasts), Cases.highest(forecasts)).stream().distinct().toList();
    for (int i = 0; i < leaders.size() && !optimal(); i++) {
      int c = leaders.get(i);
      Budget part = common.part(1.0 / (leaders.size() - i));
      own(c)
          .filter(plan -> !candidate(plan.lines()).servesAll())
          .flatMap(plan -> new CommonWindow(cases).near(cases.get(c), plan, commit, part))
          .ifPresent(this::candidate);
    }
    List<Commitment> worth =
        candidates.values().stream()
            .filter(
                each ->
                    each.servesAll()
                        || leaders.stream()
                            .anyMatch(c -> simpleChoice(c).filter(each::equals).isPresent()))
            .toList();
    follow(worth, budget.part(CANDIDATES), false);
  }

  private void prove(Budget part) {
    if (!optimal()) {
      SharedStart.Answer answer = SharedStart.solve(cases, commit, best(), options, part);
      for (int c = 0; c < answer.plans().size(); c++) {
        add(c, answer.plans().get(c));
      }
      proven = answer.bound();
      refuted = answer.infeasible() ? Optional.of(NoCommonLine.NO_LINES) : Optional.empty();
    }
  }

  /** Returns whether the round gained anything, or another might. */
  private boolean improve(int round, Budget budget) {
    Optional<Commitment> before = best();
    if (before.isEmpty()) {
      List<Commitment> viable = candidates.values().stream().filter(Commitment::servesAll).toList();
      return follow(viable, budget, true);
    }
    Optional<BigDecimal> cost = before.get().weightedCost();
    Budget pulling = budget.part(0.35);
    List<Commitment> pulled = new ArrayList<>();
    for (int c = 0; c < cases.size() && !pulling.exhausted(); c++) {
      int leader = c;
      cases
          .get(c)
          .pull(
              before.get().plan(c).orElseThrow(),
              PULLS.get(round % PULLS.size()),
              pulling.part(1.0 / (cases.size() - c)))
          .map(plan -> add(leader, plan))
          .filter(other -> other.weightedCost().isPresent() && !other.equals(before.get()))
          .ifPresent(pulled::add);
    }
    follow(pulled.stream().min(byCost()).stream().toList(), budget.part(0.5), false);
    boolean open = follow(best().stream().toList(), budget, true);
    return open || !best().flatMap(Commitment::weightedCost).equals(cost);
  }

  /**
   * Plans the open cases of candidates in equal shares of a budget, and tells whether any was open.
   *
   * @param again whether to include a case whose own plan begins with the candidate
   */
  private boolean follow(List<Commitment> chosen, Budget budget, boolean again) {
    record Job(Commitment candidate, int position) {}
    List<Job> jobs =
        chosen.stream()
            .flatMap(each -> indices().stream().filter(each::open).map(c -> new Job(each, c)))
            .filter(
                job -> again || simpleChoice(job.position).filter(job.candidate::equals).isEmpty())
            .toList();
    for (int i = 0; i < jobs.size() && !budget.exhausted(); i++) {
      Job job = jobs.get(i);
      job.candidate.follow(job.position, budget.part(1.0 / (jobs.size() - i)));
      job.candidate.plan(job.position).ifPresent(plan -> add(job.position, plan));
    }
    return !jobs.isEmpty();
  }

  /** Records a case's plan, and tries its later lines after every candidate. */
  private Commitment add(int c, Priced plan) {
    Commitment own = candidate(plan.lines());
    own.offer(c, plan);
    candidates.values().forEach(other -> other.splice(c, plan.lines()));
    indices().forEach(other -> own.splice(other, plan.lines()));
    return own;
  }

  /** Returns the candidate with which these lines begin. A new one tries the later lines known. */
  private Commitment candidate(List<Line> lines) {
    List<Line> first = List.copyOf(lines.subList(0, commit));
    Commitment known = candidates.get(first);
    if (known != null) {
      return known;
    }
    Commitment fresh = new Commitment(first, cases);
    for (int c : indices()) {
      cheapest(c).ifPresent(plan -> fresh.splice(c, plan.lines()));
      best().flatMap(each -> each.plan(c)).ifPresent(plan -> fresh.splice(c, plan.lines()));
    }
    candidates.put(first, fresh);
    return fresh;
  }

  private Optional<Priced> own(int c) {
    return alone.get(c).evaluation().map(cases.get(c)::priced);
  }

  /** Returns the first lines of a case's own plan. */
  private Optional<Commitment> simpleChoice(int c) {
    return own(c).map(plan -> candidates.get(plan.lines().subList(0, commit)));
  }

  /** Any plan of a case is one that it could have had alone. */
  private Optional<Priced> cheapest(int c) {
    return candidates.values().stream()
        .flatMap(each -> each.plan(c).stream())
        .min(Comparator.comparing(Priced::cost));
  }

  private Optional<Commitment> best() {
    return candidates.values().stream()
        .filter(each -> each.weightedCost().isPresent())
        .min(byCost());
  }

  private static Comparator<Commitment> byCost() {
    return Comparator.comparing(each -> each.weightedCost().orElseThrow());
  }

  /** Returns a bound on the sum of each case's weight times its cost. */
  private Optional<BigDecimal> bound() {
    Optional<BigDecimal> apart = Optional.of(BigDecimal.ZERO);
    for (int c : indices()) {
      Optional<BigDecimal> part =
          alone.get(c).lowerBound().map(forecasts.get(c).weight()::multiply);
      apart = apart.flatMap(sum -> part.map(sum::add));
    }
    return apart.map(sum -> sum.max(proven.orElse(sum))).or(() -> proven);
  }

  private boolean optimal() {
    int order =
        best()
            .flatMap(Commitment::weightedCost)
            .flatMap(cost -> bound().map(cost::compareTo))
            .orElse(1);
    if (order < 0) {
      throw new IllegalStateException("the bound of the hedge lies above a checked plan");
    }
    return order == 0;
  }

  private HedgeResult result() {
    Optional<Commitment> best = best();
    if (best.isPresent() && refuted.isPresent()) {
      throw new IllegalStateException("a hedged plan exists, against the claim: " + refuted.get());
    }
    Status found = optimal() ? Status.OPTIMAL : Status.FEASIBLE;
    Status status =
        best.isPresent() ? found : refuted.isPresent() ? Status.INFEASIBLE : Status.UNKNOWN;
    BigDecimal weights =
        forecasts.stream().map(ForecastCase::weight).reduce(BigDecimal.ZERO, BigDecimal::add);
    boolean conflict = best.isEmpty() && indices().stream().allMatch(c -> own(c).isPresent());
    Optional<String> reason =
        conflict
            ? Optional.of(
                refuted.orElse(NoCommonLine.NOT_FOUND)
                    + NoCommonLine.remedies(
                        forecasts,
                        indices().stream()
                            .map(c -> alone.get(c).evaluation().orElseThrow())
                            .toList(),
                        commit,
                        this::hasPlan))
            : refuted;
    return new HedgeResult(
        status,
        commit,
        indices().stream().map(c -> outcome(c, best)).toList(),
        bound()
            .filter(sum -> refuted.isEmpty())
            .map(sum -> sum.divide(weights, 2, RoundingMode.FLOOR)),
        reason,
        alone.stream().flatMap(result -> result.warnings().stream()).distinct().toList());
  }

  /** Tells whether a short search finds a hedged plan for other cases. */
  private boolean hasPlan(List<ForecastCase> others) {
    if (solves.budget().exhausted()) {
      return false;
    }
    HedgeSearch trial = new HedgeSearch(others, commit, options, solves);
    trial.begin(solves.budget().part(REMEDIES, 2.0 * others.size()));
    return trial.best().isPresent();
  }

  private HedgeResult.Outcome outcome(int c, Optional<Commitment> best) {
    ForecastCase forecast = forecasts.get(c);
    Optional<Priced> plan = best.flatMap(each -> each.plan(c));
    Optional<BigDecimal> bound = alone.get(c).lowerBound();
    boolean least =
        plan.flatMap(found -> bound.filter(floor -> floor.compareTo(found.cost()) == 0))
            .isPresent();
    Result hedged =
        new Result(
            forecast.problem(),
            plan.isEmpty() ? Status.UNKNOWN : least ? Status.OPTIMAL : Status.FEASIBLE,
            plan.map(Priced::evaluation),
            bound,
            Optional.empty(),
            List.of(),
            Optional.empty());
    return new HedgeResult.Outcome(
        forecast,
        hedged,
        cheapest(c).map(Priced::cost),
        simpleChoice(Cases.middle(forecasts)).flatMap(choice -> choice.plan(c)).map(Priced::cost),
        simpleChoice(Cases.highest(forecasts)).flatMap(choice -> choice.plan(c)).map(Priced::cost));
  }

  private List<Integer> indices() {
    return IntStream.range(0, cases.size()).boxed().toList();
  }
}
