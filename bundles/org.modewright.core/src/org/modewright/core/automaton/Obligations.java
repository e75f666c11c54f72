package org.modewright.core.automaton;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.NegationNormalForm;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Past;
import org.modewright.core.logic.Window;

/**
 * Translates what needs no automaton of its own. An obligation "whenever the trigger holds, so does
 * the demand" is taken apart along the demand, while the trigger t stays a formula about the past:
 *
 * <pre>
 * X d        becomes  Y t -> d                G d       becomes  O t -> d
 * G[a:b] d   becomes  O[a:b] t -> d           q || d    becomes  t && !q -> d
 * d W q      becomes  p -> d                  d U q     adds     infinitely often !p
 * F[0:n] q   counts the steps for which p has held,     where    p = !q S (t && !q)
 * F[0:n] (d W q)  becomes  H[0:n] p -> d
 * </pre>
 *
 * Here q has no future operator. Obligations with the same demand share their registers.
 */
final class Obligations {
  /**
   * An obligation that these rules do not cover.
   *
   * @param step present if the trigger holds at just that step
   */
  record Rest(Formula trigger, OptionalInt step, Formula demand) {}

  private final Registers registers;
  private final Pastification pastification;
  private final NegationNormalForm normal;
  private final Hierarchy hierarchy;
  private final List<Formula> checks = new ArrayList<>();
  private final List<Acceptance> goals = new ArrayList<>();
  private final List<Eventuality> eventualities = new ArrayList<>();
  private final List<Rest> rest = new ArrayList<>();

  /** By height, so that a demand has all its triggers when its turn comes. */
  private final TreeMap<Integer, Map<Formula, List<Formula>>> open = new TreeMap<>();

  Obligations(
      Registers registers,
      Pastification pastification,
      NegationNormalForm normal,
      Hierarchy hierarchy) {
    this.registers = registers;
    this.pastification = pastification;
    this.normal = normal;
    this.hierarchy = hierarchy;
  }

  /** Adds a formula, in negation normal form, that holds at one step of the run. */
  void addAt(int step, Formula demand) {
    Formula trigger = Past.earlier(step, Past.FIRST);
    if (demand.isBounded() || demand.is(Operator.GLOBALLY)) {
      add(trigger, demand);
    } else if (demand.isJunction(Operator.AND)) {
      demand.operands().forEach(part -> addAt(step, part));
    } else if (demand.is(Operator.NEXT)) {
      addAt(step + 1, demand.operand(0));
    } else if (demand instanceof Window || isDirect(demand)) {
      add(trigger, demand);
    } else {
      rest.add(new Rest(trigger, OptionalInt.of(step), demand));
    }
  }

  /** Takes the obligations apart, and returns what is asked by all but the {@link #rest}. */
  Condition finish() {
    while (!open.isEmpty()) {
      open.pollLastEntry()
          .getValue()
          .forEach((demand, triggers) -> expand(Formulas.or(triggers), demand));
    }
    return new Condition(checks, Acceptance.all(goals));
  }

  /** Those among what {@link #finish} has taken apart. */
  List<Eventuality> eventualities() {
    return eventualities;
  }

  List<Rest> rest() {
    return rest;
  }

  /** A lone eventuality is cheaper as the negation of a safety formula, which needs no colour. */
  private boolean isDirect(Formula demand) {
    Formula left = demand.operand(0);
    return switch (demand.operator()) {
      case WEAK_UNTIL -> demand.operand(1).isBounded();
      case RELEASE -> left.isBounded();
      case UNTIL -> demand.operand(1).isBounded() && !left.isBounded() && hierarchy.isSafety(left);
      default -> false;
    };
  }

