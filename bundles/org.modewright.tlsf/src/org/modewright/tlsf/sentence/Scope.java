package org.modewright.tlsf.sentence;

/** Where a sentence applies, relative to a mode or an expression m. */
public enum Scope {
  /** The whole run. */
  NONE,
  /** Each longest stretch of m. */
  IN,
  /** Each longest stretch without m. */
  NOT_IN,
  /** From the start to just before the first m. */
  BEFORE,
  /** From the first step at which m has ended. */
  AFTER,
  /** As {@link #NOT_IN}, with the opposite demand. */
  ONLY_IN,
  /** From the first m on, with the opposite demand. */
  ONLY_BEFORE,
  /** From the start until m first ends, with the opposite demand. */
  ONLY_AFTER;

  /** Whether it forbids the response outside the named stretch, and demands nothing inside. */
  public boolean isOnly() {
    return this == ONLY_IN || this == ONLY_BEFORE || this == ONLY_AFTER;
  }

  /** Whether there is at most one interval, which starts at the first step. */
  public boolean isInitial() {
    return this == NONE || this == BEFORE || this == ONLY_AFTER;
  }

  /** Whether there is at most one interval, which never ends. */
  public boolean isEndless() {
    return this == NONE || this == AFTER || this == ONLY_BEFORE;
  }
}
