package org.modewright.core.diagnosis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Window;
import org.modewright.core.oracle.RandomLtl;
import org.modewright.core.oracle.Traces;
import org.modewright.core.spec.Requirement;

class BoundedUnrollingTest {

  private static final int STEPS = 5;

  @Test
  void aFormulaThatEndsWithinTheHorizonGetsItsValueOnTheRun() {
    int withPast = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      Map<List<Object>, Boolean> drawn = new HashMap<>();
      BiFunction<Atom, Integer, Boolean> run =
          (atom, step) ->
              drawn.computeIfAbsent(List.of(atom, step), unused -> random.nextBoolean());
      for (Requirement requirement : RandomLtl.generate(seed).requirements()) {
        Formula formula = requirement.formula();
        if (!formula.isBounded()) {
          continue;
        }
        withPast += formula.hasPast() ? 1 : 0;
        BoundedUnrolling unrolling =
            new BoundedUnrolling(run.andThen(Formulas::constant), Integer.MAX_VALUE);
        for (int step = 0; step < STEPS; step++) {
          assertEquals(
              Formulas.constant(Traces.holds(formula, step, run)),
              unrolling.possible(formula, step),
              formula + " at step " + step + ", seed " + seed);
        }
      }
    }
    assertTrue(withPast > 30, withPast + " had past operators");
  }

  @Test
  void whatLiesPastTheHorizonCountsAsMet() {
    Atom off = Atom.named("off");
    BoundedUnrolling unrolling = new BoundedUnrolling((atom, step) -> Formula.FALSE, STEPS);
    Formula soon = Window.of(Window.Kind.FINALLY, 0, STEPS - 1, off);
    Formula late = Window.of(Window.Kind.FINALLY, 0, Integer.MAX_VALUE, off);
    assertEquals(Formula.FALSE, unrolling.possible(soon, 0));
    assertEquals(Formula.TRUE, unrolling.possible(soon, 1));
    assertEquals(Formula.TRUE, unrolling.possible(late, 0));
    assertEquals(Formula.TRUE, unrolling.possible(Formulas.eventually(off), 0));
    assertEquals(Formula.FALSE, unrolling.possible(Formulas.globally(off), 0));
  }
}
