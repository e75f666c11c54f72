package org.modewright.core.shrink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.circuit.Circuit;

/**
 * Makes a circuit smaller without changing its outputs or its latches' values where they matter.
 * Each move writes a gate or latch anew from the others, with up to two gates, and need agree with
 * it only on the samples at which it is observable (Lee et al., "A simulation-guided paradigm for
 * logic synthesis and verification", 2022). Moves that gain nothing, or lose a gate, lead out of
 * local minima as in simulated annealing. BDDs prove a run of moves, or yield further samples.
 */
final class Resubstitution {
  /** The search starts with 64 random samples for every so many variables, and 128 more. */
  private static final int VARIABLES_PER_WORD = 16;

  /** Counterexamples then take the place of older samples, since each word slows each move. */
  private static final int MAX_WORDS = 48;

  /** A few samples of a failure also catch its neighbours; a whole word would slow every move. */
  private static final int SAMPLES_PER_FAILURE = 8;

  /** How often a move may lose a gate, at first. It falls to nothing as the budget is spent. */
  private static final double HEAT = 0.1;

  /** The pairs of so many operands are tried, which keeps a move linear in the circuit. */
  private static final int MAX_OPERANDS = 40;

  /** What a move costs for each variable, in operations on words, besides simulating. */
  private static final int MOVE_COST = 16;

  private static final int NONE = -1;

  /** The functions that must be kept, on a superset of the care set. */
  private record Reference(Bdd domain, List<Bdd> roots) {}

  private final GateFunctions functions;
  private final Bdd care;
  private final Sampler careSampler;
  private final boolean moore;
  private final SplittableRandom random;

  /** Words of samples, each with the word of every input and latch. */
  private final List<long[]> samples = new ArrayList<>();

  /** Where the next counterexample goes, counted in samples. */
  private int learnt;

  private Aig current;

  /** By variable, its value in each sample. */
  private long[][] values = new long[0][];

  /** The samples need fit only where care holds, a function of the inputs and latches. */
  Resubstitution(
      GateFunctions functions, Bdd care, boolean moore, SplittableRandom random, Aig start) {
    this.functions = functions;
    this.care = care;
    this.moore = moore;
    this.random = random;
    current = start;
    careSampler = new Sampler(care, functions.variables());
    while (samples.size() < Math.min(2 + start.variables() / VARIABLES_PER_WORD, MAX_WORDS / 2)) {
      samples.add(draw(careSampler));
    }
    learnt = Long.SIZE * samples.size();
  }

  /** The smallest circuit found. The proofs draw on a budget of their own. */
  Aig improve(Budget moving, Budget proving) {
    Aig start = current;
    Aig best = start;
    Bdds bdds = care.owner();
    Optional<Reference> reference = reference(start, proving);
    double whole = moving.left();
    // The circuits since the last that was proved, which is the first.
    List<Aig> trail = new ArrayList<>(List.of(start));
    int stretch = SAMPLES_PER_FAILURE;
    simulate(start, new boolean[0]);
    while (reference.isPresent() && best.size() > 0 && !(moving.isSpent() && trail.size() == 1)) {
      while (trail.size() <= stretch && !moving.isSpent() && current.size() > 0) {
        if (move(random.nextDouble() < HEAT * moving.left() / whole, moving)) {
          trail.add(current);
        }
      }
      Scope scope = bdds.scope();
      Optional<Bdd> wrong = proving.attempt(bdds, () -> difference(reference.get()));
      if (wrong.isEmpty()) {
        break;
      }
      if (wrong.get().isFalse()) {
        best = current.size() < best.size() ? current : best;
        trail = new ArrayList<>(List.of(current));
        stretch = Math.min(2 * stretch, 4 * current.variables());
      } else {
        long[] word = learn(wrong.get());
        int right = 1;
        while (right < trail.size() - 1 && agree(start, trail.get(right), word)) {
          right++;
        }
        trail.subList(right, trail.size()).clear();
        stretch = Math.max(right + SAMPLES_PER_FAILURE, stretch / 2);
        simulate(trail.get(right - 1), new boolean[0]);
        proving.spend((long) current.variables() * (right + samples.size()));
      }
      scope.keepOnly();
    }
    return best;
  }

  /**
   * On states that never occur a gate may have a huge BDD, and on the others it may take on that of
   * the care set. So proofs go the way that is cheaper for the start.
   */
  private Optional<Reference> reference(Aig start, Budget budget) {
    Optional<Reference> cheapest = Optional.empty();
    long least = budget.left() / 4;
    for (Bdd domain : List.of(care.owner().constant(true), care)) {
      Budget part = budget.part(least);
      Optional<List<Bdd>> roots = part.attempt(care.owner(), () -> functions.roots(start, domain));
      if (roots.isPresent()) {
        cheapest = Optional.of(new Reference(domain, roots.get()));
        least -= part.left();
      }
    }
    return cheapest;
  }

