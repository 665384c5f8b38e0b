package dev.reline.internal.page.action;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.SampleLines;
import dev.reline.model.CycleTime;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class VariationTest {

  @Test
  void moreDemandScalesUnitsAndShortensAPlainCycleTime() {
    Problem problem =
        SampleLines.chain()
            .withPeriods(
                List.of(
                    Period.of(66),
                    Period.of(
                        CycleTime.ofDemand(BigDecimal.valueOf(72_000), BigDecimal.valueOf(1100)))));
    Problem varied = new Variation(BigDecimal.TEN, 2).applyTo(problem, 0);
    assertThat(varied.periods().get(0).cycleTime().value()).isEqualByComparingTo("60");
    assertThat(varied.periods().get(1).cycleTime().divisor()).isEqualByComparingTo("1210");
    assertThat(varied.stations().maxWorkers()).isEqualTo(Series.of(2));
    assertThat(varied.tasks()).isEqualTo(problem.tasks());
  }

  @Test
  void frozenPeriodsKeepTheirDemand() {
    Problem varied = new Variation(BigDecimal.valueOf(25), 0).applyTo(SampleLines.chain(), 1);
    assertThat(varied.periods()).containsExactly(Period.of(60), Period.of(32));
  }

  @Test
  void demandCannotVanish() {
    assertThatThrownBy(
            () -> new Variation(BigDecimal.valueOf(-100), 0).applyTo(SampleLines.chain(), 0))
        .isInstanceOf(InvalidInputException.class);
  }
}
