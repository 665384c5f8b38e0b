package dev.reline.internal.common.horizon;

import dev.reline.model.CycleTime;
import dev.reline.model.LoadWindow;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** The loads that one line may have if it is to serve several cycle times. */
public final class CommonLoads {
  /** Decimals of the least share. Rounding it down loses no line. */
  private static final int SHARE_DECIMALS = 20;

  private CommonLoads() {}

  /**
   * Returns the window from the least load at {@code slow} to the greatest at {@code fast}, in
   * shares of {@code fast}; nothing if it is empty.
   */
  public static Optional<LoadWindow> of(LoadWindow load, CycleTime fast, CycleTime slow) {
    BigDecimal low =
        load.low()
            .multiply(slow.time())
            .multiply(fast.divisor())
            .divide(slow.divisor().multiply(fast.time()), SHARE_DECIMALS, RoundingMode.FLOOR);
    return low.compareTo(load.high()) > 0
        ? Optional.empty()
        : Optional.of(load.withShares(load.high(), BigDecimal.ZERO, load.high().subtract(low)));
  }
}
