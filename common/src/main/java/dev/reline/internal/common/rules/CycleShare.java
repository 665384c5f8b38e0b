package dev.reline.internal.common.rules;

import dev.reline.internal.common.shapes.Measure;
import dev.reline.model.CycleTime;
import java.math.BigDecimal;

/**
 * Task times, held to shares of the cycle time for each worker.
 *
 * @param whose follows a figure, as " for model Lux"; empty on a line with one product
 */
record CycleShare(
    String name,
    String whose,
    BigDecimal steps,
    CycleTime shortest,
    CycleTime longest,
    BigDecimal least,
    BigDecimal most)
    implements Measure {
  @Override
  public BigDecimal high(int station, int workers) {
    return longest.share(most.multiply(BigDecimal.valueOf(workers)));
  }

  @Override
  public BigDecimal low() {
    return shortest.share(least);
  }

  @Override
  public String quantity(String figure) {
    return figure + whose;
  }
}
