package dev.reline.internal.heuristics.salbp;

import java.util.Arrays;

/** Numbers by a key, least first, without boxing. */
final class Heap {
  /** The key's bits, in an order that longs keep, above the number. */
  private long[] entries = new long[8];

  private int size;

  int size() {
    return size;
  }

  void add(float key, int number) {
    int bits = Float.floatToRawIntBits(key);
    long entry = ((long) (bits ^ (bits >> 31 >>> 1)) << 32) | number;
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    int at = size++;
    for (; at > 0 && entries[(at - 1) / 2] > entry; at = (at - 1) / 2) {
      entries[at] = entries[(at - 1) / 2];
    }
    entries[at] = entry;
  }

  float leastKey() {
    int bits = (int) (entries[0] >> 32);
    return Float.intBitsToFloat(bits ^ (bits >> 31 >>> 1));
  }

  int remove() {
    int least = (int) entries[0];
    long entry = entries[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && entries[child + 1] < entries[child] ? 1 : 0;
      if (entries[child] >= entry) {
        break;
      }
      entries[at] = entries[child];
      at = child;
    }
    entries[at] = entry;
    return least;
  }
}
