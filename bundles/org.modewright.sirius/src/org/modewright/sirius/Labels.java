package org.modewright.sirius;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.modewright.machine.Descriptions;
import org.modewright.machine.ModeMachines;
import org.modewright.machine.model.ModeMachine;
import org.modewright.machine.model.Transition;
import org.modewright.machine.model.TransitionKind;

/** The text of the transitions. A guard that is too long for its arrow goes into a footnote. */
final class Labels {
  /** Of each kind. Sirius draws on the UI thread, and thousands of edges would freeze it. */
  static final int MOST_TRANSITIONS = 300;

  private static final int FOOTNOTE_COLUMNS = 70;

  private Labels() {}

  /** The transitions of a kind that are drawn. */
  static List<Transition> drawn(ModeMachine machine, TransitionKind kind) {
    List<Transition> transitions = ModeMachines.transitions(machine, kind);
    return transitions.size() <= MOST_TRANSITIONS ? transitions : List.of();
  }

  /** Of those, the first with each long guard. */
  static List<Transition> footnoted(ModeMachine machine, TransitionKind kind) {
    Set<String> seen = new HashSet<>();
    return drawn(machine, kind).stream()
        .filter(each -> seen.add(each.getGuard()) && !Descriptions.fitsLabel(each.getGuard()))
        .toList();
  }

  /** The guard, or the name of its footnote. */
  static List<String> guard(Transition transition) {
    return Descriptions.label(
        Descriptions.fitsLabel(transition.getGuard()) ? transition.getGuard() : name(transition));
  }

  static List<String> footnote(Transition transition) {
    return Descriptions.paragraph(
        name(transition) + ": " + transition.getGuard(), FOOTNOTE_COLUMNS);
  }

  /** The required ones are counted first, so that hiding the allowed ones leaves no gaps. */
  private static String name(Transition transition) {
    ModeMachine machine = (ModeMachine) transition.eContainer();
    List<String> guards =
        Stream.of(TransitionKind.REQUIRED, TransitionKind.ALLOWED)
            .flatMap(kind -> footnoted(machine, kind).stream())
            .map(Transition::getGuard)
            .distinct()
            .toList();
    return Descriptions.footnoteName(guards.indexOf(transition.getGuard()));
  }
}
