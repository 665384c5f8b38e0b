package dev.reline.internal.heuristics.profile;

import java.util.List;
import java.util.Set;

/**
 * The tuned figures of the search loop. Each states its default and the range in which it makes
 * sense. A run's length is in sweeps: moves tried for each job and stage.
 *
 * @param sweeps a short run's length over the root of the work done so far for each job: 5, of 2 to
 *     12. Shorter runs rank profiles by chance
 * @param headStart the work for each job that counts as done at the start: 6,000, of 1,000 to
 *     20,000
 * @param stages the stages past which a short run gets no more work: 3, of 2 to 6
 * @param shortRun the most that a short run takes of the whole budget: 0.04, of 0.02 to 0.1
 * @param convergence the length at which a run is within {@code promise} of an endless one, over
 *     the jobs and the moves of one change: 0.35, of 0.1 to 1
 * @param promise that share of its moves, until long runs have shown better: 0.08, of 0.03 to 0.12.
 *     Without it, short runs favour roomy profiles
 * @param reheating the odds of long runs against short ones, when those have that length: 0.15, of
 *     0.05 to 0.5. The shorter they are, the higher the odds
 * @param mostReheating the greatest such odds: 4, of 1 to 10
 * @param growth the factor on the time used from one long run to the next: 2.5, of 1.5 to 4. More
 *     gives a better plan at the end, and a worse one to a user who stops early
 * @param heat the middle of the first temperatures, in typical move costs: 0.45, of 0.25 to 0.7
 * @param stiffness the middle of the first weights, in the same unit: 2.2, of 1 to 4
 * @param longStiffness the factor on it for a long run, which has the time to find its way back to
 *     a valid plan: 0.65, of 0.4 to 1
 * @param stray the moves for each job that mending must need for a run to have strayed: 0.08, of
 *     0.03 to 0.3
 * @param stiffening the factor on the stiffness after such a run, and off it after any other: 1.3,
 *     of 1 to 2
 * @param fruitless the factor on it after a long run that saved nothing of a clear promise: 12, of
 *     1 to 16
 * @param spread the most that chance multiplies or divides each of these by: 1.45, of 1 to 2
 * @param caution the most that a run is stiffer for being shorter than its parent's: 3, of 1 to 6
 * @param tightCaution what a short run is stiffer by where a change moves every job: 1.5, of 0 to 4
 * @param mending a spell of mending, as a share of the cooling's work: 0.15, of 0.1 to 0.5
 * @param hope the share of the leader's moves by which an invalid plan may be dearer, and still be
 *     mended: 0.2, of 0 to 0.5
 * @param beam the beam's width for each 1,000 sweeps of a short run: 1.25, of 0.5 to 4
 * @param tightBeam how many times wider it is where a change moves every job: 8, of 1 to 20
 * @param local the share of runs that change only a few neighbouring stages: 0.6, of 0 to 0.9. They
 *     are cheaper, and keep what the other stages have gained
 * @param unmerged the share of short runs in which each period is a stage: 0.03, of 0 to 0.3
 * @param parents how many of the leading plans are drawn from: 4, of 2 to 15
 * @param adaptation the part of an operator's share that follows its gain: 0.6, of 0 to 0.9
 * @param splicedJobs the jobs of all the elite's lines that a run is spliced with: 20,000, of 0 to
 *     100,000. A splice takes time in proportion to the square of its lines
 * @param without the names of operators to leave out, for an ablation
 */
public record SearchParameters(
    double sweeps,
    double headStart,
    double stages,
    double shortRun,
    double convergence,
    double promise,
    double reheating,
    double mostReheating,
    double growth,
    double heat,
    double stiffness,
    double longStiffness,
    double stray,
    double stiffening,
    double fruitless,
    double spread,
    double caution,
    double tightCaution,
    double mending,
    double hope,
    double beam,
    double tightBeam,
    double local,
    double unmerged,
    double parents,
    double adaptation,
    double splicedJobs,
    Set<String> without) {
  public static final SearchParameters DEFAULT =
      new SearchParameters(
          5, 6_000, 3, 0.04, 0.35, 0.08, 0.15, 4, 2.5, 0.45, 2.2, 0.65, 0.08, 1.3, 12, 1.45, 3, 1.5,
          0.15, 0.2, 1.25, 8, 0.6, 0.03, 4, 0.6, 20_000, Set.of());

  public SearchParameters {
    List<String> known = Operator.all().stream().map(Operator::name).toList();
    if (!known.containsAll(without) || without.containsAll(known.subList(0, 2))) {
      throw new IllegalArgumentException(
          "cannot do without "
              + without
              + "; the operators are "
              + known
              + ", and one of the first two must stay");
    }
    without = Set.copyOf(without);
  }
}
