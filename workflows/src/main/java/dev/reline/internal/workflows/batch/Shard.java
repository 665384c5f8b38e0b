package dev.reline.internal.workflows.batch;

/**
 * One of several parts of a folder. Each name has a fixed place from 0 to 2^32, and the shards cut
 * that range evenly, so a problem's shard depends on neither the machine nor the other files.
 *
 * @param index which part, from 1
 * @param count how many parts there are
 */
public record Shard(int index, int count) {
  /** The whole folder. */
  public static final Shard ALL = new Shard(1, 1);

  public Shard {
    if (index < 1 || index > count) {
      throw new IllegalArgumentException("a shard I/N needs I from 1 to N");
    }
  }

  boolean holds(String name) {
    long place = Long.parseLong(Digests.of(name).substring(0, 8), 16);
    return place >= from() && place < to();
  }

  long from() {
    return ((index - 1L) << 32) / count;
  }

  long to() {
    return ((long) index << 32) / count;
  }
}
