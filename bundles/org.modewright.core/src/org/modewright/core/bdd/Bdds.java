package org.modewright.core.bdd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.CapacityException;

/**
 * A family of BDDs over one order of variables. A BDD lives until a {@link Scope} releases it. Not
 * thread-safe.
 */
public final class Bdds {
  final NodeTable table = new NodeTable();
  final Operations operations;

  private final List<Bdd> handles = new ArrayList<>();
  private final Blocks blocks = new Blocks();
  private final Housekeeping housekeeping;

  /** By variable, and so with no entry 0. */
  private final List<Atom> atoms = new ArrayList<>(Arrays.asList((Atom) null));

  private final Map<Atom, Integer> variables = new HashMap<>();
  private final Function<Formula, Bdd> own = new Encoding(this, Map.of());
  private final Bdd zero = new Bdd(this, 0);
  private final Bdd one = new Bdd(this, 1);
  private List<Atom> order = List.of();
  private int orderVersion;

  /** A family that keeps this order. */
  public Bdds(List<Atom> order, Cancellation cancellation) {
    this(false, Housekeeping.FIRST_REORDERING, cancellation);
    order.forEach(atom -> declare(atom, table.variableCount()));
  }

  private Bdds(boolean reordering, int least, Cancellation cancellation) {
    operations = new Operations(table, cancellation);
    housekeeping =
        new Housekeeping(
            table,
            operations,
            handles,
            Optional.of(blocks).filter(unused -> reordering),
            least,
            cancellation);
  }

  /**
   * A family that starts with this order, and changes it by sifting whenever an operation begins.
   *
   * @param blocks the variables of each stay together, in their order
   */
  public static Bdds reordering(List<List<Atom>> blocks, Cancellation cancellation) {
    return reordering(
        blocks,
        cancellation,
        Integer.getInteger("modewright.reorderFrom", Housekeeping.FIRST_REORDERING));
  }

  static Bdds reordering(List<List<Atom>> blocks, Cancellation cancellation, int fromNodes) {
    Bdds bdds = new Bdds(true, fromNodes, cancellation);
    blocks.forEach(block -> bdds.add(block, bdds.table.variableCount()));
    return bdds;
  }

  /** Adds a block of new variables above all others. */
  public void addOnTop(List<Atom> block) {
    if (!block.isEmpty()) {
      add(block, 0);
    }
  }

  /** Lets sifting move the bits of a number as one, wherever they stand side by side. */
  public void noteNumber(List<Atom> bits) {
    blocks.addNumber(bits.stream().map(this::variable).toList());
  }

  /** The variables, from the top down, as they stand now. */
  public List<Atom> order() {
    if (orderVersion != table.orderVersion()) {
      orderVersion = table.orderVersion();
      Atom[] byLevel = new Atom[table.variableCount()];
      Arrays.setAll(byLevel, this::atomAt);
      order = List.of(byLevel);
    }
    return order;
  }

  public boolean has(Atom atom) {
    return variables.containsKey(atom);
  }

  /** Where the variable stands in the order. */
  public int position(Atom atom) {
    return table.levelOf(variable(atom));
  }

  /** A measure of the work done so far that, unlike time, is the same from run to run. */
  public long work() {
    return operations.steps();
  }

  /** Counts work that a caller has done on the nodes itself, so that a budget bounds it too. */
  public void charge(long steps) {
    operations.charge(steps);
  }

  /** How often the variables have been reordered. */
  public int reorderings() {
    return housekeeping.passes();
  }

  /** The result of work that is optional, or empty if it takes more than about that many steps. */
  public <T> Optional<T> within(long steps, Supplier<T> work) {
    long outer = operations.stepLimit();
    operations.stepLimit(Math.min(outer, work() + Math.min(steps, Long.MAX_VALUE / 2)));
    try {
      return Optional.of(work.get());
    } catch (CapacityException e) {
      if (work() > outer) {
        throw e;
      }
      return Optional.empty();
    } finally {
      operations.stepLimit(outer);
    }
  }

  /** Puts off sifting until so many more steps have been taken. */
  public void keepOrderFor(long steps) {
    housekeeping.postponeUntil(work() + steps);
  }

  /** Does work whose BDDs are short-lived, and so must not have the order fitted to them. */
  public <T> T keepingOrder(Supplier<T> work) {
    boolean before = housekeeping.freeze(true);
    try {
      return work.get();
    } finally {
      housekeeping.freeze(before);
    }
  }

