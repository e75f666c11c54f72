package org.modewright.core.automaton;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;

/** Registers that count steps, as a binary number whose bits are least significant first. */
public sealed interface Timer {
  List<Atom> bits();

  /** The letter that starts it. */
  Formula trigger();

  /** Its largest value. */
  int steps();

  /**
   * Its bits after it has run on undisturbed for so many steps. It stops at the end, and an idle
   * one stays idle.
   */
  default Map<Atom, Formula> after(int span) {
    List<Atom> bits = bits();
    boolean up = this instanceof Deadline;
    int shift = Math.min(span, steps());
    List<Formula> sum = Binary.plus(bits, up ? shift : -shift);
    Formula running = Binary.atLeast(bits, up ? 1 : shift);
    Formula ended = up ? Binary.atLeast(bits, steps() - shift) : Formula.FALSE;
    Map<Atom, Formula> values = new LinkedHashMap<>();
    for (int i = 0; i < bits.size(); i++) {
      values.put(
          bits.get(i),
          Formulas.and(
              running,
              Formulas.ifThenElse(ended, Formulas.constant((steps() >> i & 1) == 1), sum.get(i))));
    }
    return values;
  }

  /**
   * Counts the steps since the oldest trigger that the event has not answered; 0 if there is none.
   */
  record Deadline(List<Atom> bits, Formula trigger, Formula event, int steps) implements Timer {}

  /** Is set to its largest value by each trigger, and counts down to 0. */
  record Countdown(List<Atom> bits, Formula trigger, int steps) implements Timer {}
}
