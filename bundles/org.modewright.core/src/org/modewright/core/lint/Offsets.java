package org.modewright.core.lint;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Window;

/** Finds at which steps, counted from the present one, formulas read some atoms. */
final class Offsets {
  /** Stands for any number of steps, and is small enough to add to. */
  static final long FAR = 1L << 40;

  /** From the earliest step to the latest. */
  record Range(long first, long last) {
    Range with(Range other) {
      return new Range(Math.min(first, other.first), Math.max(last, other.last));
    }
  }

  /** Walking such a formula again is cheaper than remembering it, and wide files have millions. */
  private static final long SHORT = 6;

  private final Set<Atom> atoms;
  private final Map<Formula, Boolean> mentions = new HashMap<>();
  private final Map<Formula, Optional<Range>> known = new HashMap<>();

  Offsets(Collection<Atom> atoms) {
    this.atoms = Set.copyOf(atoms);
  }

  /** Empty if the formula reads none of the atoms. */
  Optional<Range> in(Formula formula) {
    if (formula instanceof Atom atom) {
      return atoms.contains(atom) ? Optional.of(new Range(0, 0)) : Optional.empty();
    }
    Optional<Range> range = known.get(formula);
    if (range == null) {
      Range shift = shift(formula);
      range =
          formula.parts().stream()
              .flatMap(part -> in(part).stream())
              .reduce(Range::with)
              .map(inner -> new Range(inner.first() + shift.first(), inner.last() + shift.last()));
      known.put(formula, range);
    }
    return range;
  }

  boolean areIn(Formula formula) {
    if (formula.height() == 0) {
      return atoms.contains(formula);
    }
    boolean remembered = formula.length() > SHORT;
    Boolean found = remembered ? mentions.get(formula) : null;
    if (found == null) {
      found = false;
      List<Formula> parts = formula.parts();
      for (int i = 0; i < parts.size() && !found; i++) {
        found = areIn(parts.get(i));
      }
      if (remembered) {
        mentions.put(formula, found);
      }
    }
    return found;
  }

  /** The steps at which the operator reads its operands. */
  private static Range shift(Formula formula) {
    if (formula instanceof Window window) {
      return window.kind().isPast()
          ? new Range(-window.to(), -window.from())
          : new Range(window.from(), window.to());
    }
    Operator operator = formula.operator();
    return switch (operator) {
      case NEXT, STRONG_NEXT -> new Range(1, 1);
      case YESTERDAY -> new Range(-1, -1);
      default ->
          operator.isPast() ? new Range(-FAR, 0) : new Range(0, operator.isTemporal() ? FAR : 0);
    };
  }
}
