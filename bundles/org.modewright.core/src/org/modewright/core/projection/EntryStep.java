package org.modewright.core.projection;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Components;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Substitution;
import org.modewright.core.spec.Abbreviation;
import org.modewright.core.spec.Section;

/**
 * Writes the first step of a projection. The mode before has chosen its outputs, so inputs dictate
 * them, and the projection may assume all that the other projections guarantee at a hand-over.
 */
final class EntryStep {
  private record Fact(Formula formula, String comment) {}

  private final ProjectionContext context;
  private final int index;
  private final ProjectionDraft draft;
  private final Formula entered;
  private final Atom active;

  EntryStep(
      ProjectionContext context, int index, ProjectionDraft draft, Formula starting, Atom active) {
    this.context = context;
    this.index = index;
    this.draft = draft;
    entered = Formulas.not(starting);
    this.active = active;
  }

  /**
   * Adds the rules.
   *
   * @param absent the outputs that the projection lacks
   * @param lasting the formulas through which this step bears on later ones
   * @param names gets those of the user's predicates on the dictating inputs
   */
  void write(Map<Atom, Boolean> absent, List<Formula> lasting, List<Abbreviation> names) {
    Formula entry = context.entering(index);
    Map<Atom, Boolean> fixed = context.fixedOutputs(entry);
    Substitution known = Substitution.fixing(fixed);
    List<Fact> facts = new ArrayList<>();
    for (Fact fact : facts(entry)) {
      Formula formula = known.apply(fact.formula());
      List<Formula> parts =
          formula.isJunction(Operator.AND)
                  && !context.vocabulary.predicates().containsKey(fact.formula())
              ? formula.operands()
              : List.of(formula);
      parts.forEach(part -> facts.add(new Fact(part, fact.comment())));
    }
    // Outputs that neither an input nor a later step bears on need not be dictated.
    Set<Atom> read = Parts.atoms(lasting);
    Set<Fact> needed = new HashSet<>();
    for (List<Fact> component : Components.of(facts, fact -> Parts.atoms(fact.formula()))) {
      Set<Atom> atoms = Parts.atoms(Lists.transform(component, Fact::formula));
      if (!context.outputs.containsAll(atoms) || !Collections.disjoint(atoms, read)) {
        needed.addAll(component);
      }
    }
    facts.retainAll(needed);
    Set<Atom> mentioned = Sets.union(read, Parts.atoms(Lists.transform(facts, Fact::formula)));
    Map<Atom, Atom> dictating = new LinkedHashMap<>();
    List<Formula> dictated =
        new ArrayList<>(
            List.of(active, Substitution.fixing(absent).apply(context.declaredEntry(index))));
    for (Atom output : context.mealy.outputAtoms()) {
      if (!fixed.containsKey(output) && mentioned.contains(output)) {
        Atom input = context.vocabulary.shared("entry_" + output.flatName());
        draft.input(
            input,
            output,
            "at the first step: " + output.flatName() + ", as the mode before chose it");
        dictating.put(output, input);
        dictated.add(Formulas.iff(output, input));
      }
    }
    draft.add(
        Section.PRESET,
        Formulas.implies(entered, Formulas.and(dictated)),
        "The mode before has chosen the first step");
    Substitution renaming = Substitution.of(dictating);
    Map<String, List<Formula>> byComment = new LinkedHashMap<>();
    facts.forEach(
        fact ->
            byComment
                .computeIfAbsent(fact.comment(), unused -> new ArrayList<>())
                .add(renaming.apply(fact.formula())));
    byComment.forEach(
        (comment, all) ->
            draft.add(Section.INITIALLY, Formulas.implies(entered, Formulas.and(all)), comment));
    context
        .vocabulary
        .predicates()
        .forEach(
            (predicate, name) -> {
              Formula renamed = renaming.apply(known.apply(predicate));
              if (!renamed.equals(predicate)) {
                names.add(
                    new Abbreviation(context.vocabulary.shared("entry_" + name).name(), renamed));
              }
            });
  }

  private List<Fact> facts(Formula entry) {
    List<Fact> facts = new ArrayList<>(List.of(new Fact(entry, "The first step is in the mode")));
    // To assume the impossible would make a mode that has no legal step look realizable.
    if (context.invariants.allows(entry)) {
      context.rules.stream()
          .filter(ModeRule::isInvariant)
          .forEach(rule -> facts.add(new Fact(rule.body(), "It keeps the rules on a single step")));
      context
          .entries
          .conditions()
          .get(index)
          .filter(condition -> !condition.isFalse())
          .ifPresent(
              condition ->
                  facts.add(
                      new Fact(condition, "Inferred: what this mode needs when it is entered")));
    }
    facts.removeIf(fact -> fact.formula().isTrue());
    return facts;
  }
}
