package org.modewright.core.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/**
 * Collects, for each output, the largest conditions on it alone that the requirements contain, each
 * with the sign that helps the system: {@code limits -> pullup} favours {@code pullup}, and {@code
 * pullup -> X slow} favours {@code !pullup}. A value that meets all of them can be kept for ever at
 * no cost.
 */
final class OutputDemands {
  /** Why a condition is there. */
  enum Role {
    /** A guarantee asks for it. */
    DEMAND,
    /** Its opposite triggers a guarantee, or it helps to break an assumption. */
    TRIGGER,
    /** It is the range of the output. */
    RANGE
  }

  /**
   * One use of a condition.
   *
   * @param initial whether it is asked of the first step alone
   */
  record Use(Role role, boolean initial) {}

  private record Visit(Formula formula, boolean value, Use use) {}

  private static final int NONE = -1;

  private final Map<Atom, Integer> owners = new HashMap<>();
  private final Map<Formula, Integer> subjects = new HashMap<>();
  private final Set<Visit> visited = new HashSet<>();
  private final List<Map<Use, Set<Formula>>> favoured = new ArrayList<>();

  OutputDemands(Specification specification, Cancellation cancellation) {
    for (Signal output : specification.outputs()) {
      output.atoms().forEach(atom -> owners.put(atom, favoured.size()));
      favoured.add(new LinkedHashMap<>());
    }
    Offsets inputs = new Offsets(specification.inputAtoms());
    Offsets outputs = new Offsets(specification.outputAtoms());
    for (Requirement requirement : specification.requirements()) {
      cancellation.check();
      Formula formula = requirement.formula();
      if (requirement.implicit()) {
        visit(formula, true, new Use(Role.RANGE, false));
      } else if (requirement.section().isAssumption()) {
        if (outputs.areIn(formula)) {
          visit(formula, false, new Use(Role.TRIGGER, false));
        }
      } else if (subject(formula) != NONE) {
        visit(formula, true, new Use(Role.DEMAND, !requirement.section().isInvariant()));
      } else {
        for (Clause part : Clause.of(requirement)) {
          boolean initial = !part.always() && part.formula().isPredicate();
          // The system keeps "output -> input" by its choice of the output.
          Role premise = inputs.areIn(part.demand()) ? Role.DEMAND : Role.TRIGGER;
          visit(part.premise(), false, new Use(premise, initial));
          visit(part.demand(), true, new Use(Role.DEMAND, initial));
        }
      }
    }
  }

  /** The conditions on the output with this index that have one of some uses, in text order. */
  List<Formula> of(int output, Predicate<Use> uses) {
    return favoured.get(output).entrySet().stream()
        .filter(each -> uses.test(each.getKey()))
        .flatMap(each -> each.getValue().stream())
        .distinct()
        .toList();
  }

  private void visit(Formula formula, boolean value, Use use) {
    int subject = subject(formula);
    if (subject != NONE) {
      favoured
          .get(subject)
          .computeIfAbsent(use, unused -> new LinkedHashSet<>())
          .add(value ? formula : Formulas.not(formula));
    } else if (formula.height() > 0 && visited.add(new Visit(formula, value, use))) {
      List<Formula> parts = formula.parts();
      for (int i = 0; i < parts.size(); i++) {
        boolean flipped = formula.is(Operator.NOT) || (formula.is(Operator.IMPLIES) && i == 0);
        visit(parts.get(i), value != flipped, use);
        if (formula.is(Operator.IFF)) {
          visit(parts.get(i), !value, use);
        }
      }
    }
  }

  /** The index of the one output that a predicate speaks of. */
  private int subject(Formula formula) {
    if (formula.height() == 0 || !formula.isPredicate()) {
      return owners.getOrDefault(formula, NONE);
    }
    Integer subject = subjects.get(formula);
    if (subject == null) {
      subject = subject(formula.operand(0));
      for (int i = 1; i < formula.operands().size() && subject != NONE; i++) {
        subject = subject(formula.operand(i)) == subject ? subject : NONE;
      }
      subjects.put(formula, subject);
    }
    return subject;
  }
}
