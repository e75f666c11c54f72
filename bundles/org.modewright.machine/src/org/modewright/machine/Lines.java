package org.modewright.machine;

import java.util.ArrayList;
import java.util.List;

/** Breaks formulas and sentences into lines. */
final class Lines {
  /** Where a line may break, best first. The operator starts the next line. */
  private static final List<String> BREAKS = List.of(" || ", " -> ", " && ", " ");

  private Lines() {}

  /** At most so many lines, the last ending in an ellipsis if text is left over. */
  static List<String> wrap(String text, int columns, int most) {
    List<String> atOperators = wrap(text, columns, most + 1, BREAKS);
    // Lines that are filled to the brim are better than lost text.
    return atOperators.size() <= most ? atOperators : wrap(text, columns, most, List.of(" "));
  }

  static boolean fits(String text, int columns, int most) {
    return wrap(text, columns, most + 1, List.of(" ")).size() <= most;
  }

  private static List<String> wrap(String text, int columns, int most, List<String> breaks) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (start < text.length() && lines.size() < most) {
      int end = lineEnd(text, start, columns, breaks);
      lines.add(text.substring(start, end));
      start = text.startsWith(" ", end) ? end + 1 : end;
    }
    if (start < text.length()) {
      lines.set(most - 1, lines.get(most - 1) + " …");
    }
    return lines;
  }

  private static int lineEnd(String text, int start, int columns, List<String> breaks) {
    if (text.length() - start <= columns) {
      return text.length();
    }
    int best = -1;
    int leastCost = Integer.MAX_VALUE;
    int depth = 0;
    for (int at = start; at <= start + columns; at++) {
      depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
      for (int rank = 0; rank < breaks.size() && at > start + columns / 4; rank++) {
        // An operator within the fewest parentheses, and else the last space.
        int cost = rank == breaks.size() - 1 ? Integer.MAX_VALUE : depth * breaks.size() + rank;
        if (text.startsWith(breaks.get(rank), at) && cost <= leastCost) {
          best = at;
          leastCost = cost;
        }
      }
    }
    if (best >= 0) {
      return best;
    }
    // A long name stays whole, within reason.
    int space = text.indexOf(' ', start + columns);
    int end = Math.min(space < 0 ? text.length() : space, start + 2 * columns);
    return Character.isHighSurrogate(text.charAt(end - 1)) && end < text.length() ? end + 1 : end;
  }
}
