package dev.reline.internal.common.compiled;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.common.shapes.Scale;
import dev.reline.model.Equipment;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A station is set up for each kind that any of its jobs needs, with one unit for each worker.
 * Costs are in whole units, and a set of kinds is a bit mask. Nobody changes the arrays.
 */
public final class SetUps {
  /** In {@link #mostUnits}: no limit. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  public final int kinds;

  /** For messages. */
  public final List<String> names;

  /** The kinds that each job needs. */
  public final long[] needs;

  /** The jobs that need each kind, ascending. */
  public final int[][] users;

  /** By kind: for each unit beyond those owned so far. */
  public final long[] purchase;

  /** By kind: for each unit that a station has more than before. */
  public final long[] install;

  /** By kind: for each unit in use in a period. */
  public final long[] running;

  /** By kind: the units in use today, and the spare ones. */
  public final int[] ownedToday;

  /** By kind: the most units in use at once. */
  public final int[] mostUnits;

  private final Line today;
  private final long[] kindsToday;
  private final int[] mostKinds;

  SetUps(Problem problem, JobGraph graph, Line today, Scale money) {
    this.today = today;
    names = List.copyOf(problem.equipment().keySet());
    kinds = names.size();
    needs = new long[graph.members.length];
    List<Task> tasks = problem.tasks();
    kindsToday =
        new long
            [kinds == 0
                ? 1
                : 1 + tasks.stream().mapToInt(task -> task.station().orElse(0)).max().orElse(0)];
    for (int task = 0; task < tasks.size(); task++) {
      for (String name : tasks.get(task).needs()) {
        needs[graph.jobOfTask[task]] |= 1L << names.indexOf(name);
        kindsToday[tasks.get(task).station().orElse(0)] |= 1L << names.indexOf(name);
      }
    }
    kindsToday[0] = 0;
    users = new int[kinds][];
    Arrays.setAll(
        users,
        kind -> IntStream.range(0, needs.length).filter(job -> holds(needs[job], kind)).toArray());
    List<Equipment> prices = List.copyOf(problem.equipment().values());
    Function<Function<Equipment, BigDecimal>, long[]> whole =
        price -> prices.stream().map(price).mapToLong(money::whole).toArray();
    purchase = whole.apply(Equipment::purchase);
    install = whole.apply(Equipment::install);
    running = whole.apply(Equipment::running);
    mostUnits = prices.stream().mapToInt(kind -> kind.max().orElse(UNLIMITED)).toArray();
    ownedToday = new int[kinds];
    Arrays.setAll(
        ownedToday,
        kind ->
            prices.get(kind).spare()
                + IntStream.range(1, kindsToday.length)
                    .map(station -> unitsToday(kind, station))
                    .sum());
    BigDecimal all = BigDecimal.valueOf(Limits.EQUIPMENT_KINDS);
    mostKinds =
        problem.stations().maxKinds().orElse(Series.of(all)).values().stream()
            .mapToInt(most -> most.min(all).intValueExact())
            .toArray();
  }

  /** Returns each price as a series of its own. */
  static List<Series> figures(Problem problem) {
    return problem.equipment().values().stream()
        .flatMap(kind -> List.of(kind.purchase(), kind.install(), kind.running()).stream())
        .map(Series::of)
        .toList();
  }

  public static boolean holds(long set, int kind) {
    return (set >>> kind & 1) != 0;
  }

  /** Returns the kinds that have a limit on their units. */
  public long limited() {
    return IntStream.range(0, kinds)
        .filter(kind -> mostUnits[kind] != UNLIMITED)
        .mapToLong(kind -> 1L << kind)
        .sum();
  }

  /**
   * Returns those, and the kinds with a price of purchase: their units in the whole line matter.
   */
  public long scarce() {
    return limited()
        | IntStream.range(0, kinds)
            .filter(kind -> purchase[kind] > 0)
            .mapToLong(kind -> 1L << kind)
            .sum();
  }

