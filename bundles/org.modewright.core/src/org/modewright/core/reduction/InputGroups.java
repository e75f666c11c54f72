package org.modewright.core.reduction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Window;

/** Finds inputs that formulas cannot tell apart: they only ever ask whether any of them is on. */
final class InputGroups {
  private final Set<Atom> candidates;
  private final Set<Formula> seen = new HashSet<>();
  private final Set<Atom> singledOut = new HashSet<>();

  /** For each candidate, the disjunctions that it is a member of. */
  private final Map<Atom, List<Integer>> memberships = new LinkedHashMap<>();

  private int disjunctions;

  private InputGroups(Set<Atom> candidates) {
    this.candidates = candidates;
  }

  /** The groups of two or more, in the order of the text. */
  static List<List<Atom>> of(List<Formula> formulas, Set<Atom> candidates) {
    InputGroups search = new InputGroups(candidates);
    formulas.forEach(search::visit);
    Map<List<Integer>, List<Atom>> groups = new LinkedHashMap<>();
    search.memberships.forEach(
        (atom, signature) -> {
          if (!search.singledOut.contains(atom)) {
            groups.computeIfAbsent(signature, unused -> new ArrayList<>()).add(atom);
          }
        });
    return groups.values().stream().filter(group -> group.size() > 1).toList();
  }

  private void visit(Formula formula) {
    if (formula instanceof Atom atom) {
      singledOut.add(atom);
    } else if (formula instanceof Window window) {
      visit(window.body());
    } else if (seen.add(formula)) {
      switch (formula.operator()) {
        case OR -> visitMembers(Parts.disjuncts(formula), true);
        case AND -> visitMembers(Parts.conjuncts(formula), false);
        default -> formula.operands().forEach(this::visit);
      }
    }
  }

  /** A conjunction of negations asks the same question as the disjunction. */
  private void visitMembers(List<Formula> parts, boolean positive) {
    int disjunction = disjunctions++;
    for (Formula part : parts) {
      Formula member = positive || !part.is(Operator.NOT) ? part : part.operand(0);
      if (member instanceof Atom atom
          && positive == part.equals(atom)
          && candidates.contains(atom)) {
        memberships.computeIfAbsent(atom, unused -> new ArrayList<>()).add(disjunction);
      } else {
        visit(part);
      }
    }
  }
}
