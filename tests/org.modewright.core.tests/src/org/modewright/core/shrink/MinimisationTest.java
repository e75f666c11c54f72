package org.modewright.core.shrink;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.CircuitBuilder;
import org.modewright.core.circuit.HintedCircuit;
import org.modewright.core.game.ControllerDesign;
import org.modewright.core.game.Preference;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Atom;
import org.modewright.core.oracle.RandomLtl;
import org.modewright.core.oracle.Specifications;
import org.modewright.core.shrink.Minimisation.Keeping;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;
import org.modewright.core.verify.ModelChecker;

class MinimisationTest {
  private final Cancellation cancellation = Cancellation.create();

  @Test
  void everySmallerControllerIsVerified() {
    int gains = 0;
    for (int seed = 0; seed < 100; seed++) {
      Specification specification = RandomLtl.generate(seed, 4, 3).retimed(Timing.MEALY);
      Optional<Circuit> given = controller(specification);
      if (given.isPresent()) {
        Circuit smaller = shrink(specification, given.get(), Keeping.REQUIREMENTS);
        assertTrue(ModelChecker.accepts(specification, smaller, cancellation), "seed " + seed);
        gains += smaller.size() < given.get().size() ? 1 : 0;
      }
    }
    assertTrue(gains > 10, "gains " + gains);
  }

  @Test
  void conformanceAgreesWithTheModelCheckerOnRandomCircuits() {
    Map<Boolean, Integer> counts = new HashMap<>();
    for (int seed = 0; seed < 100; seed++) {
      Specification specification = RandomLtl.generate(seed, 3, 2).retimed(Timing.MEALY);
      Circuit circuit = randomCircuit(specification, new Random(seed));
      boolean met =
          DeepStack.call(
              () -> {
                ObligationMonitor obligations =
                    ObligationMonitor.of(game(specification)).allowingBreach();
                Bdds bdds =
                    new Bdds(
                        Conformance.order(obligations, new HintedCircuit(circuit)), cancellation);
                return new Conformance(obligations, circuit, bdds).check(Aig.of(circuit))
                    instanceof Conformance.Met;
              });
      assertEquals(ModelChecker.accepts(specification, circuit, cancellation), met, "seed " + seed);
      counts.merge(met, 1, Integer::sum);
    }
    assertTrue(counts.get(true) > 10 && counts.get(false) > 10, counts.toString());
  }

  @Test
  void keptOutputsStayTheSame() {
    Specification specification =
        Specifications.parse(
            """
            MAIN { INPUTS { r[3]; } OUTPUTS { g[3]; }
              ASSERT { !(g[0] && g[1]) && !(g[0] && g[2]) && !(g[1] && g[2]);
                &&[0 <= i < 3] (r[i] -> F g[i]); } }
            """);
    Circuit given = controller(specification).orElseThrow();
    Circuit smaller = shrink(specification, given, Keeping.OUTPUTS);
    assertTrue(smaller.size() < given.size());
    Random random = new Random(1);
    Circuit.Reaction one = new Circuit.Reaction(new BitSet(), new BitSet());
    Circuit.Reaction other = one;
    for (int step = 0; step < 500; step++) {
      BitSet input = BitSet.valueOf(new long[] {random.nextBoolean() ? random.nextInt(8) : 0});
      one = given.step(one.state(), input);
      other = smaller.step(other.state(), input);
      assertEquals(one.outputs(), other.outputs());
    }
  }

  /** With the valve shut for good, no gate would be needed: the assumption would fail. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {"G (!valve -> X !flow); G F flow", "G (!valve -> X !flow); G (flow || X flow)"})
  void aSmallerControllerLetsTheAssumptionsHold(String assumptions) {
    Specification specification =
        Specifications.parse(
            "MAIN { INPUTS { flow; } OUTPUTS { valve; } ASSUME { %s; } GUARANTEE { G F (flow && valve); G F !valve; } }"
                .formatted(assumptions));
    Circuit smaller =
        shrink(specification, controller(specification).orElseThrow(), Keeping.REQUIREMENTS);
    assertTrue(ModelChecker.accepts(specification, smaller, cancellation));
    assertFalse(smaller.drivers().contains(Circuit.FALSE));
  }

  /** The sizes are those of a ring of latches, of a latch that waits for b, and of a wire. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "r[5] # g[5] # G &&[0 <= i < 5, i < j < 5] !(g[i] && g[j]); &&[0 <= i < 5] G (r[i] -> F g[i]) # 7",
        "a; b # ok # G F (a && X X b) -> G F ok; F G !a -> F G !ok; F G !b -> F G !ok; G F ok -> G F a # 4",
        "a # ok # G F X X X a <-> G F ok # 0"
      })
  void livenessNeedsFewGates(String inputs, String outputs, String guarantees, int most) {
    Specification specification =
        Specifications.parse(
            "MAIN { INPUTS { %s; } OUTPUTS { %s; } GUARANTEE { %s; } }"
                .formatted(inputs, outputs, guarantees));
    Circuit smaller =
        shrink(specification, controller(specification).orElseThrow(), Keeping.REQUIREMENTS);
    assertTrue(ModelChecker.accepts(specification, smaller, cancellation));
    assertTrue(smaller.size() <= most, "size " + smaller.size());
  }

  private SynthesisGame game(Specification specification) {
    return SynthesisGame.of(specification, List.of(), cancellation);
  }

  /** A quiet one, which leaves the most to gain. */
  private Optional<Circuit> controller(Specification specification) {
    ControllerDesign design = new ControllerDesign(specification, Preference.QUIET);
    return DeepStack.call(
        () ->
            Optional.of(design.game(cancellation))
                .filter(SynthesisGame::isWon)
                .map(game -> design.whole(game).circuit()));
  }

  private Circuit shrink(Specification specification, Circuit controller, Keeping keeping) {
    return DeepStack.call(
        () ->
            Minimisation.shrink(
                    new HintedCircuit(controller),
                    Timing.MEALY,
                    game(specification),
                    keeping,
                    cancellation)
                .circuit());
  }

  private static Circuit randomCircuit(Specification specification, Random random) {
    CircuitBuilder builder = new CircuitBuilder(specification.inputAtoms());
    List<Integer> latches = List.of(builder.latch(), builder.latch());
    List<Integer> literals = new ArrayList<>(latches);
    specification.inputAtoms().forEach(input -> literals.add(builder.input(input)));
    Supplier<Integer> any = () -> literals.get(random.nextInt(literals.size())) ^ random.nextInt(2);
    for (int gate = 0; gate < 4; gate++) {
      literals.add(builder.and(any.get(), any.get()));
    }
    latches.forEach(latch -> builder.setNext(latch, any.get()));
    List<Atom> outputs = specification.outputAtoms();
    return builder.build(outputs, outputs.stream().map(unused -> any.get()).toList());
  }
}
