package org.modewright.core.shrink;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Machine;
import org.modewright.core.bdd.Scope;
import org.modewright.core.bdd.Variables;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.HintedCircuit;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;

/**
 * Checks circuits that differ only in their gates against the {@link ObligationMonitor}, on all
 * runs. Unlike the model checker it shares its BDDs between them, and gives counterexamples.
 */
final class Conformance {
  /** What a check has found. */
  sealed interface Result {}

  /**
   * The circuit meets the obligations.
   *
   * @param care the values of the latches and inputs that occur while anything is owed
   * @param depth the steps within which every state is reached
   * @param starved the obligations' states from which it keeps the assumptions from being met
   */
  record Met(Bdd care, int depth, Formula starved) implements Result {}

  /** It breaks them on these inputs. */
  record Broken(Lasso inputs) implements Result {}

  private final ObligationMonitor obligations;
  private final GateFunctions gates;
  private final Bdds bdds;

  /**
   * The outputs, then the next value of each latch. With those as signals, one machine serves all.
   */
  private final List<Atom> roots;

  private final Map<Atom, Bdd> next = new LinkedHashMap<>();
  private final Machine machine;
  private final Variables signals;
  private final Variables hidden;
  private final Variables latches;
  private final Map<Formula, Bdd> predicates = new HashMap<>();

  /** The BDDs must have the variables of {@link #order}. */
  Conformance(ObligationMonitor obligations, Circuit circuit, Bdds bdds) {
    this.obligations = obligations;
    this.bdds = bdds;
    gates = new GateFunctions(circuit, bdds);
    obligations.registers().forEach((register, value) -> next.put(register, of(value)));
    gates.latches().forEach(latch -> next.put(latch, of(following(latch))));
    machine = new Machine(bdds, next);
    machine.start().pinned();
    roots =
        Stream.concat(
                circuit.outputs().stream(), gates.latches().stream().map(Conformance::following))
            .toList();
    signals = bdds.variables(Stream.concat(circuit.inputs().stream(), roots.stream()).toList());
    hidden = bdds.variables(obligations.registers().keySet());
    latches = bdds.variables(gates.latches());
  }

  /**
   * An order for the variables. A latch follows the signal that it follows in the hints. Without
   * hints it is a bit of an explicit machine's state, which is best read first.
   */
  static List<Atom> order(ObligationMonitor obligations, HintedCircuit hinted) {
    Circuit circuit = hinted.circuit();
    Set<Atom> all = Set.copyOf(obligations.order());
    Set<Atom> latches = new LinkedHashSet<>(GateFunctions.latches(circuit));
    Map<Optional<Atom>, List<Atom>> below = new HashMap<>();
    Optional<Atom> signal = Optional.empty();
    List<Atom> hints = hinted.hints().order();
    for (Atom atom : hints.isEmpty() ? latches : hints) {
      if (latches.contains(atom)) {
        below
            .computeIfAbsent(signal, unused -> new ArrayList<>())
            .addAll(List.of(atom, following(atom)));
      } else if (all.contains(atom)) {
        signal = Optional.of(atom);
      }
    }
    List<Atom> order = new ArrayList<>(below.getOrDefault(Optional.empty(), List.of()));
    for (Atom atom : obligations.order()) {
      order.add(atom);
      order.addAll(below.getOrDefault(Optional.of(atom), List.of()));
    }
    return Machine.withSuccessors(order, Sets.union(latches, obligations.registers().keySet()));
  }

  ObligationMonitor obligations() {
    return obligations;
  }

  Bdds bdds() {
    return bdds;
  }

  /** A predicate of the obligations. */
  Bdd of(Formula predicate) {
    return predicates.computeIfAbsent(
        predicate, unused -> bdds.scoped(() -> bdds.of(predicate)).pinned());
  }

  Result check(Aig circuit) {
    Scope scope = bdds.scope();
    Result result = search(circuit);
    if (result instanceof Met met) {
      met.care().pinned();
    }
    scope.keepOnly();
    return result;
  }

  /** Whether the circuit met the obligations, and starves the environment in no further states. */
  boolean accepts(Result result, Formula starved) {
    return result instanceof Met met && of(met.starved()).implies(of(starved));
  }

