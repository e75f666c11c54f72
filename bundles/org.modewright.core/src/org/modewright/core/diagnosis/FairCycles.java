package org.modewright.core.diagnosis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.modewright.core.automaton.Acceptance;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Machine;
import org.modewright.core.bdd.Scope;
import org.modewright.core.game.GameGraph;

/**
 * Finds the runs that meet an acceptance condition, if both players help: Emerson and Lei's fixed
 * point (LICS 1986), with a case for each side of a disjunction.
 */
public final class FairCycles {
  /**
   * One way to meet a condition.
   *
   * @param staying the steps to which a run keeps in the end
   * @param recurring of each, the run takes a step again and again
   * @param states those from which it can do so
   */
  record Cycles(Bdd staying, List<Bdd> recurring, Bdd states) {}

  private final GameGraph graph;
  private final Machine machine;
  private final Bdds bdds;
  private final Bdd steps;

  /** For the runs along these steps. */
  public FairCycles(GameGraph graph, Bdd steps) {
    this(graph, graph.machine(), steps);
  }

  /** The same, on a machine that has the graph's registers and maybe more. */
  FairCycles(GameGraph graph, Machine machine, Bdd steps) {
    this.graph = graph;
    this.machine = machine;
    this.steps = steps;
    bdds = graph.bdds();
  }

  /** The states from which some run meets the condition. */
  public Bdd states(Acceptance acceptance) {
    Scope scope = bdds.scope();
    List<Bdd> found = new ArrayList<>();
    search(
        any(),
        List.of(acceptance),
        cycles -> {
          found.add(cycles.states());
          return false;
        });
    return scope.keep(reaching(steps, bdds.or(found)));
  }

  /**
   * A way for a run from the state to meet as many of the conditions as it can, the first first.
   */
  Optional<Cycles> best(Bdd state, List<Acceptance> conditions) {
    Cycles any = any();
    return any.states().intersects(state)
        ? Optional.of(improved(any, state, conditions))
        : Optional.empty();
  }

  private Cycles improved(Cycles cycles, Bdd state, List<Acceptance> conditions) {
    Optional<Cycles> all =
        search(
            cycles,
            conditions,
            found -> bdds.scoped(() -> reaching(steps, found.states())).intersects(state));
    if (all.isPresent() || conditions.size() == 1) {
      return all.orElse(cycles);
    }
    int half = conditions.size() / 2;
    return improved(
        improved(cycles, state, conditions.subList(0, half)),
        state,
        conditions.subList(half, conditions.size()));
  }

  private Cycles any() {
    return new Cycles(
        steps, List.of(), bdds.fixedPoint(bdds.constant(true), states -> before(steps, states)));
  }

  /** The first way that also meets the conditions and is wanted. */
  private Optional<Cycles> search(
      Cycles given, List<Acceptance> conditions, Predicate<Cycles> wanted) {
    Bdd staying = given.staying();
    List<Bdd> recurring = new ArrayList<>(given.recurring());
    List<Acceptance> choices = new ArrayList<>();
    for (Deque<Acceptance> open = new ArrayDeque<>(conditions); !open.isEmpty(); ) {
      Acceptance next = open.pop();
      if (next instanceof Acceptance.All all) {
        open.addAll(all.parts());
      } else if (next instanceof Acceptance.Inf inf) {
        recurring.add(graph.of(inf.predicate()));
      } else if (next instanceof Acceptance.Fin fin) {
        staying = staying.andNot(graph.of(fin.predicate()));
      } else if (next instanceof Acceptance.Settles settles) {
        staying = staying.and(graph.of(settles.predicate()));
      } else {
        choices.add(next);
      }
    }
    Cycles cycles = new Cycles(staying, recurring, cycling(staying, recurring, given.states()));
    if (cycles.states().isFalse() || choices.isEmpty()) {
      return Optional.of(cycles).filter(each -> !each.states().isFalse() && wanted.test(each));
    }
    for (Acceptance side : ((Acceptance.Any) choices.get(0)).parts()) {
      choices.set(0, side);
      Optional<Cycles> found = search(cycles, choices, wanted);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Bdd cycling(Bdd staying, List<Bdd> recurring, Bdd bound) {
    return bdds.fixedPoint(
        bound,
        states -> {
          Bdd left = states.and(before(staying, states));
          for (Bdd goal : recurring) {
            Bdd inside = staying.and(left);
            left = reaching(inside, before(inside.and(goal), left));
          }
          return left;
        });
  }

  private Bdd reaching(Bdd along, Bdd targets) {
    return bdds.fixedPoint(targets, states -> states.or(before(along, states)));
  }

  private Bdd before(Bdd along, Bdd states) {
    return along.andExists(machine.into(states), graph.signals());
  }
}
