package dev.reline.internal.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.heuristics.profile.SearchParameters;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class PairedCommandTest {
  @Test
  void aSettingChangesOnlyWhatItNames() {
    SearchParameters changed = PairedCommand.setting("heat=0.3,without=hold+rebuild");
    assertThat(changed.heat()).isEqualTo(0.3);
    assertThat(changed.without()).containsExactlyInAnyOrder("hold", "rebuild");
    assertThat(changed.sweeps()).isEqualTo(SearchParameters.DEFAULT.sweeps());
    assertThat(PairedCommand.setting("default")).isEqualTo(SearchParameters.DEFAULT);
  }

  @Test
  void aSlipInASettingIsNamed() {
    assertThatThrownBy(() -> PairedCommand.setting("heet=1")).hasMessageContaining("heet");
    assertThatThrownBy(() -> PairedCommand.setting("heat=hot"))
        .hasMessageContaining("not a number");
    assertThatThrownBy(() -> PairedCommand.setting("without=hlod")).hasMessageContaining("hlod");
  }

  @Test
  void oneSettingAtFixedWorkTiesWithItself() {
    StringWriter out = new StringWriter();
    int code =
        new CommandLine(new PairedCommand())
            .setOut(new PrintWriter(out, true))
            .execute("default", "default", "--lines", "2", "--tasks", "50", "--work", "200000");
    assertThat(code).isZero();
    assertThat(out.toString()).contains("| Mean |  |  | 0.00 |", "| Worst |  |  | 0.00 |");
  }
}
