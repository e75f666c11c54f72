package org.modewright.tlsf.expansion;

import java.util.HashMap;
import java.util.Map;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Window;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.parser.Extent;
import org.modewright.tlsf.text.Limits;

/** Holds the expansion of one file to the {@link Limits}, and stops it when it is cancelled. */
final class Budget {
  private static final int STEPS_BETWEEN_POLLS = 1 << 16;

  private static final int GATES_PER_STAGE = 8;

  private final Cancellation cancellation;
  private long steps;
  private long nextPoll;
  private long operators;
  private long length;
  private long signals;

  /** The length of formulas, where a window or a comparison counts as it is written. */
  private final Map<Formula, Long> compact = new HashMap<>();

  Budget(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  void step(long count) {
    steps += count;
    if (steps >= nextPoll) {
      cancellation.check();
      nextPoll = steps + STEPS_BETWEEN_POLLS;
      requireLeft();
    }
  }

  /** Throws if the steps are used up. */
  void requireLeft() {
    if (steps > Limits.STEPS) {
      throw ExpansionException.limit(
          "Expanding the file takes more than %s steps, the limit. Lower a parameter or narrow a"
              + " range.",
          Limits.STEPS, null);
    }
  }

  /** Pays for a set before it is made. */
  void members(long count, Extent extent) {
    requireFewMembers(count, extent);
    step(count);
  }

  void requireFewMembers(long count, Extent extent) {
    if (count > Limits.MEMBERS) {
      throw ExpansionException.limit(
          "A set or range may have at most %s members.", Limits.MEMBERS, extent);
    }
  }

  private void operators(long count) {
    operators += count;
    if (operators > Limits.OPERATORS) {
      throw ExpansionException.limit(
          "The file expands to more than %s operators, the limit. Lower a parameter or narrow a"
              + " range.",
          Limits.OPERATORS, null);
    }
  }

  /** Pays for a circuit with so many stages before it is built. */
  void gates(long stages) {
    step(GATES_PER_STAGE * stages);
    operators(stages);
  }

  /**
   * Pays for a comparison of numbers, which counts as one word: nothing writes it out as a tree.
   */
  Formula circuit(Formula comparison) {
    compact.put(comparison, 1L);
    return built(comparison);
  }

  private long compactLength(Formula formula) {
    Long known = formula.height() == 0 ? Long.valueOf(1) : compact.get(formula);
    if (known == null) {
      long sum = 1;
      for (Formula part : formula.parts()) {
        sum = Math.min(sum + compactLength(part), Limits.LENGTH + 1L);
      }
      known = sum;
      compact.put(formula, known);
    }
    return known;
  }

  /** Pays for an operator that has been built. */
  Formula built(Formula formula) {
    operators(1);
    if (formula instanceof Window) {
      compactLength(formula);
    }
    if (formula.height() > Limits.HEIGHT) {
      throw ExpansionException.limit(
          "Once expanded, operators may nest at most %s deep.", Limits.HEIGHT, null);
    }
    return formula;
  }

  /** Pays for a formula whose operators, windows among them, have not been paid for one by one. */
  Formula builtAtOnce(Formula formula) {
    compactLength(formula);
    return built(formula);
  }

  /** Pays for a formula that goes into the specification. */
  Formula kept(Formula formula) {
    length +=
        Math.min(compact.isEmpty() ? formula.length() : compactLength(formula), Limits.LENGTH + 1L);
    if (length > Limits.LENGTH) {
      throw ExpansionException.limit(
          "Written out, the file has more than %s operators and signals, the limit.",
          Limits.LENGTH, null);
    }
    return formula;
  }

  void signals(long count) {
    signals += Math.min(count, Limits.SIGNALS + 1L);
    if (signals > Limits.SIGNALS) {
      throw ExpansionException.limit(
          "A file may have at most %s signals, each bit of a bus counted.", Limits.SIGNALS, null);
    }
  }
}
