package org.modewright.core.shrink;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.CircuitBuilder;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.task.Cancellation;

/**
 * Sequences of inputs on which a circuit is simulated against the {@link ObligationMonitor}, 64 at
 * once. They reject most wrong circuits within a few steps. They prove nothing, and may even reject
 * a right one, as they judge liveness by the second half of a run.
 */
final class TestRuns {
  /** Leaves a loop of up to six steps the time to settle, and to come round a few times. */
  private static final int MIN_STEPS = 32;

  /** Lassos of a few steps expose most circuits that put an eventuality off for ever. */
  private static final int MAX_PERIOD = 6;

  /** Beyond this a run costs more than the exact check that it should spare. */
  private static final int MAX_STEPS = 256;

  /** The steps of the random runs from which a signal's signature is taken. */
  static final int SIGNATURE_WORDS = 4;

  /** The monitor's first two outputs. */
  private static final int RELEASING = 0;

  private static final int FORBIDDEN = 1;

  /** Up to 64 runs of one length, a bit for each. */
  private static final class Block {
    /** By step and input. */
    final long[][] inputs;

    long used;

    /** The runs that end in a loop. */
    long looping;

    Block(int steps, int inputCount) {
      inputs = new long[steps][inputCount];
    }
  }

  private final List<Atom> inputs;
  private final Aig monitor;
  private final long[] monitorWords;

  /** For each way to lose, the monitor's outputs: the finite predicate, then the infinite ones. */
  private final List<int[]> pairs = new ArrayList<>();

  /** The latest counterexamples come first, and the random runs last. */
  private final List<Block> blocks = new ArrayList<>();

  private final int predicates;
  private long[][] signatures = new long[SIGNATURE_WORDS][];

  /** Random runs that keep the assumptions with a right circuit, and are long enough for it. */
  TestRuns(
      Conformance conformance, Circuit signals, Aig right, int depth, SplittableRandom random) {
    ObligationMonitor obligations = conformance.obligations();
    inputs = signals.inputs();
    List<Formula> watched =
        new ArrayList<>(List.of(obligations.releasing(), obligations.forbidden()));
    for (ObligationMonitor.RabinPair pair : obligations.losing()) {
      pairs.add(
          IntStream.rangeClosed(0, pair.infinite().size()).map(i -> watched.size() + i).toArray());
      watched.add(pair.finite());
      watched.addAll(pair.infinite());
    }
    predicates = watched.size();
    Bdd assumed = conformance.of(obligations.fault()).not();
    watched.addAll(assumed.support());
    Map<Atom, Integer> variables = new HashMap<>();
    monitor = monitor(obligations, signals, watched, variables);
    monitorWords = new long[monitor.variables()];
    Block block = new Block(Math.min(MAX_STEPS, Math.max(MIN_STEPS, 2 * depth)), inputs.size());
    blocks.add(block);
    draw(block, right, new Sampler(assumed, variables), random);
    block.used = ~failures(right, block, 0, new Budget(0, Cancellation.create()));
  }

