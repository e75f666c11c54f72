package org.modewright.core.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.diagnosis.Conflict;
import org.modewright.core.diagnosis.ConflictSearch;
import org.modewright.core.diagnosis.Diagnosis;
import org.modewright.core.diagnosis.WorkBudget;
import org.modewright.core.game.StrategyCircuit;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Parts;
import org.modewright.core.oracle.RandomLtl;
import org.modewright.core.oracle.Specifications;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;
import org.modewright.core.verify.Contract;
import org.modewright.core.verify.ModelChecker;

class LostPartTest {
  private static final Specification PUMPS =
      Specifications.parse(
          """
      MAIN { INPUTS { low[6]; dry; } OUTPUTS { pump[6]; } ASSERT {
        &&[0 <= i < 6] (low[i] -> X pump[i]);
        dry -> !pump[4]; } }
      MODES { MODE some { WHEN pump[0]; } MODE other { WHEN !pump[0]; } }
      """);

  @Test
  void theConflictOfOneUnitIsToldInTheUsersRequirements() {
    WorkBudget budget = WorkBudget.unlimited(Cancellation.create());
    LostPart lost = LostPart.of(PUMPS, budget);
    assertEquals(
        Set.of("low[4]", "pump[4]", "dry"),
        Parts.atoms(lost.part().formula()).stream().map(Atom::name).collect(Collectors.toSet()));
    Diagnosis diagnosis =
        lost.lifted(new ConflictSearch(lost.part(), budget).ofSpecification(Optional.empty()));
    Conflict conflict = diagnosis.conflicts().get(0);
    assertEquals(PUMPS.requirements(), conflict.requirements());
    assertFalse(conflict.minimal());
    assertTrue(conflict.sentence().endsWith("say of pump[4] was examined."), conflict.sentence());
    assertEquals(Set.of("some", "other"), diagnosis.unexamined());
  }

  @Test
  void whatDefeatsThePartDefeatsTheWhole() {
    int smaller = 0;
    for (int seed = 0; seed < 300; seed++) {
      Specification whole = RandomLtl.generate(seed, 4, 4).retimed(Timing.MEALY);
      Cancellation never = Cancellation.create();
      if (RandomLtl.isPlain(whole) && !SynthesisGame.of(whole, List.of(), never).isWon()) {
        LostPart lost = LostPart.of(whole, WorkBudget.unlimited(never));
        SynthesisGame game = SynthesisGame.of(lost.part(), List.of(), never);
        Circuit attack = StrategyCircuit.of(game.graph(), game.strategy()).circuit();
        assertTrue(
            new ModelChecker(Contract.ofEnvironment(whole, never), attack, never).accepts(),
            "seed " + seed);
        smaller += lost.isWhole() ? 0 : 1;
      }
    }
    assertTrue(smaller > 20, "only " + smaller);
  }
}
