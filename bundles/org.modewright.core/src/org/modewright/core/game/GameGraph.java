package org.modewright.core.game;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.modewright.core.automaton.SymbolicAutomaton;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.InitialOrder;
import org.modewright.core.bdd.Machine;
import org.modewright.core.bdd.Scope;
import org.modewright.core.bdd.Variables;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Parts;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;

/**
 * A symbolic automaton as BDDs, on which games are played. A state is a value of the registers; a
 * situation adds the inputs, and a step the outputs too. Belongs to one thread.
 */
public final class GameGraph {
  private final SymbolicAutomaton automaton;
  private final Bdds bdds;
  private final Machine machine;
  private final Variables inputs;
  private final Variables outputs;
  private final Variables signals;
  private final Variables registers;
  private final Bdd domain;

  /** The registers that hold the last value of a signal, or of a condition on signals. */
  private final Map<Atom, Formula> lastValues = new LinkedHashMap<>();

  public GameGraph(SymbolicAutomaton automaton, Cancellation cancellation) {
    this(automaton, EarlierOrder.NONE, cancellation);
  }

  GameGraph(SymbolicAutomaton automaton, EarlierOrder earlier, Cancellation cancellation) {
    this.automaton = automaton;
    List<Atom> all =
        Stream.concat(automaton.inputs().stream(), automaton.outputs().stream()).toList();
    bdds =
        Bdds.reordering(
            earlier.arrange(
                InitialOrder.of(
                    all,
                    automaton.registers(),
                    automaton.numbers(),
                    automaton.predicates(),
                    Set.copyOf(automaton.inputs())),
                automaton),
            cancellation);
    bdds.keepOrderFor(earlier.work());
    automaton.numbers().forEach(bdds::noteNumber);
    Scope scope = bdds.scope();
    machine =
        new Machine(
            bdds, Maps.transformValues(automaton.registers(), next -> bdds.of(next).pinned()));
    inputs = bdds.variables(automaton.inputs());
    outputs = bdds.variables(automaton.outputs());
    signals = bdds.variables(all);
    registers = bdds.variables(automaton.registers().keySet());
    domain =
        bdds.of(Formulas.and(automaton.ranges()))
            .and(bdds.of(automaton.started()).or(machine.start().pinned()))
            .pinned();
    scope.keepOnly();
    automaton
        .registers()
        .forEach(
            (register, next) -> {
              if (!next.isConstant()
                  && Collections.disjoint(automaton.registers().keySet(), Parts.atoms(next))) {
                lastValues.put(register, next);
              }
            });
  }

  public SymbolicAutomaton automaton() {
    return automaton;
  }

  public Bdds bdds() {
    return bdds;
  }

  public Machine machine() {
    return machine;
  }

  public Variables inputs() {
    return inputs;
  }

  public Variables outputs() {
    return outputs;
  }

  public Variables signals() {
    return signals;
  }

  public Variables registers() {
    return registers;
  }

  public Bdd start() {
    return machine.start();
  }

  /** A superset of the states that any run reaches. */
  public Bdd domain() {
    return domain;
  }

  /** The steps at which the letter holds. */
  public Bdd of(Formula letter) {
    return bdds.of(automaton.predicate(letter));
  }

  /**
   * The steps in the mode. A Moore specification's inputs arrive a step late, so there it is the
   * steps whose outputs allow the mode.
   */
  public Bdd holding(Mode mode, Timing timing) {
    Bdd holds = bdds.of(mode.predicate());
    return timing == Timing.MOORE ? holds.exists(inputs) : holds;
  }

  /** The steps that pass those of the checks that speak of no earlier step. */
  public Bdd invariants(List<Formula> checks) {
    return bdds.scoped(
        () -> bdds.of(Formulas.and(checks.stream().filter(check -> !check.hasPast()).toList())));
  }

  /**
   * The states whose last values, if they have any, come from one of the steps. Building a game
   * under this spares it all combinations of last values that the invariants rule out.
   */
  public Bdd remembering(Bdd steps) {
    if (steps.isTrue()) {
      return steps;
    }
    Scope scope = bdds.scope();
    List<Atom> support = steps.support();
    Set<Atom> hidden = new HashSet<>(support);
    Set<Atom> mentioned = Set.copyOf(support);
    Map<Atom, Bdd> renamed = new HashMap<>();
    Map<Atom, Formula> conditions = new LinkedHashMap<>();
    lastValues.forEach(
        (register, value) -> {
          if (value instanceof Atom signal) {
            hidden.remove(signal);
            renamed.put(signal, bdds.of(register));
          } else if (mentioned.containsAll(Parts.atoms(value))) {
            conditions.put(register, value);
          }
        });
    Bdd tied = steps;
    for (Map.Entry<Atom, Formula> condition : conditions.entrySet()) {
      Atom twin = Machine.primed(condition.getKey());
      tied = tied.and(bdds.of(Formulas.iff(twin, condition.getValue())));
      renamed.put(twin, bdds.of(condition.getKey()));
    }
    return scope.keep(
        tied.exists(bdds.variables(hidden))
            .compose(renamed)
            .or(bdds.of(automaton.started()).not()));
  }

  /** Those of the given steps that pass the checks. */
  public Bdd passing(Bdd steps, List<Formula> checks) {
    Scope scope = bdds.scope();
    List<Bdd> parts = new ArrayList<>(List.of(steps.and(invariants(checks))));
    for (Formula check : checks) {
      if (check.hasPast()) {
        parts.add(bdds.scoped(() -> of(check)));
      }
    }
    return scope.keep(bdds.and(parts));
  }

  /** The steps that lead into the states. */
  public Bdd into(Bdd states) {
    return machine.into(states);
  }

  /** The situations in which one of the steps leads into the target. */
  public Bdd answerable(Bdd steps, Bdd target) {
    return steps.isFalse() ? steps : steps.andExists(into(target), outputs);
  }

  /** The states from which some signals keep to the steps for ever. */
  public Bdd lasting(Bdd steps) {
    return bdds.fixedPoint(bdds.constant(true), states -> steps.andExists(into(states), signals));
  }

  /**
   * The moves that are among the preferred steps, and the others in the situations that have none
   * of those.
   */
  public Bdd preferring(Bdd moves, Bdd preferred) {
    return moves.preferring(preferred, outputs);
  }
}