  private Bdd difference(Reference reference) {
    List<Bdd> wanted = reference.roots();
    List<Bdd> found = functions.roots(current, reference.domain());
    for (int root = 0; root < found.size(); root++) {
      if (matters(current, root) && !found.get(root).equals(wanted.get(root))) {
        Bdd wrong = care.and(found.get(root)).iff(care.and(wanted.get(root))).not();
        if (!wrong.isFalse()) {
          return wrong;
        }
      }
    }
    return care.owner().constant(false);
  }

  private static boolean matters(Aig circuit, int root) {
    return root < circuit.outputs() || circuit.root(root) != Circuit.FALSE;
  }

  /** Adds a few of the solutions to the samples, and returns a word of them. */
  private long[] learn(Bdd wrong) {
    long[] word = draw(new Sampler(wrong, functions.variables()));
    int position = learnt % Long.SIZE;
    int index = learnt / Long.SIZE % MAX_WORDS;
    if (index == samples.size()) {
      samples.add(draw(careSampler));
    }
    long lanes = ((1L << SAMPLES_PER_FAILURE) - 1) << position;
    long[] old = samples.get(index);
    Arrays.setAll(old, variable -> (old[variable] & ~lanes) | (word[variable] & lanes));
    learnt += SAMPLES_PER_FAILURE;
    return word;
  }

  private long[] draw(Sampler sampler) {
    long[] word = new long[current.firstGate()];
    Arrays.setAll(word, variable -> variable == 0 ? 0 : Sampler.randomWord(random));
    long most = random.nextLong();
    most |= random.nextLong();
    sampler.repair(word, word.length, most, random);
    return word;
  }

  private static boolean agree(Aig start, Aig circuit, long[] word) {
    long[] wanted = Arrays.copyOf(word, start.variables());
    long[] found = Arrays.copyOf(word, circuit.variables());
    start.simulate(wanted);
    circuit.simulate(found);
    return IntStream.range(0, start.roots())
        .filter(root -> matters(circuit, root))
        .allMatch(
            root -> Aig.word(wanted, start.root(root)) == Aig.word(found, circuit.root(root)));
  }

  /** Goes on with the circuit. Gates that come from unchanged ones keep their values. */
  private void simulate(Aig circuit, boolean[] changed) {
    long[][] old = values;
    values = Arrays.copyOf(old, circuit.variables());
    for (int variable = 0; changed.length == 0 && variable < circuit.firstGate(); variable++) {
      values[variable] = new long[samples.size()];
      for (int i = 0; i < samples.size(); i++) {
        values[variable][i] = samples.get(i)[variable];
      }
    }
    for (int gate = circuit.firstGate(); gate < values.length; gate++) {
      int origin = circuit.origin(gate);
      values[gate] =
          origin < changed.length && !changed[origin]
              ? old[origin]
              : and(values, circuit.left(gate), circuit.right(gate));
    }
    current = circuit;
  }

  /** Tries to write one gate or latch anew. */
  private boolean move(boolean mayLose, Budget budget) {
    int target = random.nextInt(current.firstLatch(), current.variables());
    budget.spend(1);
    if (!current.isInUse(target)) {
      return false;
    }
    boolean[] after = current.reading(target, target + 1);
    long[] observable = observable(target, after, budget);
    int[] divisors = divisors(target, after);
    long[] on = masked(observable, 2 * target);
    long[] off = masked(observable, 2 * target + 1);
    budget.spend((long) MOVE_COST * values.length);
    int[][] covering = {covering(divisors, on), covering(divisors, off)};
    Optional<Aig> changed = withoutGate(target, covering, on, off);
    for (int side = random.nextInt(2), tries = 2;
        changed.isEmpty() && tries > 0;
        side ^= 1, tries--) {
      int[] pair = mayLose ? new int[0] : pair(covering[side], side == 0 ? off : on, target);
      if (pair.length > 0) {
        changed = current.with(target, current.added(0) ^ side, pair);
      }
    }
    for (int side = random.nextInt(2), tries = 2;
        changed.isEmpty() && tries > 0;
        side ^= 1, tries--) {
      if (covering[side].length > 0) {
        budget.spend((long) MOVE_COST * values.length / 2);
        changed =
            withTwoGates(
                target, side, covering[side], divisors, side == 0 ? off : on, side == 0 ? on : off);
      }
    }
    if (changed.isEmpty() || changed.get().size() > current.size() + (mayLose ? 1 : 0)) {
      return false;
    }
    simulate(changed.get(), after);
    return true;
  }

