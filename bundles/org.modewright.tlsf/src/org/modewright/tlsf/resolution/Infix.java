package org.modewright.tlsf.resolution;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.modewright.core.logic.Operator;
import org.modewright.core.number.Quantity;
import org.modewright.core.number.Relation;

/** The binary operators, with the precedence that syfco, TLSF's reference reader, gives them. */
public enum Infix {
  TIMES(1, Side.LEFT, "*", "MUL"),
  DIVIDE(2, Side.RIGHT, "/", "DIV"),
  MODULO(2, Side.RIGHT, "%", "MOD"),
  PLUS(3, Side.LEFT, "+", "PLUS"),
  MINUS(3, Side.LEFT, "-", "MINUS"),
  DIFFERENCE(4, Side.RIGHT, "(\\)", "(-)", "SETMINUS"),
  INTERSECTION(5, Side.LEFT, "(*)", "CAP"),
  UNION(6, Side.LEFT, "(+)", "CUP"),
  EQUAL(7, Side.LEFT, "==", "EQ"),
  UNEQUAL(7, Side.LEFT, "!=", "/=", "NEQ"),
  LESS(7, Side.LEFT, "<", "LE"),
  AT_MOST(7, Side.LEFT, "<=", "LEQ"),
  GREATER(7, Side.LEFT, ">", "GE"),
  AT_LEAST(7, Side.LEFT, ">=", "GEQ"),
  MEMBER(8, Side.LEFT, "IN", "ELEM", "<-"),
  AND(9, Side.LEFT, "&&", "AND"),
  OR(10, Side.LEFT, "||", "OR"),
  IMPLIES(11, Side.RIGHT, "->", "IMPLIES"),
  IFF(11, Side.RIGHT, "<->", "EQUIV"),
  WEAK_UNTIL(12, Side.RIGHT, "W"),
  UNTIL(13, Side.RIGHT, "U"),
  RELEASE(14, Side.LEFT, "R"),
  SINCE(15, Side.RIGHT, "S"),
  TRIGGERED(16, Side.LEFT, "T");

  /** The side to which a chain of equals groups. */
  private enum Side {
    LEFT,
    RIGHT
  }

  private static final Map<String, Infix> BY_SPELLING = new HashMap<>();

  static {
    for (Infix infix : values()) {
      for (String spelling : infix.spellings.split(" ", 0)) {
        BY_SPELLING.put(spelling, infix);
      }
    }
    BY_SPELLING.putAll(Map.of("FORALL", AND, "EXISTS", OR, "SUM", PLUS, "PROD", TIMES));
  }

  private final int level;
  private final Side side;
  private final String spellings;

  Infix(int level, Side side, String... spellings) {
    this.level = level;
    this.side = side;
    this.spellings = String.join(" ", spellings);
  }

  /** The operator with this spelling, or the one that a big operator of this spelling repeats. */
  static Infix of(String spelling) {
    return BY_SPELLING.get(spelling);
  }

  /** Whether this, in {@code a this b next c}, takes {@code b}. */
  boolean bindsBefore(Infix next) {
    return level < next.level || (level == next.level && side == Side.LEFT);
  }

  /** What it does to numbers, if it is arithmetic. */
  public Optional<Quantity.Kind> arithmetic() {
    return Optional.ofNullable(
        switch (this) {
          case TIMES -> Quantity.Kind.TIMES;
          case DIVIDE -> Quantity.Kind.DIVIDE;
          case MODULO -> Quantity.Kind.MODULO;
          case PLUS -> Quantity.Kind.PLUS;
          case MINUS -> Quantity.Kind.MINUS;
          default -> null;
        });
  }

  /** How it compares, if it does. */
  public Optional<Relation> relation() {
    return Optional.ofNullable(
        switch (this) {
          case EQUAL -> Relation.EQUAL;
          case UNEQUAL -> Relation.UNEQUAL;
          case LESS -> Relation.LESS;
          case AT_MOST -> Relation.AT_MOST;
          case GREATER -> Relation.GREATER;
          case AT_LEAST -> Relation.AT_LEAST;
          default -> null;
        });
  }

  /** Whether it joins formulas. */
  public boolean isLogical() {
    return level >= AND.level;
  }

  boolean isTemporal() {
    return level >= WEAK_UNTIL.level;
  }

  /** The formula operator of one that {@link #isLogical}. */
  public Operator operator() {
    return switch (this) {
      case AND -> Operator.AND;
      case OR -> Operator.OR;
      case IMPLIES -> Operator.IMPLIES;
      case IFF -> Operator.IFF;
      case WEAK_UNTIL -> Operator.WEAK_UNTIL;
      case UNTIL -> Operator.UNTIL;
      case RELEASE -> Operator.RELEASE;
      case SINCE -> Operator.SINCE;
      case TRIGGERED -> Operator.TRIGGERED;
      default -> throw new IllegalStateException(this + " does not join formulas");
    };
  }
}
