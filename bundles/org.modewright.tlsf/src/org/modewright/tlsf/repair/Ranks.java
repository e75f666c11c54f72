package org.modewright.tlsf.repair;

/**
 * The order in which kinds of change are offered. Within a kind, each condition that a change
 * brings in adds one.
 */
final class Ranks {
  /** A number that moves by no more than a factor of two. */
  static final int NEAR_BOUND = 0;

  /** That something happens at last, which asks next to nothing of the environment. */
  static final int FAIRNESS = 10;

  /** One rule gives way to another that is triggered at the same step. */
  static final int PRIORITY = 20;

  /** A rule that lasts is suspended while another applies. */
  static final int INTERRUPTION = 25;

  /** A rule gives way to one that is triggered at another step. */
  static final int TIMED_PRIORITY = 30;

  static final int FAR_BOUND = 40;

  /** An assumption that keeps events apart. */
  static final int ASSUMPTION = 50;

  /** An exception that is not the trigger of another rule. */
  static final int EXCEPTION = 60;

  /** An assumption that fixes an input for good. */
  static final int CONSTANT_INPUT = 80;

  /** Added where one of two rules only leads to the step at which others meet. */
  static final int ON_THE_WAY = 25;

  private Ranks() {}
}
