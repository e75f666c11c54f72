package org.modewright.core.logic;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.math.IntMath;
import com.google.common.math.LongMath;
import java.util.List;

/**
 * An immutable LTL formula. Equal formulas are one object, so comparing is cheap and a repeated
 * subformula is stored once. {@link #of} keeps the syntax; {@link Formulas} simplifies.
 */
public abstract sealed class Formula permits Atom, Window, Formula.Compound {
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

  /** Null for a window, which makes its operands on demand. */
  private final List<Formula> operands;

  private final int hash;
  private final int lookahead;
  private final int height;
  private final long length;
  private final boolean nextOnly;
  private final boolean future;
  private final boolean past;
  private final boolean bounded;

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
    boolean anyFuture = operator.isTemporal() && !operator.isPast();
    boolean anyPast = operator.isPast();
    boolean allBounded = !anyFuture || operator == Operator.NEXT;
    for (int i = 0, count = operands.size(); i < count; i++) {
      Formula operand = operands.get(i);
      // Atoms of a bus have neighbouring hashes, which a linear mix would collide in pairs.
      mixed = Integer.rotateLeft((mixed ^ operand.hash) * 0x9E3779B1, 15) * 0x85EBCA6B;
      ahead = Math.max(ahead, operand.lookahead);
      below = Math.max(below, operand.height);
      written = LongMath.saturatedAdd(written, operand.length);
      onlyNext &= operand.nextOnly;
      anyFuture |= operand.future;
      anyPast |= operand.past;
      allBounded &= operand.bounded;
    }
    hash = mixed;
    lookahead = operator == Operator.NEXT ? ahead + 1 : ahead;
    height = below + 1;
    length = written;
    nextOnly = onlyNext;
    future = anyFuture;
    past = anyPast;
    bounded = allBounded;
  }

  /** Computes the measures of a window. */
  Formula(Window.Kind kind, int from, int to, Formula body) {
    operator = from > 0 ? kind.step() : kind.junction();
    operands = null;
    hash = ((kind.name().hashCode() * 31 + from) * 0x9E3779B1 + to) * 0x85EBCA6B + body.hash;
    lookahead = kind.isPast() ? body.lookahead : IntMath.saturatedAdd(body.lookahead, to);
    height = body.height + 1;
    length =
        LongMath.saturatedAdd(
            LongMath.saturatedMultiply(body.length, to - from + 1L), 2L * to - from);
    nextOnly = !kind.isPast() && body.nextOnly;
    future = !kind.isPast() || body.future;
    past = kind.isPast() || body.past;
    bounded = body.bounded;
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
    return operands != null ? operands : ((Window) this).unfolded();
  }

  /** The operands; of a {@link Window} its body, so that a walk need not write it out. */
  public final List<Formula> parts() {
    return operands != null ? operands : List.of(((Window) this).body());
  }

  /** The same operator or window on other {@link #parts}, simplified. */
  public final Formula with(List<? extends Formula> parts) {
    if (this instanceof Window window) {
      return Window.of(window.kind(), window.from(), window.to(), parts.get(0));
    }
    return operands.isEmpty() ? this : Formulas.apply(operator, parts);
  }

  /** Whether it has an operator that speaks of later steps. */
  public final boolean hasFuture() {
    return future;
  }

  /** Whether it looks no further ahead than its {@link #lookahead}: it has no G, F, U, W or R. */
  public final boolean isBounded() {
    return bounded;
  }

  /**
   * Whether it is a conjunction or disjunction as written, and not a window that looks like one.
   */
  public final boolean isJunction(Operator junction) {
    return operator == junction && operands != null;
  }

  /** Whether it has an operator that speaks of earlier steps. */
  public final boolean hasPast() {
    return past;
  }

  /** How many steps ahead the formula looks: its deepest nesting of X. */
  public final int lookahead() {
    return lookahead;
  }

  /** Whether X is the only temporal operator in the formula. */
  public final boolean isNextOnly() {
    return nextOnly;
  }

  /** The longest path to a leaf, which is how deep a walk through {@link #parts} recurses. */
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
            && hasSameContent(formula));
  }

  private boolean hasSameContent(Formula other) {
    if (this instanceof Window window) {
      return other instanceof Window same && window.isSame(same);
    }
    return this instanceof Atom atom
        ? atom.name().equals(((Atom) other).name())
        : operands.equals(other.operands);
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
