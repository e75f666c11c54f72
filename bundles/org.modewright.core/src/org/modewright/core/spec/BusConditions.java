package org.modewright.core.spec;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;

/**
 * Finds the conditions on a bus that are cheaper to remember than its bits: {@code pressure > 200}
 * takes one register where the pressure takes eleven. Any choice here is correct.
 */
public final class BusConditions {
  private static final Signal SEVERAL = new Signal.Bit("", SourceSpan.START);

  private final Map<Atom, Signal> owners = new HashMap<>();
  private final Map<Formula, Signal> subjects = new HashMap<>();
  private final IdentityHashMap<Signal, Set<Formula>> conditions = new IdentityHashMap<>();

  private BusConditions() {}

  /**
   * The largest parts that speak of one bus alone, for each bus that has fewer of them than bits.
   */
  public static Set<Formula> of(Specification specification) {
    BusConditions search = new BusConditions();
    for (Signal signal : specification.signals()) {
      List<Atom> bits = signal.atoms();
      if (bits.size() > 2) {
        bits.forEach(bit -> search.owners.put(bit, signal));
      }
    }
    if (search.owners.isEmpty()) {
      return Set.of();
    }
    for (Requirement requirement : specification.requirements()) {
      Formula formula = requirement.formula();
      // What holds of each step by itself is never remembered.
      if (!(formula.is(Operator.GLOBALLY) ? formula.operand(0) : formula).isPredicate()) {
        search.subject(formula);
      }
    }
    Set<Formula> cheaper = new HashSet<>();
    search.conditions.forEach(
        (bus, found) -> {
          if (found.size() < bus.atoms().size()) {
            cheaper.addAll(found);
          }
        });
    return cheaper;
  }

  /** The one bus that a predicate speaks of. */
  private Signal subject(Formula formula) {
    if (formula.height() == 0) {
      return owners.getOrDefault(formula, SEVERAL);
    }
    Signal subject = subjects.get(formula);
    if (subject == null) {
      List<Formula> parts = formula.parts();
      subject = formula.isPredicate() ? subject(parts.get(0)) : SEVERAL;
      for (Formula part : parts) {
        subject = isSame(subject(part), subject) ? subject : SEVERAL;
      }
      if (isSame(subject, SEVERAL)) {
        parts.forEach(this::note);
      }
      subjects.put(formula, subject);
    }
    return subject;
  }

  private void note(Formula part) {
    Signal bus = subject(part);
    if (!isSame(bus, SEVERAL)) {
      conditions
          .computeIfAbsent(bus, unused -> new HashSet<>())
          .add(part.is(Operator.NOT) ? part.operand(0) : part);
    }
  }

  private static boolean isSame(Signal one, Signal other) {
    return one.name().equals(other.name());
  }
}