  /** Whether the circuit breaks no obligation on any of the runs. */
  boolean pass(Aig circuit, Budget budget) {
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      if ((failures(circuit, block, block.used, budget) & block.used) != 0) {
        return false;
      }
    }
    return true;
  }

  /** For a few steps, the word of each variable of the circuit that has just passed. */
  long[][] signatures() {
    return signatures.clone();
  }

  /** Adds a counterexample, as far as the right circuit passes it. */
  void add(Lasso lasso, Aig right, Budget budget) {
    int steps = lasso.stem().size();
    steps = lasso.loop().isEmpty() ? steps : Math.max(MIN_STEPS, 2 * (steps + lasso.loop().size()));
    if (blocks.size() == 1 || blocks.get(0).used == -1 || blocks.get(0).inputs.length < steps) {
      blocks.add(0, new Block(2 * Integer.highestOneBit(steps), inputs.size()));
    }
    Block block = blocks.get(0);
    long lane = Long.lowestOneBit(~block.used);
    for (int step = 0; step < block.inputs.length; step++) {
      for (int i = 0; i < inputs.size(); i++) {
        boolean on = lasso.at(step).contains(inputs.get(i));
        block.inputs[step][i] = on ? block.inputs[step][i] | lane : block.inputs[step][i] & ~lane;
      }
    }
    block.looping = lasso.loop().isEmpty() ? block.looping & ~lane : block.looping | lane;
    block.used |= lane & ~failures(right, block, 0, budget);
  }

  /** The obligations as a circuit that reads all signals. Notes the variable of each atom. */
  private static Aig monitor(
      ObligationMonitor obligations,
      Circuit signals,
      List<Formula> watched,
      Map<Atom, Integer> variables) {
    List<Atom> all = Stream.concat(signals.inputs().stream(), signals.outputs().stream()).toList();
    CircuitBuilder builder = new CircuitBuilder(all);
    Map<Atom, Integer> literals = new LinkedHashMap<>(Maps.toMap(all, builder::input));
    obligations.registers().keySet().forEach(register -> literals.put(register, builder.latch()));
    ToIntFunction<Formula> gates = builder.translator(literals::get);
    obligations
        .registers()
        .forEach(
            (register, next) -> builder.setNext(literals.get(register), gates.applyAsInt(next)));
    List<Integer> drivers = watched.stream().map(gates::applyAsInt).toList();
    Circuit circuit =
        builder.build(Collections.nCopies(drivers.size(), Atom.named("#watched")), drivers);
    for (int i = 0; i < watched.size(); i++) {
      if (watched.get(i) instanceof Atom atom) {
        variables.put(atom, circuit.drivers().get(i) / 2);
      }
    }
    return Aig.of(circuit);
  }

  /**
   * Where liveness matters, most runs soon repeat themselves, as far as the assumptions let them.
   */
  private void draw(Block block, Aig right, Sampler assumed, SplittableRandom random) {
    long[] lanesOfPeriod = new long[1 + MAX_PERIOD];
    boolean hasLiveness = pairs.stream().anyMatch(pair -> monitor.root(pair[0]) != Circuit.TRUE);
    for (int lane = 0; hasLiveness && lane < Long.SIZE; lane++) {
      lanesOfPeriod[Math.max(0, random.nextInt(-2, MAX_PERIOD + 1))] |= 1L << lane;
    }
    block.looping = hasLiveness ? ~lanesOfPeriod[0] : 0;
    long[] words = new long[right.variables()];
    for (int step = 0; step < block.inputs.length; step++) {
      long[] wanted = new long[inputs.size()];
      for (int i = 0; i < wanted.length; i++) {
        wanted[i] = Sampler.randomWord(random);
        for (int period = 1; step >= MAX_PERIOD && period <= MAX_PERIOD; period++) {
          wanted[i] ^= (wanted[i] ^ block.inputs[step - period][i]) & lanesOfPeriod[period];
        }
      }
      System.arraycopy(wanted, 0, monitorWords, 1, wanted.length);
      assumed.repair(monitorWords, 1 + wanted.length, ~block.looping & random.nextLong(), random);
      System.arraycopy(monitorWords, 1, block.inputs[step], 0, wanted.length);
      for (int i = 0; i < wanted.length && step >= block.inputs.length / 4; i++) {
        block.looping &= ~(wanted[i] ^ block.inputs[step][i]);
      }
      react(right, words, block.inputs[step]);
      advance(right, words);
      advance(monitor, monitorWords);
    }
  }

  /** The runs that the circuit fails; only some of them, once it fails one of the decisive. */
  private long failures(Aig circuit, Block block, long decisive, Budget budget) {
    long[] words = new long[circuit.variables()];
    Arrays.fill(monitorWords, 0, monitor.firstGate(), 0);
    long[] recurring = new long[predicates];
    long owing = -1;
    long failed = 0;
    int steps = block.inputs.length;
    for (int step = 0; step < steps && (failed & decisive) == 0; step++) {
      budget.spend(circuit.variables() + monitor.variables());
      react(circuit, words, block.inputs[step]);
      failed |= owing & Aig.word(monitorWords, monitor.root(FORBIDDEN));
      owing &= ~Aig.word(monitorWords, monitor.root(RELEASING));
      for (int i = 0; step >= steps / 2 && i < predicates; i++) {
        recurring[i] |= Aig.word(monitorWords, monitor.root(i));
      }
      // The first steps, and ever more distant ones: 1, 3, 7 and 15.
      if (step > 0 && step < 1 << SIGNATURE_WORDS && Integer.bitCount(step + 1) == 1) {
        signatures[Integer.numberOfTrailingZeros(step + 1) - 1] = words.clone();
      }
      advance(circuit, words);
      advance(monitor, monitorWords);
    }
    for (int i = 0; i < pairs.size() && (failed & decisive) == 0; i++) {
      int[] pair = pairs.get(i);
      long lost = owing & block.looping & ~recurring[pair[0]];
      for (int j = 1; j < pair.length; j++) {
        lost &= recurring[pair[j]];
      }
      failed |= lost;
    }
    return failed;
  }

  private void react(Aig circuit, long[] words, long[] step) {
    System.arraycopy(step, 0, words, 1, step.length);
    System.arraycopy(step, 0, monitorWords, 1, step.length);
    circuit.simulate(words);
    for (int i = 0; i < circuit.outputs(); i++) {
      monitorWords[1 + step.length + i] = Aig.word(words, circuit.root(i));
    }
    monitor.simulate(monitorWords);
  }

  private static void advance(Aig circuit, long[] words) {
    long[] next = new long[circuit.latches()];
    for (int i = 0; i < next.length; i++) {
      next[i] = Aig.word(words, circuit.root(circuit.outputs() + i));
    }
    System.arraycopy(next, 0, words, circuit.firstLatch(), next.length);
  }
}
