package org.modewright.core.bdd;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.modewright.core.automaton.Binary;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.task.Cancellation;

class PreimageTest {
  @Test
  void bothWaysGiveTheSameSteps() {
    List<Atom> state = IntStream.range(0, 4).mapToObj(bit -> Atom.bit("s", bit)).toList();
    List<Atom> all = Stream.concat(state.stream(), Stream.of(Atom.named("i"))).toList();
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      Bdds bdds = new Bdds(Machine.withSuccessors(all, Set.copyOf(state)), Cancellation.create());
      // Functions of no variable or of one are renamed, and the others go through the relation.
      Map<Atom, Bdd> next =
          Maps.toMap(state, unused -> bdds.of(function(all, random.nextInt(4), random)));
      Bdd states = bdds.of(function(state, 4, random));
      assertEquals(states.compose(next), new Preimage(bdds, next).apply(states, false));
    }
  }

  private static Formula function(List<Atom> atoms, int arity, Random random) {
    List<Atom> read = new ArrayList<>(atoms);
    Collections.shuffle(read, random);
    return Binary.select(
        read,
        IntStream.range(0, 1 << arity)
            .mapToObj(row -> Formulas.constant(random.nextBoolean()))
            .toList());
  }
}
