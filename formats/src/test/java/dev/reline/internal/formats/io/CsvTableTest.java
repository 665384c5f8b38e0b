package dev.reline.internal.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.math.BigDecimal;
import java.util.Random;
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
        .isEqualTo("a,b,c\r\n-5,1000,0.0000001\r\n'-5,,' =1\r\n\"x;'=1\",,it's\r\n");
  }

  @Test
  void noPieceIsAFormulaUnderAnySeparatorAndTheTextComesBack() {
    Random random = new Random(3);
    String marks = "p;\t\n|,=-@' \"";
    for (int i = 0; i < 5000; i++) {
      StringBuilder name = new StringBuilder(i == 0 ? "p;=7*6;q" : "");
      random.ints(i % 7, 0, marks.length()).forEach(mark -> name.append(marks.charAt(mark)));
      String csv = new String(new CsvTable("a", name.toString(), "z").toBytes(), UTF_8);
      assertThat(csv).doesNotContainPattern("[;\t\n|][ \"]*[-=@]");
      String cell = CsvReader.builder().ofCsvRecord(csv).iterator().next().getField(1);
      assertThat(cell).doesNotContainPattern("^ *[-=@]");
      assertThat(CsvTable.unguard(cell)).isEqualTo(name.toString());
    }
  }

  @Test
  void textBeyondAsciiIsMarkedForExcel() {
    assertThat(new String(new CsvTable("M\u00e4rz").toBytes(), UTF_8))
        .isEqualTo("\ufeffM\u00e4rz\r\n");
  }
}
