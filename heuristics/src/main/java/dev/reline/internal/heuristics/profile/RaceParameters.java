package dev.reline.internal.heuristics.profile;

/**
 * The tuned figures of the race of profiles. Each states its default and the range in which it
 * makes sense. A run's length is in sweeps: moves tried for each job and stage.
 *
 * @param longLine the jobs from which one good run takes seconds, so that only a few fit: 400, of
 *     150 to 1,000
 * @param sweeps the length of the first runs on a short line, given a few seconds: 600, of 200 to
 *     2,000. Shorter runs rank profiles by chance
 * @param growth how many times longer its last runs are: 8, of 2 to 20. By then the profile is
 *     known
 * @param heat the middle of the first temperatures, in typical move costs: 0.45, of 0.25 to 0.7
 * @param stiffness the middle of the first weights, in the same unit: 1.7, of 1 to 4. Below 1, some
 *     lines never get back to a valid plan
 * @param again the share of runs that anneal a plan again, unperturbed: 0.3, of 0.1 to 0.6
 * @param local the share of runs that change only a few neighbouring stages: 0.5, of 0 to 0.8. They
 *     are cheaper, and keep what the other stages have gained
 * @param fewStages the stages past which a short line's runs get shorter, and fresh plans and runs
 *     on all stages rarer, in proportion: 3, of 2 to 5
 * @param exploring the share of a long line's time that goes to choosing the profile: 0.3, of 0.1
 *     to 0.55. Four times the length of the last run saves about a tenth of the moves
 * @param choosingSeconds the seconds for each job below which a long line takes the likeliest
 *     profile, since a few short runs would choose worse: 0.06, of 0.015 to 0.2
 * @param trialSeconds those below which that profile gets no short run first: 0.003, of 0.001 to
 *     0.006. Nobody stops so brief a solve
 * @param tightCalibration the factor by which a trial's moves must outdo the usual guess for a line
 *     to count as tight: 1.7, of 1.4 to 2.5. Loosely ordered lines stay below 1.3
 * @param daring the factor on the guess that fits a first trial, for the profile of the second:
 *     0.67, of 0.5 to 1. A long run moves fewer jobs than a trial
 * @param bold the share of a short line's fresh plans whose beam keeps jobs in place whatever the
 *     loads: 0.4, of 0 to 0.6
 * @param gentle the share in which a small change of count is left to the kernel: 0.5, of 0.2 to
 *     0.7
 * @param promise the share of a short run's move cost that a long run is expected to save: 0.35, of
 *     0.2 to 0.45. Without it, short runs favour roomy profiles
 * @param farFromValid the moves for each job that mending must need for a profile to count as out
 *     of the kernel's reach: 0.1, of 0.03 to 0.3
 * @param splicedJobs the jobs of all the elite's lines that a run is spliced with: 20,000, of 0 to
 *     100,000. A splice takes time in proportion to the square of its lines
 */
record RaceParameters(
    int longLine,
    double sweeps,
    double growth,
    double heat,
    double stiffness,
    double again,
    double local,
    double fewStages,
    double exploring,
    double choosingSeconds,
    double trialSeconds,
    double tightCalibration,
    double daring,
    double bold,
    double gentle,
    double promise,
    double farFromValid,
    int splicedJobs) {
  static final RaceParameters DEFAULT =
      new RaceParameters(
          400, 600, 8, 0.45, 1.7, 0.3, 0.5, 3, 0.3, 0.06, 0.003, 1.7, 0.67, 0.4, 0.5, 0.35, 0.1,
          20_000);
}
