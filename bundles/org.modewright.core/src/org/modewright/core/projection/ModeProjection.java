package org.modewright.core.projection;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.NegationNormalForm;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Substitution;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Abbreviation;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Timing;

/**
 * Writes the projection onto one mode.
 *
 * <p>It starts at the step that enters the mode, whose outputs the mode before has chosen, and ends
 * with the first step outside the mode, whose outputs it chooses itself. So a rule that looks one
 * step ahead is wholly the business of the mode that triggers it, and stays as the user wrote it.
 */
final class ModeProjection {
  private final ProjectionContext context;
  private final int index;
  private final Mode mode;
  private final CarriedObligations.IntoMode incoming;
  private final ProjectionNames vocabulary;
  private final ProjectionDraft draft;
  private final Specialisation inMode;
  private final Truncation truncation;
  private final Atom active;
  private final Atom done;

  /** False in all but the first mode. */
  private final Formula starting;

  /** The outputs that are left out, since they are the same at every step that counts. */
  private final Map<Atom, Boolean> constant;

  private final UnaryOperator<Formula> withConstants;

  /** The parts of rules that read the step of entry and bear on later steps. */
  private final List<Formula> lasting = new ArrayList<>();

  /** The parts of each requirement that apply only if the run starts here. */
  private final Multimap<Requirement, Formula> firstStep = LinkedHashMultimap.create();

  ModeProjection(ProjectionContext context, int index, CarriedObligations.IntoMode incoming) {
    this.context = context;
    this.index = index;
    this.incoming = incoming;
    mode = context.mealy.modes().get(index);
    vocabulary = context.vocabulary;
    draft = new ProjectionDraft(context.reduction);
    inMode =
        new Specialisation(
            context.invariants,
            mode.predicate(),
            context.fixed(mode.predicate()),
            vocabulary.predicates().keySet());
    String name = ProjectionNames.identifier(mode.name());
    active =
        draft.output(
            vocabulary.shared(name.startsWith("in_") ? name : "in_" + name),
            "on until the mode is left; the first step without it is the hand-over");
    done =
        draft.output(
            vocabulary.shared("done"), "on after the hand-over: the outputs no longer count");
    starting =
        index != context.first
            ? Formula.FALSE
            : draft.input(
                vocabulary.shared("starting"),
                Formulas.not(context.carried.automaton().started()),
                "at the first step: the run itself starts here, and no mode came before");
    truncation = new Truncation(done, context.outputs);
    constant = findConstants();
    withConstants = constant.isEmpty() ? UnaryOperator.identity() : Substitution.fixing(constant);
  }

  Projection write() {
    String helpers = "What " + active + " and " + done + " mean";
    draft.add(Section.PRESET, Formulas.not(done), helpers);
    draft.addAlways(
        Section.PRESET,
        Formulas.iff(
            active, Formulas.and(withConstants.apply(mode.predicate()), Formulas.not(done))),
        helpers);
    draft.addAlways(
        Section.PRESET, Formulas.iff(Formulas.next(done), Formulas.not(active)), helpers);
    context.rules.forEach(this::addRule);
    firstStep
        .asMap()
        .forEach(
            (source, parts) ->
                draft.add(
                    source.section(),
                    guarded(starting, Formulas.and(parts)),
                    context.origin(source)));
    addCarried();
    addHandOver();
    boolean remembers = addMemories();
    List<Abbreviation> names = new ArrayList<>();
    vocabulary
        .predicates()
        .forEach(
            (predicate, name) -> names.add(new Abbreviation(name, withConstants.apply(predicate))));
    new EntryStep(context, index, draft, starting, active).write(constant, lasting, names);
    addEnvironment();
    addNotes(remembers);
    return draft.finish(
        context.reduction.original().modes().get(index),
        mode.predicate(),
        List.copyOf(Maps.filterValues(constant, on -> on).keySet()),
        context.mealy.info().strict(),
        names);
  }

