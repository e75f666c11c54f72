package org.modewright.core.game;

/** What a controller does where the requirements leave it a choice. */
public enum Preference {
  /**
   * It first meets what is pending, then stays in its mode, then keeps enums and numbers as they
   * were, then keeps Boolean outputs off.
   */
  QUIET,
  /** Whatever makes its circuit small. */
  SMALL
}
