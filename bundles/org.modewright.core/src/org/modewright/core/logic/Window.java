package org.modewright.core.logic;

import java.util.List;

/**
 * A formula over a range of steps: {@code F[a:b]}, {@code G[a:b]}, {@code O[a:b]} or {@code
 * H[a:b]}, and {@code X[n]} or {@code Y[n]} where the range is one step.
 *
 * <p>Through {@link #operator} and {@link #operands} it looks like its written-out form, one step
 * at a time: {@code G[1:2] a} is {@code X (a && X a)}. So a walk that knows nothing of windows is
 * right, and only slow for a long one. {@link #parts} and {@link #with} do not write it out.
 */
public final class Window extends Formula {
  /**
   * As in TLSF, a step before the first satisfies nothing, so {@code H[0:1] true} fails at first.
   */
  public enum Kind {
    FINALLY(Operator.FINALLY, Operator.NEXT, Operator.OR),
    GLOBALLY(Operator.GLOBALLY, Operator.NEXT, Operator.AND),
    ONCE(Operator.ONCE, Operator.YESTERDAY, Operator.OR),
    HISTORICALLY(Operator.HISTORICALLY, Operator.YESTERDAY, Operator.AND);

    private final Operator unbounded;
    private final Operator step;
    private final Operator junction;

    Kind(Operator unbounded, Operator step, Operator junction) {
      this.unbounded = unbounded;
      this.step = step;
      this.junction = junction;
    }

    /** The kind that takes steps with X or Y, and joins them with AND or OR. */
    public static Kind of(Operator step, Operator junction) {
      if (step == Operator.NEXT) {
        return junction == Operator.AND ? GLOBALLY : FINALLY;
      }
      return junction == Operator.AND ? HISTORICALLY : ONCE;
    }

    public Operator step() {
      return step;
    }

    public Operator junction() {
      return junction;
    }

    public boolean isPast() {
      return step == Operator.YESTERDAY;
    }
  }

  private final Kind kind;
  private final int from;
  private final int to;
  private final Formula body;

  private Window(Kind kind, int from, int to, Formula body) {
    super(kind, from, to, body);
    this.kind = kind;
    this.from = from;
    this.to = to;
    this.body = body;
  }

  /** The window, or the plain formula that says the same where there is one. */
  public static Formula of(Kind kind, int from, int to, Formula body) {
    if (from < 0 || to < from) {
      throw new IllegalArgumentException("not a range of steps: " + from + ":" + to);
    }
    if (to == 0 || body.isFalse() || (body.isTrue() && !kind.isPast())) {
      return body;
    }
    if (from < to) {
      return SHARED.intern(new Window(kind, from, to, body));
    }
    return to == 1
        ? Formula.of(kind.step, body)
        : SHARED.intern(new Window(Kind.of(kind.step, Operator.OR), from, to, body));
  }

  /** {@code X[steps] body}. */
  public static Formula later(int steps, Formula body) {
    return of(Kind.FINALLY, steps, steps, body);
  }

  /** {@code Y[steps] body}. */
  public static Formula earlier(int steps, Formula body) {
    return of(Kind.ONCE, steps, steps, body);
  }

  public Kind kind() {
    return kind;
  }

  public int from() {
    return from;
  }

  public int to() {
    return to;
  }

  public Formula body() {
    return body;
  }

  /** The operator with its range, as TLSF writes it. */
  public String symbol() {
    return from == to
        ? kind.step.symbol() + "[" + to + "]"
        : kind.unbounded.symbol() + "[" + from + ":" + to + "]";
  }

  /** The operands of the written-out form. */
  List<Formula> unfolded() {
    return from > 0
        ? List.of(of(kind, from - 1, to - 1, body))
        : List.of(body, of(kind, 1, to, body));
  }

  boolean isSame(Window other) {
    return kind == other.kind && from == other.from && to == other.to && body.equals(other.body);
  }
}
