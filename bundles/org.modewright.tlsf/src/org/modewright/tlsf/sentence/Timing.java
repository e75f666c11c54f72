package org.modewright.tlsf.sentence;

/** When the response is due, counted from a trigger. */
public enum Timing {
  IMMEDIATELY,
  NEXT,
  ALWAYS,
  NEVER,
  EVENTUALLY,
  WITHIN,
  FOR,
  AFTER,
  UNTIL,
  BEFORE,
  FINALLY,
  /** Not exactly after so many steps. Nobody writes it: it is the opposite of {@link #AFTER}. */
  NOT_AFTER;

  public boolean hasDuration() {
    return this == WITHIN || this == FOR || this == AFTER || this == NOT_AFTER;
  }

  public boolean hasStop() {
    return this == UNTIL || this == BEFORE;
  }
}
