package dev.reline.internal.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class CsvTableTest {
  @Test
  void numbersArePlainAndTextIsNoFormula() {
    CsvTable table =
        new CsvTable("a", "b", "c")
            .row(-5, new BigDecimal("1E+3"), 1e-7)
            .row("-5", null, " =1")
            .row("x;=1", Double.NaN, "it's");
    assertThat(new String(table.toBytes(), UTF_8))
        .isEqualTo("a,b,c\r\n-5,1000,0.0000001\r\n'-5,,' =1\r\n\"x;=1\",,it's\r\n");
  }

  @Test
  void textBeyondAsciiIsMarkedForExcel() {
    assertThat(new String(new CsvTable("M\u00e4rz").toBytes(), UTF_8))
        .isEqualTo("\ufeffM\u00e4rz\r\n");
  }
}
