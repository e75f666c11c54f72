package org.modewright.core.automaton;

import java.util.HashMap;
import java.util.Map;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;

/**
 * Places formulas in negation normal form in the safety-progress hierarchy, by their syntax. F and
 * U are least fixed points; G, W and R are greatest ones.
 */
final class Hierarchy {
  private static final int LEAST = 1;
  private static final int GREATEST = 2;
  private static final int GREATEST_IN_LEAST = 4;

  private final Map<Formula, Integer> done = new HashMap<>();

  static boolean isLeast(Formula formula) {
    return formula.is(Operator.FINALLY) || formula.is(Operator.UNTIL);
  }

  static boolean isGreatest(Formula formula) {
    return formula.is(Operator.GLOBALLY)
        || formula.is(Operator.WEAK_UNTIL)
        || formula.is(Operator.RELEASE);
  }

  /** Whether a run that breaks it does so at some step. */
  boolean isSafety(Formula formula) {
    return (contents(formula) & LEAST) == 0;
  }

  /** Whether a run that meets it does so at some step. */
  boolean isCosafety(Formula formula) {
    return (contents(formula) & GREATEST) == 0;
  }

  /** Whether it is in the class that deterministic Büchi automata accept. */
  boolean isRecurrence(Formula formula) {
    return (contents(formula) & GREATEST_IN_LEAST) == 0;
  }

  private int contents(Formula formula) {
    Integer known = formula.isBounded() ? Integer.valueOf(0) : done.get(formula);
    if (known != null) {
      return known;
    }
    int contents = isGreatest(formula) ? GREATEST : 0;
    for (Formula part : formula.parts()) {
      contents |= contents(part);
    }
    if (isLeast(formula)) {
      contents |= LEAST | ((contents & GREATEST) == 0 ? 0 : GREATEST_IN_LEAST);
    }
    done.put(formula, contents);
    return contents;
  }
}
