package dev.reline.internal.common.check;

import dev.reline.model.Plan;
import java.util.Arrays;

/** Plans written as text. */
final class Plans {
  private Plans() {}

  /**
   * Takes one line for each period, such as {@code "1:A 2:BC 4:"}; ids are single letters, and a +
   * adds a worker.
   */
  static Plan of(String... lines) {
    return new Plan(
        Arrays.stream(lines)
            .map(
                line ->
                    new Plan.Layout(Arrays.stream(line.split(" ")).map(Plans::station).toList()))
            .toList());
  }

  private static Plan.Station station(String text) {
    int colon = text.indexOf(':');
    return new Plan.Station(
        Integer.parseInt(text.substring(0, colon)),
        text.substring(colon + 1).replace("+", "").chars().mapToObj(Character::toString).toList(),
        1 + (int) text.chars().filter(sign -> sign == '+').count());
  }
}
