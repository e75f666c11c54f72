package org.modewright.core.logic;

/** Builds formulas with past operators, folding constants. */
public final class Past {
  /** Holds from the second step on. */
  public static final Formula STARTED = Formula.of(Operator.YESTERDAY, Formula.TRUE);

  /** Holds at the first step alone. */
  public static final Formula FIRST = Formulas.not(STARTED);

  private Past() {}

  /** The formula held exactly so many steps ago. */
  public static Formula earlier(int steps, Formula formula) {
    return once(steps, steps, formula);
  }

  /** The formula held at one of the steps from {@code from} to {@code to} steps ago. */
  public static Formula once(int from, int to, Formula formula) {
    if (to > 0 && formula instanceof Window inner && inner.kind() == Window.Kind.ONCE) {
      return once(from + inner.from(), to + inner.to(), inner.body());
    }
    return to > 0 && formula.is(Operator.YESTERDAY) && !(formula instanceof Window)
        ? once(from + 1, to + 1, formula.operand(0))
        : Window.of(Window.Kind.ONCE, from, to, formula);
  }

  /** The formula holds now or has held. */
  public static Formula once(Formula formula) {
    return since(Formula.TRUE, formula);
  }

  /** {@code kept S start}. */
  public static Formula since(Formula kept, Formula start) {
    if (start.isConstant() || kept.isFalse() || kept.equals(start)) {
      return start;
    }
    if (!kept.isTrue()) {
      return Formula.of(Operator.SINCE, kept, start);
    }
    if (start.equals(FIRST)) {
      return Formula.TRUE;
    }
    return start.is(Operator.ONCE) ? start : Formula.of(Operator.ONCE, start);
  }
}
