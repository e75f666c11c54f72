package org.modewright.core.phrase;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.MinimalSubset;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Past;
import org.modewright.core.logic.Unrolling;
import org.modewright.core.logic.Window;
import org.modewright.core.number.Quantity;
import org.modewright.core.sat.SatSolver;
import org.modewright.core.spec.Ranged;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/**
 * Finds the outputs whose range takes part in a conflict: at the end of its run no value within the
 * range meets the requirements, and one beyond would. Bits cannot hold such a value, so the
 * comparisons are expanded again over a wider number.
 */
public final class RangeLimits {
  private record Claim(Formula formula, int step, boolean value) {}

  private final Specification specification;
  private final List<Set<Atom>> run;
  private final Set<Atom> inputs;

  /** How many steps are looked at; what lies beyond them counts as met. */
  private final int horizon;

  private final Map<Claim, Formula> claims = new HashMap<>();
  private final Map<Formula, Formula> widened = new HashMap<>();
  private final Map<String, Quantity> wider = new LinkedHashMap<>();
  private final Map<Atom, Predicate<Set<Atom>>> widerBits = new HashMap<>();

  private RangeLimits(
      Specification specification, List<Set<Atom>> run, int horizon, List<Ranged> freed) {
    this.specification = specification;
    this.run = run;
    this.horizon = horizon;
    inputs = Set.copyOf(specification.inputAtoms());
    freed.forEach(this::widen);
  }

  /**
   * The explanation of a conflict, with a sentence on those ranges unless it names them already.
   */
  public static String added(
      String explanation,
      Specification specification,
      List<Requirement> requirements,
      List<Set<Atom>> run,
      Cancellation cancellation) {
    List<String> ranges =
        exceeded(specification, requirements, run, cancellation).stream()
            .filter(output -> !explanation.contains("its range " + output.type()))
            .map(
                output ->
                    output.name()
                        + " out of its range "
                        + output.type()
                        + " ("
                        + English.lineNumbers(List.of(output.span().line()))
                        + ")")
            .toList();
    return ranges.isEmpty()
        ? explanation
        : explanation + " That would take " + English.list(ranges) + ".";
  }

  /** Takes the atoms that are on at each step of the run. Needs a deep stack. */
  public static List<Ranged> exceeded(
      Specification specification,
      List<Requirement> requirements,
      List<Set<Atom>> run,
      Cancellation cancellation) {
    Set<Atom> mentioned = Parts.atoms(requirements.stream().map(Requirement::formula).toList());
    List<Ranged> outputs =
        specification.outputs().stream()
            .flatMap(output -> output.asNumber().stream())
            .filter(
                output ->
                    output instanceof Ranged && !Collections.disjoint(mentioned, output.atoms()))
            .map(Ranged.class::cast)
            .toList();
    // A run may stop as soon as the next step is bound to fail.
    for (int ahead = 0; ahead < 2 && !outputs.isEmpty() && !run.isEmpty(); ahead++) {
      int horizon = run.size() + ahead;
      Predicate<List<Ranged>> suffice =
          freed ->
              new RangeLimits(specification, run, horizon, freed)
                  .allows(requirements, cancellation);
      if (!suffice.test(List.of())) {
        return suffice.test(outputs) ? MinimalSubset.of(outputs, suffice) : List.of();
      }
    }
    return List.of();
  }

  private void widen(Ranged output) {
    int width =
        2
            + specification.comparisons().all().stream()
                .mapToInt(each -> Math.max(each.left().width(), each.right().width()))
                .max()
                .orElse(0);
    width =
        Math.max(
            width,
            2
                + Math.max(
                    BigInteger.valueOf(output.lower()).bitLength(),
                    BigInteger.valueOf(output.upper()).bitLength()));
    BigInteger half = BigInteger.ONE.shiftLeft(width - 1);
    List<Atom> bits =
        IntStream.range(0, width).mapToObj(i -> Atom.bit(output.name() + "#wide", i)).toList();
    wider.put(
        output.name(),
        Quantity.signal(output.name(), bits, half.negate(), half.subtract(BigInteger.ONE)));
    IntStream.range(0, width)
        .forEach(
            i ->
                widerBits.put(
                    bits.get(i),
                    on -> output.value(output.code(on)).toBigInteger().add(half).testBit(i)));
  }

