package org.modewright.core.sat;

import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.logicng.collections.LNGIntVector;
import org.logicng.datastructures.Tristate;
import org.logicng.handlers.SATHandler;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.task.Cancellation;

/** Incremental satisfiability of formulas without temporal operators. Not thread-safe. */
public final class SatSolver {
  /** The solver scans a clause each time that a watched literal fails, so long ones are split. */
  private static final int LONGEST_CLAUSE = 24;

  private final PropagatingSolver solver = new PropagatingSolver();
  private final Map<Formula, Integer> literals = new HashMap<>();

  /** The literals whose truth already forces the truth of their formulas. */
  private final BitSet binding = new BitSet();

  private final int always = newLiteral();
  private final Cancellation cancellation;

  public SatSolver(Cancellation cancellation) {
    this.cancellation = cancellation;
    solver.addClause(always, null);
  }

  /** Demands the predicate in all later questions. */
  public void add(Formula predicate) {
    for (Formula conjunct : Parts.conjuncts(predicate)) {
      if (conjunct.is(Operator.NOT) && conjunct.operand(0).is(Operator.AND)) {
        // Exclusions come by the ten thousand, and are clauses as they stand.
        bind(always, conjunct.operand(0), false);
        continue;
      }
      List<Formula> disjuncts = Parts.disjuncts(conjunct);
      int[] choices = new int[disjuncts.size()];
      Arrays.setAll(choices, i -> literal(disjuncts.get(i), true));
      someOf(always, choices);
    }
  }

  public boolean allows(Formula... predicates) {
    return allows(Arrays.asList(predicates));
  }

  /** Whether the predicates can hold together with those that were added. */
  public boolean allows(Collection<? extends Formula> predicates) {
    cancellation.check();
    LNGIntVector assumptions = new LNGIntVector();
    predicates.forEach(predicate -> assumptions.push(literal(predicate, true)));
    SATHandler handler =
        new SATHandler() {
          @Override
          public boolean detectedConflict() {
            return !cancellation.isStopped();
          }
        };
    Tristate answer = solver.solve(handler, assumptions);
    cancellation.check();
    return answer == Tristate.TRUE;
  }

  /** The values of the atoms in the solution just found; atoms that nothing mentions are off. */
  public Map<Atom, Boolean> solution(Collection<Atom> atoms) {
    return Maps.toMap(
        atoms, atom -> literals.containsKey(atom) && solver.model().get(literals.get(atom) / 2));
  }

  /**
   * The backbone: those of the atoms that have the same value in all solutions that meet the
   * condition. Empty if there is no such solution.
   *
   * <p>Each disjunct of the condition is taken by itself, since unit propagation then mostly
   * derives the values at once. Each value that it does not derive costs one question.
   */
  public Map<Atom, Boolean> backbone(Formula condition, Collection<Atom> atoms) {
    Map<Atom, Boolean> values = null;
    for (Formula disjunct : Parts.disjuncts(condition)) {
      if (!allows(disjunct)) {
        continue;
      }
      if (values == null) {
        values = new LinkedHashMap<>(solution(atoms));
        values.keySet().retainAll(literals.keySet());
      }
      keepThoseOfSolution(values);
      BitSet derived = solver.consequences(literal(disjunct, true));
      for (Atom atom : List.copyOf(values.keySet())) {
        Boolean value = values.get(atom);
        if (value != null
            && !derived.get(literal(atom, value))
            && allows(disjunct, Formulas.literal(atom, !value))) {
          keepThoseOfSolution(values);
        }
      }
      if (values.isEmpty()) {
        break;
      }
    }
    return values == null ? Map.of() : values;
  }

  private void keepThoseOfSolution(Map<Atom, Boolean> values) {
    values
        .entrySet()
        .removeIf(each -> solver.model().get(literals.get(each.getKey()) / 2) != each.getValue());
  }

  /** Plaisted and Greenbaum's encoding: a literal that forces the formula to have the value. */
  private int literal(Formula formula, boolean value) {
    if (formula.is(Operator.NOT)) {
      return literal(formula.operand(0), !value);
    }
    int literal = literals.computeIfAbsent(formula, unused -> newLiteral()) + (value ? 0 : 1);
    if (!binding.get(literal)) {
      binding.set(literal);
      bind(literal, formula, value);
    }
    return literal;
  }

  private void bind(int literal, Formula formula, boolean value) {
    List<Formula> operands = formula.operands();
    switch (formula.operator()) {
      case ATOM -> {}
      case TRUE, FALSE -> {
        if (formula.isTrue() != value) {
          someOf(literal);
        }
      }
      case AND, OR, IMPLIES -> {
        int[] parts = new int[operands.size()];
        for (int i = 0; i < parts.length; i++) {
          parts[i] = literal(operands.get(i), value != (i == 0 && formula.is(Operator.IMPLIES)));
        }
        if (formula.is(Operator.AND) == value) {
          Arrays.stream(parts).forEach(part -> someOf(literal, part));
        } else {
          someOf(literal, parts);
        }
      }
      case IFF -> {
        someOf(literal, literal(operands.get(0), false), literal(operands.get(1), value));
        someOf(literal, literal(operands.get(0), true), literal(operands.get(1), !value));
      }
      default -> throw new IllegalArgumentException("not a predicate: " + formula.operator());
    }
  }

  private int newLiteral() {
    return 2 * solver.newVar(true, true);
  }

  private void someOf(int condition, int... choices) {
    if (choices.length > LONGEST_CLAUSE) {
      int[] chunks = new int[(choices.length - 1) / LONGEST_CLAUSE + 1];
      for (int i = 0; i < chunks.length; i++) {
        chunks[i] = newLiteral();
        someOf(
            chunks[i],
            Arrays.copyOfRange(
                choices, i * LONGEST_CLAUSE, Math.min(choices.length, (i + 1) * LONGEST_CLAUSE)));
      }
      someOf(condition, chunks);
      return;
    }
    LNGIntVector clause = new LNGIntVector(choices.length + 1);
    clause.push(condition ^ 1);
    for (int choice : choices) {
      clause.push(choice);
    }
    solver.addClause(clause, null);
  }
}
