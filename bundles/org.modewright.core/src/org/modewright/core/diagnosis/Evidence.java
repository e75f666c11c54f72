package org.modewright.core.diagnosis;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The moves of the environment that a formula's value rests on. Joining takes constant time, since
 * the parts are shared and listed only when somebody asks.
 */
final class Evidence {
  static final Evidence NONE = new Evidence(List.of(), List::of);

  private final List<Move> own;
  private final Supplier<List<Evidence>> parts;

  private Evidence(List<Move> own, Supplier<List<Evidence>> parts) {
    this.own = own;
    this.parts = parts;
  }

  static Evidence of(Move move) {
    return new Evidence(List.of(move), List::of);
  }

  static Evidence all(Supplier<List<Evidence>> parts) {
    return new Evidence(List.of(), parts);
  }

  Evidence and(Evidence other) {
    if (equals(NONE) || other.equals(NONE)) {
      return equals(NONE) ? other : this;
    }
    return all(() -> List.of(this, other));
  }

  /** Each move once, the earliest first. */
  List<Move> moves() {
    Set<Move> moves = new LinkedHashSet<>();
    Set<Evidence> seen = new HashSet<>();
    Deque<Evidence> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      Evidence next = open.pop();
      if (seen.add(next)) {
        moves.addAll(next.own);
        Lists.reverse(next.parts.get()).forEach(open::push);
      }
    }
    return moves.stream().sorted(Comparator.comparingInt(Move::step)).toList();
  }
}
