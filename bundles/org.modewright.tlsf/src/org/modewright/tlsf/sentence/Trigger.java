package org.modewright.tlsf.sentence;

/** The steps of an interval at which a sentence raises its demand. */
public enum Trigger {
  /** Without a condition: the first. */
  START,
  /** Each at which the condition becomes true, and the first if it holds there. */
  EDGE,
  /** With {@code whenever}: each at which the condition holds. */
  LEVEL
}
