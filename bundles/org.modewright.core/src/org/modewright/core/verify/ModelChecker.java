package org.modewright.core.verify;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import com.google.common.math.LongMath;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Machine;
import org.modewright.core.bdd.Scope;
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
  private static final long FIRST_BUDGET = 200_000;
  private static final int GROWTH = 3;

  /** The work that the search for {@link #occurring} predicates may take, besides what was done. */
  private static final long SEARCH_BUDGET = 1_000_000;

  private final Contract contract;
  private final Circuit circuit;
  private final Hints hints;
  private final Cancellation cancellation;

  /** The checker that took over, because triggers may come too close for this one. */
  private Optional<ModelChecker> successor = Optional.empty();

  private final Supplier<ClosedLoop> loop;
  private final Supplier<Optional<Bdd>> hintedStates;

  /** The hinted invariant, once it has served for the last query; else all states. */
  private Optional<Bdd> invariant = Optional.empty();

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
    loop = Suppliers.memoize(() -> new ClosedLoop(contract, circuit, hints, cancellation));
    hintedStates = Suppliers.memoize(() -> encodeHint(loop.get()));
  }

  /** Whether the controller meets the specification, read with its own timing. */
  public static boolean accepts(
      Specification specification, Circuit controller, Cancellation cancellation) {
    return DeepStack.call(
        () -> new ModelChecker(specification, controller, cancellation).accepts());
  }

  /** Whether the circuit keeps its contract. */
  public boolean accepts() {
    boolean movesFirst =
        !contract.isOfSystem() || contract.specification().info().timing() == Timing.MOORE;
    if (movesFirst && !isMoore()) {
      return false;
    }
    Optional<Query> answered = contract.queries().stream().filter(this::isAnswered).findFirst();
    successor =
        answered
            .filter(Query::finite)
            .flatMap(unused -> contract.withoutSpacing())
            .map(exact -> new ModelChecker(exact, new HintedCircuit(circuit, hints), cancellation));
    return successor.map(ModelChecker::accepts).orElse(answered.isEmpty());
  }

  /**
   * The predicates on the signals that hold at some step of a run that keeps the assumptions. Where
   * the search would take long, a predicate that it cannot rule out counts as holding.
   */
  public List<Formula> occurring(List<Formula> predicates) {
    if (successor.isPresent()) {
      return successor.get().occurring(predicates);
    }
    ClosedLoop closed = loop.get();
    Bdds bdds = closed.bdds();
    Set<Formula> unseen = new HashSet<>(predicates);
    List<Formula> assumed = contract.promised().checks();
    Optional<Set<Formula>> never =
        bdds.within(
            SEARCH_BUDGET + bdds.work(),
            () -> {
              Bdd all = closed.steps(invariant.orElse(bdds.constant(true)), assumed);
              Bdd steps =
                  all.and(
                      closed.into(
                          bdds.fixedPoint(
                              bdds.constant(true), states -> closed.before(all, states))));
              Map<Formula, Bdd> meanings = Maps.toMap(unseen, closed::of);
              Machine machine = closed.machineFor(assumed);
              Scope scope = bdds.scope();
              Bdd reached = machine.start();
              for (Bdd frontier = reached; !frontier.isFalse(); scope.keepOnly(reached, frontier)) {
                Bdd taken = steps.and(frontier);
                unseen.removeIf(predicate -> taken.intersects(meanings.get(predicate)));
                frontier =
                    unseen.isEmpty()
                        ? bdds.constant(false)
                        : machine.after(frontier, taken).andNot(reached);
                reached = reached.or(frontier);
              }
              return unseen;
            });
    return predicates.stream()
        .filter(predicate -> !never.orElse(Set.of()).contains(predicate))
        .toList();
  }

  private boolean isAnswered(Query query) {
    ClosedLoop closed = loop.get();
    Bdds bdds = closed.bdds();
    Search search = new Search(closed, query);
    Scope scope = bdds.scope();
    invariant = Optional.empty();
    // Each way is at times far quicker than the others: a search may need as many rounds as a timer
    // has steps, or meet
    // states that no run reaches. So they take turns, with growing budgets.
    Optional<Bdd> hinted = hintedStates.get();
    Optional<Boolean> answered = Optional.empty();
    for (long budget = FIRST_BUDGET;
        answered.isEmpty();
        budget = LongMath.saturatedMultiply(budget, GROWTH)) {
      if (hinted.isPresent()) {
        Bdd states = hinted.get();
        Optional<Boolean> refuted = bdds.within(budget, () -> search.isRefutedWithin(states));
        scope.keepOnly(search.kept());
        if (refuted.orElse(false)) {
          invariant = hinted;
          return false;
        }
        hinted = hinted.filter(unused -> refuted.isEmpty());
      }
      answered = bdds.within(budget, search::isAnsweredForwards);
      scope.keepOnly(search.kept());
      if (answered.isEmpty() && hinted.isEmpty()) {
        answered = bdds.within(budget, search::isAnsweredBackwards);
        scope.keepOnly(search.kept());
      }
    }
    return answered.get();
  }

  private Optional<Bdd> encodeHint(ClosedLoop closed) {
    return Optional.of(hints.invariant())
        .filter(formula -> !formula.isTrue())
        .map(formula -> closed.bdds().scoped(() -> closed.of(formula)).pinned())
        .filter(closed.start()::implies);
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
        && hints.invariant().isPredicate()
        && Set.copyOf(latches).containsAll(Parts.atoms(hints.invariant()));
  }

  /** Whether in no reachable state an output depends on the inputs. */
  private boolean isMoore() {
    if (!circuit.outputsReadInputs()) {
      return true;
    }
    ClosedLoop closed = loop.get();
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
