package dev.reline.model;

import java.io.Serializable;

/**
 * One thing wrong with an input.
 *
 * @param place where, such as {@code tasks[3].time} (counted from 0) or a sheet and cell; may be
 *     empty
 * @param cause what is wrong there
 */
public record Fault(String place, String cause) implements Serializable {
  @Override
  public String toString() {
    return place.isEmpty() ? cause : place + ": " + cause;
  }
}
