package org.modewright.core.bdd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modewright.core.oracle.RandomPredicates.ATOMS;
import static org.modewright.core.oracle.RandomPredicates.table;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.modewright.core.automaton.Binary;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Substitution;
import org.modewright.core.oracle.RandomPredicates;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.StoppedException;

class BddTest {
  private static final int SAMPLES = 400;

  private final RandomPredicates predicates = new RandomPredicates(1);
  private final Bdds bdds = new Bdds(ATOMS, Cancellation.create());

  @Test
  void operationsAgreeWithTruthTables() {
    Atom third = ATOMS.get(2);
    for (int i = 0; i < SAMPLES; i++) {
      Formula f = predicates.next();
      Formula g = predicates.next();
      Bdd left = bdds.of(f);
      Bdd right = bdds.of(g);
      assertEquals(table(f), table(left::holdsFor), f::toString);
      assertEquals(table(f), table(left.toFormula()));
      assertEquals(table(f), table(Factoring.of(left)));
      assertEquals((table(f) & table(g)) != 0, left.intersects(right));
      assertEquals((table(f) & ~table(g)) == 0, left.implies(right));
      assertEquals(
          table(Substitution.of(Map.of(third, g)).apply(f)),
          table(left.compose(Map.of(third, right))::holdsFor));
      Formula both = Formulas.and(f, g);
      long either =
          table(Substitution.fixing(Map.of(third, true)).apply(both))
              | table(Substitution.fixing(Map.of(third, false)).apply(both));
      assertEquals(either, table(left.andExists(right, bdds.variables(List.of(third)))::holdsFor));
    }
  }

  @Test
  void simplifyingKeepsWhatHoldsUnderCare() {
    for (int i = 0; i < SAMPLES; i++) {
      Bdd function = bdds.of(predicates.next());
      Bdd care = bdds.of(predicates.next());
      for (Bdd simpler :
          List.of(
              function.given(care),
              function.smallestGiven(care),
              bdds.of(Cover.formula(function, care)))) {
        assertEquals(function.and(care), simpler.and(care));
      }
    }
  }

  @Test
  void forcedValuesAreThoseOfEverySolution() {
    for (int i = 0; i < SAMPLES; i++) {
      Bdd function = bdds.of(Formulas.and(predicates.next(), predicates.next()));
      for (Atom atom : ATOMS) {
        for (boolean value : new boolean[] {false, true}) {
          boolean forced =
              !function.isFalse() && function.implies(bdds.of(Formulas.literal(atom, value)));
          assertEquals(forced, Boolean.valueOf(value).equals(function.forced().get(atom)));
        }
      }
    }
  }

  @Test
  void functionsInUseSurviveCollectionAndReordering() {
    List<List<Atom>> blocks = Lists.partition(ATOMS, 2);
    Bdds crowded = Bdds.reordering(blocks, Cancellation.create(), 4);
    Map<Formula, Bdd> kept = new HashMap<>();
    for (int i = 0; i < SAMPLES; i++) {
      Formula f = predicates.next();
      Formula g = predicates.next();
      kept.put(
          Formulas.not(Formulas.iff(f, g)),
          crowded.scoped(() -> crowded.of(f).iff(crowded.of(g)).not()));
    }
    assertTrue(crowded.reorderings() > 2);
    assertEquals(Set.copyOf(blocks), Set.copyOf(Lists.partition(crowded.order(), 2)));
    kept.forEach(
        (formula, function) -> {
          assertEquals(table(formula), table(function::holdsFor));
          assertEquals(crowded.of(formula), function);
        });
  }

  @Test
  void siftingMovesANumberAsAWhole() {
    // Sixteen flags above the address that selects among them take a node for each subset.
    List<Atom> flags = IntStream.range(0, 16).mapToObj(i -> Atom.bit("flag", i)).toList();
    List<Atom> address = IntStream.range(0, 4).mapToObj(i -> Atom.bit("address", i)).toList();
    List<Atom> order = Stream.concat(flags.stream(), address.stream()).toList();
    Bdds sifted = Bdds.reordering(Lists.partition(order, 1), Cancellation.create());
    sifted.noteNumber(address);

    Bdd selected = sifted.scoped(() -> sifted.of(Binary.select(address, List.copyOf(flags))));

    assertTrue(selected.size() < 100, selected.size() + " nodes");
    for (int value = 0; value < flags.size(); value++) {
      int at = value;
      Bdd cube = sifted.cube(Maps.toMap(address, bit -> (at >> address.indexOf(bit) & 1) == 1));
      assertEquals(sifted.of(flags.get(at)), selected.given(cube));
    }
  }

  @Test
  void siftingRepairsAnOrderThatWouldNeverFinish() {
    Bdds sifted = Bdds.reordering(Lists.partition(separated(40), 1), Cancellation.create());

    assertTrue(sifted.within(20_000_000, () -> sifted.of(equal(40))).isPresent());
  }

  @Test
  void aBlockWithoutVariablesChangesNothing() {
    Bdds sifted = Bdds.reordering(List.of(ATOMS), Cancellation.create());
    sifted.addOnTop(List.of());
    assertEquals(ATOMS, sifted.order());
  }

  @Test
  void aReleasedFunctionCannotBeUsedByMistake() {
    Scope scope = bdds.scope();
    Bdd first = bdds.of(ATOMS.get(0));
    Bdd second = bdds.of(ATOMS.get(1)).pinned();
    Bdd both = scope.keep(first.and(second));

    assertTrue(both.implies(second));
    assertThrows(IllegalStateException.class, () -> both.implies(first));
  }

  @Test
  void aLongOperationCanBeCancelledOrLimited() {
    Cancellation cancellation = Cancellation.create();
    Bdds large = new Bdds(separated(40), cancellation);
    assertEquals(Optional.empty(), large.within(50_000, () -> large.of(equal(40))));
    cancellation.cancel();
    assertThrows(StoppedException.class, () -> large.of(equal(40)));
  }

  @Test
  void theOrderComesFromStructureAndNotFromDeclaration() {
    List<Set<Atom>> groups = Parts.conjuncts(equal(40)).stream().map(Parts::atoms).toList();
    Bdd equality =
        new Bdds(VariableOrder.of(groups, separated(40)), Cancellation.create()).of(equal(40));
    assertEquals(120, equality.size());
    assertTrue(Factoring.of(equality).length() < 200);
  }

  private static List<Atom> separated(int width) {
    return Stream.of("x", "y")
        .flatMap(bus -> IntStream.range(0, width).mapToObj(i -> Atom.bit(bus, i)))
        .toList();
  }

  private static Formula equal(int width) {
    return Formulas.and(
        IntStream.range(0, width)
            .mapToObj(i -> Formulas.iff(Atom.bit("x", i), Atom.bit("y", i)))
            .toList());
  }
}