  /**
   * Moves the variables side by side, in this order, if that makes the BDDs smaller. Sifting, which
   * moves one at a time, often misses that.
   */
  public void gather(List<Atom> members) {
    housekeeping.gather(members.stream().map(this::variable).toList());
  }

  /** The BDDs made from now on. */
  public Scope scope() {
    return new Scope(handles);
  }

  /** The result of the work, with all else that it made released. */
  public Bdd scoped(Supplier<Bdd> work) {
    Scope scope = scope();
    return scope.keep(work.get());
  }

  /** Applies the function, from the start, until nothing changes. */
  public Bdd fixedPoint(Bdd start, UnaryOperator<Bdd> function) {
    Scope scope = scope();
    for (Bdd current = start; ; ) {
      Bdd next = function.apply(current);
      boolean stable = next.equals(current);
      current = scope.keep(next);
      if (stable) {
        return current;
      }
    }
  }

  public Bdd constant(boolean value) {
    return value ? one : zero;
  }

  /** The BDD of a formula without temporal operators. */
  public Bdd of(Formula predicate) {
    return own.apply(predicate);
  }

  /** Encodes predicates in which the mapped atoms stand for BDDs. It remembers shared parts. */
  public Function<Formula, Bdd> encoder(Map<Atom, Bdd> atoms) {
    return new Encoding(this, atoms);
  }

  /**
   * Where the partial results are large they are made in the given order: put first what restricts.
   */
  public Bdd and(Collection<Bdd> operands) {
    return Junction.of(this, List.copyOf(operands), true);
  }

  public Bdd or(Collection<Bdd> operands) {
    return Junction.of(this, List.copyOf(operands), false);
  }

  /** The conjunction of the literals. */
  public Bdd cube(Map<Atom, Boolean> values) {
    long[] literals = new long[values.size()];
    int count = 0;
    for (Map.Entry<Atom, Boolean> each : values.entrySet()) {
      literals[count++] = 2L * position(each.getKey()) + (each.getValue() ? 1 : 0);
    }
    Arrays.sort(literals);
    int edge = 1;
    while (--count >= 0) {
      boolean on = literals[count] % 2 == 1;
      edge =
          table.node(table.variableAt((int) (literals[count] / 2)), on ? 0 : edge, on ? edge : 0);
    }
    return wrap(edge);
  }

  public Variables variables(Collection<Atom> members) {
    int[] numbers = new int[members.size()];
    int count = 0;
    for (Atom member : members) {
      numbers[count++] = variable(member);
    }
    return new Variables(numbers, table.variableCount(), operations.newTag());
  }

  /** Below so many nodes, nothing is worth saving. */
  int fewNodes() {
    return housekeeping.least();
  }

  int variable(Atom atom) {
    return Objects.requireNonNull(variables.get(atom), atom.name());
  }

  Atom atomAt(int level) {
    return atoms.get(table.variableAt(level));
  }

  /**
   * Runs an operation on the edges of live BDDs; if it makes many nodes, again after reordering.
   */
  Bdd compute(IntSupplier operation) {
    housekeeping.beforeOperation();
    for (int attempt = 0; ; attempt++) {
      operations.begin(housekeeping.allowance(attempt));
      try {
        return wrap(operation.getAsInt());
      } catch (Operations.Overflow e) {
        housekeeping.reorder();
      } finally {
        operations.begin(Long.MAX_VALUE);
      }
    }
  }

  /** Like {@link #compute}, but null if it makes more than about so many nodes. */
  Bdd attempt(long nodes, IntSupplier operation) {
    housekeeping.beforeOperation();
    operations.begin(table.used() + nodes);
    try {
      return wrap(operation.getAsInt());
    } catch (Operations.Overflow e) {
      return null;
    } finally {
      operations.begin(Long.MAX_VALUE);
    }
  }

  Bdd wrap(int edge) {
    if (edge < 2) {
      return constant(edge == 1);
    }
    Bdd handle = new Bdd(this, edge);
    handles.add(handle);
    return handle;
  }

  private void add(List<Atom> block, int level) {
    int[] members = new int[block.size()];
    for (int i = 0; i < members.length; i++) {
      members[i] = atoms.size();
      declare(block.get(i), level + i);
    }
    blocks.add(members);
  }

  private void declare(Atom atom, int level) {
    atoms.add(atom);
    variables.put(atom, table.addVariable(level));
  }
}