  /** Tells whether there is a limit on units, or one on kinds that can bind. */
  public boolean restricts() {
    return limited() != 0 || Arrays.stream(mostKinds).anyMatch(most -> most < kinds);
  }

  /** Returns about what one more unit costs over so many periods, if it may have to be bought. */
  public double unitCost(int kind, int periods) {
    return install[kind] + (double) running[kind] * periods + purchase[kind] / 4.0;
  }

  /** Tells whether any job needs anything. */
  public boolean any() {
    return Arrays.stream(users).anyMatch(jobs -> jobs.length > 0);
  }

  /** Returns the most kinds at a station; with no limit, no fewer than there are. */
  public int mostKinds(int station) {
    return mostKinds[Math.min(station, mostKinds.length) - 1];
  }

  /** Returns the station from which on all have the same limit on kinds. */
  public int alikeFrom() {
    return mostKinds.length;
  }

  public long kindsToday(int station) {
    return station < kindsToday.length ? kindsToday[station] : 0;
  }

  /** Returns today's units at a station. A task that stands at a closed one has one unit there. */
  public int unitsToday(int kind, int station) {
    return holds(kindsToday(station), kind) ? Math.max(1, today.workers(station)) : 0;
  }

  /** Returns the kinds at each station of a line, by its number. */
  public long[] kindsAt(Line line) {
    long[] at = new long[Math.max(line.last(), Arrays.stream(line.station).max().orElse(0)) + 1];
    for (int job = 0; job < needs.length; job++) {
      at[line.station[job]] |= needs[job];
    }
    return at;
  }

  /** Returns the units of each kind that a line uses. */
  public int[] units(Line line) {
    int[] units = new int[kinds];
    long[] at = kinds == 0 ? new long[0] : kindsAt(line);
    for (int station = 1; station < at.length; station++) {
      for (long left = at[station]; left != 0; left &= left - 1) {
        units[Long.numberOfTrailingZeros(left)] += Math.max(1, line.workers(station));
      }
    }
    return units;
  }

  /**
   * Tells whether a line keeps to the most kinds at each station and the most units of each kind.
   */
  public boolean allows(Line line) {
    if (kinds == 0) {
      return true;
    }
    long[] at = kindsAt(line);
    int[] units = units(line);
    return IntStream.range(1, at.length)
            .allMatch(station -> Long.bitCount(at[station]) <= mostKinds(station))
        && IntStream.range(0, kinds).allMatch(kind -> units[kind] <= mostUnits[kind]);
  }

  /** Returns a period's installation and running cost; {@code before} is null for today. */
  public long between(@Nullable Line before, Line after) {
    if (kinds == 0) {
      return 0;
    }
    long[] was = before == null ? kindsToday : kindsAt(before);
    Line wasOpen = before == null ? today : before;
    long[] now = kindsAt(after);
    long cost = 0;
    for (int station = 1; station < now.length; station++) {
      int units = Math.max(1, after.workers(station));
      for (long left = now[station]; left != 0; left &= left - 1) {
        int kind = Long.numberOfTrailingZeros(left);
        int had =
            station < was.length && holds(was[station], kind)
                ? Math.max(1, wasOpen.workers(station))
                : 0;
        cost += running[kind] * units + install[kind] * Math.max(0, units - had);
      }
    }
    return cost;
  }

  /** Returns what is paid for the units that these lines need beyond those owned today. */
  public long purchases(List<Line> lines) {
    int[] owned = ownedToday.clone();
    for (Line line : kinds == 0 ? List.<Line>of() : lines) {
      int[] units = units(line);
      Arrays.setAll(owned, kind -> Math.max(owned[kind], units[kind]));
    }
    return IntStream.range(0, kinds)
        .mapToLong(kind -> purchase[kind] * (owned[kind] - ownedToday[kind]))
        .sum();
  }
}
