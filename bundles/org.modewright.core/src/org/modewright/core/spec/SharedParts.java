package org.modewright.core.spec;

import com.google.common.math.LongMath;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.NameSupply;
import org.modewright.core.logic.Window;

/**
 * Names the parts of formulas that have a name, and those that a huge formula repeats, which
 * written out could outgrow any disk.
 */
final class SharedParts {

  /** Up to this length a formula is written out, since invented names are harder to read. */
  private static final long HUGE = 200_000;

  /** A longer definition is taken for arithmetic, whose shared gates get names. */
  private static final long LONG_DEFINITION = 2_000;

  /** In a huge formula, a shorter part is repeated and not named. */
  private static final long WORTH_A_NAME = 50;

  /** The same in arithmetic, where even short gates repeat exponentially often. */
  private static final long SHARED_GATE = 10;

  private final NameSupply names;
  private final Map<Formula, String> given = new HashMap<>();
  private final Set<Formula> seen = new HashSet<>();
  private final Set<Formula> repeated = new HashSet<>();
  private final Map<Formula, Long> lengths = new HashMap<>();
  private final Map<Formula, Formula> done = new HashMap<>();
  private final Map<Atom, Formula> definitions = new LinkedHashMap<>();

  SharedParts(NameSupply names, List<Abbreviation> abbreviations) {
    this.names = names;
    for (Abbreviation each : abbreviations) {
      if (each.predicate().length() > 2) {
        given.putIfAbsent(each.predicate(), each.name());
      }
    }
  }

  /**
   * The formula with the given names, and with names for the repeated parts that are still huge.
   */
  Formula abbreviate(Formula formula) {
    if (withGivenNames(formula) >= HUGE) {
      findRepeats(formula, WORTH_A_NAME);
    }
    return named(formula);
  }

  /** Each name with its meaning, after the names that it uses. */
  Map<Atom, Formula> definitions() {
    return definitions;
  }

  private void findRepeats(Formula formula, long shortest) {
    if (formula.length() >= shortest) {
      if (seen.add(formula)) {
        formula.parts().forEach(part -> findRepeats(part, shortest));
      } else {
        repeated.add(formula);
      }
    }
  }

  /** The number of symbols that it takes to write the formula. */
  private long withGivenNames(Formula formula) {
    if (given.containsKey(formula) || formula.length() < WORTH_A_NAME) {
      return given.containsKey(formula) ? 1 : formula.length();
    }
    Long length = lengths.get(formula);
    if (length == null) {
      length = 1L;
      for (Formula part : formula.parts()) {
        length = LongMath.saturatedAdd(length, withGivenNames(part));
      }
      lengths.put(formula, length);
    }
    return length;
  }

  private Formula named(Formula formula) {
    Formula result = formula.height() == 0 ? formula : done.get(formula);
    if (result == null) {
      // Arithmetic repeats its carries, and is exponential unless they have names.
      if (given.containsKey(formula) && formula.length() >= LONG_DEFINITION) {
        findRepeats(formula, SHARED_GATE);
      }
      List<Formula> parts = formula.parts().stream().map(this::named).toList();
      result =
          formula instanceof Window ? formula.with(parts) : Formula.of(formula.operator(), parts);
      if (given.containsKey(formula) || repeated.contains(formula)) {
        Atom name =
            Atom.named(names.fresh(given.getOrDefault(formula, "part" + (definitions.size() + 1))));
        definitions.put(name, result);
        result = name;
      }
      done.put(formula, result);
    }
    return result;
  }
}