  /**
   * A pending obligation may need any mode; else the mode can keep to the targets that it needs.
   */
  private Map<Atom, Boolean> findConstants() {
    List<Formula> steps = new ArrayList<>(starting.isFalse() ? List.of() : List.of(context.start));
    context
        .entries
        .targets()
        .get(index)
        .filter(unused -> !context.carries)
        .ifPresentOrElse(
            targets -> targets.forEach(target -> steps.add(context.entering(target))),
            () -> steps.add(Formula.TRUE));
    Map<Atom, Boolean> values = new LinkedHashMap<>(context.fixedOutputs(mode.predicate()));
    steps.forEach(step -> values.entrySet().retainAll(context.fixed(step).entrySet()));
    return values;
  }

  private void addRule(ModeRule rule) {
    Section section = rule.source().section();
    if (rule.isInvariant()) {
      Formula body = withConstants.apply(rule.body());
      if (body.isTrue()) {
        return;
      }
      // It costs nothing to go on meeting a guarantee on the outputs alone.
      boolean plain = !rule.isAssumption() && context.outputs.containsAll(Parts.atoms(body));
      draft.addAlways(
          section, plain ? body : guarded(Formulas.not(done), body), context.origin(rule.source()));
    } else if (rule.always()) {
      Formula body = withConstants.apply(inMode.apply(rule.body()));
      if (body.isTrue() || (!rule.isAssumption() && followsFromInvariants(body))) {
        return;
      }
      lasting.add(body);
      draft.addAlways(
          section,
          guarded(active, truncation.of(body, 1, rule.isAssumption())),
          context.origin(rule.source()));
    } else if (!starting.isFalse()) {
      firstStep.put(
          rule.source(), truncation.of(withConstants.apply(rule.body()), 0, rule.isAssumption()));
    }
  }

  private boolean followsFromInvariants(Formula rule) {
    return rule.is(Operator.NEXT)
        && rule.operand(0).isPredicate()
        && !context.invariants.allows(Formulas.cube(constant), Formulas.not(rule.operand(0)));
  }

  private void addCarried() {
    Map<CarriedObligations.Carried, Atom> inputs = new HashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    for (CarriedObligations.Carried carried : incoming.obligations()) {
      String stem =
          stem(carried)
              + (carried.kind() == CarriedObligations.Kind.WHEN_DUE ? "_due" : "_pending");
      int use = uses.merge(stem, 1, Integer::sum);
      inputs.put(carried, vocabulary.shared(use == 1 ? stem : stem + "_" + use));
      addCarried(carried, inputs.get(carried));
    }
    for (List<CarriedObligations.Carried> pair : incoming.exclusions()) {
      draft.add(
          Section.INITIALLY,
          Formulas.not(Formulas.and(Lists.transform(pair, inputs::get))),
          "These are never pending together");
    }
  }

  /** The requirement's name, or else what it demands. */
  private String stem(CarriedObligations.Carried carried) {
    return carried
        .sources()
        .get(0)
        .id()
        .filter(unused -> carried.sources().size() == 1)
        .map(id -> ProjectionNames.identifier(id.replace('-', ' ')))
        .filter(id -> !id.isEmpty())
        .orElseGet(() -> vocabulary.stem(carried.demand()));
  }

  private void addCarried(CarriedObligations.Carried carried, Atom input) {
    String lines = English.lines(carried.sources());
    String origin = English.capitalised(lines) + ", triggered before this mode was entered";
    Section section =
        carried.sources().get(0).section() == Section.PRESET ? Section.PRESET : Section.GUARANTEE;
    Formula demand = withConstants.apply(carried.demand());
    if (carried.kind() == CarriedObligations.Kind.WHEN_DUE) {
      draft.input(input, carried.when(), "a delay of " + lines + " ends at this step");
      draft.addAlways(
          section,
          Formulas.implies(Formulas.and(active, Formulas.next(input)), Formulas.next(demand)),
          origin + "; how long ago is not known, so it may be due at any step");
      return;
    }
    draft.input(
        input,
        carried.when(),
        "at the first step: an earlier mode has left an obligation of " + lines);
    draft.add(
        section,
        Formulas.implies(
            Formulas.and(input, Formulas.not(starting)),
            truncation.of(NegationNormalForm.later(1, demand), 1, false)),
        origin
            + (carried.kind() == CarriedObligations.Kind.EXACT
                ? ""
                : "; how long ago is not known, so this is the worst case"));
  }

