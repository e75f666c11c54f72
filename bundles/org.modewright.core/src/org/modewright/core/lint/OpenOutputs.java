package org.modewright.core.lint;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewright.core.lint.OpenOutput.Cause;
import org.modewright.core.lint.OpenOutput.Hold;
import org.modewright.core.lint.OutputDemands.Role;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Substitution;
import org.modewright.core.sat.SatSolver;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/** Finds the outputs that the requirements push one way only. It solves no game. */
public final class OpenOutputs {

  /** A generated file can leave thousands of outputs open, and more warnings would not be read. */
  private static final int MOST_REPORTS = 50;

  /** The quick fix writes a rule for each, and nobody could review more. */
  private static final int MOST_HOLDS = 64;

  private final Specification specification;
  private final Cancellation cancellation;
  private final OutputDemands demands;
  private final Supplier<List<Clause>> guarantees = Suppliers.memoize(this::findGuarantees);

  private OpenOutputs(Specification specification, Cancellation cancellation) {
    this.specification = specification;
    this.cancellation = cancellation;
    demands = new OutputDemands(specification, cancellation);
  }

  /** Needs a deep stack. */
  public static List<OpenOutput> of(Specification specification, Cancellation cancellation) {
    OpenOutputs search = new OpenOutputs(specification, cancellation);
    return IntStream.range(0, specification.outputs().size())
        .mapToObj(search::examine)
        .flatMap(Optional::stream)
        .limit(MOST_REPORTS)
        .toList();
  }

  private Optional<OpenOutput> examine(int index) {
    Signal signal = specification.outputs().get(index);
    List<Formula> later = demands.of(index, use -> !use.initial());
    if (!canHold(later)) {
      return signal instanceof Signal.Enumerated enumerated
          ? unasked(enumerated, demands.of(index, use -> use.role() == Role.DEMAND))
          : Optional.empty();
    }
    List<Clause> parts = mentioning(signal);
    List<Formula> asked = demands.of(index, use -> !use.initial() && use.role() != Role.RANGE);
    if (!asked.isEmpty()
        && isPinned(asked, parts, demands.of(index, use -> use.role() == Role.RANGE))) {
      return Optional.empty();
    }
    Stream<Formula> conditions =
        signal instanceof Signal.Bus
                && asked.stream().allMatch(each -> Parts.atoms(each).size() == 1)
            ? asked.stream()
            : Stream.of(Formulas.and(asked)).filter(each -> !each.isTrue());
    return Optional.of(
        new OpenOutput.Constant(
            signal,
            !canHold(demands.of(index, use -> true)),
            conditions
                .limit(MOST_HOLDS)
                .map(each -> new Hold(each, causes(each, parts)))
                .toList()));
  }

  private boolean canHold(List<Formula> conditions) {
    Set<Formula> all = Set.copyOf(conditions);
    return conditions.stream().noneMatch(each -> all.contains(Formulas.not(each)))
        && (conditions.stream().allMatch(each -> each instanceof Atom)
            || new SatSolver(cancellation).allows(conditions));
  }

  /** Whether the conditions are asked for at every step anyway, so that a constant is meant. */
  private boolean isPinned(List<Formula> conditions, List<Clause> parts, List<Formula> range) {
    return !new SatSolver(cancellation)
        .allows(Formulas.and(range), invariants(parts), Formulas.not(Formulas.and(conditions)));
  }

  private static Formula invariants(List<Clause> parts) {
    return Formulas.and(
        parts.stream()
            .filter(Clause::always)
            .map(Clause::formula)
            .filter(Formula::isPredicate)
            .toList());
  }

  private List<Clause> mentioning(Signal signal) {
    Offsets offsets = new Offsets(signal.atoms());
    return guarantees.get().stream().filter(part -> offsets.areIn(part.formula())).toList();
  }

  private Optional<OpenOutput> unasked(Signal.Enumerated signal, List<Formula> asked) {
    SatSolver sat = new SatSolver(cancellation);
    List<Signal.Value> others =
        signal.values().stream()
            .filter(value -> !sat.allows(value.predicate(), Formulas.or(asked)))
            .toList();
    // A value that is ruled out has not been forgotten.
    List<Signal.Value> values =
        others.stream()
            .filter(value -> sat.allows(value.predicate(), invariants(mentioning(signal))))
            .toList();
    return values.isEmpty() || others.size() == signal.values().size()
        ? Optional.empty()
        : Optional.of(new OpenOutput.Unasked(signal, values));
  }

  private static List<Cause> causes(Formula condition, List<Clause> parts) {
    Offsets offsets = new Offsets(Parts.atoms(condition));
    List<Optional<Cause>> causes =
        parts.stream()
            .filter(part -> offsets.areIn(part.formula()))
            .filter(part -> part.always() || !part.formula().isPredicate())
            .map(part -> part.always() ? cause(condition, part, offsets) : Optional.<Cause>empty())
            .distinct()
            .toList();
    return causes.contains(Optional.empty())
        ? List.of()
        : causes.stream().map(Optional::orElseThrow).toList();
  }

  private static Optional<Cause> cause(Formula condition, Clause part, Offsets offsets) {
    Set<Atom> atoms = Parts.atoms(condition);
    if (atoms.size() == 1 && part.formula().isPredicate()) {
      Atom atom = atoms.iterator().next();
      Formula without =
          Substitution.fixing(Map.of(atom, !condition.equals(atom))).apply(part.formula());
      return Optional.of(new Cause(Formulas.not(without), 0, OptionalInt.of(0)));
    }
    if (part.premise().isTrue() || offsets.areIn(part.premise())) {
      return Optional.empty();
    }
    return offsets
        .in(part.demand())
        .filter(range -> range.first() >= 0 && range.first() < Integer.MAX_VALUE)
        .map(
            range ->
                new Cause(
                    part.premise(),
                    (int) range.first(),
                    range.last() < Integer.MAX_VALUE
                        ? OptionalInt.of((int) range.last())
                        : OptionalInt.empty()));
  }

  private List<Clause> findGuarantees() {
    return specification.requirements().stream()
        .filter(each -> !each.section().isAssumption() && !each.implicit())
        .flatMap(each -> Clause.of(each).stream())
        .toList();
  }
}
