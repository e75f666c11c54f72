package org.modewright.core.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modewright.core.oracle.RandomPredicates.ATOMS;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.logic.Atom;
import org.modewright.core.oracle.RandomPredicates;
import org.modewright.core.task.Cancellation;

class OnOffSetsTest {
  private final RandomPredicates predicates = new RandomPredicates(4);
  private final Bdds bdds = new Bdds(ATOMS, Cancellation.create());

  @Test
  void narrowingLeavesNoVariableThatCouldGo() {
    int narrowed = 0;
    for (int i = 0; i < 400; i++) {
      Bdd function = bdds.of(predicates.next());
      Bdd care = bdds.of(predicates.next()).and(bdds.of(predicates.next()));
      OnOffSets given = new OnOffSets(care.and(function), care.andNot(function));
      assertEquals(needed(given), given.on().separatingFrom(given.off()));

      OnOffSets narrow = given.narrowed(ATOMS.get(i % ATOMS.size()));

      assertTrue(given.on().implies(narrow.on()) && given.off().implies(narrow.off()));
      assertFalse(narrow.on().intersects(narrow.off()));
      assertEquals(needed(narrow), Set.copyOf(narrow.function().support()));
      narrowed += needed(given).equals(needed(narrow)) ? 0 : 1;
    }
    assertTrue(narrowed > 20, "only " + narrowed + " left a choice of variables");
  }

  private Set<Atom> needed(OnOffSets sets) {
    return ATOMS.stream()
        .filter(atom -> sets.on().exists(bdds.variables(List.of(atom))).intersects(sets.off()))
        .collect(Collectors.toSet());
  }
}
