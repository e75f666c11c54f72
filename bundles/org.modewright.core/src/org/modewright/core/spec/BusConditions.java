package org.modewright.core.spec;

import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;

/**
 * Finds the conditions that are cheaper to remember than their bits: {@code pressure > 200} takes
 * one register where the pressure takes eleven. Any choice here is correct.
 */
public final class BusConditions {
  private static final String SEVERAL = "";

  /**
   * Conditions across signals hide how they bear on one another, so they must save this many times
   * their number.
   */
  private static final int SAVING_ACROSS_SIGNALS = 8;

  /** The name of the group that each bit is in. */
  private final Map<Atom, String> groups;

  private final Map<Formula, String> subjects = new HashMap<>();
  private final Map<String, Set<Formula>> conditions = new HashMap<>();

  private BusConditions(Specification specification, Map<Atom, String> groups) {
    this.groups = groups;
    for (Requirement requirement :
        groups.isEmpty() ? List.<Requirement>of() : specification.requirements()) {
      Formula formula = requirement.formula();
      // What holds of each step by itself is never remembered.
      if (!(formula.is(Operator.GLOBALLY) ? formula.operand(0) : formula).isPredicate()) {
        subject(formula);
      }
    }
  }

  /**
   * The largest parts that speak of one bus alone, for each bus that has fewer of them than bits.
   * Likewise those that speak of inputs alone, if they are far fewer than their inputs.
   */
  public static Set<Formula> of(Specification specification) {
    Map<Atom, String> buses = new HashMap<>();
    Map<String, Integer> widths = new HashMap<>();
    for (Signal signal : specification.signals()) {
      List<Atom> bits = signal.atoms();
      if (bits.size() > 2) {
        bits.forEach(bit -> buses.put(bit, signal.name()));
        widths.put(signal.name(), bits.size());
      }
    }
    Set<Formula> cheaper = new HashSet<>();
    new BusConditions(specification, buses)
        .conditions.forEach(
            (bus, found) -> {
              if (found.size() < widths.get(bus)) {
                cheaper.addAll(found);
              }
            });
    List<Atom> inputs = specification.inputAtoms();
    if (inputs.size() > SAVING_ACROSS_SIGNALS) {
      for (Set<Formula> found :
          new BusConditions(specification, Maps.toMap(inputs, unused -> "inputs"))
              .conditions.values()) {
        if (SAVING_ACROSS_SIGNALS * found.size() < Parts.atoms(found).size()) {
          cheaper.addAll(found);
        }
      }
    }
    return cheaper;
  }

  /** The one group that a predicate speaks of. */
  private String subject(Formula formula) {
    if (formula.height() == 0) {
      return groups.getOrDefault(formula, SEVERAL);
    }
    String subject = subjects.get(formula);
    if (subject == null) {
      List<Formula> parts = formula.parts();
      subject = formula.isPredicate() ? subject(parts.get(0)) : SEVERAL;
      for (Formula part : parts) {
        subject = subject(part).equals(subject) ? subject : SEVERAL;
      }
      if (subject.equals(SEVERAL)) {
        parts.forEach(this::note);
      }
      subjects.put(formula, subject);
    }
    return subject;
  }

  private void note(Formula part) {
    String group = subject(part);
    if (!group.equals(SEVERAL)) {
      conditions
          .computeIfAbsent(group, unused -> new HashSet<>())
          .add(part.is(Operator.NOT) ? part.operand(0) : part);
    }
  }
}
