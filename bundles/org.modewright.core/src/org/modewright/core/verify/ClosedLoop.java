package org.modewright.core.verify;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Machine;
import org.modewright.core.bdd.Variables;
import org.modewright.core.circuit.Equations;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.task.Cancellation;

/** A controller and the observer of its contract, as BDDs that are built when first needed. */
final class ClosedLoop {
  private final Contract contract;
  private final Equations controller;
  private final Bdds bdds;
  private final Variables inputs;
  private final Map<Atom, Bdd> outputs = new HashMap<>();
  private final Map<Atom, Bdd> next = new HashMap<>();
  private final Function<Formula, Bdd> inLoop;

  ClosedLoop(Contract contract, Equations controller, Cancellation cancellation) {
    this.contract = contract;
    this.controller = controller;
    Set<Atom> state = Sets.union(contract.latches().keySet(), controller.latches().keySet());
    bdds =
        new Bdds(
            Machine.withSuccessors(Neighbourhoods.order(contract.order(), controller), state),
            cancellation);
    inputs = bdds.variables(contract.specification().inputAtoms());
    inLoop = bdds.encoder(outputs);
  }

  <T> Optional<T> within(long steps, Supplier<T> work) {
    return bdds.within(steps, work);
  }

  boolean keepsPromises() {
    Machine loop = new Machine(bdds, next());
    return contract.promises().stream().allMatch(promise -> keeps(loop, promise));
  }

  /** Whether in no reachable state an output depends on the inputs. */
  boolean isMoore() {
    Machine loop = new Machine(bdds, next());
    Bdd reacting =
        bdds.or(
            outputs.values().stream()
                .map(output -> output.exists(inputs).andNot(output.forAll(inputs)))
                .toList());
    return !reaches(loop, bdds.constant(true), reacting);
  }

  List<Formula> occurring(List<Formula> predicates) {
    Map<Atom, Bdd> all = next();
    Bdd assumed = conjunction(contract.assumptions());
    Machine loop = new Machine(bdds, Maps.filterKeys(all, cone(assumed)::contains));
    Bdd steps = assumed.and(loop.into(lasting(loop, assumed)));
    Bdd taken = loop.reachable(steps).and(steps);
    return predicates.stream()
        .filter(predicate -> taken.intersects(inLoop.apply(predicate)))
        .toList();
  }

  /** What each latch is set to; it also readies the outputs for {@link #inLoop}. */
  private Map<Atom, Bdd> next() {
    controller.outputs().forEach((output, function) -> outputs.put(output, bdds.of(function)));
    controller.latches().forEach((latch, function) -> next.put(latch, bdds.of(function)));
    contract.latches().forEach((latch, function) -> next.put(latch, inLoop.apply(function)));
    return next;
  }

  /** Searches backwards from the breaches, which ends at once if the promise is inductive. */
  private boolean keeps(Machine loop, Contract.Promise promise) {
    Bdd premises = conjunction(promise.premises());
    Bdd breaches = premises.andNot(conjunction(promise.conclusions()));
    return !reaches(loop, premises, breaches.andExists(loop.into(lasting(loop, premises)), inputs));
  }

  private boolean reaches(Machine loop, Bdd steps, Bdd target) {
    Bdd found = target;
    Bdd frontier = target;
    while (!frontier.isFalse() && !loop.start().implies(found)) {
      frontier =
          steps
              .andExists(loop.into(frontier.given(found.andNot(frontier).not())), inputs)
              .andNot(found);
      found = found.or(frontier);
    }
    return loop.start().implies(found);
  }

  /** The states from which some inputs keep to the steps for ever. */
  private Bdd lasting(Machine loop, Bdd steps) {
    Bdd states = bdds.constant(true);
    Bdd fewer = steps.exists(inputs);
    while (!fewer.equals(states)) {
      states = fewer;
      fewer = steps.andExists(loop.into(states), inputs);
    }
    return states;
  }

  /** The controller's latches, and the observer's that bear on the steps. */
  private Set<Atom> cone(Bdd steps) {
    Set<Atom> cone = new HashSet<>(controller.latches().keySet());
    Deque<Atom> open = new ArrayDeque<>(steps.support());
    while (!open.isEmpty()) {
      Atom atom = open.pop();
      if (next.containsKey(atom) && cone.add(atom)) {
        open.addAll(next.get(atom).support());
      }
    }
    return cone;
  }

  private Bdd conjunction(List<Formula> predicates) {
    return inLoop.apply(Formulas.and(predicates));
  }
}