  private void addHandOver() {
    List<Mode> modes = context.mealy.modes();
    for (int target = 0; target < modes.size(); target++) {
      Formula condition = context.entries.conditions().get(target).orElse(Formula.TRUE);
      if (target != index && !condition.isTrue()) {
        String name = modes.get(target).name();
        draft.addAlways(
            Section.ASSERT,
            guarded(
                Formulas.not(done),
                withConstants.apply(Formulas.implies(modes.get(target).predicate(), condition))),
            condition.isFalse()
                ? "Inferred: no controller can enter mode " + name
                : "Inferred: what mode " + name + " needs when it is entered");
      }
    }
  }

  /** Returns whether there are any. */
  private boolean addMemories() {
    Set<Atom> used = new HashSet<>(draft.atoms());
    Deque<PastInputs.Memory> needed = new ArrayDeque<>();
    for (PastInputs.Memory memory : Lists.reverse(List.copyOf(context.past.memories().values()))) {
      if (used.contains(memory.input())) {
        used.addAll(Parts.atoms(memory.law()));
        needed.addFirst(memory);
      }
    }
    for (PastInputs.Memory memory : needed) {
      Atom input = memory.input();
      draft.input(input, context.carried.predicate(input), vocabulary.text(memory.meaning()));
      Formula law = withConstants.apply(memory.law());
      lasting.add(law);
      draft.addAlways(Section.REQUIRE, law, "What " + input + " remembers");
      draft.add(
          Section.INITIALLY,
          Formulas.implies(starting, Formulas.not(input)),
          "At the start there is nothing to remember");
    }
    return !needed.isEmpty();
  }

  private void addEnvironment() {
    Set<Atom> used = draft.atoms();
    for (List<ModeRule> component : context.environment) {
      if (!Collections.disjoint(used, Parts.atoms(Lists.transform(component, ModeRule::body)))) {
        component.forEach(
            rule ->
                draft.addAlways(
                    rule.source().section(), rule.body(), context.origin(rule.source())));
      }
    }
  }

  private void addNotes(boolean remembers) {
    draft.note(
        "The first step here is the one that enters the mode. The last that counts is the hand-over:"
            + " the first step in another mode, whose outputs this mode still chooses.");
    if (context.reduction.reduced().info().timing() == Timing.MOORE) {
      draft.note(
          "The original is a Moore specification: each input here is its input of the step before.");
    }
    for (boolean on : new boolean[] {true, false}) {
      Set<Atom> left = Maps.filterValues(constant, value -> value == on).keySet();
      if (!left.isEmpty()) {
        draft.note(
            "Left out, since %s in this mode and at every hand-over that it needs: %s."
                .formatted(on ? "on" : "off", English.list(ProjectionNames.inRanges(left))));
      }
    }
    if (!context.incomplete.isEmpty()) {
      draft.note(
          "What "
              + English.lines(context.incomplete)
              + " can leave pending when a mode is entered is too intricate to write here. Synthesis"
              + " takes it into account.");
    }
    if (context.entries.isNeverEntered(index)) {
      draft.note(
          "No controller can enter this mode and keep the requirements, so the other modes avoid it.");
    } else if (context.entries.conditions().contains(Optional.<Formula>empty())
        || remembers
        || !incoming.obligations().isEmpty()
        || !context.assumesBriefly) {
      draft.note(
          "If this file is unrealizable, that may be only for want of entry conditions that synthesis infers and that are not written here. For the mode's verdict, synthesize the original.");
    }
  }

  /** The rule with one more premise. */
  static Formula guarded(Formula premise, Formula rule) {
    if (rule.is(Operator.IMPLIES)) {
      return Formulas.implies(Formulas.and(premise, rule.operand(0)), rule.operand(1));
    }
    return Formulas.implies(premise, rule);
  }
}
