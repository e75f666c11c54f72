package org.modewright.core.modes;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.MinimalSubset;
import org.modewright.core.logic.NameSupply;
import org.modewright.core.logic.Parts;
import org.modewright.core.phrase.Codes;
import org.modewright.core.phrase.English;
import org.modewright.core.phrase.Phrasebook;
import org.modewright.core.sat.SatSolver;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Numeric;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;

/** Checks that exactly one mode holds in every step that keeps the invariants. */
final class Partition {
  /** One slip in a family of modes can make them all overlap. */
  private static final int MAX_OVERLAPS = 20;

  /** A gap with more cases is more briefly written as "none of the modes". */
  private static final int MAX_GAP_CUBES = 8;

  /** In operators and signals. Nobody could review a quick fix that inserts more. */
  private static final int LONGEST_FIX = 2000;

  private final List<Mode> modes;
  private final List<Atom> signals;
  private final Map<Atom, Numeric> numbers = new HashMap<>();
  private final Map<Atom, Signal> listed = new HashMap<>();
  private final SatSolver sat;
  private final Supplier<Phrasebook> phrasebook;

  /** The solver holds the invariants. */
  Partition(Specification specification, SatSolver sat) {
    this.modes = specification.modes();
    signals = specification.atoms();
    for (Signal signal : specification.signals()) {
      signal
          .asNumber()
          .ifPresent(number -> signal.atoms().forEach(bit -> numbers.put(bit, number)));
      if (signal instanceof Signal.Enumerated enumerated && enumerated.isListed()) {
        signal.atoms().forEach(bit -> listed.put(bit, signal));
      }
    }
    this.sat = sat;
    phrasebook = Suppliers.memoize(() -> new Phrasebook(specification));
  }

  List<Problem> problems() {
    List<Problem> problems = new ArrayList<>();
    Formula earlier = Formula.FALSE;
    for (Mode mode : modes) {
      Formula others = earlier;
      // Case by case, unit propagation mostly answers at once where a search would take long.
      if (problems.size() < MAX_OVERLAPS
          && Parts.disjuncts(mode.predicate()).stream()
              .anyMatch(each -> sat.allows(each, others))) {
        problems.add(
            overlap(
                modes.stream()
                    .filter(other -> sat.allows(mode.predicate(), other.predicate()))
                    .findFirst()
                    .orElseThrow(),
                mode));
      }
      earlier = Formulas.or(earlier, mode.predicate());
    }
    Formula uncovered = Formulas.not(Formulas.or(modes.stream().map(Mode::predicate).toList()));
    if (sat.allows(uncovered)) {
      problems.add(gap(uncovered));
    }
    return problems;
  }

  private Problem overlap(Mode first, Mode second) {
    String when = when(Formulas.and(first.predicate(), second.predicate()));
    Problem.Fix[] fixes =
        Stream.concat(exclusion(second, first).stream(), exclusion(first, second).stream())
            .toArray(Problem.Fix[]::new);
    return Problem.error(
        "modes-overlap",
        "Modes "
            + first.name()
            + " and "
            + second.name()
            + " both hold "
            + when
            + ". Narrow one WHEN, or add a requirement that rules this case out.",
        second.span(),
        fixes);
  }

  /** The members of a family share one WHEN, which cannot be narrowed for one of them. */
  private Optional<Problem.Fix> exclusion(Mode narrowed, Mode kept) {
    SourceSpan span = narrowed.predicateSpan();
    if (phrasebook.get().named(kept.predicate()).length() > LONGEST_FIX
        || modes.stream().filter(mode -> mode.predicateSpan().equals(span)).count() > 1) {
      return Optional.empty();
    }
    return Optional.of(
        new Problem.Fix(
            "Exclude the overlap with " + kept.name() + " from " + narrowed.name(),
            new Problem.Edit(span.offset(), 0, "("),
            new Problem.Edit(
                span.end(), 0, ") && !(" + phrasebook.get().written(kept.predicate()) + ")")));
  }

  private Problem gap(Formula uncovered) {
    List<Map<Atom, Boolean>> cubes = new ArrayList<>();
    Formula left = Formula.TRUE;
    while (!hasNumbers(uncovered) && cubes.size() < MAX_GAP_CUBES && sat.allows(uncovered, left)) {
      cubes.add(witness(uncovered, left));
      left = Formulas.and(left, Formulas.not(Formulas.cube(cubes.get(cubes.size() - 1))));
    }
    String message =
        "No mode holds "
            + when(uncovered)
            + ". Add a mode for this case, or a requirement that rules it out.";
    SourceSpan span = modes.get(0).span();
    if (!sat.allows(uncovered, left)) {
      return Problem.error(
          "modes-gap",
          message,
          span,
          addition(cubes.stream().map(phrasebook.get()::cube).collect(Collectors.joining(" || "))));
    }
    return phrasebook.get().named(uncovered).length() > LONGEST_FIX
        ? Problem.error("modes-gap", message, span)
        : Problem.error("modes-gap", message, span, addition(phrasebook.get().written(uncovered)));
  }

