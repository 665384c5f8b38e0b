package dev.reline.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class FiguresTest {
  @Test
  void lastEntryOfASeriesRepeats() {
    Series series = Series.of(10, 0.5, 2);
    assertThat(series.at(2)).isEqualByComparingTo("0.5");
    assertThat(series.at(9)).isEqualByComparingTo("2");
    assertThat(series.sumOfFirst(0)).isZero();
    assertThat(series.sumOfFirst(2)).isEqualByComparingTo("10.5");
    assertThat(series.sumOfFirst(5)).isEqualByComparingTo("16.5");
  }

  @Test
  void equalFiguresAreEqualHoweverWritten() {
    assertThat(Series.of(new BigDecimal("1E+2"), new BigDecimal("100.00")))
        .isEqualTo(Series.of(100));
    assertThat(Series.of(0, 0.0).isZero()).isTrue();
    assertThat(Series.of(0, 1).isZero()).isFalse();
    assertThat(CycleTime.of(new BigDecimal("51.0"))).isEqualTo(CycleTime.of(new BigDecimal("51")));
  }

  @Test
  void seriesNeedsAnEntry() {
    assertThatThrownBy(() -> new Series(List.of())).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void windowAndCycleTimeAreExact() {
    LoadWindow window = LoadWindow.of(0.7, 0.1, 0.4);
    assertThat(window.low()).isEqualByComparingTo("0.3");
    assertThat(window.high()).isEqualByComparingTo("0.8");
    CycleTime third = CycleTime.ofDemand(BigDecimal.TEN, BigDecimal.valueOf(3));
    assertThat(third.share(window.low())).isEqualByComparingTo("1");
    assertThat(third.value()).isEqualByComparingTo("3.333333333333333");
  }
}
