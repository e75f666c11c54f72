package org.modewright.core.graph;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.logic.Atom;
import org.modewright.core.phrase.Guards;
import org.modewright.core.phrase.Phrasebook;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;

/** Computes the mode state machine from the requirements alone, without solving a game. */
public final class ModeGraphs {

  /** In characters: twenty lines of a report. Nobody would check a longer one. */
  private static final int LONGEST_GUARD = 1_600;

  private final List<Mode> modes;
  private final CheckedGraph checked;
  private final Bdds bdds;
  private final Bdd legal;
  private final Bdd reachable;

  private final Phrasebook phrasebook;
  private final Guards guards;
  private final Causes causes;

  /** For each mode, the states and inputs that it can answer. */
  private final List<Bdd> answers;

  /** The states and inputs that keep the assumptions, and that no mode can answer. */
  private final Bdd answerless;

  private ModeGraphs(Specification specification, Cancellation cancellation) {
    modes = specification.modes();
    checked = CheckedGraph.of(specification, cancellation);
    bdds = checked.bdds();
    guards = new Guards(specification, checked.graph(), checked.letters(), LONGEST_GUARD);
    Bdd states = checked.states();
    legal = checked.passing(states, checked.checks());
    reachable = checked.graph().machine().reachable(legal);

    phrasebook = new Phrasebook(specification);
    causes = new Causes(checked, states);
    answers =
        modes.stream()
            .map(mode -> legal.andExists(bdds.of(mode.predicate()), checked.graph().outputs()))
            .toList();
    answerless = causes.assumable().andNot(legal.exists(checked.graph().outputs()));
  }

  /** What must happen some time never forces a step, so it does not show in the graph. */
  public static ModeGraph of(Specification specification, Cancellation cancellation) {
    return DeepStack.call(
        () ->
            specification.modes().isEmpty()
                ? new ModeGraph(List.of(), List.of())
                : new ModeGraphs(specification, cancellation).graph());
  }

  private ModeGraph graph() {
    Set<Mode> reachedModes = new HashSet<>();
    List<ModeGraph.Transition> transitions = new ArrayList<>();
    for (int i = 0; i < modes.size(); i++) {
      Mode mode = modes.get(i);
      boolean reached = reachable.intersects(answers.get(i));
      if (reached) {
        reachedModes.add(mode);
      }
      Scope scope = bdds.scope();
      transitions.addAll(
          transitionsFrom(
              i,
              legal.and(bdds.of(mode.predicate())).and(reached ? reachable : bdds.constant(true))));
      scope.keepOnly();
    }
    addModesBehindConflicts(reachedModes, transitions);
    List<ModeGraph.Node> nodes = new ArrayList<>();
    for (int i = 0; i < modes.size(); i++) {
      Mode mode = modes.get(i);
      nodes.add(
          new ModeGraph.Node(
              mode,
              phrasebook.written(mode.predicate()),
              mode.entry().map(entry -> phrasebook.written(entry.condition())),
              checked.graph().machine().start().intersects(answers.get(i)),
              reachedModes.contains(mode)));
    }
    return new ModeGraph(nodes, transitions);
  }

  /** To call such a mode unreachable would blame it for the conflict that cuts it off. */
  private static void addModesBehindConflicts(
      Set<Mode> reached, List<ModeGraph.Transition> transitions) {
    Set<Mode> behind = new HashSet<>();
    for (int before = -1; before < behind.size(); ) {
      before = behind.size();
      for (ModeGraph.Transition move : transitions) {
        if ((move.isConflict() ? reached : behind).contains(move.from())
            && reached.add(move.to())) {
          behind.add(move.to());
        }
      }
    }
  }

  private List<ModeGraph.Transition> transitionsFrom(int source, Bdd steps) {
    Bdd states = checked.graph().machine().after(bdds.constant(true), steps);
    // Most registers are constant after a mode; without them everything below is small.
    Map<Atom, Boolean> constant = states.forced();
    Bdd known = bdds.cube(constant);
    Bdd varying = states.given(known);
    List<Bdd> possible = answers.stream().map(answer -> answer.given(known).and(varying)).toList();
    Bdd some = bdds.constant(false);
    Bdd several = some;
    for (Bdd each : possible) {
      several = several.or(some.and(each));
      some = some.or(each);
    }
    Bdd care = some.and(known);
    Entering entering =
        new Entering(checked.graph(), modes.get(source).predicate(), legal, reachable);
    Premises premises = new Premises(checked.graph(), guards, steps);
    Map<Bdd, String> texts = new HashMap<>();
    Supplier<List<RuleCheck>> pending = Suppliers.memoize(() -> causes.pending(constant));
    Bdd stuck = varying.and(answerless.given(known));
    Supplier<Deadlocks> deadlocks =
        Suppliers.memoize(() -> causes.deadlocks(stuck.and(known), pending.get()));
    List<ModeGraph.Transition> transitions = new ArrayList<>();
    for (int target = 0; target < modes.size(); target++) {
      Bdd allowed = possible.get(target);
      if (target != source && !stuck.isFalse() && allowed.implies(several)) {
        Optional<Deadlocks.Demand> found = deadlocks.get().demandFor(modes.get(target));
        if (found.isPresent()) {
          Deadlocks.Demand demand = found.get();

          transitions.add(
              new ModeGraph.Transition(
                  modes.get(source),
                  modes.get(target),
                  ModeGraph.Kind.REQUIRED,
                  guard(
                      demand.situations(),
                      care.or(stuck.and(known)),
                      demand.causes(),
                      premises,
                      entering),
                  sources(demand.causes()),
                  sources(demand.conflicts())));
        }
      }
      if (target != source && !allowed.isFalse()) {
        Bdd required = allowed.andNot(several);
        Mode to = modes.get(target);
        if (required.isFalse()) {
          String guard =
              texts.computeIfAbsent(
                  allowed, unused -> guards.of(allowed, care, Optional.empty(), entering));
          transitions.add(
              new ModeGraph.Transition(
                  modes.get(source), to, ModeGraph.Kind.ALLOWED, guard, List.of()));
        } else {
          List<RuleCheck> forcing = causes.of(required.and(known), to, pending.get());
          transitions.add(
              new ModeGraph.Transition(
                  modes.get(source),
                  to,
                  ModeGraph.Kind.REQUIRED,
                  guard(required, care, forcing, premises, entering),
                  sources(forcing)));
        }
      }
    }
    return transitions;
  }

  private static List<Requirement> sources(List<RuleCheck> checks) {
    return checks.stream().map(check -> check.source()).distinct().toList();
  }

  private String guard(
      Bdd situations, Bdd care, List<RuleCheck> forcing, Premises premises, Entering entering) {
    return guards.of(situations, care, premises.guard(forcing, situations, care), entering);
  }
}
