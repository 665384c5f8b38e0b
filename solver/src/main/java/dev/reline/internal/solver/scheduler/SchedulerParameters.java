package dev.reline.internal.solver.scheduler;

/**
 * The scheduler's tuned figures. Each kind of work gets core time in proportion to its claim, and a
 * search for plans that has stopped gaining claims 1. A problem's size is its jobs times its
 * periods. Seconds are those of one core, or their worth of work.
 *
 * @param sliceSeconds the longest time between two decisions; 0.02 to 0.2
 * @param sizePerSecond the size that each second of the plans' head start covers; 400 to 2,000
 * @param headStartClaim what the bounds claim during that head start; 0.01 to 0.1
 * @param planMemory the last share of their time by which the plans are judged. Their gains come in
 *     steps, at the ends of ever longer runs; 0.5 to 0.9
 * @param planGain the share of the cost that they must have gained in it for each further unit of
 *     claim; 0.001 to 0.01
 * @param mostPlanClaim the most that the plans claim, as they do while there is none; 3 to 10
 * @param boundClaim what a bound claims that has stopped rising; 0.2 to 1
 * @param closingClaim what a prover claims on top if it closed the whole gap in the last half of
 *     its time, and so in proportion; 1 to 4
 * @param closeMoves the gap, in mean move costs, within which a proof may come; 10 to 40
 * @param closeClaim what the bounds claim on top within that gap; 1 to 6
 * @param proofClaim what they claim while they report that a proof is near; 5 to 20
 * @param modelSize the size at which an exact model claims 1; it claims less on a larger problem.
 *     100 to 400
 * @param mostModelClaim the most that it claims by size; 1 to 4
 * @param loadingSeconds how much longer it waits, since native code is slow to load; 0.1 to 1
 * @param leastTurnSeconds its shortest turn, since it cannot be paused and begins anew; 1 to 5
 * @param overrun how many times its share it may take before it is stopped; 2 to 5
 */
public record SchedulerParameters(
    double sliceSeconds,
    double sizePerSecond,
    double headStartClaim,
    double planMemory,
    double planGain,
    double mostPlanClaim,
    double boundClaim,
    double closingClaim,
    double closeMoves,
    double closeClaim,
    double proofClaim,
    double modelSize,
    double mostModelClaim,
    double loadingSeconds,
    double leastTurnSeconds,
    double overrun) {

  public static final SchedulerParameters DEFAULT =
      new SchedulerParameters(
          0.05, 700, 0.04, 0.75, 0.005, 5, 0.6, 2, 25, 3, 12, 200, 2, 0.3, 2, 2.5);
}
