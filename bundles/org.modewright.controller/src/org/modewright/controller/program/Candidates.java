package org.modewright.controller.program;

import java.util.Optional;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.Legend;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.CapacityException;

/**
 * Chooses among the programs for a circuit: one that is readable on every run, one that is readable
 * until an assumption is broken and then leaves all to the gates, and the gates alone.
 */
final class Candidates {

  /** The BDD steps for one program: about two seconds. */
  private static final long STEPS = 20_000_000;

  /** Once there is a good program with a fallback, one without is a luxury. */
  private static final long STEPS_TO_SPARE_FALLBACK = 1_000_000;

  /** How much longer that may be: a factor, and so many names on top. */
  private static final double PRICE_OF_FALLBACK = 1.2;

  private static final int NAMES_OF_FALLBACK = 8;

  /** A program that is yet to be proved, and what it was derived from. */
  private record Candidate(Program program, Behaviour behaviour) {
    long gates() {
      return Decisions.gates(program.statements());
    }

    /** Its branches to a mode. Those that only a broken assumption leads to are in no diagram. */
    long moves() {
      return Statement.walk(program.step())
          .filter(Statement.If.class::isInstance)
          .flatMap(choice -> ((Statement.If) choice).branches().stream())
          .filter(branch -> !branch.note().move().isEmpty())
          .count();
    }

    long size() {
      return Decisions.size(program.step());
    }
  }

  private final Assumptions assumptions;
  private final Netlist netlist;
  private final Cancellation cancellation;

  Candidates(
      Specification specification, Circuit circuit, Legend legend, Cancellation cancellation) {
    this.cancellation = cancellation;
    assumptions = new Assumptions(specification);
    netlist = new Netlist(specification, circuit, legend, assumptions.remembered());
  }

  Program gates() {
    return Program.ofGates(netlist);
  }

  /** The most readable program if it can be proved, and else the gates. */
  Program best() {
    Program gates = gates();
    Program.Fallback fallback = new Program.Fallback(assumptions.checks(netlist), gates);
    Optional<Candidate> guarded =
        fallback.checks().isEmpty() ? Optional.empty() : derived(Optional.of(fallback), STEPS);
    boolean good = guarded.filter(found -> found.gates() == 0).isPresent();
    Optional<Candidate> plain = derived(Optional.empty(), good ? STEPS_TO_SPARE_FALLBACK : STEPS);
    return guarded
        .filter(found -> plain.map(other -> isBetter(found, other)).orElse(true))
        .or(() -> plain)
        .filter(Candidates::isProved)
        .map(Candidate::program)
        .orElse(gates);
  }

  private static boolean isBetter(Candidate guarded, Candidate plain) {
    return guarded.gates() < plain.gates()
        || (guarded.gates() == plain.gates() && guarded.moves() < plain.moves())
        || PRICE_OF_FALLBACK * guarded.size() + NAMES_OF_FALLBACK < plain.size();
  }

  private Optional<Candidate> derived(Optional<Program.Fallback> fallback, long steps) {
    Expression condition = fallback.map(Program.Fallback::condition).orElse(Expression.Truth.ON);
    Expression expected =
        fallback.isPresent() ? assumptions.ofTheLastStep(netlist) : Expression.Truth.ON;
    try {
      Behaviour behaviour = new Behaviour(netlist, condition, expected, steps, cancellation);
      return Optional.of(
          new Candidate(new Derivation(behaviour, steps).program(fallback), behaviour));
    } catch (CapacityException e) {
      return Optional.empty();
    }
  }

  private static boolean isProved(Candidate candidate) {
    try {
      return Equivalence.holds(candidate.program(), candidate.behaviour());
    } catch (CapacityException e) {
      return false;
    }
  }
}
