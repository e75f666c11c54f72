package org.modewright.controller.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;

/**
 * Writes conjunctions, disjunctions and negations as HOA labels. A label that would be very long
 * names its parts with aliases, since it repeats them many times; most files need none.
 */
final class HoaLabels {

  /** In symbols. Some tools read no aliases, so only a label that may be exponential gets them. */
  private static final int LONGEST_PLAIN_LABEL = 2000;

  /** A shorter part is no longer than an alias's name and definition. */
  private static final int LONGEST_PLAIN_PART = 12;

  private final Map<Atom, Integer> propositions = new HashMap<>();
  private final Map<Formula, String> aliases = new HashMap<>();
  private final StringBuilder definitions = new StringBuilder();

  HoaLabels(List<Atom> atoms) {
    atoms.forEach(atom -> propositions.put(atom, propositions.size()));
  }

  String of(Formula label) {
    return text(label, label.length() > LONGEST_PLAIN_LABEL);
  }

  /** The header's lines for the aliases so far. */
  CharSequence definitions() {
    return definitions;
  }

  private String text(Formula label, boolean abbreviated) {
    if (label.isConstant()) {
      return label.isTrue() ? "t" : "f";
    }
    if (label instanceof Atom atom) {
      return propositions.get(atom).toString();
    }
    if (label.is(Operator.NOT)) {
      Formula negated = label.operand(0);
      if (abbreviated && negated.length() > LONGEST_PLAIN_PART) {
        return "!" + alias(negated);
      }
      return negated instanceof Atom
          ? "!" + text(negated, false)
          : "!(" + text(negated, false) + ")";
    }
    List<String> operands = new ArrayList<>();
    for (Formula operand : label.operands()) {
      if (abbreviated && operand.length() > LONGEST_PLAIN_PART) {
        operands.add(alias(operand));
      } else if (label.is(Operator.AND) && operand.is(Operator.OR)) {
        operands.add("(" + text(operand, false) + ")");
      } else {
        operands.add(text(operand, false));
      }
    }
    return String.join(label.is(Operator.AND) ? "&" : " | ", operands);
  }

  private String alias(Formula part) {
    if (!aliases.containsKey(part)) {
      String meaning = text(part, true);
      aliases.put(part, "@p" + aliases.size());
      definitions.append("Alias: " + aliases.get(part) + " " + meaning + "\n");
    }
    return aliases.get(part);
  }
}
