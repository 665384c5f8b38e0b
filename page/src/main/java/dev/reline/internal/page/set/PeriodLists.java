package dev.reline.internal.page.set;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reline.internal.page.work.Lineage;
import java.util.List;
import java.util.stream.IntStream;

/** Keeps the lists of a problem file that go by period in step with periods that come and go. */
final class PeriodLists {
  private PeriodLists() {}

  /** Takes, for each period of the file, its index when the lists were written. */
  static void follow(ObjectNode file, List<Integer> origins) {
    if (IntStream.range(0, origins.size()).allMatch(i -> origins.get(i) == i)) {
      return;
    }
    followSeries(file.path("costs").path("deviation"), origins);
    followSeries(file.path("stock").path("max"), origins);
    for (JsonNode task : file.path("tasks")) {
      JsonNode time = task.path("time");
      if (time.isObject()) {
        time.forEach(ofModel -> followSeries(ofModel, origins));
      } else {
        followSeries(time, origins);
      }
      if (task.path("agreed") instanceof ArrayNode agreed) {
        ArrayNode old = agreed.deepCopy();
        agreed.removeAll();
        origins.forEach(
            origin -> agreed.add(old.has(origin) ? old.get(origin) : agreed.nullNode()));
      }
    }
  }

  /** A new period takes the figure of the one before it. */
  private static void followSeries(JsonNode series, List<Integer> origins) {
    if (series instanceof ArrayNode list) {
      ArrayNode old = list.deepCopy();
      list.removeAll();
      int source = origins.stream().filter(origin -> origin != Lineage.NEW).findFirst().orElse(0);
      for (int origin : origins) {
        source = origin == Lineage.NEW ? source : origin;
        list.add(old.get(Math.min(source, old.size() - 1)));
      }
    }
  }
}