  private void add(Formula trigger, Formula demand) {
    if (trigger.isFalse() || demand.isTrue()) {
      return;
    }
    if (demand.isJunction(Operator.AND) && (trigger.isTrue() || demand.hasFuture())) {
      demand.operands().forEach(part -> add(trigger, part));
    } else if (!demand.hasFuture()) {
      checks.add(Formulas.implies(trigger, demand));
    } else {
      open.computeIfAbsent(demand.height(), unused -> new LinkedHashMap<>())
          .computeIfAbsent(demand, unused -> new ArrayList<>(1))
          .add(trigger);
    }
  }

  private void expand(Formula trigger, Formula demand) {
    if (demand instanceof Window window) {
      expandWindow(trigger, window);
      return;
    }
    Formula left = demand.operand(0);
    Formula right = demand.operand(demand.operands().size() - 1);
    switch (demand.operator()) {
      case OR -> expandChoice(trigger, demand);
      case NEXT -> add(Past.earlier(1, trigger), left);
      case GLOBALLY -> add(Past.once(trigger), left);
      default -> {
        Formula event = demand.is(Operator.RELEASE) ? left : right;
        if (!event.isBounded()) {
          rest.add(new Rest(trigger, OptionalInt.empty(), demand));
        } else if (event.hasFuture()) {
          delay(trigger, demand, event.lookahead());
        } else if (demand.is(Operator.RELEASE)) {
          add(Formulas.or(trigger, Past.earlier(1, waiting(trigger, event))), right);
        } else {
          Formula waiting = waiting(trigger, event);
          add(waiting, demand.is(Operator.FINALLY) ? Formula.TRUE : left);
          if (!demand.is(Operator.WEAK_UNTIL)) {
            goals.add(new Acceptance.Inf(Formulas.not(waiting)));
            eventualities.add(
                new Eventuality(Formulas.or(trigger, Past.earlier(1, waiting)), event));
          }
        }
      }
    }
  }

  private void expandWindow(Formula trigger, Window window) {
    Formula body = window.body();
    if (window.from() == window.to() || window.kind() == Window.Kind.GLOBALLY) {
      add(Past.once(window.from(), window.to(), trigger), body);
    } else if (window.from() > 0) {
      add(
          Past.earlier(window.from(), trigger),
          Window.of(window.kind(), 0, window.to() - window.from(), body));
    } else if (body.is(Operator.GLOBALLY)) {
      add(lasting(window.to(), Past.once(trigger)), body.operand(0));
    } else if ((body.is(Operator.WEAK_UNTIL) || body.is(Operator.UNTIL))
        && !body.operand(1).hasFuture()) {
      expandUntilWithin(trigger, window.to(), body);
    } else if (body instanceof Window hold
        && hold.kind() == Window.Kind.GLOBALLY
        && !hold.body().hasFuture()
        && window.to() <= hold.to() - hold.from()) {
      expandHoldWithin(
          Past.earlier(hold.from(), trigger), window.to(), hold.to() - hold.from(), hold.body());
    } else if (!body.isBounded()) {
      rest.add(new Rest(trigger, OptionalInt.empty(), window));
    } else if (body.hasFuture()) {
      delay(trigger, window, body.lookahead());
    } else if (window.to() == 1) {
      // Each number that counts has such a rule for its lowest bit. Last values tell all that a
      // timer would.
      Formula due = Past.earlier(1, Formulas.and(trigger, Formulas.not(body)));
      add(due, body);
      eventualities.add(new Eventuality(trigger, body));
    } else {
      List<Atom> age = registers.deadline(trigger, body, window.to()).bits();
      checks.add(Formulas.implies(Binary.atLeast(age, window.to()), body));
      eventualities.add(new Eventuality(Formulas.or(trigger, Binary.atLeast(age, 1)), body));
    }
  }

  /**
   * {@code F[0:steps] (d W q)}: d holds once q has been awaited for so long. U adds that q comes.
   */
  private void expandUntilWithin(Formula trigger, int steps, Formula until) {
    Formula kept = until.operand(0);
    Formula event = until.operand(1);
    Formula waiting = waiting(trigger, event);
    add(lasting(steps, waiting), kept);
    if (until.is(Operator.UNTIL)) {
      add(trigger, Formulas.eventually(event));
    }
    if (!kept.hasFuture()) {
      eventualities.add(new Eventuality(waiting, kept));
    }
  }

