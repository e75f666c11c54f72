package org.modewright.core.bdd;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;

/** Turns predicates into BDDs, and remembers all but their shortest parts. */
final class Encoding implements Function<Formula, Bdd> {
  /**
   * Specifications have such parts by the hundred thousand, each quicker to encode than to look up.
   */
  private static final long SHORT = 4;

  private final Bdds bdds;
  private final ToIntFunction<Atom> atoms;
  private final Map<Formula, Bdd> done = new HashMap<>();

  Encoding(Bdds bdds, ToIntFunction<Atom> atoms) {
    this.bdds = bdds;
    this.atoms = atoms;
  }

  @Override
  public Bdd apply(Formula predicate) {
    return bdds.wrap(node(predicate));
  }

  private int node(Formula predicate) {
    if (predicate.length() <= SHORT) {
      return compute(predicate);
    }
    Bdd known = done.get(predicate);
    if (known == null) {
      known = bdds.protect(compute(predicate));
      done.put(predicate, known);
    }
    return known.node();
  }

  private int compute(Formula predicate) {
    NodeTable table = bdds.table;
    return switch (predicate.operator()) {
      case TRUE -> 1;
      case FALSE -> 0;
      case ATOM -> atoms.applyAsInt((Atom) predicate);
      case NOT -> negated(predicate.operand(0));
      case IMPLIES ->
          bdds.operations.ifThenElse(node(predicate.operand(0)), node(predicate.operand(1)), 1);
      case IFF -> table.iff(node(predicate.operand(0)), node(predicate.operand(1)));
      case AND, OR -> junction(predicate, true);
      default -> throw new IllegalArgumentException("not a predicate: " + predicate.operator());
    };
  }

  /** A short exclusion is built as a clause, without the nodes of what it excludes. */
  private int negated(Formula predicate) {
    return predicate.length() <= SHORT && predicate.is(Operator.AND)
        ? junction(predicate, false)
        : bdds.table.not(node(predicate));
  }

  private int junction(Formula predicate, boolean value) {
    int[] operands = new int[predicate.operands().size()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = value ? node(predicate.operand(i)) : negated(predicate.operand(i));
    }
    return new Junction(bdds.table, predicate.is(Operator.AND) == value).of(operands);
  }
}
