package org.modewright.core.graph;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    List<ModeGraph.Node> nodes = new ArrayList<>();
    List<ModeGraph.Transition> transitions = new ArrayList<>();
    for (int i = 0; i < modes.size(); i++) {
      Mode mode = modes.get(i);
      boolean reached = reachable.intersects(answers.get(i));
      nodes.add(
          new ModeGraph.Node(
              mode,
              phrasebook.written(mode.predicate()),
              mode.entry().map(entry -> phrasebook.written(entry.condition())),
              arena.machine().start().intersects(answers.get(i)),
              reached));
      transitions.addAll(
          transitionsFrom(
              i,
              legal.and(bdds.of(mode.predicate())).and(reached ? reachable : bdds.constant(true))));
    }
    return new ModeGraph(nodes, transitions);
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
    List<ModeGraph.Transition> transitions = new ArrayList<>();
    for (int target = 0; target < modes.size(); target++) {
      Bdd allowed = possible.get(target);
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
                  forcing.stream().map(check -> check.rule().source()).distinct().toList()));
        }
      }
    }
    return transitions;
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
