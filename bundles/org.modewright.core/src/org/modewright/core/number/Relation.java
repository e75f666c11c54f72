package org.modewright.core.number;

import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;

/** How two numbers can be compared. */
public enum Relation {
  EQUAL("=="),
  UNEQUAL("!="),
  LESS("<"),
  AT_MOST("<="),
  GREATER(">"),
  AT_LEAST(">=");

  private final String symbol;

  Relation(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }

  /** The one that holds where this does not. */
  public Relation negated() {
    return switch (this) {
      case EQUAL -> UNEQUAL;
      case UNEQUAL -> EQUAL;
      case LESS -> AT_LEAST;
      case AT_MOST -> GREATER;
      case GREATER -> AT_MOST;
      case AT_LEAST -> LESS;
    };
  }

  /** The one that says the same with the sides swapped. */
  public Relation mirrored() {
    return switch (this) {
      case EQUAL, UNEQUAL -> this;
      case LESS -> GREATER;
      case AT_MOST -> AT_LEAST;
      case GREATER -> LESS;
      case AT_LEAST -> AT_MOST;
    };
  }

  /** Whether it holds of two values whose {@code compareTo} gives this order. */
  public boolean holds(int order) {
    return switch (this) {
      case EQUAL -> order == 0;
      case UNEQUAL -> order != 0;
      case LESS -> order < 0;
      case AT_MOST -> order <= 0;
      case GREATER -> order > 0;
      case AT_LEAST -> order >= 0;
    };
  }

  public boolean isEquality() {
    return this == EQUAL || this == UNEQUAL;
  }

  Formula between(Word left, Word right) {
    return switch (this) {
      case EQUAL -> left.equalTo(right);
      case LESS -> left.less(right, false);
      case AT_MOST -> left.less(right, true);
      case UNEQUAL, GREATER, AT_LEAST -> Formulas.not(negated().between(left, right));
    };
  }
}
