package org.modewright.core.diagnosis;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.diagnosis.RunMonitor.Demand;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.MinimalSubset;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;

/**
 * Goes through a lost play with a {@link RunMonitor}, to find which demands meet, where and why.
 */
final class Replay {
  private final Specification specification;
  private final Set<Requirement> core;
  private final Play play;
  private final Bdds bdds;
  private final RunMonitor monitor;

  /** The conditions on the inputs that trigger the core's eventualities. */
  private final List<Formula> requests;

  /** The requirements that narrowed the system's choice at some step. */
  private final Set<Requirement> binding = new HashSet<>();

  /** The requirements that are broken before the demands meet. */
  private final Set<Requirement> broken = new LinkedHashSet<>();

  /** Those among them that did so on some occasion, unlike a plain invariant, which always does. */
  private final Set<Requirement> triggered = new HashSet<>();

  private Evidence evidence = Evidence.NONE;
  private List<Demand> demands = List.of();
  private Optional<Starvation> starvation = Optional.empty();
  private int last;
  private boolean tooLate;
  private boolean avoidable;
  private OptionalInt loopStart = OptionalInt.empty();

  Replay(Specification specification, List<Requirement> core, Play play, Cancellation stopping) {
    // A play that has been found is told even if the time is up.
    Cancellation cancellation = Cancellation.when(stopping::isCancelled);
    this.specification = specification;
    this.core = Set.copyOf(core);
    this.play = play;
    bdds =
        Bdds.reordering(
            Stream.concat(
                    specification.comparisons().interleavedBits().stream().flatMap(List::stream),
                    specification.atoms().stream())
                .distinct()
                .map(List::of)
                .toList(),
            cancellation);
    monitor = new RunMonitor(specification);
    Set<Atom> inputs = Set.copyOf(specification.inputAtoms());
    requests =
        core.stream()
            .flatMap(each -> Implication.always(each).stream())
            .filter(rule -> Obligation.awaited(rule.conclusion()).isPresent())
            .map(Implication::premise)
            .filter(
                premise ->
                    !premise.isTrue()
                        && premise.isPredicate()
                        && inputs.containsAll(Parts.atoms(premise)))
            .distinct()
            .toList();
    if (!reachesClash(cancellation)) {
      last = play.steps().size() - 1;
      loopStart = play.loopStart();
      loopStart.ifPresent(this::findUnmet);
    }
    demands.forEach(demand -> evidence = evidence.and(demand.obligation().evidence()));
  }

  Bdds bdds() {
    return bdds;
  }

  /** The steps up to the one at which the demands meet, or to the end of the loop. */
  List<Set<Atom>> steps() {
    return play.steps().subList(0, last + 1);
  }

  OptionalInt loopStart() {
    return loopStart;
  }

  /** The demands that meet, of which none can be spared; in a loop, the one that is never met. */
  List<Demand> demands() {
    return demands;
  }

  /**
   * Whether the play fails a demand of the core, and not just by a choice that other guarantees
   * force.
   */
  boolean showsLoss() {
    return !demands.isEmpty() && !avoidable;
  }

  /** Whether outputs would do at the last step, had a Moore controller seen its inputs in time. */
  boolean isTooLate() {
    return tooLate;
  }

  /** In a loop, what the demand that is never met waits for. */
  Optional<Starvation> starvation() {
    return starvation;
  }

  /** The guarantees that are broken on the way. */
  List<Requirement> alsoBroken() {
    return broken.stream().filter(each -> !each.section().isAssumption()).toList();
  }

  boolean breaksAssumption() {
    return broken.stream().anyMatch(each -> each.section().isAssumption());
  }

  List<Requirement> clashing() {
    return demands.stream()
        .map(each -> each.obligation().requirement())
        .filter(core::contains)
        .distinct()
        .toList();
  }

  /** Whether the play fails a demand of the core, and each requirement of it has played a part. */
  boolean showsAll() {
    return showsLoss() && Sets.union(binding, Set.copyOf(clashing())).containsAll(core);
  }

