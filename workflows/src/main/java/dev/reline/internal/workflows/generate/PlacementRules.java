package dev.reline.internal.workflows.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Placement rules that given lines all keep: about a third of the ruled tasks under each kind. */
final class PlacementRules {
  /** Most stations by which a confined task may stray from where the lines have it. */
  private static final int LEEWAY = 6;

  final List<List<String>> together = new ArrayList<>();
  final List<List<String>> apart = new ArrayList<>();

  private final Map<Integer, List<Integer>> allowed = new HashMap<>();
  private final Product product;
  private final List<Cut> lines;
  private final BitSet ruled = new BitSet();

  PlacementRules(Product product, List<Cut> lines, double share, Random random) {
    this.product = product;
    this.lines = lines;
    int wanted = (int) Math.round(share * product.size());
    int[] places = shuffled(product.size(), random);
    int pairs = (wanted + 1) / 6;
    for (int i = 0; i < places.length && together.size() < pairs; i++) {
      int place = places[i];
      if (lines.stream().allMatch(line -> line.endOfStationAt(place) > place + 1)) {
        pair(together, place, place + 1);
      }
    }
    for (int i = 0; i < places.length && apart.size() < pairs; i++) {
      int place = places[i];
      // The nearest task that the lines keep away: the pair that another plan would most likely
      // join.
      pair(
          apart,
          place,
          lines.stream().mapToInt(line -> line.endOfStationAt(place)).max().orElseThrow());
    }
    int left = wanted - ruled.cardinality();
    // A task tied to one of the last stations keeps the line from shrinking, so those come last.
    Arrays.stream(places)
        .filter(place -> !ruled.get(place))
        .boxed()
        .sorted(Comparator.comparing(place -> place >= 0.7 * product.size()))
        .limit(Math.max(0, left))
        .forEachOrdered(place -> confine(place, random));
  }

  /** Returns the stations allowed at a place of the order; empty if all are. */
  List<Integer> allowedAt(int place) {
    return allowed.getOrDefault(place, List.of());
  }

  private void pair(List<List<String>> groups, int first, int second) {
    if (second < product.size() && !ruled.get(first) && !ruled.get(second)) {
      ruled.set(first);
      ruled.set(second);
      groups.add(List.of(product.ids[first], product.ids[second]));
    }
  }

  private void confine(int place, Random random) {
    int leeway =
        random.nextInt(1 + Math.min(LEEWAY, 1 + lines.get(0).stationAt(product.size() - 1) / 8));
    Set<Integer> stations = new TreeSet<>();
    for (Cut line : lines) {
      int at = line.stationAt(place);
      IntStream.rangeClosed(Math.max(1, at - leeway), Math.min(product.size(), at + leeway))
          .forEach(stations::add);
    }
    allowed.put(place, List.copyOf(stations));
  }

  private static int[] shuffled(int size, Random random) {
    int[] places = new int[size];
    for (int i = 0; i < size; i++) {
      int other = random.nextInt(i + 1);
      places[i] = places[other];
      places[other] = i;
    }
    return places;
  }
}