  /**
   * {@code F[0:start] G[0:length] q}, where start is at most length. Every hold that would do
   * covers the steps from start to length. So q holds at those, and from there on until it has held
   * for long enough.
   */
  private void expandHoldWithin(Formula trigger, int start, int length, Formula held) {
    Formula covered = Past.once(start, length, trigger);
    add(covered, held);
    add(covered, Formula.of(Operator.WEAK_UNTIL, held, lasting(length, held)));
    eventualities.add(new Eventuality(Past.once(0, start, trigger), held));
  }

  private static Formula lasting(int steps, Formula letter) {
    return Window.of(Window.Kind.HISTORICALLY, 0, steps, letter);
  }

  private void expandChoice(Formula trigger, Formula choice) {
    List<Formula> letters = new ArrayList<>();
    List<Formula> ahead = new ArrayList<>();
    choice.operands().forEach(part -> (part.hasFuture() ? ahead : letters).add(part));
    Formula unmet = Formulas.and(trigger, Formulas.noneOf(letters));
    List<Formula> parts = withJointEventualities(ahead);
    if (parts.size() == 1) {
      add(unmet, parts.get(0));
      return;
    }
    // Where all that is left after this step is one disjunction, that is the next step's demand.
    List<Formula> pieces = Parts.futureDisjuncts(Formulas.or(parts));
    if (parts.stream().anyMatch(Formula::isBounded)
        && pieces.stream().allMatch(piece -> !piece.hasFuture() || piece.is(Operator.NEXT))) {
      Map<Boolean, List<Formula>> split =
          pieces.stream().collect(Collectors.partitioningBy(Formula::hasFuture));
      add(
          Past.earlier(1, Formulas.and(unmet, Formulas.noneOf(split.get(false)))),
          normal.of(Formulas.or(split.get(true).stream().map(piece -> piece.operand(0)).toList())));
      return;
    }
    // Otherwise all parts but the one that looks furthest become letters by waiting.
    parts.sort(
        Comparator.comparingInt(part -> part.isBounded() ? part.lookahead() : Integer.MAX_VALUE));
    Formula second = parts.get(parts.size() - 2);
    if (second.isBounded()) {
      delay(unmet, Formulas.or(parts), second.lookahead());
    } else {
      rest.add(new Rest(unmet, OptionalInt.empty(), Formulas.or(parts)));
    }
  }

  /** F a || F b is F (a || b), and likewise for windows over the same steps. */
  private List<Formula> withJointEventualities(List<Formula> parts) {
    Map<Formula, List<Formula>> bodies = new LinkedHashMap<>();
    List<Formula> result = new ArrayList<>();
    for (Formula part : parts) {
      boolean eventuality =
          part instanceof Window window
              ? window.kind() == Window.Kind.FINALLY
              : part.is(Operator.FINALLY);
      if (eventuality && parts.size() > 1 && part.parts().get(0).isBounded()) {
        bodies
            .computeIfAbsent(part.with(List.of(Past.FIRST)), unused -> new ArrayList<>())
            .add(part.parts().get(0));
      } else {
        result.add(part);
      }
    }
    bodies.forEach((shape, all) -> result.add(normal.of(shape.with(List.of(Formulas.or(all))))));
    return result;
  }

  private void delay(Formula trigger, Formula demand, int steps) {
    // What comes some time after the last of these steps comes after each, and a range needs only a
    // timer.
    add(
        Past.once(demand.is(Operator.FINALLY) ? 0 : steps, steps, trigger),
        normal.of(pastification.shifted(demand, steps)));
  }

  /** The trigger has held, and the event not since, this step included. */
  private static Formula waiting(Formula trigger, Formula event) {
    return Past.since(Formulas.not(event), Formulas.and(trigger, Formulas.not(event)));
  }
}