  /** What the environment did that made the core's requirements bind. */
  List<Move> moves() {
    int period = last + 1 - loopStart.orElse(0);
    return evidence.moves().stream()
        .map(
            move ->
                move.step() <= last
                    ? move
                    : new Move(
                        last - period + 1 + (move.step() - last - 1) % period, move.condition()))
        .distinct()
        .sorted(Comparator.comparingInt(Move::step))
        .toList();
  }

  /** The core's requirements: the clash, then by how closely their signals tie them to it. */
  List<Requirement> likeliestFirst() {
    Set<Requirement> order = new LinkedHashSet<>(clashing());
    List<Requirement> all = specification.requirements().stream().filter(core::contains).toList();
    // One rule that fixes the start spares a core the rules for all other starts.
    all.stream()
        .filter(each -> binding.contains(each) && Implication.always(each).isEmpty())
        .forEach(order::add);
    Map<Requirement, Set<Atom>> atoms = Maps.toMap(all, each -> Parts.atoms(each.formula()));
    for (Predicate<Requirement> eligible :
        List.<Predicate<Requirement>>of(triggered::contains, binding::contains, each -> true)) {
      for (int size = -1; size < order.size(); ) {
        size = order.size();
        Set<Atom> near = new HashSet<>();
        order.forEach(each -> near.addAll(atoms.get(each)));
        all.stream()
            .filter(each -> eligible.test(each) && !Collections.disjoint(near, atoms.get(each)))
            .forEach(order::add);
      }
    }
    order.addAll(all);
    return List.copyOf(order);
  }

  Optional<Mode> modeAt(int step) {
    return specification.modes().stream()
        .filter(mode -> bdds.of(mode.predicate()).holdsFor(stepAt(step)::contains))
        .findFirst();
  }

  /**
   * The mode in which the demands meet. The last step's outputs are only an attempt, so that step
   * counts only if its inputs take part and its mode is beyond dispute. Otherwise it is the mode in
   * which the last of the demands was triggered.
   */
  Optional<Mode> scene() {
    OptionalInt latest =
        demands.stream()
            .map(Demand::obligation)
            .filter(each -> core.contains(each.requirement()))
            .mapToInt(Obligation::since)
            .filter(since -> since < last || loopStart.isPresent())
            .max();
    if (loopStart.isPresent()) {
      Set<Optional<Mode>> visited =
          IntStream.rangeClosed(loopStart.getAsInt(), last)
              .mapToObj(this::modeAt)
              .collect(Collectors.toSet());
      boolean hasTrigger =
          demands.stream().anyMatch(each -> !each.obligation().rule().premise().isTrue());
      return visited.size() == 1
          ? modeAt(last)
          : hasTrigger ? modeAt(latest.orElse(last)) : Optional.empty();
    }
    boolean inputsCount =
        demands.stream()
            .flatMap(each -> each.obligation().evidence().moves().stream())
            .anyMatch(move -> move.step() == last);
    Bdd inputs = bdds.cube(inputsAt(last));
    List<Mode> possible =
        specification.modes().stream()
            .filter(
                mode -> {
                  Bdd steps = inputs.and(bdds.of(mode.predicate()));
                  return !steps.isFalse()
                      && demands.stream()
                          .map(each -> bdds.of(each.condition()))
                          .allMatch(each -> each.isFalse() || each.intersects(steps));
                })
            .toList();
    if (tooLate && latest.isEmpty()) {
      return modeAt(last);
    }
    if (possible.size() == 1 && (inputsCount || latest.isEmpty())) {
      return Optional.of(possible.get(0));
    }
    return latest.isPresent() ? modeAt(latest.getAsInt()) : Optional.empty();
  }

