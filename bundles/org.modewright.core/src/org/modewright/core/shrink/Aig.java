package org.modewright.core.shrink;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewright.core.circuit.Circuit;

/**
 * A {@link Circuit} as arrays, for searches that try many thousands. It has the same literals, but
 * a latch keeps its number when it is no longer read. Immutable.
 */
final class Aig {
  private final int inputs;
  private final int latches;

  /** By variable, the operands of each gate. */
  private final int[] left;

  private final int[] right;

  /** The literal of each output, then what each latch is set to: false if it is not in use. */
  private final int[] roots;

  /** By variable, the one that it was made from in the graph before the last change. */
  private final int[] origins;

  private Aig(int inputs, int latches, int[] left, int[] right, int[] roots, int[] origins) {
    this.inputs = inputs;
    this.latches = latches;
    this.left = left;
    this.right = right;
    this.roots = roots;
    this.origins = origins;
  }

  static Aig of(Circuit circuit) {
    int[] left = new int[1 + circuit.variables()];
    int[] right = new int[left.length];
    int variable = circuit.gateLiteral(0) / 2;
    for (Circuit.Gate gate : circuit.gates()) {
      left[variable] = gate.left();
      right[variable++] = gate.right();
    }
    int[] roots =
        Stream.concat(circuit.drivers().stream(), circuit.latches().stream())
            .mapToInt(root -> root)
            .toArray();
    return new Aig(
            circuit.inputs().size(), circuit.latches().size(), left, right, roots, new int[0])
        .with(0, Circuit.FALSE)
        .orElseThrow();
  }

  /** The circuit of the latches in use, with the signals of the given one. */
  Circuit toCircuit(Circuit signals) {
    int[] literals = new int[variables()];
    int count = 0;
    for (int variable = 0; variable < variables(); variable++) {
      literals[variable] = variable == 0 || isInUse(variable) ? 2 * count++ : Circuit.FALSE;
    }
    IntFunction<Integer> mapped = literal -> literals[literal / 2] ^ (literal & 1);
    return new Circuit(
        signals.inputs(),
        signals.outputs(),
        latchesInUse().map(latch -> roots[outputs() + latch]).mapToObj(mapped).toList(),
        IntStream.range(firstGate(), variables())
            .mapToObj(gate -> new Circuit.Gate(mapped.apply(left[gate]), mapped.apply(right[gate])))
            .toList(),
        Arrays.stream(roots, 0, outputs()).mapToObj(mapped).toList());
  }

  int inputs() {
    return inputs;
  }

  int outputs() {
    return roots.length - latches;
  }

  int latches() {
    return latches;
  }

  int firstLatch() {
    return 1 + inputs;
  }

  int firstGate() {
    return 1 + inputs + latches;
  }

  /** How many there are, the constant included. */
  int variables() {
    return left.length;
  }

  int left(int gate) {
    return left[gate];
  }

  int right(int gate) {
    return right[gate];
  }

  int roots() {
    return roots.length;
  }

  int root(int index) {
    return roots[index];
  }

  int origin(int variable) {
    return origins[variable];
  }

  /** False only for a latch that nothing reads. */
  boolean isInUse(int variable) {
    return variable < firstLatch()
        || variable >= firstGate()
        || roots[outputs() + variable - firstLatch()] != Circuit.FALSE;
  }

  IntStream latchesInUse() {
    return IntStream.range(0, latches).filter(latch -> isInUse(firstLatch() + latch));
  }

  /** Gates plus latches in use. */
  int size() {
    int size = variables() - firstGate();
    for (int root = outputs(); root < roots.length; root++) {
      size += roots[root] == Circuit.FALSE ? 0 : 1;
    }
    return size;
  }

  /** By variable, whether a path of gates leads to it from one in the range, or it is one. */
  boolean[] reading(int from, int to) {
    boolean[] reads = new boolean[variables()];
    Arrays.fill(reads, from, to, true);
    for (int gate = Math.max(to, firstGate()); gate < reads.length; gate++) {
      reads[gate] = reads[left[gate] >> 1] || reads[right[gate] >> 1];
    }
    return reads;
  }

  boolean outputsReadInputs() {
    boolean[] reads = reading(1, firstLatch());
    return Arrays.stream(roots, 0, outputs()).anyMatch(driver -> reads[driver / 2]);
  }

  /** Computes the word of each gate from those of the inputs and latches: 64 cases at once. */
  void simulate(long[] words) {
    for (int gate = firstGate(); gate < left.length; gate++) {
      int one = left[gate];
      int other = right[gate];
      words[gate] = (words[one >> 1] ^ -(one & 1)) & (words[other >> 1] ^ -(other & 1));
    }
  }

