package dev.reline.model;

/**
 * What stations cost. No figure is negative. A station counts once for each of its workers.
 *
 * @param opening paid for the 1st, 2nd, ... station opened in one change
 * @param closingRefund received for the 1st, 2nd, ... station closed in one change
 * @param purchase paid for the 1st, 2nd, ... station bought in one change
 * @param recoverable by station: paid on opening, and returned in full on closing
 * @param wage by station: paid for every period that it is open
 * @param parallel by station: paid every period for each worker beyond its first
 * @param deviation by period: paid for each task that stands elsewhere than agreed
 */
public record Costs(
    Series opening,
    Series closingRefund,
    Series purchase,
    Series recoverable,
    Series wage,
    Series parallel,
    Series deviation) {
  /** Stations cost nothing. */
  public static final Costs NONE =
      new Costs(Series.ZERO, Series.ZERO, Series.ZERO, Series.ZERO, Series.ZERO);

  /** A wage of 1 and nothing else, so that cost counts stations. */
  public static final Costs STATION_COUNT = NONE.withWage(Series.of(1));

  /** Makes costs under which a task may leave its agreed station for nothing. */
  public Costs(
      Series opening,
      Series closingRefund,
      Series purchase,
      Series recoverable,
      Series wage,
      Series parallel) {
    this(opening, closingRefund, purchase, recoverable, wage, parallel, Series.ZERO);
  }

  /** Makes costs under which a further worker costs the same as the first. */
  public Costs(
      Series opening, Series closingRefund, Series purchase, Series recoverable, Series wage) {
    this(opening, closingRefund, purchase, recoverable, wage, Series.ZERO);
  }

  /** Returns these costs with another cost of opening. */
  public Costs withOpening(Series opening) {
    return new Costs(opening, closingRefund, purchase, recoverable, wage, parallel, deviation);
  }

  /** Returns these costs with another refund on closing. */
  public Costs withClosingRefund(Series closingRefund) {
    return new Costs(opening, closingRefund, purchase, recoverable, wage, parallel, deviation);
  }

  /** Returns these costs with another purchase price. */
  public Costs withPurchase(Series purchase) {
    return new Costs(opening, closingRefund, purchase, recoverable, wage, parallel, deviation);
  }

  /** Returns these costs with another recoverable cost. */
  public Costs withRecoverable(Series recoverable) {
    return new Costs(opening, closingRefund, purchase, recoverable, wage, parallel, deviation);
  }

  /** Returns these costs with another wage. */
  public Costs withWage(Series wage) {
    return new Costs(opening, closingRefund, purchase, recoverable, wage, parallel, deviation);
  }

  /** Returns these costs with another surcharge for each worker beyond a station's first. */
  public Costs withParallel(Series parallel) {
    return new Costs(opening, closingRefund, purchase, recoverable, wage, parallel, deviation);
  }

  /** Returns these costs with another cost of standing elsewhere than agreed. */
  public Costs withDeviation(Series deviation) {
    return new Costs(opening, closingRefund, purchase, recoverable, wage, parallel, deviation);
  }
}