  private Problem.Fix addition(String predicate) {
    String name = new NameSupply(modes.stream().map(Mode::name).toList()).fresh("other");
    SourceSpan last = modes.get(modes.size() - 1).declaration();
    String indent = " ".repeat(Math.min(last.column() - 1, 8));
    return new Problem.Fix(
        "Add a mode that covers the gap",
        new Problem.Edit(
            last.end(), 0, "\n" + indent + "MODE " + name + " { WHEN " + predicate + "; }"));
  }

  /**
   * A few signal values, compatible with the wish, that under the invariants make the fault hold.
   */
  private Map<Atom, Boolean> witness(Formula fault, Formula wish) {
    if (!sat.allows(fault, wish)) {
      throw new IllegalStateException("no witness");
    }
    Map<Atom, Boolean> own = sat.solution(wholeSignals(fault));
    // One signal that the modes do not mention may say more than many that they do.
    Map<Atom, Boolean> all = sat.solution(signals);
    return Stream.of(own, all)
        .map(values -> cutDown(values, fault))
        .min(
            Comparator.comparingInt(
                cube -> cube.size() + (own.keySet().containsAll(cube.keySet()) ? 0 : 1)))
        .orElseThrow();
  }

  private Set<Atom> wholeSignals(Formula formula) {
    return Parts.atoms(formula).stream()
        .flatMap(atom -> unitOf(atom).stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The bits of a number or listed enum mean something only together. */
  private List<Atom> unitOf(Atom atom) {
    Signal signal = numbers.containsKey(atom) ? numbers.get(atom) : listed.get(atom);
    return signal == null ? List.of(atom) : signal.atoms();
  }

  private boolean hasNumbers(Formula formula) {
    return !numbers.isEmpty() && Parts.atoms(formula).stream().anyMatch(numbers::containsKey);
  }

  private Map<Atom, Boolean> cutDown(Map<Atom, Boolean> values, Formula fault) {
    List<List<Atom>> units =
        values.keySet().stream()
            .sorted(Comparator.comparing(atom -> !values.get(atom)))
            .map(this::unitOf)
            .distinct()
            .toList();
    List<List<Atom>> needed =
        MinimalSubset.of(
            units,
            some ->
                !sat.allows(
                    Stream.concat(
                            Stream.of(Formulas.not(fault)),
                            some.stream()
                                .flatMap(List::stream)
                                .map(atom -> Formulas.literal(atom, values.get(atom))))
                        .toList()));
    return Maps.toMap(Iterables.concat(needed), values::get);
  }

  private String when(Formula fault) {
    Map<Atom, Boolean> witness = witness(fault, Formula.TRUE);
    if (witness.isEmpty()) {
      return "at any step that keeps the requirements";
    }
    return "when "
        + (Collections.disjoint(numbers.keySet(), witness.keySet())
            ? phrasebook.get().cube(witness)
            : English.list(withIntervals(witness, fault)));
  }

  /**
   * The witness as clauses, with each number widened to an interval in which the fault still holds.
   */
  private List<String> withIntervals(Map<Atom, Boolean> witness, Formula fault) {
    Map<Atom, Boolean> rest = Maps.filterKeys(witness, atom -> !numbers.containsKey(atom));
    Set<Atom> on = Maps.filterValues(witness, value -> value).keySet();
    Map<Numeric, Codes> intervals = new LinkedHashMap<>();
    signals.stream()
        .filter(witness::containsKey)
        .filter(numbers::containsKey)
        .map(numbers::get)
        .forEach(number -> intervals.put(number, new Codes(number.code(on), number.code(on))));
    List<String> clauses = new ArrayList<>();
    for (Numeric number : List.copyOf(intervals.keySet())) {
      Codes point = intervals.remove(number);
      List<Formula> others = new ArrayList<>(List.of(Formulas.not(fault), Formulas.cube(rest)));
      intervals.forEach((other, codes) -> others.add(codes.of(other)));
      Codes widest =
          point.widened(
              number.lastCode(), codes -> !sat.allows(Formulas.and(others), codes.of(number)));
      intervals.put(number, widest);
      clauses.add(widest.clause(number));
    }
    clauses.addAll(phrasebook.get().clauses(rest));
    return clauses;
  }
}
