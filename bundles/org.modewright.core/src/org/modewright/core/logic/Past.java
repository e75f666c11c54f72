package org.modewright.core.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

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

  /**
   * {@code Y (a && b)} as {@code Y a && Y b}, and likewise for {@code ||}, if a is about the whole
   * past. Then {@code Y a} is remembered anyway, and the whole needs no memory of its own.
   */
  public static Optional<Formula> spreadYesterday(Formula body) {
    if (!(body.is(Operator.AND) || body.is(Operator.OR)) || !body.hasPast()) {
      return Optional.empty();
    }
    Map<Boolean, List<Formula>> parts =
        body.operands().stream().collect(Collectors.partitioningBy(Past::isCumulative));
    if (parts.get(true).isEmpty()) {
      return Optional.empty();
    }
    List<Formula> pieces = new ArrayList<>(parts.get(true));
    if (!parts.get(false).isEmpty()) {
      pieces.add(Formulas.apply(body.operator(), parts.get(false)));
    }
    return Optional.of(
        Formulas.apply(
            body.operator(),
            pieces.stream().map(piece -> Formula.of(Operator.YESTERDAY, piece)).toList()));
  }

  private static boolean isCumulative(Formula formula) {
    return formula.hasPast()
        && !(formula instanceof Window)
        && switch (formula.operator()) {
          case ONCE, HISTORICALLY, SINCE, TRIGGERED -> true;
          case NOT, AND, OR -> formula.operands().stream().anyMatch(Past::isCumulative);
          default -> false;
        };
  }

  /**
   * {@code H[1:n] a} as {@code !O[0:n-1] !Y a}, and {@code H[0:n] a} likewise. {@code Y a} is false
   * at the first step, so nothing has to count whether n steps have passed. Empty for other
   * windows.
   */
  public static Optional<Formula> withoutStartCount(Window window) {
    if (window.kind() != Window.Kind.HISTORICALLY
        || window.from() > 1
        || window.to() < 2
        || window.body().isConstant()) {
      return Optional.empty();
    }
    Formula broken = Formulas.not(Formula.of(Operator.YESTERDAY, window.body()));
    return Optional.of(
        Formulas.and(
            window.from() == 0 ? window.body() : Formula.TRUE,
            Formulas.not(once(0, window.to() - 1, broken))));
  }
}
