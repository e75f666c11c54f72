package org.modewright.core.projection;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimap;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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
  /**
   * Something that holds at the step.
   *
   * @param assumed whether it is an assumption of the original, which the system must not get to
   *     break
   */
  private record Fact(Formula formula, String comment, boolean assumed) {}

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
    Set<Atom> read = Parts.atoms(lasting);
    List<Fact> facts = needed(facts(entry, fixed), read);
    Set<Atom> mentioned = Sets.union(read, Parts.atoms(Lists.transform(facts, Fact::formula)));
    Map<Atom, Atom> dictating = new LinkedHashMap<>();
    List<Formula> dictated =
        new ArrayList<>(
            List.of(active, Substitution.fixing(absent).apply(context.declaredEntry(index))));
    for (Atom output : context.outputs) {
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
        (comment, all) -> {
          // A line each is easier to read, unless each would repeat the premise.
          for (Formula line : entered.isTrue() ? all : List.of(Formulas.and(all))) {
            draft.add(Section.INITIALLY, Formulas.implies(entered, line), comment);
          }
        });
    Substitution known = Substitution.fixing(fixed);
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

  /** What is known of the step, apart from the values of the fixed outputs. */
  private List<Fact> facts(Formula entry, Map<Atom, Boolean> fixed) {
    Set<Fact> facts = new LinkedHashSet<>();
    add(entry, Substitution.fixing(fixed), "The first step is in the mode", false, facts);
    // To assume the impossible would make a mode that has no legal step look realizable.
    if (!context.invariants.allows(entry)) {
      return List.copyOf(facts);
    }
    // An input that the first facts give a value is put in too, unless a predicate would lose its
    // name by that.
    Map<Atom, Boolean> stated = new HashMap<>(fixed);
    for (Fact fact : facts) {
      boolean negated = fact.formula().is(Operator.NOT);
      if ((negated ? fact.formula().operand(0) : fact.formula()) instanceof Atom atom
          && !context.namedAtoms.contains(atom)) {
        stated.put(atom, !negated);
      }
    }
    Substitution known = Substitution.fixing(stated);
    for (ModeRule rule : context.invariantRules) {
      add(rule.body(), known, "It keeps the rules on a single step", rule.isAssumption(), facts);
    }
    context
        .entries
        .conditions()
        .get(index)
        .filter(condition -> !condition.isFalse())
        .ifPresent(
            condition ->
                add(
                    condition,
                    known,
                    "Inferred: what this mode needs when it is entered",
                    false,
                    facts));
    return List.copyOf(facts);
  }

  private void add(
      Formula written, Substitution known, String comment, boolean assumed, Set<Fact> facts) {
    Formula formula = known.apply(written);
    if (formula.isJunction(Operator.AND) && !context.vocabulary.predicates().containsKey(written)) {
      formula.operands().forEach(part -> facts.add(new Fact(part, comment, assumed)));
    } else if (!formula.isTrue()) {
      facts.add(new Fact(formula, comment, assumed));
    }
  }

  /**
   * An output that no later step reads need not be dictated, if the projection can always find a
   * value for it that will do. Its facts are then left out.
   */
  private List<Fact> needed(List<Fact> all, Set<Atom> read) {
    Set<Fact> facts = new LinkedHashSet<>(all);
    Multimap<Atom, Fact> uses = LinkedHashMultimap.create();
    all.forEach(fact -> Parts.atoms(fact.formula()).forEach(atom -> uses.put(atom, fact)));
    for (int before = -1; before != facts.size(); ) {
      before = facts.size();
      for (Atom output : Sets.difference(Sets.intersection(uses.keySet(), context.outputs), read)) {
        List<Fact> own = uses.get(output).stream().filter(facts::contains).toList();
        if (canBeMetBy(output, own)) {
          own.forEach(facts::remove);
        }
      }
    }
    for (List<Fact> component :
        Components.of(List.copyOf(facts), fact -> Parts.atoms(fact.formula()))) {
      Set<Atom> atoms = Parts.atoms(Lists.transform(component, Fact::formula));
      if (context.outputs.containsAll(atoms) && Collections.disjoint(atoms, read)) {
        component.forEach(facts::remove);
      }
    }
    return List.copyOf(facts);
  }

  /**
   * Whether the facts plainly hold for some value of the output, whatever the other signals are.
   */
  private static boolean canBeMetBy(Atom output, List<Fact> facts) {
    if (facts.stream().anyMatch(Fact::assumed)) {
      return false;
    }
    Formula all = Formulas.and(Lists.transform(facts, Fact::formula));
    Formula on = Substitution.fixing(Map.of(output, true)).apply(all);
    Formula off = Substitution.fixing(Map.of(output, false)).apply(all);
    return on.isTrue() || off.isTrue() || on.equals(Formulas.not(off));
  }
}
