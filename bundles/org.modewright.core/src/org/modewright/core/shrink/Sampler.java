package org.modewright.core.shrink;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Scope;
import org.modewright.core.logic.Atom;

/** Draws solutions of a BDD, 64 at a time: one in each bit of the variables' words. */
final class Sampler {
  /**
   * A node, with the indices of its children. Index 0 is false, and 1 is true.
   *
   * @param density the share of all assignments that are its solutions
   */
  private record Node(int variable, int low, int high, double density) {}

  /** A probability is rounded to so many binary digits. */
  private static final int DIGITS = 6;

  private final List<Node> nodes =
      new ArrayList<>(List.of(new Node(0, 0, 0, 0), new Node(0, 1, 1, 1)));
  private final int top;

  /** Each of the function's atoms has its word at its index. */
  Sampler(Bdd function, Map<Atom, Integer> indices) {
    Scope scope = function.owner().scope();
    top = add(function, indices, new HashMap<>());
    scope.keepOnly();
  }

  /**
   * Random bits. A quarter of the positions are mostly off and a quarter mostly on, or no sample
   * would have all calls off, or all sensors on.
   */
  static long randomWord(SplittableRandom random) {
    long half = random.nextLong();
    long quarter = half & random.nextLong();
    long rare = quarter & random.nextLong() & random.nextLong();
    return (half & 0x1111111111111111L)
        | (quarter & 0x0202020202020202L)
        | (~quarter & 0x2020202020202020L)
        | (rare & 0x4444444444444444L)
        | (~rare & 0x8888888888888888L);
  }

  /**
   * Changes the words below the index, where that is enough to make a solution.
   *
   * @param even the bits in which all solutions are as likely, so that the last line of a one-hot
   *     bus is on as often as the first; the others change only where they must
   */
  void repair(long[] words, int firstFixed, long even, SplittableRandom random) {
    long[] solvable = new long[nodes.size()];
    solvable[1] = -1;
    for (int i = 2; i < solvable.length; i++) {
      Node node = nodes.get(i);
      long on = words[node.variable()];
      solvable[i] =
          node.variable() < firstFixed
              ? solvable[node.high()] | solvable[node.low()]
              : (on & solvable[node.high()]) | (~on & solvable[node.low()]);
    }
    long[] passing = new long[nodes.size()];
    passing[top] = solvable[top];
    for (int i = top; i >= 2; i--) {
      Node node = nodes.get(i);
      long on = words[node.variable()];
      long wanted = on;
      if (node.variable() < firstFixed && passing[i] != 0) {
        double share = nodes.get(node.high()).density() / (2 * node.density());
        wanted = (on & ~even) | (wordWith(share, random) & even);
      }
      long high = passing[i] & solvable[node.high()] & (wanted | ~solvable[node.low()]);
      words[node.variable()] = (on & ~passing[i]) | high;
      passing[node.high()] |= high;
      passing[node.low()] |= passing[i] & ~high;
    }
  }

  private static long wordWith(double probability, SplittableRandom random) {
    long digits = Math.min(Math.round(probability * (1 << DIGITS)), (1 << DIGITS) - 1);
    long word = 0;
    for (int digit = 0; digit < DIGITS; digit++) {
      word = (digits >> digit & 1) == 1 ? word | random.nextLong() : word & random.nextLong();
    }
    return word;
  }

  private int add(Bdd function, Map<Atom, Integer> indices, Map<Bdd, Integer> done) {
    if (function.isConstant()) {
      return function.isTrue() ? 1 : 0;
    }
    if (!done.containsKey(function)) {
      int low = add(function.branch(false), indices, done);
      int high = add(function.branch(true), indices, done);
      double density = (nodes.get(low).density() + nodes.get(high).density()) / 2;
      nodes.add(new Node(indices.get(function.top()), low, high, density));
      done.put(function, nodes.size() - 1);
    }
    return done.get(function);
  }
}
