package dev.reline.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class CoresTest {
  @Test
  void aSlurmJobUsesOnlyTheCoresThatItWasGiven() {
    assertThat(Cores.of(64, Map.of("SLURM_CPUS_PER_TASK", "4", "SLURM_CPUS_ON_NODE", "16")))
        .isEqualTo(4);
    assertThat(Cores.of(64, Map.of("SLURM_CPUS_ON_NODE", "16"))).isEqualTo(16);
    assertThat(Cores.of(2, Map.of("SLURM_CPUS_PER_TASK", "4"))).isEqualTo(2);
    assertThat(Cores.of(64, Map.of("SLURM_CPUS_PER_TASK", "0"))).isEqualTo(64);
    assertThat(Cores.of(64, Map.of())).isEqualTo(64);
  }
}
