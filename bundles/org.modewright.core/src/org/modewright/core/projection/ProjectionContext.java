package org.modewright.core.projection;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Components;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Substitution;
import org.modewright.core.phrase.English;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.sat.SatSolver;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;

/** What the projections of one specification have in common. */
final class ProjectionContext {
  final Reduction reduction;

  /** The reduced specification with its declared entries, and with Mealy timing. */
  final Specification mealy;

  final EntryConditions entries;
  final ProjectionNames vocabulary;
  final PastInputs past;
  final CarriedObligations carried;

  /** In the order of their declaration. */
  final Set<Atom> outputs;

  /** The atoms of the predicates that have a name. */
  final Set<Atom> namedAtoms;

  /** The assumptions on the inputs alone that hold at every step, by the inputs that they share. */
  final List<List<ModeRule>> environment;

  /** All other rules. */
  final List<ModeRule> rules;

  /** Those of the other rules that speak of a single step. */
  final List<ModeRule> invariantRules;

  /** The requirements that a projection may fail to state in full. */
  final Set<Requirement> incomplete;

  /** Whether an obligation can outlast the step after the one that triggers it. */
  final boolean carries;

  /**
   * Whether the system's only knowledge of the environment's future comes from the present step.
   */
  final boolean assumesBriefly;

  /** Holds the invariants. */
  final SatSolver invariants;

  /** What the rules of the first step say of that step alone. */
  final Formula start;

  /** The index of the mode that takes the first step of a run, if only to hand it over. */
  final int first;

  private final Map<Formula, Map<Atom, Boolean>> backbones = new HashMap<>();
  private final IdentityHashMap<Requirement, String> origins = new IdentityHashMap<>();

  ProjectionContext(
      Reduction reduction,
      Specification mealy,
      EntryConditions entries,
      Cancellation cancellation) {
    this.reduction = reduction;
    this.mealy = mealy;
    this.entries = entries;
    outputs = ImmutableSet.copyOf(mealy.outputAtoms());
    vocabulary = new ProjectionNames(reduction);
    past = new PastInputs(vocabulary);
    boolean late = reduction.reduced().info().timing() == Timing.MOORE;
    Set<Atom> inputs = Set.copyOf(mealy.inputAtoms());
    Substitution retiming =
        new Substitution(atom -> late && inputs.contains(atom) ? Formulas.next(atom) : atom);
    vocabulary.learn(entries.names(), formula -> past.replace(retiming.apply(formula)));
    namedAtoms = Parts.atoms(vocabulary.predicates().keySet());
    ModeRules split = new ModeRules(mealy, past, vocabulary.predicates().keySet(), cancellation);
    Map<Boolean, List<ModeRule>> parted =
        split.all().stream()
            .collect(
                Collectors.partitioningBy(
                    rule ->
                        rule.isAssumption()
                            && rule.always()
                            && inputs.containsAll(Parts.atoms(rule.body()))));
    environment = Components.of(parted.get(true), rule -> Parts.atoms(rule.body()));
    rules = parted.get(false);
    invariantRules = rules.stream().filter(ModeRule::isInvariant).toList();
    PendingObligations pending = new PendingObligations(rules);
    carried = new CarriedObligations(mealy, pending, past, cancellation);
    incomplete = Sets.union(split.omitted(), pending.omitted());
    carries = !pending.all().isEmpty() || !incomplete.isEmpty();
    assumesBriefly =
        split.all().stream()
            .filter(ModeRule::isAssumption)
            .allMatch(
                rule ->
                    rule.body().isBounded() && rule.body().lookahead() <= (rule.always() ? 1 : 0));
    invariants = new SatSolver(cancellation);
    split.all().stream().filter(ModeRule::isInvariant).forEach(rule -> invariants.add(rule.body()));
    start =
        Formulas.and(
            rules.stream()
                .filter(rule -> !rule.always() && !rule.body().hasFuture())
                .map(ModeRule::body)
                .toList());
    first =
        IntStream.range(0, mealy.modes().size())
            .filter(mode -> !entries.isNeverEntered(mode))
            .filter(mode -> invariants.allows(start, mealy.modes().get(mode).predicate()))
            .findFirst()
            .orElse(0);
  }

  /** What the mode's ENTRY says of the step that enters it, as far as it speaks of that alone. */
  Formula declaredEntry(int index) {
    Mode mode = mealy.modes().get(index);
    boolean late = reduction.reduced().info().timing() == Timing.MOORE;
    return mode.entry()
        .map(Mode.Entry::condition)
        .filter(Formula::isPredicate)
        .filter(
            entry -> !late || outputs.containsAll(Parts.atoms(List.of(entry, mode.predicate()))))
        // An ENTRY does not bind at the start, where the first mode may hand over at once.
        .filter(
            entry ->
                index == first || !invariants.allows(start, mode.predicate(), Formulas.not(entry)))
        .orElse(Formula.TRUE);
  }

  /**
   * The outputs, and the condition's own signals, that have the same value at every step that keeps
   * the invariants and meets the condition.
   */
  Map<Atom, Boolean> fixed(Formula condition) {
    return backbones.computeIfAbsent(
        condition,
        unused -> invariants.backbone(condition, Sets.union(outputs, Parts.atoms(condition))));
  }

  Map<Atom, Boolean> fixedOutputs(Formula condition) {
    return Maps.filterKeys(fixed(condition), outputs::contains);
  }

  /** Where a rule comes from, for a comment. */
  String origin(Requirement source) {
    return origins.computeIfAbsent(
        source,
        unused ->
            source.implicit()
                ? "The values of the signal on " + English.line(source)
                : English.capitalised(English.line(source)));
  }

  /** What is known of a step that enters the mode. */
  Formula entering(int index) {
    return Formulas.and(mealy.modes().get(index).predicate(), declaredEntry(index));
  }
}
