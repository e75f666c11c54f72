package org.modewright.core.shrink;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.logic.Formula;

/**
 * Changes what a controller does, wherever it still meets its obligations: a random walk among
 * circuits of about the same size, as in Cartesian genetic programming (Miller and Thomson, 2000).
 * {@link TestRuns} judge each change, and {@link Conformance} each smaller circuit. What that
 * rejects becomes a test run.
 */
final class Mutation {
  /** A walk may get so much larger than the smallest circuit on it, to leave a local minimum. */
  private static final int SLACK = 2;

  /** Copying a gate takes about as long as so many operations on words. */
  private static final int COPY_COST = 10;

  /** A smaller circuit, and what its check found. */
  record Gain(Aig circuit, Conformance.Met met) {}

  private final Conformance conformance;
  private final TestRuns runs;

  /** The states from which a circuit may keep the assumptions from being met. */
  private final Formula starved;

  private final boolean moore;
  private final SplittableRandom random;
  private Aig current;

  /** For a few steps of the runs, the word of each of its variables. */
  private long[][] signatures;

  /** The last of the inputs and latches that have yet to be tried as constants. */
  private int untied;

  Mutation(
      Conformance conformance,
      TestRuns runs,
      Formula starved,
      boolean moore,
      SplittableRandom random) {
    this.conformance = conformance;
    this.runs = runs;
    this.starved = starved;
    this.moore = moore;
    this.random = random;
  }

  /** The smallest circuit found below a right one. The checks draw on a budget of their own. */
  Optional<Gain> improve(Aig start, Budget walking, Budget checking) {
    Aig best = start;
    Optional<Gain> gain = Optional.empty();
    // Ever smaller circuits that have passed the runs, the smallest on top.
    Deque<Aig> unproved = new ArrayDeque<>();
    long stretch = 0;
    if (!adopt(start, walking)) {
      return gain;
    }
    untied = start.firstGate() - 1;
    while (best.size() > 0 && !checking.isSpent() && !(walking.isSpent() && unproved.isEmpty())) {
      // Walking for as long as a check takes spends half of the work on either.
      walk(best, unproved, walking, walking.part(stretch));
      if (!unproved.isEmpty()) {
        long before = checking.left();
        Aig candidate = unproved.pop();
        Optional<Conformance.Result> result =
            checking.attempt(conformance.bdds(), () -> conformance.check(candidate));
        stretch = before - checking.left();
        if (result.isPresent() && conformance.accepts(result.get(), starved)) {
          best = candidate;
          gain = Optional.of(new Gain(best, (Conformance.Met) result.get()));
          unproved.clear();
          continue;
        }
        if (result.isPresent() && result.get() instanceof Conformance.Broken broken) {
          runs.add(broken.inputs(), best, walking);
        }
        if (runs.pass(candidate, walking)) {
          // The runs cannot tell, so from here each gain is checked at once.
          unproved.clear();
          stretch = 0;
        }
        while (!unproved.isEmpty() && !adopt(unproved.peek(), walking)) {
          unproved.pop();
        }
        if (unproved.isEmpty()) {
          adopt(best, walking);
        }
      }
    }
    return gain;
  }

  /** Walks until it has found a smaller circuit and done the stretch, or the budget is spent. */
  private void walk(Aig best, Deque<Aig> unproved, Budget budget, Budget stretch) {
    while (!budget.isSpent() && current.size() > 0 && (unproved.isEmpty() || !stretch.isSpent())) {
      int least = (unproved.isEmpty() ? best : unproved.peek()).size();
      stretch.spend((long) COPY_COST * current.variables());
      // Constants gain most, so they come first.
      Optional<Aig> changed = untied > 0 ? tied(untied--, stretch) : changed();
      if (changed.isPresent()
          && changed.get().size() <= least + SLACK
          && adopt(changed.get(), stretch)
          && current.size() < least) {
        unproved.push(current);
      }
    }
  }

  private boolean adopt(Aig circuit, Budget budget) {
    boolean passes = !(moore && circuit.outputsReadInputs()) && runs.pass(circuit, budget);
    if (passes) {
      current = circuit;
      signatures = runs.signatures();
    }
    return passes;
  }

  private Optional<Aig> tied(int variable, Budget budget) {
    return Stream.of(Circuit.FALSE, Circuit.TRUE)
        .flatMap(constant -> current.with(variable, constant).stream())
        .filter(each -> each.size() < current.size() && runs.pass(each, budget))
        .findFirst();
  }

  /** The current circuit after one random change. */
  private Optional<Aig> changed() {
    int gate = current.added(0);
    int kind = random.nextInt(8);
    if (kind == 0) {
      int root = random.nextInt(current.roots());
      int old = current.root(root);
      return random.nextBoolean()
          ? current.withRoot(root, like(old))
          : current.withRoot(
              root,
              gate ^ random.nextInt(2),
              any(),
              random.nextBoolean() ? any() : old ^ random.nextInt(2));
    }
    int target = inUse();
    if (kind == 1) {
      return current.with(target, random.nextInt(2));
    }
    if (kind <= 3 || target < current.firstGate()) {
      return current.with(target, like(2 * target));
    }
    boolean swap = random.nextBoolean();
    int kept = swap ? current.left(target) : current.right(target);
    int other = swap ? current.right(target) : current.left(target);
    return switch (kind) {
      case 4 -> current.with(target, kept);
      case 5 -> current.with(target, gate ^ random.nextInt(2), any(), any());
      default -> current.with(target, gate, kept, like(other));
    };
  }

  private int inUse() {
    int variable = 1 + random.nextInt(current.variables() - 1);
    return current.isInUse(variable) ? variable : inUse();
  }

  private int any() {
    return 2 * inUse() + random.nextInt(2);
  }

  /** Of a few random literals, the one that has behaved most like the given one. */
  private int like(int literal) {
    int best = random.nextInt(2);
    int least = Integer.MAX_VALUE;
    for (int tries = 1 + random.nextInt(current.variables()); tries > 0; tries--) {
      int variable = inUse();
      int distance = 0;
      for (long[] words : signatures) {
        distance += Long.bitCount(words[variable] ^ Aig.word(words, literal));
      }
      int opposite = signatures.length * Long.SIZE - distance;
      if (variable != literal / 2 && Math.min(distance, opposite) < least) {
        least = Math.min(distance, opposite);
        best = 2 * variable + (opposite < distance ? 1 : 0);
      }
    }
    return best;
  }
}
