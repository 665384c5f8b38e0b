package dev.reline.internal.page.work;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainWordsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "the file has no cycle time; give --cycle-time, or --demand with a table|the file has no cycle time",
        "2-5 is read as a range (see --dash); row 4|2-5 is read as a range; row 4",
        "--available-time has no effect|the available time has no effect",
        "its search failed: java.lang.IllegalStateException: no line|its search failed",
        "unknown task \"--x\"; task A--b follows it|unknown task \"--x\"; task A--b follows it"
      })
  void aMessageLosesItsOptionsAndJavaErrorsAndKeepsTheUsersText(String message, String onThePage) {
    assertThat(PlainWords.of(message)).isEqualTo(onThePage);
  }
}
