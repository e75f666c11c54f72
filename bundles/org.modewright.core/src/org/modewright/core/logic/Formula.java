package org.modewright.core.logic;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.math.LongMath;
import java.util.List;

/**
 * An immutable LTL formula. Equal formulas are one object, so comparing is cheap and a repeated
 * subformula is stored once. {@link #of} keeps the syntax; {@link Formulas} simplifies.
 */
public abstract sealed class Formula permits Atom, Formula.Compound {
  /** An operator applied to shared operands. */
  static final class Compound extends Formula {
    private Compound(Operator operator, List<Formula> operands) {
      super(operator, operator.name(), operands);
    }
  }

  static final Interner<Formula> SHARED = Interners.newWeakInterner();

  public static final Formula TRUE = of(Operator.TRUE);
  public static final Formula FALSE = of(Operator.FALSE);

  /** Kept here and not in the interner, which is slower: half of a specification is negations. */
  private volatile Formula negation;

  // Plain fields, since every walk reads them and a short run never inlines a virtual call.
  private final Operator operator;
  private final List<Formula> operands;
  private final int hash;
  private final int lookahead;
  private final int height;
  private final long length;
  private final boolean nextOnly;

  /**
   * Computes the measures once, from those of the operands. The label names the atom or the
   * operator.
   */
  Formula(Operator operator, String label, List<Formula> operands) {
    this.operator = operator;
    this.operands = operands;
    int mixed = label.hashCode();
    int ahead = 0;
    int below = -1;
    long written = 1;
    boolean onlyNext = !operator.isTemporal() || operator == Operator.NEXT;
    for (int i = 0, count = operands.size(); i < count; i++) {
      Formula operand = operands.get(i);
      // Atoms of a bus have neighbouring hashes, which a linear mix would collide in pairs.
      mixed = Integer.rotateLeft((mixed ^ operand.hash) * 0x9E3779B1, 15) * 0x85EBCA6B;
      ahead = Math.max(ahead, operand.lookahead);
      below = Math.max(below, operand.height);
      written = LongMath.saturatedAdd(written, operand.length);
      onlyNext &= operand.nextOnly;
    }
    hash = mixed;
    lookahead = operator == Operator.NEXT ? ahead + 1 : ahead;
    height = below + 1;
    length = written;
    nextOnly = onlyNext;
  }

  public static Formula of(Operator operator, Formula... operands) {
    return of(operator, List.of(operands));
  }

  public static Formula of(Operator operator, List<? extends Formula> operands) {
    if (!operator.takes(operands.size())) {
      throw new IllegalArgumentException(operator + " with " + operands.size() + " operands");
    }
    return operator == Operator.NOT
        ? operands.get(0).negation()
        : SHARED.intern(new Compound(operator, List.copyOf(operands)));
  }

  public final Operator operator() {
    return operator;
  }

  public final List<Formula> operands() {
    return operands;
  }

  /** How many steps ahead the formula looks: its deepest nesting of X. */
  public final int lookahead() {
    return lookahead;
  }

  /** Whether X is the only temporal operator in the formula. */
  public final boolean isNextOnly() {
    return nextOnly;
  }

  /** The longest path to a leaf, which is how deep a walk of the formula recurses. */
  public final int height() {
    return height;
  }

  /** The number of operators and atoms once written out, at most {@link Long#MAX_VALUE}. */
  public final long length() {
    return length;
  }

  final Formula negation() {
    if (negation == null) {
      synchronized (this) {
        if (negation == null) {
          negation = new Compound(Operator.NOT, List.of(this));
        }
      }
    }
    return negation;
  }

  public final Formula operand(int index) {
    return operands().get(index);
  }

  public final boolean is(Operator operator) {
    return operator() == operator;
  }

  public final boolean isTrue() {
    return is(Operator.TRUE);
  }

  public final boolean isFalse() {
    return is(Operator.FALSE);
  }

  public final boolean isConstant() {
    return isTrue() || isFalse();
  }

  /** Whether the formula has no temporal operator. */
  public final boolean isPredicate() {
    return isNextOnly() && lookahead() == 0;
  }

  /** Only the interner ever meets two objects that are equal. */
  @Override
  public final boolean equals(Object other) {
    return this == other
        || (other instanceof Formula formula
            && hash == formula.hash
            && operator == formula.operator
            && (this instanceof Atom atom
                ? atom.name().equals(((Atom) formula).name())
                : operands.equals(formula.operands)));
  }

  @Override
  public final int hashCode() {
    return hash;
  }

  @Override
  public final String toString() {
    return FormulaPrinter.readable(this, Atom::name);
  }
}
