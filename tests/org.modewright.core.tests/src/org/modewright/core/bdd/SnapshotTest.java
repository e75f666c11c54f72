package org.modewright.core.bdd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.modewright.core.automaton.Binary;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.task.Cancellation;

class SnapshotTest {
  private static final List<Atom> ATOMS = Stream.of("a", "b", "c").map(Atom::named).toList();

  @Test
  void eachFunctionHasOneFingerprintInAnyOrderAndComesBackWhole() {
    Set<List<Long>> fingerprints = new HashSet<>();
    for (int table = 0; table < 256; table++) {
      Formula formula = withTable(table);
      Snapshot down =
          Snapshot.of(List.of(new Bdds(ATOMS, Cancellation.create()).of(formula)), Map.of());
      Bdds reversed = new Bdds(Lists.reverse(ATOMS), Cancellation.create());
      assertEquals(
          down.fingerprints(), Snapshot.of(List.of(reversed.of(formula)), Map.of()).fingerprints());
      assertTrue(fingerprints.add(down.fingerprints()));
      assertEquals(reversed.of(formula), reversed.of(down.restore().get(0).toFormula()));
    }
  }

  private static Formula withTable(int table) {
    return Binary.select(
        ATOMS,
        IntStream.range(0, 8).mapToObj(row -> Formulas.constant((table >> row & 1) == 1)).toList());
  }
}
