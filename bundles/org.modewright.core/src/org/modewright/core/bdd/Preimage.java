package org.modewright.core.bdd;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.modewright.core.logic.Atom;

/**
 * Gives the steps that lead into some states. That is the states with each variable replaced by its
 * next value, and can be had in two ways: by composition, or through the relation between a step
 * and the {@link Machine#primed} variables. Composition is mostly quicker, but builds a large BDD
 * for every node above a variable whose function is large. So when one way takes far more steps
 * than its result has nodes, the other gets a try.
 */
final class Preimage implements UnaryOperator<Bdd> {
  /** Less work than this is not worth a thought. */
  private static final long CHEAP = 20_000;

  /** Either way takes a few steps for each node of its result, when all goes well. */
  private static final int STEPS_PER_NODE = 16;

  private record Part(Bdd relation, Variables primed) {}

  private record Relational(Composition priming, List<Part> parts) {}

  private final Bdds bdds;
  private final Map<Atom, Bdd> next;
  private final Composition composition;
  private Optional<Relational> relational = Optional.empty();
  private boolean composing = true;

  /** The work since the last try, and how much there must be before the next. */
  private long spent;

  private long patience;

  Preimage(Bdds bdds, Map<Atom, Bdd> next) {
    this.bdds = bdds;
    this.next = next;
    composition = new Composition(bdds, next);
  }

  @Override
  public Bdd apply(Bdd states) {
    long start = bdds.work();
    int passes = bdds.reorderings();
    Bdd steps = apply(states, composing);
    long work = bdds.work() - start;
    spent += work;
    if (work > CHEAP
        && spent > patience
        && passes == bdds.reorderings()
        && work > (long) STEPS_PER_NODE * steps.size()) {
      Scope scope = bdds.scope();
      // The other way must be clearly better, and is tried ever more rarely.
      boolean better =
          bdds.keepingOrder(
              () ->
                  bdds.within(work, this::relational).isPresent()
                      && bdds.within(work / 2, () -> apply(states, !composing)).isPresent());
      scope.keepOnly();
      composing ^= better;
      patience = 2 * patience + 4 * work;
      spent = 0;
    }
    return steps;
  }

  Bdd apply(Bdd states, boolean byComposition) {
    if (byComposition) {
      return composition.apply(states);
    }
    Relational way = relational();
    Scope scope = bdds.scope();
    Bdd steps = way.priming().apply(states);
    for (Part part : way.parts()) {
      steps = scope.keep(steps.andExists(part.relation(), part.primed()));
    }
    return steps;
  }

  /** A variable that is set to another, or to a constant, is just renamed. */
  private Relational relational() {
    if (relational.isEmpty()) {
      Map<Atom, Bdd> renaming = new HashMap<>(next);
      Set<Atom> twins = new HashSet<>();
      List<Bdd> equations = new ArrayList<>();
      for (Atom atom : bdds.order()) {
        if (next.containsKey(atom) && next.get(atom).size() > 1 && bdds.has(Machine.primed(atom))) {
          Bdd twin = bdds.of(Machine.primed(atom)).pinned();
          twins.add(Machine.primed(atom));
          renaming.put(atom, twin);
          equations.add(twin.iff(next.get(atom)));
        }
      }
      List<Part> parts =
          Machine.joined(equations).stream()
              .map(
                  relation ->
                      new Part(
                          relation.pinned(),
                          bdds.variables(
                              relation.support().stream().filter(twins::contains).toList())))
              .toList();
      relational = Optional.of(new Relational(new Composition(bdds, renaming), parts));
    }
    return relational.get();
  }
}
