package org.modewright.core.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modewright.core.oracle.RandomPredicates.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Substitution;
import org.modewright.core.oracle.RandomPredicates;
import org.modewright.core.task.Cancellation;

class SatSolverTest {
  @Test
  void answersAgreeWithTruthTables() {
    RandomPredicates predicates = new RandomPredicates(2);
    for (int round = 0; round < 100; round++) {
      SatSolver sat = new SatSolver(Cancellation.create());
      Formula given = predicates.next();
      sat.add(given);
      for (int question = 0; question < 5; question++) {
        Formula asked = Formulas.and(predicates.next(), predicates.next());
        boolean possible = (table(given) & table(asked)) != 0;
        assertEquals(possible, sat.allows(asked));
        if (possible) {
          assertTrue(
              Substitution.fixing(sat.solution(RandomPredicates.ATOMS))
                  .apply(Formulas.and(given, asked))
                  .isTrue());
        }
      }
    }
  }

  @Test
  void theBackboneAgreesWithTruthTables() {
    RandomPredicates predicates = new RandomPredicates(3);
    int found = 0;
    for (int round = 0; round < 100; round++) {
      SatSolver sat = new SatSolver(Cancellation.create());
      Formula given = predicates.next();
      sat.add(given);
      for (int question = 0; question < 5; question++) {
        Formula asked = predicates.next();
        Map<Atom, Boolean> expected = new HashMap<>();
        for (Atom atom : RandomPredicates.ATOMS) {
          boolean on = table(Formulas.and(given, asked, atom)) != 0;
          if (on != (table(Formulas.and(given, asked, Formulas.not(atom))) != 0)) {
            expected.put(atom, on);
          }
        }
        assertEquals(expected, sat.backbone(asked, RandomPredicates.ATOMS));
        found += expected.size();
      }
    }
    assertTrue(found > 100);
  }

  @Test
  void aVeryLongClauseKeepsEveryLiteral() {
    List<Atom> atoms = IntStream.range(0, 700).mapToObj(i -> Atom.bit("x", i)).toList();
    SatSolver sat = new SatSolver(Cancellation.create());
    sat.add(Formulas.or(atoms));
    assertFalse(sat.allows(Formulas.noneOf(atoms)));
    for (int spared : new int[] {0, 23, 24, 576, 699}) {
      assertTrue(
          sat.allows(
              Formulas.noneOf(
                  atoms.stream().filter(atom -> !atom.equals(atoms.get(spared))).toList())));
    }
  }
}
