package org.modewright.core.verify;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.Equations;
import org.modewright.core.circuit.HintedCircuit;
import org.modewright.core.circuit.Hints;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Parts;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;

/**
 * Checks a controller, or a counter-strategy, against a specification in any LTL, on all runs. It
 * shares the formulas and the BDD package with the solver, but not the automata or the games.
 */
public final class ModelChecker {

  /**
   * What the check found.
   *
   * @param contract the one that it was made with in the end
   * @param loop its BDDs, if they can serve further questions
   */
  private record Outcome(boolean accepted, Contract contract, Optional<ClosedLoop> loop) {}

  /** A thread that asks while another checks waits for that one. */
  private final Supplier<Outcome> outcome = Suppliers.memoize(this::check);

  private final Contract contract;
  private final Circuit circuit;
  private final Hints hints;
  private final Cancellation cancellation;

  /** Needs a deep stack. */
  public ModelChecker(Specification specification, Circuit controller, Cancellation cancellation) {
    this(new Contract(specification, cancellation), controller, cancellation);
  }

  /** The same, for a specification whose contract has been made beforehand. */
  public ModelChecker(Contract contract, Circuit controller, Cancellation cancellation) {
    this(contract, new HintedCircuit(controller), cancellation);
  }

  /** The same with hints, which can make the check quicker but cannot change its result. */
  public ModelChecker(Contract contract, HintedCircuit hinted, Cancellation cancellation) {
    this.contract = contract;
    circuit = hinted.circuit();
    this.cancellation = cancellation;
    hints = isWellFormed(hinted) ? hinted.hints() : Hints.NONE;
    Specification specification = contract.specification();
    if (contract.isOfSystem()
        ? !circuit.fits(specification)
        : !circuit.inputs().equals(specification.outputAtoms())
            || !circuit.outputs().equals(specification.inputAtoms())) {
      throw new IllegalArgumentException("the controller's signals are not the specification's");
    }
  }

  /** Whether the controller meets the specification, read with its own timing. */
  public static boolean accepts(
      Specification specification, Circuit controller, Cancellation cancellation) {
    return DeepStack.call(
        () -> new ModelChecker(specification, controller, cancellation).accepts());
  }

  /** Whether the circuit keeps its contract. */
  public boolean accepts() {
    return outcome.get().accepted();
  }

  private Outcome check() {
    boolean movesFirst =
        !contract.isOfSystem() || contract.specification().info().timing() == Timing.MOORE;
    if (movesFirst && !isMoore()) {
      return new Outcome(false, contract, Optional.empty());
    }
    Decider decider = new Decider(contract, circuit, hints, cancellation);
    Optional<Query> answered = contract.queries().stream().filter(decider::isAnswered).findFirst();
    return answered
        .filter(Query::finite)
        .flatMap(unused -> withoutSpacing())
        .map(ModelChecker::check)
        .orElseGet(() -> new Outcome(answered.isEmpty(), contract, decider.undisturbedLoop()));
  }

  /**
   * The predicates on the signals that hold at some step of a run that keeps the assumptions. Where
   * the search would take long, a predicate that it cannot rule out counts as holding.
   */
  public synchronized List<Formula> occurring(List<Formula> predicates) {
    Outcome checked = outcome.get();
    return Witnesses.occurring(
        checked
            .loop()
            .orElseGet(() -> new ClosedLoop(checked.contract(), circuit, hints, cancellation)),
        checked.contract().promised().checks(),
        predicates);
  }

  /** The checker that takes over where triggers may come too close for this one. */
  private Optional<ModelChecker> withoutSpacing() {
    return contract
        .withoutSpacing()
        .map(exact -> new ModelChecker(exact, new HintedCircuit(circuit, hints), cancellation));
  }

  /** Whether the hints speak of this circuit, and their history variables can only watch it. */
  private static boolean isWellFormed(HintedCircuit hinted) {
    Circuit circuit = hinted.circuit();
    Hints hints = hinted.hints();
    List<Atom> latches =
        IntStream.range(0, circuit.latches().size() + hints.history().size())
            .mapToObj(Equations::latch)
            .toList();
    Set<Atom> all =
        Stream.of(circuit.inputs(), circuit.outputs(), latches)
            .flatMap(List::stream)
            .collect(Collectors.toSet());
    return hints.order().size() == all.size()
        && all.equals(Set.copyOf(hints.order()))
        && hints
            .history()
            .keySet()
            .containsAll(latches.subList(circuit.latches().size(), latches.size()))
        && hints.history().values().stream().allMatch(Formula::isPredicate)
        && all.containsAll(Parts.atoms(hints.history().values()))
        && latches.containsAll(hints.turns())
        && hints.invariant().isPredicate()
        && Set.copyOf(latches).containsAll(Parts.atoms(hints.invariant()));
  }

  /** Whether in no reachable state an output depends on the inputs. */
  private boolean isMoore() {
    if (!circuit.outputsReadInputs()) {
      return true;
    }
    ClosedLoop closed = new ClosedLoop(contract, circuit, hints, cancellation);
    Bdd steps = closed.steps(closed.bdds().constant(true), List.of());
    Bdd taken = steps.and(closed.machineFor(List.of()).search(steps));
    return circuit.outputs().stream()
        .map(closed::of)
        .noneMatch(
            on ->
                taken
                    .andExists(on, closed.signals())
                    .intersects(taken.andExists(on.not(), closed.signals())));
  }
}
