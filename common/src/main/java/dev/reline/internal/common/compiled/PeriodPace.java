package dev.reline.internal.common.compiled;

/**
 * The pace of one period in compiled terms.
 *
 * @param shift the position of its shift pattern; 0 where the problem has none
 * @param stock the lots in stock at its end
 * @param shortage the lots of its demand that are lost
 */
public record PeriodPace(int shift, int stock, int shortage) {
  /** Returns the lots built beyond the demand, after a period that ended with so many in stock. */
  public int surplus(int stockBefore) {
    return stock - stockBefore - shortage;
  }
}