  private Result search(Aig circuit) {
    List<Bdd> functions = gates.roots(circuit, bdds.constant(true));
    List<Bdd> definitions = new ArrayList<>();
    for (int i = 0; i < roots.size(); i++) {
      definitions.add(of(roots.get(i)).iff(functions.get(i)));
    }
    Bdd forbidden = of(obligations.forbidden());
    Bdd releasing = of(obligations.releasing());
    Bdd owing = of(obligations.released()).not();
    Scope scope = bdds.scope();
    Bdd reached = machine.start();
    Bdd steps = bdds.constant(false);
    int depth = 0;
    for (Bdd frontier = reached; !frontier.isFalse(); depth++) {
      Bdd taken = frontier.and(owing);
      for (Bdd definition : definitions) {
        taken = taken.and(definition);
      }
      if (taken.intersects(forbidden)) {
        List<Set<Atom>> stem = new ArrayList<>();
        walk(machine.start(), steps, taken.and(forbidden), stem);
        return new Broken(new Lasso(stem, List.of()));
      }
      taken = taken.andNot(releasing);
      steps = steps.or(taken);
      frontier = machine.after(frontier, taken).andNot(reached);
      reached = reached.or(frontier);
      scope.keepOnly(reached, steps, frontier);
    }
    for (ObligationMonitor.RabinPair pair : obligations.losing()) {
      Bdd cycling = cycling(steps, pair);
      if (!cycling.isFalse()) {
        return new Broken(lasso(steps, cycling, pair));
      }
    }
    return new Met(reached.andExists(owing, hidden), depth, starved(reached, steps).toFormula());
  }

  private Bdd starved(Bdd reached, Bdd steps) {
    Bdd fair = bdds.constant(obligations.fair().isEmpty());
    for (ObligationMonitor.RabinPair pair : obligations.fair()) {
      fair = fair.or(cycling(steps, pair).exists(signals));
    }
    return reached.andExists(fair.isTrue() ? fair.not() : ancestors(steps, fair).not(), latches);
  }

  /** The steps on which a run can stay for ever and meet the pair (Emerson and Lei, 1986). */
  private Bdd cycling(Bdd steps, ObligationMonitor.RabinPair pair) {
    return bdds.fixedPoint(
        steps.andNot(of(pair.finite())),
        inside -> {
          Bdd left = inside;
          for (Formula goal : pair.infinite()) {
            Bdd meeting = left.andExists(of(goal), signals);
            left = meeting.isFalse() ? meeting : left.and(machine.into(ancestors(left, meeting)));
          }
          return left.and(machine.into(left.exists(signals)));
        });
  }

  private Bdd ancestors(Bdd steps, Bdd states) {
    return bdds.fixedPoint(
        states, found -> found.or(steps.andExists(machine.into(found), signals)));
  }

  /** Meets each goal in turn, until it can return to where it began that round. */
  private Lasso lasso(Bdd steps, Bdd cycling, ObligationMonitor.RabinPair pair) {
    List<Set<Atom>> stem = new ArrayList<>();
    Bdd first = walk(machine.start(), steps, cycling, stem).orElseThrow();
    while (true) {
      List<Set<Atom>> loop = new ArrayList<>();
      Bdd state = first;
      for (Formula goal : pair.infinite().isEmpty() ? List.of(Formula.TRUE) : pair.infinite()) {
        state = walk(state, cycling, cycling.and(of(goal)), loop).orElseThrow();
      }
      if (state.equals(first)
          || walk(state, cycling, cycling.and(machine.into(first)), loop).isPresent()) {
        return new Lasso(stem, loop);
      }
      stem.addAll(loop);
      first = state;
    }
  }

  /** Adds a shortest path that ends with a step of the target, and returns the state after it. */
  private Optional<Bdd> walk(Bdd from, Bdd steps, Bdd target, List<Set<Atom>> path) {
    Deque<Bdd> nearer = new ArrayDeque<>(List.of(target));
    for (Bdd found = target.exists(signals); !from.intersects(found); ) {
      Bdd leading = steps.and(machine.into(found)).andNot(found);
      if (leading.isFalse()) {
        return Optional.empty();
      }
      nearer.push(leading);
      found = found.or(leading.exists(signals));
    }
    Bdd state = from;
    for (Bdd choices : nearer) {
      Set<Atom> step = choices.pickOn(state);
      path.add(step);
      state = bdds.cube(Maps.transformValues(next, value -> value.holdsFor(step::contains)));
    }
    return Optional.of(state);
  }

  private static Atom following(Atom latch) {
    return Atom.named(latch.name() + "#following");
  }
}