  private boolean allows(List<Requirement> requirements, Cancellation cancellation) {
    SatSolver sat = new SatSolver(cancellation);
    for (Requirement requirement : requirements) {
      Formula formula = widened(requirement.formula());
      for (int step = 0; step < (requirement.section().isInvariant() ? horizon : 1); step++) {
        cancellation.check();
        sat.add(possible(formula, step, true));
      }
    }
    return sat.allows();
  }

  private Formula widened(Formula formula) {
    Formula result = widened.get(formula);
    if (result == null) {
      result =
          specification
              .comparisons()
              .find(formula)
              .map(each -> widened(each.left()).compare(each.relation(), widened(each.right())))
              .orElseGet(() -> formula.with(formula.parts().stream().map(this::widened).toList()));
      widened.put(formula, result);
    }
    return result;
  }

  private Quantity widened(Quantity quantity) {
    Quantity result = quantity;
    for (Map.Entry<String, Quantity> output : wider.entrySet()) {
      result = result.with(output.getKey(), output.getValue());
    }
    return result;
  }

  /** When the formula can have the value at the step, given the run but not its last outputs. */
  private Formula possible(Formula formula, int step, boolean value) {
    if (step >= horizon || step < 0) {
      return Formulas.constant(step >= 0 || !value);
    }
    Claim claim = new Claim(formula, step, value);
    Formula result = claims.get(claim);
    if (result == null) {
      result = unfolded(formula, step, value);
      claims.put(claim, result);
    }
    return result;
  }

  private Formula unfolded(Formula formula, int step, boolean value) {
    if (formula instanceof Window window) {
      int direction = window.kind().isPast() ? -1 : 1;
      return joined(
          (window.kind().junction() == Operator.AND) == value,
          Math.min(window.to() - window.from(), horizon) + 1,
          i -> possible(window.body(), step + direction * (window.from() + i), value));
    }
    List<Formula> parts = formula.operands();
    int other = formula.operator().isPast() ? step - 1 : step + 1;
    return switch (formula.operator()) {
      case TRUE, FALSE -> Formulas.constant(formula.isTrue() == value);
      case ATOM -> Formulas.iff(valueOf((Atom) formula, step), Formulas.constant(value));
      case NOT -> possible(parts.get(0), step, !value);
      case NEXT, STRONG_NEXT, YESTERDAY -> possible(parts.get(0), other, value);
      case AND, OR ->
          joined(
              formula.is(Operator.AND) == value,
              parts.size(),
              i -> possible(parts.get(i), step, value));
      case IMPLIES -> possible(Formulas.or(Formulas.not(parts.get(0)), parts.get(1)), step, value);
      case IFF ->
          possible(
              Formulas.ifThenElse(parts.get(0), parts.get(1), Formulas.not(parts.get(1))),
              step,
              value);
      case GLOBALLY, FINALLY, ONCE ->
          joined(
              formula.is(Operator.GLOBALLY) == value,
              2,
              i -> i == 0 ? possible(parts.get(0), step, value) : possible(formula, other, value));
      case UNTIL, WEAK_UNTIL, SINCE ->
          joined(
              !value,
              2,
              i ->
                  i == 0
                      ? possible(parts.get(1), step, value)
                      : joined(
                          value,
                          2,
                          j ->
                              j == 0
                                  ? possible(parts.get(0), step, value)
                                  : possible(formula, other, value)));
      case HISTORICALLY -> possible(Past.once(Formulas.not(parts.get(0))), step, !value);
      case RELEASE, TRIGGERED ->
          possible(
              Formula.of(
                  formula.is(Operator.RELEASE) ? Operator.UNTIL : Operator.SINCE,
                  Formulas.not(parts.get(0)),
                  Formulas.not(parts.get(1))),
              step,
              !value);
    };
  }

  /** A conjunction or disjunction, of no more parts than it takes to decide it. */
  private static Formula joined(boolean all, int count, IntFunction<Formula> part) {
    List<Formula> parts = new ArrayList<>();
    for (int i = 0;
        i < count && (i == 0 || !parts.get(i - 1).equals(Formulas.constant(!all)));
        i++) {
      parts.add(part.apply(i));
    }
    return all ? Formulas.and(parts) : Formulas.or(parts);
  }

  private Formula valueOf(Atom atom, int step) {
    if (step >= run.size() - (inputs.contains(atom) ? 0 : 1)) {
      return Unrolling.copy(atom, step);
    }
    return Formulas.constant(
        widerBits.getOrDefault(atom, on -> on.contains(atom)).test(run.get(step)));
  }
}
