package org.modewright.core.diagnosis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;

/** The values that a formula below a past operator has had, step by step. */
final class History {
  /** A value that was still open at its step is what it left owed, as of the coming step. */
  private final List<Residual> values = new ArrayList<>();

  private final BitSet held = new BitSet();
  private final BitSet failed = new BitSet();
  private final BitSet open = new BitSet();

  /** How many steps back it is read. */
  private int reach;

  void reach(int steps) {
    reach = Math.max(reach, steps);
  }

  /**
   * The disjunction or conjunction of the values from one step to another.
   *
   * @param present brings what is owed up to the present step
   */
  Residual over(int from, int to, boolean any, Function<Residual, Residual> present) {
    int deciding = (any ? held : failed).previousSetBit(to);
    if (deciding >= from) {
      return values.get(deciding);
    }
    List<Formula> parts = new ArrayList<>();
    Evidence evidence =
        Evidence.all(() -> values.subList(from, to + 1).stream().map(Residual::evidence).toList());
    for (int step = open.nextSetBit(from);
        step >= 0 && step <= to;
        step = open.nextSetBit(step + 1)) {
      Residual value = present.apply(values.get(step));
      parts.add(value.formula());
      evidence = evidence.and(value.evidence());
    }
    return new Residual(any ? Formulas.or(parts) : Formulas.and(parts), evidence);
  }

  Formula owedFor(int step) {
    return values.get(step).formula();
  }

  /** The change that a step makes. It is worked out at once, and made when the result is run. */
  Runnable after(Residual latest, Function<Residual, Residual> present) {
    Map<Integer, Residual> changes = new TreeMap<>(Map.of(values.size(), latest));
    for (int step = open.nextSetBit(Math.max(0, values.size() - reach));
        step >= 0;
        step = open.nextSetBit(step + 1)) {
      changes.put(step, present.apply(values.get(step)));
    }
    return () -> {
      values.add(latest);
      changes.forEach(this::set);
    };
  }

  private void set(int step, Residual value) {
    Formula owed = Formulas.and(value.owed());
    values.set(step, new Residual(owed, value.evidence()));
    held.set(step, owed.isTrue());
    failed.set(step, owed.isFalse());
    open.set(step, !owed.isConstant());
  }
}
