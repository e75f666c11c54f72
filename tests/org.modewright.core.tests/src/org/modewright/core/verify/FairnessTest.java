package org.modewright.core.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.CircuitBuilder;
import org.modewright.core.circuit.Equations;
import org.modewright.core.circuit.HintedCircuit;
import org.modewright.core.circuit.Hints;
import org.modewright.core.game.StrategyCircuit;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.oracle.BoundedSynthesis;
import org.modewright.core.oracle.Damage;
import org.modewright.core.oracle.RandomLtl;
import org.modewright.core.oracle.Specifications;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;

/** Deep Zielonka trees, Streett pairs and turns, against the naive solver. */
class FairnessTest {
  private static final int COUNT = Integer.getInteger("modewright.samples", 120);

  @Test
  void everyWayOfSearchingAgreesWithTheNaiveCheck() {
    int withPairs = 0;
    int withTurns = 0;
    int rejected = 0;
    for (int seed = 0, decided = 0; decided < COUNT; seed++) {
      Specification mealy = RandomLtl.withFairness(seed).retimed(Timing.MEALY);
      Optional<BoundedSynthesis> naive = BoundedSynthesis.of(mealy);
      Optional<Boolean> realizable = naive.flatMap(BoundedSynthesis::isRealizable);
      if (realizable.isEmpty()) {
        continue;
      }
      decided++;
      SynthesisGame game = SynthesisGame.of(mealy, List.of(), Cancellation.create());
      assertEquals(realizable.get(), game.isWon(), "seed " + seed);
      Contract contract =
          game.isWon() ? new Contract(mealy) : Contract.ofEnvironment(mealy, Cancellation.create());
      HintedCircuit intact = StrategyCircuit.of(game.graph(), game.strategy());
      Predicate<Circuit> right = game.isWon() ? naive.get()::isMetBy : naive.get()::isBrokenBy;
      assertTrue(right.test(intact.circuit()), "seed " + seed);
      Circuit damaged = Damage.oneWire(intact.circuit(), new Random(seed));
      for (Circuit circuit : List.of(intact.circuit(), damaged)) {
        boolean fails = !right.test(circuit);
        assertEquals(
            List.of(fails, fails, fails),
            faults(contract, circuit, intact.hints()),
            "seed " + seed);
        rejected += fails ? 1 : 0;
      }
      withPairs +=
          contract.queries().stream().anyMatch(query -> !query.premises().pairs().isEmpty())
              ? 1
              : 0;
      withTurns += intact.hints().turns().isEmpty() ? 0 : 1;
    }
    assertTrue(
        Math.min(withPairs, Math.min(withTurns, rejected)) > COUNT / 10,
        withPairs + " with pairs, " + withTurns + " with turns, " + rejected + " rejected");
  }

  @Test
  void turnsThatOnlyTheHintsCountCannotHideAMissedGoal() {
    Specification specification =
        Specifications.parse(
            "MAIN { INPUTS { i; } OUTPUTS { p; q; } GUARANTEE { G F p; G F q; } }");
    Circuit neverQ =
        new CircuitBuilder(specification.inputAtoms())
            .build(specification.outputAtoms(), List.of(Circuit.TRUE, Circuit.FALSE));
    Atom turn = Equations.latch(0);
    Atom p = Atom.named("p");
    Atom q = Atom.named("q");
    Hints hints =
        new Hints(
            List.of(turn, Atom.named("i"), p, q),
            Map.of(turn, Formulas.ifThenElse(turn, Formulas.not(q), p)),
            Formula.TRUE,
            List.of(turn));
    Contract contract = new Contract(specification);
    assertEquals(List.of(true, true, true), faults(contract, neverQ, hints));
  }

  @Test
  void anInvariantThatEndsEarlyCannotHideAFaultInTheFirstSteps() {
    Specification specification =
        Specifications.parse("MAIN { INPUTS { i; } OUTPUTS { p; } PRESET { X X p; } }");
    CircuitBuilder builder = new CircuitBuilder(specification.inputAtoms());
    Circuit firstStepOnly =
        builder.build(
            specification.outputAtoms(),
            List.of(CircuitBuilder.not(builder.delayed(Circuit.TRUE))));
    Atom started = Equations.latch(0);
    Hints hints =
        new Hints(
            List.of(started, Atom.named("i"), Atom.named("p")), Map.of(), Formulas.not(started));
    assertEquals(
        List.of(true, true, true), faults(new Contract(specification), firstStepOnly, hints));
  }

  /** Whether a fault is found backwards, forwards, and on two threads. */
  private static List<Boolean> faults(Contract contract, Circuit circuit, Hints hints) {
    ClosedLoop loop = new ClosedLoop(contract, circuit, hints, Cancellation.create());
    List<Predicate<Query>> ways =
        List.of(
            query -> new Search(loop, query).isAnsweredBackwards(),
            query -> new Search(loop, query).isAnsweredForwards(),
            new Decider(contract, circuit, hints, Cancellation.create(), 0)::isAnswered);
    return ways.stream().map(way -> contract.queries().stream().anyMatch(way)).toList();
  }
}
