package dev.reline.internal.exact.mip;

import static dev.reline.internal.exact.mip.LinearModel.ONE;
import static dev.reline.internal.exact.mip.LinearModel.Sense.AT_LEAST;
import static dev.reline.internal.exact.mip.LinearModel.Sense.AT_MOST;
import static dev.reline.internal.exact.mip.LinearModel.ZERO;

import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.exact.domain.Domains;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One period's variables y, "station k is open", and z, "it has at least w workers". */
final class WorkplaceColumns {
  /** The highest station that may be open. */
  final int stations;

  /** By station and worker, from 0. */
  private final int[][] columns;

  /** Fixes them at a line's workers. */
  WorkplaceColumns(Line line) {
    stations = line.last();
    columns = new int[stations + 1][];
    Arrays.setAll(columns, k -> IntStream.range(0, line.workers(k)).map(w -> ONE).toArray());
  }

  /** F2-5. The station bounds fix the first y at 1, and the procedures leave out the last. */
  WorkplaceColumns(LinearModel linear, Domains domains, int t) {
    boolean gaps = domains.problem.workerLimits.gaps;
    stations = Math.max(0, domains.lastStation(t));
    columns = new int[stations + 1][0];
    for (int k = 1; k <= stations; k++) {
      columns[k] = new int[domains.mostWorkers(t, k)];
      columns[k][0] = !gaps && k <= domains.least(t) ? ONE : linear.binary("y", k, t + 1);
      if (!gaps && k - 1 > domains.least(t)) {
        linear.row(AT_LEAST, 0, "F2_5", k, t + 1).add(1, at(k - 1, 1)).add(-1, at(k, 1));
      }
      for (int w = 2; w <= mostWorkers(k); w++) {
        columns[k][w - 1] = linear.binary("z", k, w, t + 1);
        linear.row(AT_LEAST, 0, "workers", k, w, t + 1).add(1, at(k, w - 1)).add(-1, at(k, w));
      }
    }
    if (gaps || domains.least(t) > domains.most(t)) {
      int[] open = IntStream.rangeClosed(1, stations).map(k -> at(k, 1)).toArray();
      linear.row(AT_LEAST, domains.least(t), "least", t + 1).addAll(1, open);
      linear.row(AT_MOST, domains.most(t), "most", t + 1).addAll(1, open);
    }
    if (domains.problem.has(Shape.WORKERS)) {
      linear.row(AT_LEAST, domains.leastWorkplaces(t), "least_workers", t + 1).addAll(1, all());
      linear.row(AT_MOST, domains.mostWorkplaces(t), "most_workers", t + 1).addAll(1, all());
    }
  }

  /** Returns the variable of a station's 1st, 2nd, ... worker. */
  int at(int station, int worker) {
    return worker > mostWorkers(station) ? ZERO : columns[station][worker - 1];
  }

  int mostWorkers(int station) {
    return station > stations ? 0 : columns[station].length;
  }

  int[] all() {
    return Arrays.stream(columns).flatMapToInt(Arrays::stream).toArray();
  }

  /** Returns the workers by station number in a solution. */
  int[] decode(IntPredicate holds) {
    return Arrays.stream(columns)
        .mapToInt(workers -> (int) Arrays.stream(workers).filter(holds).count())
        .toArray();
  }

  /** Returns how many of these workplaces may be open while they are not in another line. */
  int mayLack(WorkplaceColumns other) {
    int count = 0;
    for (int k = 1; k <= stations; k++) {
      for (int w = 1; w <= mostWorkers(k); w++) {
        count += other.at(k, w) == ONE ? 0 : 1;
      }
    }
    return count;
  }
}
