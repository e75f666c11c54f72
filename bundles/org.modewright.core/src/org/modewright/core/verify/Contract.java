package org.modewright.core.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.modewright.core.bdd.VariableOrder;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Specification;

/**
 * A specification as promises, each a list of predicates on the signals and an observer's latches.
 * A run breaks the specification if it keeps a promise's premises for ever and breaks a conclusion.
 */
public final class Contract {
  /** What the system owes to every run that keeps the premises. */
  record Promise(List<Formula> premises, List<Formula> conclusions) {}

  private record Conjuncts(List<Formula> plain, List<Formula> underG) {}

  private final Specification specification;
  private final Observer observer = new Observer();
  private final List<Promise> promises = new ArrayList<>();
  private final List<Formula> assumptions = new ArrayList<>();

  private final List<Atom> order;

  /** Needs a deep stack, but no controller yet, so it can be made while that is being found. */
  public Contract(Specification specification) {
    this.specification = specification;
    assumptions.addAll(observe(Section.INITIALLY));
    promise(observe(Section.PRESET));
    if (specification.info().strict()) {
      // ASSERT W !REQUIRE: REQUIRE fails at once if a G inside it ever does.
      Conjuncts require = conjuncts(Section.REQUIRE);
      Conjuncts asserted = conjuncts(Section.ASSERT);
      assumptions.addAll(observe(require, observer::initially));
      Formula condition = Formulas.and(require.plain());
      promise(observe(asserted, formula -> observer.asLongAs(formula, condition)));
    }
    assumptions.addAll(observe(Section.REQUIRE));
    assumptions.addAll(observe(Section.ASSUME));
    promise(
        Stream.concat(observe(Section.ASSERT).stream(), observe(Section.GUARANTEE).stream())
            .toList());
    order = arrange();
  }

  Specification specification() {
    return specification;
  }

  /** The signals and the observer's latches, in an order that suits the predicates' BDDs. */
  List<Atom> order() {
    return order;
  }

  List<Promise> promises() {
    return promises;
  }

  List<Formula> assumptions() {
    return assumptions;
  }

  Map<Atom, Formula> latches() {
    return observer.latches();
  }

  private List<Atom> arrange() {
    List<Set<Atom>> groups = new ArrayList<>();
    assumptions.forEach(predicate -> groups.add(Parts.atoms(predicate)));
    for (Promise promise : promises) {
      promise.conclusions().forEach(predicate -> groups.add(Parts.atoms(predicate)));
    }
    latches().forEach((latch, function) -> groups.add(Parts.atoms(List.of(function, latch))));
    return VariableOrder.of(groups, specification.atoms());
  }

  private void promise(List<Formula> conclusions) {
    if (!conclusions.isEmpty()) {
      promises.add(new Promise(List.copyOf(assumptions), conclusions));
    }
  }

  private List<Formula> observe(Section section) {
    return observe(
        conjuncts(section), section.isInvariant() ? observer::always : observer::initially);
  }

  private List<Formula> observe(Conjuncts conjuncts, UnaryOperator<Formula> plain) {
    return Stream.concat(
            conjuncts.plain().stream().map(plain),
            conjuncts.underG().stream().map(observer::always))
        .toList();
  }

  private Conjuncts conjuncts(Section section) {
    Conjuncts conjuncts = new Conjuncts(new ArrayList<>(), new ArrayList<>());
    specification
        .requirementsIn(section)
        .forEach(requirement -> collect(requirement.formula(), false, conjuncts));
    return conjuncts;
  }

  private static void collect(Formula formula, boolean underG, Conjuncts conjuncts) {
    for (Formula part : Parts.conjuncts(formula)) {
      if (part.is(Operator.GLOBALLY)) {
        collect(part.operand(0), true, conjuncts);
      } else if (part.isNextOnly()) {
        (underG ? conjuncts.underG() : conjuncts.plain()).add(part);
      } else {
        throw new IllegalArgumentException("only next-only specifications can be model-checked");
      }
    }
  }
}
