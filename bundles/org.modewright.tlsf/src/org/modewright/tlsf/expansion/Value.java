package org.modewright.tlsf.expansion;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.number.Quantity;
import org.modewright.core.spec.Unbounded;

/** What an expression expands to. */
sealed interface Value {
  /** The most operators or members that are shown. */
  int SHOWN = 100;

  /** Its type, as messages name it. */
  String type();

  /** For messages and hovers; a large one is cut short. */
  String show();

  /** How many values it takes to compare it with another. */
  default long weight() {
    return 1;
  }

  record Whole(long number) implements Value {
    @Override
    public String type() {
      return "a number";
    }

    @Override
    public String show() {
      return String.valueOf(number);
    }

    // A record's own methods are linked at run time, which slows the start of every command.
    @Override
    public boolean equals(Object other) {
      return other instanceof Whole whole && whole.number == number;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(number);
    }
  }

  /** A decimal constant, or a number that depends on signals. */
  record Amount(Quantity quantity) implements Value {
    @Override
    public String type() {
      return quantity.isConstant() ? "a decimal number" : "a number that depends on signals";
    }

    @Override
    public String show() {
      return quantity.toString();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Amount amount && amount.show().equals(show());
    }

    @Override
    public int hashCode() {
      return show().hashCode();
    }
  }

  /** A {@code real} or {@code int} at some step, of which only the interval is known. */
  record Real(Unbounded signal, Quantity cell) implements Value {
    @Override
    public String type() {
      return "a number that depends on signals";
    }

    @Override
    public String show() {
      return cell.toString();
    }
  }

  /** An enum signal at some step, as the position of its value among the names. */
  record Choice(Quantity position, List<String> names) implements Value {
    @Override
    public String type() {
      return "an enum signal";
    }

    @Override
    public String show() {
      return position.toString();
    }
  }

  /** A number or enum value that a condition on signals picks. */
  record Conditional(Formula condition, Value then, Value otherwise) implements Value {
    @Override
    public String type() {
      return Numbers.isNumber(this) ? "a number that depends on signals" : then.type();
    }

    @Override
    public String show() {
      return "ite(...)";
    }
  }

  /** An enum value without a code, which any signal may list. */
  record Label(String name) implements Value {
    @Override
    public String type() {
      return "an enum value";
    }

    @Override
    public String show() {
      return name;
    }
  }

  /** An array of numbers or of enum signals. */
  record Array(String name, List<Value> elements) implements Value {
    @Override
    public String type() {
      return "an array";
    }

    @Override
    public String show() {
      return name;
    }
  }

  /**
   * A formula, which may be a constant or a single signal.
   *
   * @param bound whether a range has picked it from a set, so that {@code ==} with another such
   *     asks whether they are the same member
   */
  record Logic(Formula formula, boolean bound) implements Value {
    Logic(Formula formula) {
      this(formula, false);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Logic logic && logic.formula.equals(formula);
    }

    @Override
    public int hashCode() {
      return formula.hashCode();
    }

    @Override
    public String type() {
      return formula instanceof Atom ? "a single signal" : "a formula";
    }

    @Override
    public String show() {
      return formula.length() <= SHOWN
          ? formula.toString()
          : "a formula of length " + formula.length();
    }
  }

  /** A bus, or a signal of an enum type. Its name identifies it. */
  record Bus(String name, List<Atom> bits) implements Value {
    @Override
    public String type() {
      return "a bus";
    }

    @Override
    public String show() {
      return name;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Bus bus && bus.name.equals(name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  /** An enum value: its codes are equally long, and have 0, 1 or * for each bit from the first. */
  record Code(String name, List<String> codes) implements Value {
    int width() {
      return codes.get(0).length();
    }

    @Override
    public String type() {
      return "an enum value";
    }

    @Override
    public String show() {
      return name;
    }
  }

  /** A set of values of one type. */
  final class Members implements Value {
    private final List<Value> list;
    private Set<Value> lookup;
    private int hash;
    private final long weight;

    /** Takes distinct members, in the order in which a range runs through them. */
    Members(List<Value> list) {
      this.list = list;
      boolean nested = !list.isEmpty() && list.get(0) instanceof Members;
      weight = 1 + (nested ? list.stream().mapToLong(Value::weight).sum() : list.size());
    }

    @Override
    public long weight() {
      return weight;
    }

    List<Value> list() {
      return list;
    }

    boolean contains(Value value) {
      if (lookup == null) {
        lookup = new HashSet<>(list);
      }
      return lookup.contains(value);
    }

    @Override
    public String type() {
      return "a set";
    }

    @Override
    public String show() {
      return list.stream()
          .limit(SHOWN)
          .map(member -> member instanceof Members ? "{...}" : member.show())
          .collect(Collectors.joining(", ", "{", list.size() > SHOWN ? ", ...}" : "}"));
    }

    @Override
    public boolean equals(Object other) {
      return this == other
          || (other instanceof Members set
              && set.hashCode() == hashCode()
              && set.list.size() == list.size()
              && list.stream().allMatch(set::contains));
    }

    @Override
    public int hashCode() {
      if (hash == 0) {
        hash = (list.stream().mapToInt(Value::hashCode).sum() * 31) | 1;
      }
      return hash;
    }
  }
}
