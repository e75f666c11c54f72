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
import java.util.function.UnaryOperator;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.game.Arena;
import org.modewright.core.game.Terms;
import org.modewright.core.logic.Atom;
import org.modewright.core.monitor.Check;
import org.modewright.core.monitor.Monitor;
import org.modewright.core.phrase.Phrasebook;
import org.modewright.core.phrase.Recollection;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;

/** Computes the mode state machine from the requirements alone, without solving a game. */
public final class ModeGraphs {
  private static final long LONGEST_PREMISES = 100_000;

  private final List<Mode> modes;
  private final Arena arena;
  private final Bdds bdds;
  private final Bdd legal;
  private final Bdd reachable;
  private final Phrasebook phrasebook;
  private final Recollection recollection;
  private final Causes causes;

  /** For each mode, the states and inputs that it can answer. */
  private final List<Bdd> answers;

  /** The states and inputs that keep the assumptions, and that no mode can answer. */
  private final Bdd answerless;

  private ModeGraphs(Specification specification, Cancellation cancellation) {
    modes = specification.modes();
    // What runs are legal does not depend on who moves first.
    arena =
        new Arena(Monitor.ruleByRule(specification), specification.modePredicates(), cancellation);
    bdds = arena.bdds();
    legal = Terms.of(arena).legal();
    reachable = arena.machine().reachable(legal);
    phrasebook = new Phrasebook(specification);
    recollection = new Recollection(phrasebook, arena);
    causes = new Causes(arena);
    answers =
        modes.stream()
            .map(mode -> legal.andExists(bdds.of(mode.predicate()), arena.outputs()))
            .toList();
    answerless = causes.assumable().andNot(legal.exists(arena.outputs()));
  }

  /**
   * Conjuncts outside the next-only fragment are left out, so the graph may then allow too much.
   */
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
      transitions.addAll(
          transitionsFrom(
              i,
              legal.and(bdds.of(mode.predicate())).and(reached ? reachable : bdds.constant(true))));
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
              arena.machine().start().intersects(answers.get(i)),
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
    Bdd states = arena.machine().after(bdds.constant(true), steps);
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
    Bdd fixed = bdds.cube(steps.forced());
    Bdd care = steps.given(fixed).and(recollection.leadingTo(some).given(fixed));
    Map<Bdd, String> guards = new HashMap<>();
    UnaryOperator<Bdd> leadingTo =
        situations -> recollection.leadingTo(situations.given(varying)).given(fixed);
    Supplier<List<Check>> pending = Suppliers.memoize(() -> causes.pending(constant));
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
          Bdd anyCase = steps.given(fixed).and(recollection.leadingTo(some.or(stuck)).given(fixed));
          transitions.add(
              new ModeGraph.Transition(
                  modes.get(source),
                  modes.get(target),
                  ModeGraph.Kind.REQUIRED,
                  guard(
                      leadingTo.apply(demand.situations().given(known)),
                      anyCase,
                      fixed,
                      demand.causes()),
                  sources(demand.causes()),
                  sources(demand.conflicts())));
        }
      }
      if (target != source && !allowed.isFalse()) {
        Bdd required = allowed.andNot(several);
        Mode to = modes.get(target);
        if (required.isFalse()) {
          String guard =
              guards.computeIfAbsent(
                  allowed, unused -> recollection.condition(leadingTo.apply(allowed), care));
          transitions.add(
              new ModeGraph.Transition(
                  modes.get(source), to, ModeGraph.Kind.ALLOWED, guard, List.of()));
        } else {
          List<Check> forcing = causes.of(required.and(known), to, pending.get());
          transitions.add(
              new ModeGraph.Transition(
                  modes.get(source),
                  to,
                  ModeGraph.Kind.REQUIRED,
                  guard(leadingTo.apply(required), care, fixed, forcing),
                  sources(forcing)));
        }
      }
    }
    return transitions;
  }

  private static List<Requirement> sources(List<Check> checks) {
    return checks.stream().map(check -> check.rule().source()).distinct().toList();
  }

  private String guard(Bdd steps, Bdd care, Bdd fixed, List<Check> forcing) {
    String derived = recollection.condition(steps, care);
    return Premises.guard(arena, forcing, steps, care.and(fixed))
        .filter(premises -> premises.length() < LONGEST_PREMISES)
        .map(phrasebook::written)
        .filter(written -> written.length() < derived.length())
        .orElse(derived);
  }
}
