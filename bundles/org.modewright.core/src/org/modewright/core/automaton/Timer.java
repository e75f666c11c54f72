package org.modewright.core.automaton;

import java.util.List;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;

/** Registers that count steps, as a binary number whose bits are least significant first. */
public sealed interface Timer {
  List<Atom> bits();

  /** The letter that starts it. */
  Formula trigger();

  /** Its largest value. */
  int steps();

  /**
   * Counts the steps since the oldest trigger that the event has not answered; 0 if there is none.
   */
  record Deadline(List<Atom> bits, Formula trigger, Formula event, int steps) implements Timer {}

  /** Is set to its largest value by each trigger, and counts down to 0. */
  record Countdown(List<Atom> bits, Formula trigger, int steps) implements Timer {}
}
