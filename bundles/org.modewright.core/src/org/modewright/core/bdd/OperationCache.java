package org.modewright.core.bdd;

import java.util.Arrays;

/** A lossy table of the results of operations on up to three edges. */
final class OperationCache {
  static final int MISS = -1;
  private static final int WIDTH = 4;

  private int[] entries;
  private int mask;

  /** The size is a power of two. */
  OperationCache(int size) {
    mask = size - 1;
    entries = new int[WIDTH * size];
  }

  static int hash(int a, int b, int c) {
    return (int)
        ((a * 0x9E3779B97F4A7C15L + b * 0xC2B2AE3D27D4EB4FL + c * 0xD6E8FEB86659FD93L) >>> 33);
  }

  int size() {
    return mask + 1;
  }

  /** The first key is never 0, which marks an empty entry. */
  int get(int a, int b, int c) {
    int[] table = entries;
    int at = WIDTH * (hash(a, b, c) & mask);
    return table[at] == a && table[at + 1] == b && table[at + 2] == c ? table[at + 3] : MISS;
  }

  int put(int a, int b, int c, int result) {
    int[] table = entries;
    int at = WIDTH * (hash(a, b, c) & mask);
    table[at] = a;
    table[at + 1] = b;
    table[at + 2] = c;
    table[at + 3] = result;
    return result;
  }

  void clear() {
    Arrays.fill(entries, 0);
  }

  /** Doubles the size, and keeps the entries. */
  void grow() {
    int[] old = entries;
    entries = new int[2 * old.length];
    mask = 2 * mask + 1;
    for (int at = 0; at < old.length; at += WIDTH) {
      if (old[at] != 0) {
        put(old[at], old[at + 1], old[at + 2], old[at + 3]);
      }
    }
  }
}
