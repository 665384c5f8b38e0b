package dev.reline.internal.common.engine;

/**
 * What an operator of the search for plans has done.
 *
 * @param gain what its children took off the best plan's cost, in whole units
 */
public record OperatorUse(String name, long uses, long work, long gain) {
  OperatorUse plus(OperatorUse more) {
    return new OperatorUse(name, uses + more.uses, work + more.work, gain + more.gain);
  }
}