  static long word(long[] words, int literal) {
    return words[literal >> 1] ^ -(literal & 1);
  }

  /** The literal that the added gate with this index has in a change. */
  int added(int index) {
    return 2 * (variables() + index);
  }

  /**
   * The graph in which the literal takes the variable's place; empty if gates would form a cycle.
   *
   * @param gates the operands, two each, of gates that are {@link #added}
   */
  Optional<Aig> with(int variable, int literal, int... gates) {
    return new Rebuild(variable, literal, gates).of(roots);
  }

  /** The same where only one root changes. */
  Optional<Aig> withRoot(int index, int literal, int... gates) {
    int[] changed = roots.clone();
    changed[index] = literal;
    return new Rebuild(0, Circuit.FALSE, gates).of(changed);
  }

  /** Copies what the outputs depend on, folds constants and shares equal gates. */
  private final class Rebuild {
    private static final int UNSEEN = -1;
    private static final int OPEN = -2;

    private final int replaced;
    private final int replacement;
    private final int[] gates;
    private final int[] copies;
    private final int[] newLeft;
    private final int[] newRight;
    private final int[] newOrigins;
    private final int[] table;
    private final int[] read = new int[latches];
    private int[] oldRoots = roots;
    private int readCount;
    private int count = firstGate();
    private boolean folded;
    private boolean cyclic;

    Rebuild(int replaced, int replacement, int[] gates) {
      this.replaced = replaced;
      this.replacement = replacement;
      this.gates = gates;
      copies = new int[variables() + gates.length / 2];
      Arrays.fill(copies, 1, copies.length, UNSEEN);
      newLeft = new int[copies.length];
      newRight = new int[copies.length];
      newOrigins = new int[copies.length];
      table = new int[4 * Integer.highestOneBit(copies.length)];
    }

    Optional<Aig> of(int[] from) {
      oldRoots = from;
      int[] newRoots = new int[from.length];
      for (int root = 0; root < outputs(); root++) {
        newRoots[root] = copy(from[root]);
      }
      for (int i = 0; i < readCount; i++) {
        newRoots[read[i]] = copy(from[read[i]]);
        folded |= newRoots[read[i]] == Circuit.FALSE;
      }
      if (cyclic) {
        return Optional.empty();
      }
      Aig result =
          new Aig(
              inputs,
              latches,
              Arrays.copyOf(newLeft, count),
              Arrays.copyOf(newRight, count),
              newRoots,
              newOrigins);
      if (!folded) {
        return Optional.of(result);
      }
      // A gate that folded may have left its operands unread.
      Aig clean = result.with(0, Circuit.FALSE).orElseThrow();
      for (int gate = firstGate(); gate < clean.variables(); gate++) {
        clean.origins[gate] = newOrigins[clean.origins[gate]];
      }
      return Optional.of(clean);
    }

    private int copy(int literal) {
      int variable = literal >> 1;
      if (copies[variable] == UNSEEN) {
        copies[variable] = OPEN;
        copies[variable] = variable == replaced ? copy(replacement) : copyOf(variable);
      } else if (copies[variable] == OPEN) {
        cyclic = true;
        return Circuit.FALSE;
      }
      return copies[variable] ^ (literal & 1);
    }

    private int copyOf(int variable) {
      if (variable >= variables()) {
        int at = 2 * (variable - variables());
        return and(copy(gates[at]), copy(gates[at + 1]), variable);
      }
      if (variable >= firstGate()) {
        return and(copy(left[variable]), copy(right[variable]), variable);
      }
      if (variable >= firstLatch()) {
        int root = outputs() + variable - firstLatch();
        if (oldRoots[root] == Circuit.FALSE || oldRoots[root] == 2 * variable) {
          return Circuit.FALSE;
        }
        read[readCount++] = root;
      }
      return 2 * variable;
    }

    private int and(int one, int other, int origin) {
      int low = Math.min(one, other);
      int high = Math.max(one, other);
      if (low == Circuit.FALSE || low == (high ^ 1)) {
        folded = true;
        return Circuit.FALSE;
      }
      if (low == Circuit.TRUE || low == high) {
        return high;
      }
      int slot = ((high * 0x9E3779B1 + low * 0x85EBCA6B) >>> 8) & (table.length - 1);
      for (; table[slot] != 0; slot = (slot + 1) & (table.length - 1)) {
        if (newLeft[table[slot]] == high && newRight[table[slot]] == low) {
          return 2 * table[slot];
        }
      }
      table[slot] = count;
      newLeft[count] = high;
      newRight[count] = low;
      newOrigins[count] = origin;
      return 2 * count++;
    }
  }
}
