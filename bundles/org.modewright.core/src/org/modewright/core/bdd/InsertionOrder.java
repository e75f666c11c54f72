package org.modewright.core.bdd;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.modewright.core.logic.Atom;

/** A first order of variables, made by walking through groups that share them. */
final class InsertionOrder {
  private static final class Place {
    private final Atom atom;
    private Place previous = this;
    private Place next = this;

    Place(Atom atom) {
      this.atom = atom;
    }
  }

  private final Place end = new Place(null);
  private final Map<Atom, Place> places = new HashMap<>();

  /** The groups, each connected part breadth first from one of its ends. */
  static List<Collection<Atom>> breadthFirst(List<Collection<Atom>> groups) {
    return walk(Lists.reverse(walk(groups)));
  }

  /** Puts the group's new variables last, which suits long bands of groups (Cuthill and McKee). */
  void append(Collection<Atom> group) {
    group.forEach(atom -> place(atom, end.previous));
  }

  /** Puts each new variable after the one before it in the group, which suits trees of groups. */
  void insert(Collection<Atom> group) {
    Place anchor =
        group.stream()
            .filter(places::containsKey)
            .findFirst()
            .map(places::get)
            .orElse(end)
            .previous;
    for (Atom atom : group) {
      anchor = place(atom, anchor);
    }
  }

  List<Atom> order() {
    List<Atom> order = new ArrayList<>();
    for (Place place = end.next; place != end; place = place.next) {
      order.add(place.atom);
    }
    return order;
  }

  private Place place(Atom atom, Place anchor) {
    Place place = places.get(atom);
    if (place == null) {
      place = new Place(atom);
      place.previous = anchor;
      place.next = anchor.next;
      anchor.next.previous = place;
      anchor.next = place;
      places.put(atom, place);
    }
    return place;
  }

  private static List<Collection<Atom>> walk(List<Collection<Atom>> groups) {
    Map<Atom, List<Integer>> unvisited = new HashMap<>();
    for (int group = 0; group < groups.size(); group++) {
      for (Atom atom : groups.get(group)) {
        unvisited.computeIfAbsent(atom, unused -> new ArrayList<>()).add(group);
      }
    }
    List<Collection<Atom>> walked = new ArrayList<>();
    BitSet seen = new BitSet();
    Deque<Integer> open = new ArrayDeque<>();
    for (int seed = 0; seed < groups.size(); seed++) {
      open.add(seed);
      while (!open.isEmpty()) {
        int group = open.remove();
        if (!seen.get(group)) {
          seen.set(group);
          walked.add(groups.get(group));
          groups
              .get(group)
              .forEach(
                  atom ->
                      open.addAll(Objects.requireNonNullElse(unvisited.remove(atom), List.of())));
        }
      }
    }
    return walked;
  }
}