  /** The samples at which flipping the variable changes an output or a latch. */
  private long[] observable(int variable, boolean[] after, Budget budget) {
    long[][] flipped = values.clone();
    flipped[variable] = and(values, 2 * variable + 1, Circuit.TRUE);
    int simulated = 1;
    for (int gate = Math.max(variable + 1, current.firstGate()); gate < after.length; gate++) {
      if (after[gate]) {
        flipped[gate] = and(flipped, current.left(gate), current.right(gate));
        simulated++;
      }
    }
    long[] observable = new long[samples.size()];
    for (int root = 0; root < current.roots(); root++) {
      int read = current.root(root) >> 1;
      for (int i = 0; after[read] && i < observable.length; i++) {
        observable[i] |= flipped[read][i] ^ values[read][i];
      }
    }
    budget.spend(2L * simulated * (MOVE_COST + observable.length));
    return observable;
  }

  /** The variables that the target may read, from a random one on. */
  private int[] divisors(int target, boolean[] after) {
    // What reads no input may be what an output of a Moore machine is made of.
    boolean[] late = moore ? current.reading(1, current.firstLatch()) : after;
    int[] divisors = new int[after.length];
    int count = 0;
    for (int i = 0, variable = random.nextInt(after.length); i < after.length; i++) {
      variable = variable + 1 == after.length ? 0 : variable + 1;
      if (variable > 0
          && !after[variable]
          && current.isInUse(variable)
          && (late[target] || !late[variable])) {
        divisors[count++] = variable;
      }
    }
    return Arrays.copyOf(divisors, count);
  }

  /** The literals of the divisors that are on at all of the samples. */
  private int[] covering(int[] divisors, long[] wanted) {
    int[] literals = new int[2 * divisors.length];
    int count = 0;
    for (int divisor : divisors) {
      for (int literal = 2 * divisor; literal <= 2 * divisor + 1; literal++) {
        if (avoids(literal ^ 1, Circuit.TRUE, wanted)) {
          literals[count++] = literal;
        }
      }
    }
    return Arrays.copyOf(literals, count);
  }

  private Optional<Aig> withoutGate(int target, int[][] covering, long[] on, long[] off) {
    int found = avoids(Circuit.TRUE, Circuit.TRUE, on) ? Circuit.FALSE : NONE;
    found = found == NONE && avoids(Circuit.TRUE, Circuit.TRUE, off) ? Circuit.TRUE : found;
    for (int i = 0; found == NONE && i < covering[0].length; i++) {
      found = avoids(covering[0][i], Circuit.TRUE, off) ? covering[0][i] : NONE;
    }
    return found == NONE ? Optional.empty() : current.with(target, found);
  }

  /** The target, negated if side is 1, as {@code a && b && c} or {@code a && (b || c)}. */
  private Optional<Aig> withTwoGates(
      int target, int side, int[] covering, int[] divisors, long[] unwanted, long[] wanted) {
    int first = covering[random.nextInt(covering.length)];
    long[] left = masked(unwanted, first);
    for (int inner = random.nextInt(2), tries = 2; tries > 0; inner ^= 1, tries--) {
      int[] pair =
          inner == 0
              ? pair(covering, left, first / 2)
              : pair(
                  covering(divisors, left),
                  wanted,
                  (first == operand(target, 0) ? operand(target, 1) : operand(target, 0)) / 2);
      if (pair.length > 0) {
        return current.with(
            target, current.added(1) ^ side, pair[0], pair[1], first, current.added(0) ^ inner);
      }
    }
    return Optional.empty();
  }

  private int operand(int gate, int index) {
    return index == 0 ? current.left(gate) : current.right(gate);
  }

  /** Two literals that are never both on at the samples, other than those that the gate has. */
  private int[] pair(int[] literals, long[] unwanted, int gate) {
    for (int i = 1; i < Math.min(literals.length, MAX_OPERANDS); i++) {
      for (int j = 0; j < i; j++) {
        if (avoids(literals[i], literals[j], unwanted)
            && (Math.max(literals[i], literals[j]) != current.left(gate)
                || Math.min(literals[i], literals[j]) != current.right(gate))) {
          return new int[] {literals[i], literals[j]};
        }
      }
    }
    return new int[0];
  }

  /** Whether at none of the samples both literals are on. */
  private boolean avoids(int one, int other, long[] unwanted) {
    long[] first = values[one >> 1];
    long[] second = values[other >> 1];
    for (int i = 0; i < unwanted.length; i++) {
      if (((first[i] ^ -(one & 1)) & (second[i] ^ -(other & 1)) & unwanted[i]) != 0) {
        return false;
      }
    }
    return true;
  }

  private long[] masked(long[] mask, int literal) {
    long[] result = new long[mask.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = mask[i] & (values[literal >> 1][i] ^ -(literal & 1));
    }
    return result;
  }

  private static long[] and(long[][] values, int one, int other) {
    long[] first = values[one >> 1];
    long[] second = values[other >> 1];
    long[] result = new long[first.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = (first[i] ^ -(one & 1)) & (second[i] ^ -(other & 1));
    }
    return result;
  }
}
