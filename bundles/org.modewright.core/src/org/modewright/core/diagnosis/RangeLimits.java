package org.modewright.core.diagnosis;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.MinimalSubset;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Unrolling;
import org.modewright.core.number.Quantity;
import org.modewright.core.phrase.English;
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
final class RangeLimits {

  private final Specification specification;
  private final List<Set<Atom>> run;
  private final Set<Atom> inputs;

  /** How many steps are looked at; what lies beyond them counts as met. */
  private final int horizon;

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
  static String added(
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
  private static List<Ranged> exceeded(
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
    BoundedUnrolling unrolling = new BoundedUnrolling(this::valueOf, horizon);
    for (Requirement requirement : requirements) {
      Formula formula = widened(requirement.formula());
      for (int step = 0; step < (requirement.section().isInvariant() ? horizon : 1); step++) {
        cancellation.check();
        sat.add(unrolling.possible(formula, step));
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

  /** The run gives all but its last outputs. */
  private Formula valueOf(Atom atom, int step) {
    if (step >= run.size() - (inputs.contains(atom) ? 0 : 1)) {
      return Unrolling.copy(atom, step);
    }
    return Formulas.constant(
        widerBits.getOrDefault(atom, on -> on.contains(atom)).test(run.get(step)));
  }
}
