package org.modewright.core.synthesis;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.modewright.core.diagnosis.Clash;
import org.modewright.core.diagnosis.Conflict;
import org.modewright.core.diagnosis.Diagnosis;
import org.modewright.core.diagnosis.Finding;
import org.modewright.core.diagnosis.WorkBudget;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.MinimalSubset;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;

/**
 * Finds a part of an unrealizable specification that is unrealizable too: all assumptions, and the
 * guarantees that mention only some of the outputs. Whatever defeats the part defeats the whole. In
 * a plant of many like units, the environment's strategy against a few is far smaller than that
 * against all.
 */
record LostPart(Specification whole, Specification part) {

  /** The part, which may be the whole. */
  static LostPart of(Specification specification, WorkBudget budget) {
    List<Set<Atom>> outputs = List.copyOf(units(specification).values());
    // The part must have been seen to fail, which a test that ran out of budget does not show.
    List<Specification> failing = new ArrayList<>(List.of(specification));
    MinimalSubset.of(
        outputs,
        some -> {
          Specification part = within(specification, some);
          boolean fails = !budget.half().isRealizable(part).orElse(true);
          return fails && failing.add(part);
        });
    return new LostPart(
        specification, Collections.min(failing, Comparator.comparingLong(Specification::length)));
  }

  boolean isWhole() {
    return part.equals(whole);
  }

  /**
   * What a diagnosis of the part shows of the whole. A mode without a conflict there may have one
   * elsewhere.
   */
  Diagnosis lifted(Diagnosis diagnosis) {
    if (isWhole()) {
      return diagnosis;
    }
    return new Diagnosis(
        diagnosis.conflicts().stream().map(this::lifted).toList(),
        Maps.transformValues(
            Maps.filterValues(diagnosis.findings(), Finding.Cause.class::isInstance),
            cause -> new Finding.Cause(lifted(((Finding.Cause) cause).conflict()))),
        whole.modes().stream().map(Mode::name).collect(Collectors.toSet()));
  }

  private Conflict lifted(Conflict conflict) {
    Clash clash = conflict.clash();
    Set<Atom> mentioned =
        Parts.atoms(Lists.transform(conflict.requirements(), Requirement::formula));
    List<String> examined =
        units(whole).entrySet().stream()
            .filter(unit -> !Collections.disjoint(unit.getValue(), mentioned))
            .map(Map.Entry::getKey)
            .toList();
    return new Conflict(
        conflict.mode(),
        Lists.transform(conflict.requirements(), this::original),
        conflict.run(),
        conflict.sentence()
            + " To save time, only what the requirements say of "
            + (examined.isEmpty() ? "the inputs" : English.list(examined))
            + " was examined.",
        conflict.origin(),
        /* minimal= */ false,
        new Clash(
            clash.moves(),
            Lists.transform(
                clash.demands(),
                each ->
                    new Clash.Demand(
                        original(each.requirement()), each.rule(), each.since(), each.condition())),
            clash.missingFairness(),
            Lists.transform(clash.alsoBroken(), this::original)));
  }

  private Requirement original(Requirement weakened) {
    return whole.requirements().stream()
        .filter(each -> each.with(weakened.formula()).equals(weakened))
        .findFirst()
        .orElse(weakened);
  }

  /** The outputs by name, each element of a bus by itself. */
  private static Map<String, Set<Atom>> units(Specification specification) {
    Map<String, Set<Atom>> units = new LinkedHashMap<>();
    for (Signal signal : specification.outputs()) {
      if (signal instanceof Signal.Bus) {
        signal.atoms().forEach(bit -> units.put(bit.name(), Set.of(bit)));
      } else {
        units.put(signal.name(), Set.copyOf(signal.atoms()));
      }
    }
    return units;
  }

  private static Specification within(Specification specification, List<Set<Atom>> kept) {
    Set<Atom> dropped = new HashSet<>(specification.outputAtoms());
    kept.forEach(dropped::removeAll);
    return specification.withRequirements(
        specification.requirements().stream()
            .map(
                each ->
                    each.section().isAssumption()
                        ? each
                        : each.with(without(each.formula(), dropped)))
            .filter(each -> !each.formula().isTrue())
            .toList());
  }

  /** The formula without its conjuncts that mention one of the atoms; so the formula implies it. */
  private static Formula without(Formula formula, Set<Atom> dropped) {
    if (formula.isJunction(Operator.AND)) {
      return Formulas.and(formula.operands().stream().map(part -> without(part, dropped)).toList());
    }
    if (formula.is(Operator.GLOBALLY)) {
      return Formulas.globally(without(formula.operand(0), dropped));
    }
    return Collections.disjoint(Parts.atoms(formula), dropped) ? formula : Formula.TRUE;
  }
}
