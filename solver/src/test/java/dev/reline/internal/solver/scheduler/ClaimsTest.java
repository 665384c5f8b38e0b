package dev.reline.internal.solver.scheduler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.solver.scheduler.Claims.Kind;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A line of 700 job-periods past its head start, with a gap of 200 moves at 1,000 each. */
class ClaimsTest {
  private static final SchedulerParameters TUNED = SchedulerParameters.DEFAULT;
  private final Claims claims = new Claims(TUNED, 700, 1_000, 0);

  @BeforeEach
  void begin() {
    claims.observe(1_000_000, 800_000, Kind.BOUNDS);
    claims.spend(Kind.PLANS, 10);
    claims.spend(Kind.BOUNDS, 2);
  }

  @Test
  void plansClaimMoreWhileTheyGainAndLoseItWhenTheyStop() {
    assertThat(claims.of(Kind.PLANS)).isEqualTo(1).isGreaterThan(claims.of(Kind.BOUNDS));
    claims.observe(990_000, 800_000, Kind.BOUNDS);
    assertThat(claims.of(Kind.PLANS)).isGreaterThan(2);
    claims.spend(Kind.PLANS, 31);
    assertThat(claims.of(Kind.PLANS)).isEqualTo(1);
  }

  @Test
  void aProverIsCreditedWithTheShareOfTheGapThatItCloses() {
    double model = claims.of(Kind.MODEL);
    claims.observe(1_000_000, 900_000, Kind.BOUNDS);
    assertThat(claims.of(Kind.BOUNDS)).isEqualTo(TUNED.boundClaim() + TUNED.closingClaim() / 2);
    assertThat(claims.of(Kind.MODEL)).isEqualTo(model);
    claims.spend(Kind.BOUNDS, 3);
    assertThat(claims.of(Kind.BOUNDS)).isEqualTo(TUNED.boundClaim());
    claims.spend(Kind.MODEL, 2);
    claims.observe(1_000_000, 950_000, Kind.MODEL);
    assertThat(claims.of(Kind.MODEL)).isEqualTo(model + TUNED.closingClaim() / 2);
  }

  @Test
  void aGapOfAFewMovesPutsTheBoundsBeforeThePlans() {
    claims.observe(1_000_000, 995_000, Kind.BOUNDS);
    claims.spend(Kind.BOUNDS, 100);
    assertThat(claims.of(Kind.BOUNDS)).isGreaterThan(2 * claims.of(Kind.PLANS));
  }

  @Test
  void aReportOfANearProofLapsesUnlessItIsRenewed() {
    claims.proofIsNear();
    claims.spend(Kind.BOUNDS, 1);
    assertThat(claims.of(Kind.BOUNDS)).isEqualTo(TUNED.proofClaim());
    claims.spend(Kind.BOUNDS, 2);
    assertThat(claims.of(Kind.BOUNDS)).isEqualTo(TUNED.boundClaim());
  }

  @Test
  void whatTheBoundsCannotUseOfTheirClaimGoesToTheOthers() {
    claims.observe(1_000_000, 995_000, Kind.BOUNDS);
    double beside = claims.of(Kind.MODEL) / (claims.of(Kind.MODEL) + claims.of(Kind.PLANS));
    assertThat(claims.shareOfModel(0)).isEqualTo(beside);
    assertThat(claims.shareOfModel(0.5))
        .isEqualTo(beside / 2)
        .isGreaterThan(claims.shareOfModel(1));
  }
}
