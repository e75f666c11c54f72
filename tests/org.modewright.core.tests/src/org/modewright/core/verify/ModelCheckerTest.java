package org.modewright.core.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.CircuitBuilder;
import org.modewright.core.logic.Atom;
import org.modewright.core.oracle.ExplicitGame;
import org.modewright.core.oracle.RandomSpecifications;
import org.modewright.core.oracle.Specifications;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

class ModelCheckerTest {
  @Test
  void agreesWithTheExplicitCheckOnDamagedControllers() {
    Random random = new Random(3);
    int[] verdicts = new int[2];
    for (int seed = 5000; seed < 5120; seed++) {
      Specification specification = RandomSpecifications.generate(seed);
      Optional<Circuit> controller = Specifications.synthesize(specification).controller();
      ExplicitGame oracle = new ExplicitGame(specification.atTarget());
      for (int mutation = 0; mutation < 4 && controller.isPresent(); mutation++) {
        Circuit damaged = damaged(controller.get(), random);
        boolean accepted =
            ModelChecker.accepts(specification.atTarget(), damaged, Cancellation.create());
        assertEquals(oracle.accepts(damaged), accepted, "seed " + seed);
        verdicts[accepted ? 1 : 0]++;
      }
    }
    assertTrue(verdicts[0] > 50 && verdicts[1] > 50, Arrays.toString(verdicts));
  }

  @Test
  void rejectsACounterThatGoesWrongOnlyAtItsLastValue() {
    Specification counter = Specifications.named("counter");
    Circuit right = Specifications.synthesize(counter).controller().orElseThrow();
    List<Integer> drivers = new ArrayList<>(right.drivers());
    drivers.set(right.outputs().indexOf(Atom.named("trigger")), Circuit.FALSE);
    assertTrue(ModelChecker.accepts(counter, right, Cancellation.create()));
    assertFalse(
        ModelChecker.accepts(
            counter,
            new Circuit(right.inputs(), right.outputs(), right.latches(), right.gates(), drivers),
            Cancellation.create()));
  }

  @Test
  void findsAFaultBesideAnEventuality() {
    Specification specification =
        Specifications.parse(
            "MAIN { INPUTS { i; } OUTPUTS { o; } GUARANTEE { G (i -> o) && G F o; } }");
    CircuitBuilder builder = new CircuitBuilder(specification.inputAtoms());
    assertFalse(
        ModelChecker.accepts(
            specification,
            builder.build(specification.outputAtoms(), List.of(Circuit.FALSE)),
            Cancellation.create()));
    assertTrue(
        ModelChecker.accepts(
            specification,
            builder.build(specification.outputAtoms(), List.of(Circuit.TRUE)),
            Cancellation.create()));
  }

  /** One output or latch is wired to some other literal. */
  private static Circuit damaged(Circuit circuit, Random random) {
    List<Integer> latches = new ArrayList<>(circuit.latches());
    List<Integer> drivers = new ArrayList<>(circuit.drivers());
    List<Integer> victim = !latches.isEmpty() && random.nextBoolean() ? latches : drivers;
    victim.set(random.nextInt(victim.size()), random.nextInt(2 * circuit.variables() + 2));
    return new Circuit(circuit.inputs(), circuit.outputs(), latches, circuit.gates(), drivers);
  }
}
