package org.modewright.tlsf.expansion;

import java.util.ArrayList;
import java.util.List;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.number.Quantity;
import org.modewright.core.phrase.English;
import org.modewright.tlsf.expansion.Value.Bus;
import org.modewright.tlsf.expansion.Value.Code;
import org.modewright.tlsf.expansion.Value.Logic;
import org.modewright.tlsf.expansion.Value.Whole;
import org.modewright.tlsf.parser.Extent;
import org.modewright.tlsf.text.Findings;

/**
 * TLSF's own {@code ==}: a formula where a bus takes part, and else whether the two are the same.
 */
final class Equality {
  private Equality() {}

  static Formula of(Value left, Value right, Connectives connectives, Extent extent) {
    if (left instanceof Code && !(right instanceof Code)) {
      return of(right, left, connectives, extent);
    }
    if (left.getClass() == right.getClass()
        && !(left instanceof Bus || left instanceof Value.Array)) {
      return Formulas.constant(left.equals(right));
    }
    List<Atom> bits = bits(left);
    if (bits != null && right instanceof Code code) {
      requireEqualWidths(left, bits.size(), right, code.width(), extent);
      return connectives.hasCode(bits, code.codes());
    }
    List<Atom> others = bits(right);
    if (bits == null || others == null) {
      throw new ExpansionException(
          "type",
          "This compares "
              + left.type()
              + " with "
              + right.type()
              + "."
              + advice(left, right)
              + advice(right, left),
          extent);
    }
    requireEqualWidths(left, bits.size(), right, others.size(), extent);
    List<Formula> pairs = new ArrayList<>();
    for (int i = 0; i < bits.size(); i++) {
      pairs.add(connectives.binary(Operator.IFF, bits.get(i), others.get(i)));
    }
    return connectives.junction(Operator.AND, pairs);
  }

  /** The position of an enum value among those of the signal. */
  static Quantity position(Value.Choice choice, Value value, Extent extent) {
    boolean named = value instanceof Value.Label || value instanceof Code;
    int position = named ? choice.names().indexOf(value.show()) : -1;
    if (position < 0) {
      throw new ExpansionException(
          "type",
          Findings.quote(value.show())
              + " is not a value of "
              + Findings.quote(choice.show())
              + ", which has "
              + English.list(choice.names())
              + ".",
          extent);
    }
    return Quantity.code(position, value.show());
  }

  /** The bits of a bus or of a single signal, or null. */
  private static List<Atom> bits(Value value) {
    if (value instanceof Bus bus) {
      return bus.bits();
    }
    return value instanceof Logic logic && logic.formula() instanceof Atom atom
        ? List.of(atom)
        : null;
  }

  private static String advice(Value signal, Value other) {
    if (signal instanceof Value.Array) {
      return " Pick an element, as in " + signal.show() + "[0].";
    }
    return other instanceof Whole && bits(signal) != null
        ? " A signal is a formula by itself: write " + signal.show() + " or !" + signal.show() + "."
        : "";
  }

  private static void requireEqualWidths(
      Value left, int width, Value right, int otherWidth, Extent extent) {
    if (width != otherWidth) {
      throw new ExpansionException(
          "type",
          "The widths differ: "
              + left.show()
              + " has "
              + width
              + (width == 1 ? " bit" : " bits")
              + " and "
              + right.show()
              + " has "
              + otherWidth
              + ".",
          extent);
    }
  }
}
