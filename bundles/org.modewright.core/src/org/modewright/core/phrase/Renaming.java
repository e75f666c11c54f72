package org.modewright.core.phrase;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Window;
import org.modewright.core.spec.Numeric;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;

/**
 * Puts the user's words in place of the parts of a formula, and keeps its shape. Bits that belong
 * to no such part, as where a comparison has been cut up or simplified, become values again.
 */
final class Renaming {
  /** A phrase, and whether it has bits that the user cannot write. */
  private record Result(Formula phrase, boolean hasBits) {}

  private final Map<Formula, Formula> words;
  private final Map<Atom, Signal> hidden = new HashMap<>();
  private final BiFunction<Signal, Formula, Optional<Formula>> values;
  private final Map<Formula, Result> shapes = new HashMap<>();
  private final Map<Formula, Formula> phrases = new HashMap<>();
  private final Map<Formula, Set<String>> subjects = new HashMap<>();

  /**
   * Takes the phrase for each formula that has one.
   *
   * @param values words a predicate on one signal, if it can; of a single bit it must
   */
  Renaming(
      Specification specification,
      Map<Formula, Formula> words,
      BiFunction<Signal, Formula, Optional<Formula>> values) {
    this.words = words;
    this.values = values;
    for (Signal signal : specification.signals()) {
      if (signal instanceof Numeric
          || (signal instanceof Signal.Enumerated listed && listed.isListed())) {
        signal.atoms().forEach(bit -> hidden.put(bit, signal));
      }
    }
  }

  Formula apply(Formula formula) {
    Result shape = shape(formula);
    if (!shape.hasBits) {
      return shape.phrase;
    }
    Formula phrase = phrases.get(formula);
    if (phrase == null) {
      Optional<Formula> worded =
          formula.isPredicate() && subjects(formula).size() == 1
              ? values.apply(hidden.get(Parts.atoms(formula).iterator().next()), formula)
              : Optional.empty();
      phrase =
          worded.orElseGet(
              () -> rebuilt(formula, formula.parts().stream().map(this::apply).toList()));
      phrases.put(formula, phrase);
    }
    return phrase;
  }

  /**
   * Whether the phrase for the formula does not follow the user's text, and so may be any length.
   */
  boolean isCutUp(Formula formula) {
    return shape(formula).hasBits;
  }

  private Result shape(Formula formula) {
    Result result = shapes.get(formula);
    if (result == null) {
      if (words.containsKey(formula) || formula instanceof Atom) {
        result =
            new Result(
                words.getOrDefault(formula, formula),
                !words.containsKey(formula) && hidden.containsKey(formula));
      } else {
        List<Result> parts = formula.parts().stream().map(this::shape).toList();
        result =
            new Result(
                rebuilt(formula, parts.stream().map(Result::phrase).toList()),
                parts.stream().anyMatch(Result::hasBits));
      }
      shapes.put(formula, result);
    }
    return result;
  }

  private static Formula rebuilt(Formula formula, List<Formula> parts) {
    return formula instanceof Window || parts.stream().anyMatch(Formula::isConstant)
        ? formula.with(parts)
        : Formula.of(formula.operator(), parts);
  }

  /** The names of up to two of the signals in it. */
  private Set<String> subjects(Formula formula) {
    if (formula instanceof Atom atom) {
      return Set.of(hidden.containsKey(atom) ? hidden.get(atom).name() : atom.name());
    }
    Set<String> names = subjects.get(formula);
    if (names == null) {
      names =
          formula.parts().stream().map(this::subjects).toList().stream()
              .flatMap(Set::stream)
              .distinct()
              .limit(2)
              .collect(Collectors.toSet());
      subjects.put(formula, names);
    }
    return names;
  }
}
