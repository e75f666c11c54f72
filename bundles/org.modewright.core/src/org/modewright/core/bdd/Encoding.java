package org.modewright.core.bdd;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;

/**
 * Turns predicates into BDDs, and remembers all but their shortest parts until those are released.
 */
final class Encoding implements Function<Formula, Bdd> {
  /**
   * Specifications have such parts by the hundred thousand, each quicker to encode than to look up.
   */
  private static final long SHORT = 4;

  private final Bdds bdds;
  private final Map<Atom, Bdd> meanings;
  private final Map<Formula, Bdd> done = new HashMap<>();

  Encoding(Bdds bdds, Map<Atom, Bdd> meanings) {
    this.bdds = bdds;
    this.meanings = meanings;
  }

  @Override
  public Bdd apply(Formula predicate) {
    if (predicate.length() <= SHORT) {
      return bdds.compute(() -> edge(predicate));
    }
    Bdd known = done.get(predicate);
    if (known == null || known.isReleased()) {
      known = compute(predicate);
      done.put(predicate, known);
    }
    return known;
  }

  private Bdd compute(Formula predicate) {
    List<Bdd> operands = new ArrayList<>(predicate.operands().size());
    for (Formula operand : predicate.operands()) {
      operands.add(apply(operand));
    }
    boolean pair = operands.size() == 2;
    return switch (predicate.operator()) {
      case NOT -> operands.get(0).not();
      case IMPLIES -> operands.get(0).ifThenElse(operands.get(1), bdds.constant(true));
      case IFF -> operands.get(0).iff(operands.get(1));
      case AND -> pair ? operands.get(0).and(operands.get(1)) : bdds.and(operands);
      case OR -> pair ? operands.get(0).or(operands.get(1)) : bdds.or(operands);
      default -> throw temporal(predicate);
    };
  }

  private int edge(Formula predicate) {
    Operations operations = bdds.operations;
    return switch (predicate.operator()) {
      case TRUE -> 1;
      case FALSE -> 0;
      case ATOM -> {
        Bdd meaning = meanings.get(predicate);
        yield meaning != null
            ? meaning.edge()
            : bdds.table.node(bdds.variable((Atom) predicate), 0, 1);
      }
      case NOT -> edge(predicate.operand(0)) ^ 1;
      case IMPLIES -> operations.or(edge(predicate.operand(0)) ^ 1, edge(predicate.operand(1)));
      case IFF -> {
        int right = edge(predicate.operand(1));
        yield operations.ifThenElse(edge(predicate.operand(0)), right, right ^ 1);
      }
      case AND, OR -> {
        int negated = predicate.is(Operator.OR) ? 1 : 0;
        int all = 1;
        for (int i = 0; i < predicate.operands().size(); i++) {
          all = operations.and(all, edge(predicate.operand(i)) ^ negated);
        }
        yield all ^ negated;
      }
      default -> throw temporal(predicate);
    };
  }

  private static IllegalArgumentException temporal(Formula formula) {
    return new IllegalArgumentException("not a predicate: " + formula.operator());
  }
}
