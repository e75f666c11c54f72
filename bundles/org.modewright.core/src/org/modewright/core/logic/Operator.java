package org.modewright.core.logic;

/** The root of a formula, with the symbol that TLSF writes for it. */
public enum Operator {
  TRUE("true", Kind.BOOLEAN),
  FALSE("false", Kind.BOOLEAN),
  ATOM("", Kind.BOOLEAN),
  NOT("!", Kind.BOOLEAN),
  /** Takes two operands or more, so that a long chain is wide and not deep. */
  AND("&&", Kind.BOOLEAN),
  /** Takes two operands or more. */
  OR("||", Kind.BOOLEAN),
  IMPLIES("->", Kind.BOOLEAN),
  IFF("<->", Kind.BOOLEAN),
  NEXT("X", Kind.FUTURE),
  GLOBALLY("G", Kind.FUTURE),
  FINALLY("F", Kind.FUTURE),
  UNTIL("U", Kind.FUTURE),
  WEAK_UNTIL("W", Kind.FUTURE),
  RELEASE("R", Kind.FUTURE),
  STRONG_NEXT("X[!]", Kind.FINITE),
  YESTERDAY("Y", Kind.PAST),
  ONCE("O", Kind.PAST),
  HISTORICALLY("H", Kind.PAST),
  SINCE("S", Kind.PAST),
  TRIGGERED("T", Kind.PAST);

  private enum Kind {
    BOOLEAN,
    FUTURE,
    PAST,
    FINITE
  }

  private final String symbol;
  private final Kind kind;

  Operator(String symbol, Kind kind) {
    this.symbol = symbol;
    this.kind = kind;
  }

  public String symbol() {
    return symbol;
  }

  public boolean isTemporal() {
    return kind != Kind.BOOLEAN;
  }

  /** Whether every LTL tool takes it as it is: false for the past and finite-trace operators. */
  public boolean isSolvable() {
    return kind == Kind.BOOLEAN || kind == Kind.FUTURE;
  }

  /** Whether it speaks of earlier steps. */
  public boolean isPast() {
    return kind == Kind.PAST;
  }

  boolean takes(int operands) {
    return switch (this) {
      case TRUE, FALSE -> operands == 0;
      case ATOM -> false;
      case AND, OR -> operands >= 2;
      case IMPLIES, IFF, UNTIL, WEAK_UNTIL, RELEASE, SINCE, TRIGGERED -> operands == 2;
      case NOT, NEXT, GLOBALLY, FINALLY, STRONG_NEXT, YESTERDAY, ONCE, HISTORICALLY ->
          operands == 1;
    };
  }
}
