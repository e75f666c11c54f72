package org.modewright.core.bdd;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.CapacityException;

/** A family of BDDs over one fixed order of variables. Not thread-safe. */
public final class Bdds {
  /** Below this, collecting garbage costs more than it saves. */
  private static final int FIRST_COLLECTION = 1 << 22;

  final NodeTable table;
  final Operations operations;

  private final List<Atom> order;
  private final Map<Atom, Integer> variables = new HashMap<>();
  private final Function<Formula, Bdd> own = new Encoding(this, atom -> literal(atom, true));
  private final List<WeakReference<Bdd>> handles = new ArrayList<>();
  private final Bdd zero = new Bdd(this, 0);
  private final Bdd one = new Bdd(this, 1);
  private int nextCollection;
  private int nextPruning;

  public Bdds(List<Atom> order, Cancellation cancellation) {
    this(order, cancellation, FIRST_COLLECTION);
  }

  Bdds(List<Atom> order, Cancellation cancellation, int firstCollection) {
    nextCollection = firstCollection;
    nextPruning = firstCollection / 4;
    this.order = List.copyOf(order);
    order.forEach(atom -> variables.put(atom, variables.size()));
    table = new NodeTable(order.size(), cancellation);
    operations = new Operations(table);
  }

  /** The variables, from the top down. */
  public List<Atom> order() {
    return order;
  }

  public boolean has(Atom atom) {
    return variables.containsKey(atom);
  }

  /** Where the variable stands in the order. */
  public int position(Atom atom) {
    return Objects.requireNonNull(variables.get(atom), atom.name());
  }

  /** A measure of the work done so far that, unlike time, hardly varies from run to run. */
  public long work() {
    return table.steps();
  }

  /** The result of work that is optional, or empty if it takes more than about that many steps. */
  public <T> Optional<T> within(long steps, Supplier<T> work) {
    long outer = table.limit();
    table.limit(Math.min(outer, table.steps() + steps));
    try {
      return Optional.of(work.get());
    } catch (CapacityException e) {
      if (table.steps() > outer) {
        throw e;
      }
      return Optional.empty();
    } finally {
      table.limit(outer);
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
    return new Encoding(
        this, atom -> atoms.containsKey(atom) ? atoms.get(atom).node() : literal(atom, true));
  }

  public Bdd and(Collection<Bdd> operands) {
    return junction(operands, true);
  }

  public Bdd or(Collection<Bdd> operands) {
    return junction(operands, false);
  }

  /** The conjunction of the literals. */
  public Bdd cube(Map<Atom, Boolean> values) {
    int[] literals =
        values.entrySet().stream()
            .mapToInt(each -> literal(each.getKey(), each.getValue()))
            .toArray();
    return wrap(new Junction(table, true).of(literals));
  }

  public Variables variables(Collection<Atom> atoms) {
    BitSet members = new BitSet();
    atoms.forEach(atom -> members.set(position(atom)));
    return new Variables(members, operations.newTag());
  }

  int literal(Atom atom, boolean value) {
    return table.node(position(atom), value ? 0 : 1, value ? 1 : 0);
  }

  /** Hands out the result of an operation; any node without a handle may be freed meanwhile. */
  Bdd wrap(int node) {
    table.endOperation();
    Bdd handle = protect(node);
    if (table.used() > nextCollection) {
      collect();
    }
    return handle;
  }

  /** Hands out a node, which then lives as long as its handle. */
  Bdd protect(int node) {
    if (node < 2) {
      return constant(node == 1);
    }
    if (handles.size() > nextPruning) {
      handles.removeIf(reference -> reference.refersTo(null));
      nextPruning = Math.max(nextPruning, 2 * handles.size());
    }
    Bdd handle = new Bdd(this, node);
    handles.add(new WeakReference<>(handle));
    return handle;
  }

  private void collect() {
    // Only a collection of the JVM's own reveals which handles are dead.
    System.gc();
    table.collect(
        handles.stream()
            .map(WeakReference::get)
            .filter(Objects::nonNull)
            .mapToInt(Bdd::node)
            .toArray());
    operations.forget();
    nextCollection = Math.max(2 * table.used(), table.capacity() / 4 * 3);
  }

  private Bdd junction(Collection<Bdd> operands, boolean conjunction) {
    int[] nodes = new int[operands.size()];
    int count = 0;
    for (Bdd operand : operands) {
      nodes[count++] = operand.node();
    }
    return wrap(new Junction(table, conjunction).of(nodes));
  }
}
