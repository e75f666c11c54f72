package org.modewright.machine.picture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.modewright.machine.ModeMachines;
import org.modewright.machine.model.Mode;
import org.modewright.machine.model.Transition;
import org.modewright.machine.model.TransitionKind;

/**
 * One transition, or a bundle of many that differ only in their source. A reset from each of a
 * hundred modes reads better as one arrow, and spares the layout a hundred long edges.
 */
record Arrow(List<Transition> transitions) {

  /** Fewer arrows can still be told apart, and show their sources better than a list. */
  private static final int SMALLEST_BUNDLE = 8;

  /** How an arrow and its label are drawn. */
  enum Style {
    REQUIRED(Symbols.REQUIRED, Ink.TEXT),
    ALLOWED(Symbols.ALLOWED, Ink.QUIET),
    CONFLICT(Symbols.CONFLICT, Ink.BAD);

    final Shape.Pen pen;
    final Ink label;

    Style(Shape.Pen pen, Ink label) {
      this.pen = pen;
      this.label = label;
    }
  }

  private record Likeness(Mode target, TransitionKind kind, boolean conflict, String guard) {}

  static List<Arrow> of(List<Transition> transitions) {
    Map<Likeness, List<Transition>> groups = new LinkedHashMap<>();
    for (Transition each : transitions) {
      var likeness =
          new Likeness(
              each.getTarget(), each.getKind(), ModeMachines.isConflict(each), each.getGuard());
      groups.computeIfAbsent(likeness, unused -> new ArrayList<>()).add(each);
    }
    List<Arrow> arrows = new ArrayList<>();
    for (List<Transition> group : groups.values()) {
      if (group.size() >= SMALLEST_BUNDLE) {
        arrows.add(new Arrow(group));
      } else {
        group.forEach(each -> arrows.add(new Arrow(List.of(each))));
      }
    }
    return arrows;
  }

  Transition first() {
    return transitions.get(0);
  }

  boolean isBundle() {
    return transitions.size() > 1;
  }

  Style style() {
    if (ModeMachines.isConflict(first())) {
      return Style.CONFLICT;
    }
    return first().getKind() == TransitionKind.REQUIRED ? Style.REQUIRED : Style.ALLOWED;
  }

  /** Names the sources, with a range for each run of modes that are declared in a row. */
  String sources(List<Mode> modes) {
    if (transitions.size() == modes.size() - 1) {
      return "any other mode";
    }
    Set<Mode> sources = transitions.stream().map(Transition::getSource).collect(Collectors.toSet());
    List<String> names = new ArrayList<>();
    int start = 0;
    while (start < modes.size()) {
      int end = start;
      while (end < modes.size() && sources.contains(modes.get(end))) {
        end++;
      }
      if (end - start > 2) {
        names.add(modes.get(start).getName() + " to " + modes.get(end - 1).getName());
      } else {
        modes.subList(start, end).forEach(mode -> names.add(mode.getName()));
      }
      start = end + 1;
    }
    return "any of " + String.join(", ", names);
  }
}