  /** Replays the steps, a loop twice, unless one of them breaks the core. */
  private boolean reachesClash(Cancellation cancellation) {
    int length = play.steps().size();
    for (last = 0; last < 2 * length - play.loopStart().orElse(length); last++) {
      cancellation.check();
      List<Demand> all = monitor.demands(inputsAt(last));
      List<Demand> owed =
          all.stream()
              .filter(each -> owes(each.obligation().requirement()))
              .sorted(Comparator.comparing(each -> !each.obligation().requirement().implicit()))
              .toList();
      List<Demand> blind =
          specification.info().timing() == Timing.MOORE ? monitor.demands(Map.of()) : all;
      List<Obligation> failed = monitor.advance(stepAt(last));
      if (last < length && failed.stream().anyMatch(each -> owes(each.requirement()))) {
        tooLate = isPossible(owed);
        avoidable = tooLate && hasSafeOutputs(blind);
        demands =
            tooLate
                ? owed.stream()
                    .filter(each -> !bdds.of(each.condition()).holdsFor(stepAt(last)::contains))
                    .limit(1)
                    .toList()
                : MinimalSubset.of(owed, some -> !isPossible(some));
        failed.stream()
            .map(Obligation::requirement)
            .filter(each -> each.section().isAssumption())
            .forEach(broken::add);
        return true;
      }
      failed.forEach(each -> broken.add(each.requirement()));
      if (last >= play.opened()) {
        noteRequests();
      }
      for (Demand demand : owed) {
        if (last >= play.opened() && isBinding(demand)) {
          binding.add(demand.obligation().requirement());
          if (!demand.obligation().rule().premise().isTrue()
              || !demand.obligation().requirement().section().isInvariant()) {
            triggered.add(demand.obligation().requirement());
          }
          evidence = evidence.and(demand.obligation().evidence());
        }
      }
    }
    return false;
  }

  /**
   * Whether the demand narrows the outputs. A rule whose premise the system just avoids does not.
   */
  private boolean isBinding(Demand demand) {
    Formula premise = demand.obligation().rule().premise();
    // In a loop, avoiding a premise may be all that keeps the system from its goal.
    boolean applies =
        demand.obligation().since() < last
            || !premise.isPredicate()
            || last >= play.loopStart().orElse(Integer.MAX_VALUE)
            || bdds.of(premise).holdsFor(stepAt(last)::contains);
    return applies && !bdds.of(demand.condition()).isTrue();
  }

  /** A request steers the system even if it is served before it becomes a demand. */
  private void noteRequests() {
    for (Formula request : requests) {
      if (bdds.of(request).holdsFor(stepAt(last)::contains)) {
        evidence = evidence.and(Evidence.of(new Move(last, request)));
      }
    }
  }

  private void findUnmet(int start) {
    Lasso lasso = new Lasso(play.steps(), start);
    demands =
        monitor.debts().stream()
            .filter(
                each ->
                    core.contains(each.requirement())
                        && !lasso.holds(each.formula(), monitor.step()))
            .min(
                Comparator.comparing((Obligation each) -> each.formula().is(Operator.GLOBALLY))
                    .thenComparingInt(Obligation::since))
            .map(each -> new Demand(each, each.formula()))
            .stream()
            .toList();
    Set<Atom> outputs = Set.copyOf(specification.outputAtoms());
    starvation =
        demands.stream()
            .flatMap(each -> Starvation.of(each.condition(), monitor.step(), lasso))
            .min(
                Comparator.comparing(
                    each -> Collections.disjoint(outputs, Parts.atoms(each.event()))));
  }

  private boolean owes(Requirement requirement) {
    return core.contains(requirement)
        || (requirement.implicit() && !requirement.section().isAssumption());
  }

  /**
   * Whether some outputs meet the core's demands for all inputs that these leave open and allow.
   */
  private boolean hasSafeOutputs(List<Demand> all) {
    Bdd owed =
        conjunction(all.stream().filter(each -> owes(each.obligation().requirement())).toList());
    Bdd assumed =
        conjunction(
            all.stream()
                .filter(each -> each.obligation().requirement().section().isAssumption())
                .toList());
    return !assumed.not().or(owed).forAll(bdds.variables(specification.inputAtoms())).isFalse();
  }

  private Bdd conjunction(List<Demand> some) {
    return bdds.and(some.stream().map(each -> bdds.of(each.condition())).toList());
  }

  private boolean isPossible(List<Demand> some) {
    return !conjunction(some).isFalse();
  }

  private Map<Atom, Boolean> inputsAt(int step) {
    return Maps.toMap(specification.inputAtoms(), stepAt(step)::contains);
  }

  private Set<Atom> stepAt(int step) {
    int length = play.steps().size();
    int start = play.loopStart().orElse(0);
    return play.steps().get(step < length ? step : start + (step - start) % (length - start));
  }
}
