package org.modewright.core.bdd;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.modewright.core.logic.Atom;
import org.modewright.core.task.Cancellation;

class CacheGrowthTest {
  private static final List<Atom> BITS =
      IntStream.range(0, 34).mapToObj(i -> Atom.bit("x", i)).toList();
  private static final Atom LAST = Atom.named("last");

  /** The conjunction makes no node, so only its own length can tell that the cache is too small. */
  @Test
  void aLongOperationOnFewNodesVisitsEachPairAFewTimesAtMost() {
    Bdds bdds =
        new Bdds(Stream.concat(BITS.stream(), Stream.of(LAST)).toList(), Cancellation.create());
    Bdd left = sumIsMultipleOf(bdds, 61, 3).and(bdds.of(LAST));
    Bdd right = sumIsMultipleOf(bdds, 67, 5).andNot(bdds.of(LAST));
    long pairs = 61L * 67 * BITS.size();
    assertEquals(Optional.of(bdds.constant(false)), bdds.within(20 * pairs, () -> left.and(right)));
  }

  /** Of the bits that are on, each weighed by a power of the base. */
  private static Bdd sumIsMultipleOf(Bdds bdds, int modulus, int base) {
    List<Bdd> byRemainder =
        IntStream.range(0, modulus).mapToObj(sum -> bdds.constant(sum == 0)).toList();
    int weight = 1;
    for (Atom bit : Lists.reverse(BITS)) {
      List<Bdd> below = byRemainder;
      int step = weight;
      byRemainder =
          IntStream.range(0, modulus)
              .mapToObj(
                  sum -> bdds.of(bit).ifThenElse(below.get((sum + step) % modulus), below.get(sum)))
              .toList();
      weight = weight * base % modulus;
    }
    return byRemainder.get(0);
  }
}
