package dev.reline.internal.app.cli;

import dev.reline.internal.workflows.batch.HedgeOrder;
import dev.reline.internal.workflows.batch.Routine;
import dev.reline.internal.workflows.hedge.Cases;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of a batch that its workers need, beside those of reading and searching. */
@SuppressWarnings("NullAway.Init")
final class RoutineOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--agreed",
      description = "Take each problem's last plan as agreed, so that only real changes show.")
  private boolean agreed;

  @Mixin private DeviationOption deviation;

  @Option(
      names = "--hedge",
      description = "Hedge each problem whose forecast has columns such as Low and High.")
  private boolean hedge;

  @Option(
      names = "--spread",
      paramLabel = "SHARE",
      description = "Hedge every problem against demand that is this share lower or higher.")
  private @Nullable String spread;

  @Option(
      names = "--weights",
      paramLabel = "W",
      split = ",",
      description = "How likely each case of a hedge is, like 1,2,1.")
  private List<BigDecimal> weights = new ArrayList<>();

  @Option(
      names = "--commit",
      paramLabel = "N",
      description = "Periods whose lines a hedge decides now. Default: 1.")
  private int commit = 1;

  Routine routine() {
    Optional<BigDecimal> share = Optional.ofNullable(spread).map(Cases::share);
    boolean hedged = hedge || share.isPresent();
    Usage.require(
        spec,
        hedged || (weights.isEmpty() && commit == 1),
        "--weights and --commit need --hedge or --spread");
    Usage.require(
        spec, !hedged || !agreed, "a hedge leaves no single plan for --agreed to keep to");
    Usage.require(spec, commit >= 1, "--commit must be at least 1");
    Usage.require(
        spec,
        share.stream().allMatch(part -> part.signum() > 0 && part.compareTo(BigDecimal.ONE) < 0),
        "--spread must lie above 0% and below 100%");
    Usage.require(
        spec,
        share.isEmpty() || weights.isEmpty() || weights.size() == 3,
        "--spread makes three cases, so --weights takes three");
    return new Routine(
        agreed,
        deviation.cost(),
        Optional.of(new HedgeOrder(share, List.copyOf(weights), commit)).filter(order -> hedged));
  }
}
