package org.modewright.core.shrink;

import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.Equations;
import org.modewright.core.circuit.HintedCircuit;
import org.modewright.core.circuit.Hints;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.task.Cancellation;

/**
 * The ever smaller circuits that come from one controller, by {@link Mutation} and {@link
 * Resubstitution} in turn. Each has been checked, and has some of that controller's latches.
 */
final class Descent {
  /** One search takes this for each pair of gates, so that a small circuit is soon done. */
  static final long WORK_PER_PAIR = 1_500;

  /** It takes a few milliseconds at least. */
  private static final long MIN_WORK = 1_000_000;

  /** And at most this part of the whole budget, which leaves other starts a turn. */
  private static final int TURNS = 5;

  /** In a large circuit few changes of behaviour gain anything, besides the constants. */
  private static final int MUTATION_TURNS = 5 * TURNS;

  /** A search needs a circuit checked a few times, so one check may take this part at most. */
  private static final int CHECKS = 3;

  private final HintedCircuit start;
  private final Conformance conformance;
  private final boolean moore;
  private final Budget budget;
  private final Cancellation cancellation;
  private final SplittableRandom random = new SplittableRandom(0);

  /**
   * The obligations' states from which the first controller keeps the assumptions from being met.
   */
  private final Formula starved;

  private Aig circuit;
  private Conformance.Met met;
  private Optional<TestRuns> runs = Optional.empty();

  private Descent(
      HintedCircuit start,
      Checked checked,
      Formula starved,
      boolean moore,
      Budget budget,
      Cancellation cancellation) {
    this.start = start;
    this.starved = starved;
    this.moore = moore;
    this.budget = budget;
    this.cancellation = cancellation;
    conformance = checked.conformance();
    met = (Conformance.Met) checked.result();
    circuit = Aig.of(start.circuit());
  }

  private record Checked(Conformance conformance, Conformance.Result result) {}

  /**
   * The descent from the given controller, which sets the standard for all: they may force a breach
   * only if it does. Empty if its check takes too long.
   */
  static Optional<Descent> first(
      HintedCircuit start,
      ObligationMonitor strict,
      boolean moore,
      Budget budget,
      Cancellation cancellation) {
    return check(start, strict, budget, cancellation)
        .flatMap(
            each ->
                each.result() instanceof Conformance.Met
                    ? Optional.of(each)
                    : check(start, strict.allowingBreach(), budget, cancellation))
        .flatMap(
            each ->
                each.result() instanceof Conformance.Met met
                    ? Optional.of(
                        new Descent(start, each, met.starved(), moore, budget, cancellation))
                    : Optional.empty());
  }

  /** The descent from another controller; empty unless that is found to meet the same standard. */
  Optional<Descent> from(HintedCircuit other) {
    return check(other, conformance.obligations(), budget, cancellation)
        .filter(each -> each.conformance().accepts(each.result(), starved))
        .map(each -> new Descent(other, each, starved, moore, budget, cancellation));
  }

  private static Optional<Checked> check(
      HintedCircuit start,
      ObligationMonitor obligations,
      Budget budget,
      Cancellation cancellation) {
    Bdds bdds = new Bdds(Conformance.order(obligations, start), cancellation);
    return budget
        .part(budget.granted() / CHECKS)
        .attempt(
            bdds,
            () -> {
              Conformance conformance = new Conformance(obligations, start.circuit(), bdds);
              return new Checked(conformance, conformance.check(Aig.of(start.circuit())));
            });
  }

  int size() {
    return circuit.size();
  }

  /** The work that one search may take now. */
  long turnWork() {
    return Math.min(budget.granted() / TURNS, MIN_WORK + WORK_PER_PAIR * size() * size());
  }

  void turn(Minimisation.Keeping keeping) {
    // Both searches keep a Moore machine one by keeping the inputs from its outputs' gates.
    if (moore && circuit.outputsReadInputs()) {
      return;
    }
    if (keeping == Minimisation.Keeping.REQUIREMENTS && size() > 0 && !budget.isSpent()) {
      if (runs.isEmpty()) {
        runs =
            Optional.of(new TestRuns(conformance, start.circuit(), circuit, met.depth(), random));
      }
      Optional<Mutation.Gain> gain =
          new Mutation(conformance, runs.get(), starved, moore, random)
              .improve(
                  circuit,
                  budget.part(Math.min(turnWork(), budget.granted() / MUTATION_TURNS)),
                  budget.part(turnWork()));
      circuit = gain.map(Mutation.Gain::circuit).orElse(circuit);
      met = gain.map(Mutation.Gain::met).orElse(met);
    }
    if (size() > 0 && !budget.isSpent()) {
      GateFunctions functions = new GateFunctions(start.circuit(), conformance.bdds());
      circuit =
          new Resubstitution(functions, met.care(), moore, random, circuit)
              .improve(budget.part(turnWork()), budget.part(turnWork()));
    }
  }

  /** The circuit, with the hinted order as far as its latches are left. */
  HintedCircuit result() {
    Circuit result = circuit.toCircuit(start.circuit());
    Map<Atom, Atom> names = new HashMap<>();
    circuit
        .latchesInUse()
        .forEach(latch -> names.put(Equations.latch(latch), Equations.latch(names.size())));
    Iterables.concat(result.inputs(), result.outputs())
        .forEach(signal -> names.put(signal, signal));
    List<Atom> order =
        start.hints().order().stream().filter(names::containsKey).map(names::get).toList();
    return new HintedCircuit(result, new Hints(order, Map.of(), Formula.TRUE));
  }
}
