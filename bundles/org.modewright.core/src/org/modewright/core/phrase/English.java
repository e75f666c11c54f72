package org.modewright.core.phrase;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.modewright.core.spec.Requirement;

/** Lists and line numbers as sentences have them. */
public final class English {
  private static final int LONGEST_LIST = 12;

  private English() {}

  /** "a", "a and b", "a, b and c"; a long list ends in "and 7 more". */
  public static String list(List<?> items) {
    return list(items, LONGEST_LIST);
  }

  /** The same, naming at most so many. */
  public static String list(List<?> items, int most) {
    List<String> words = new ArrayList<>(items.stream().limit(most).map(Object::toString).toList());
    if (items.size() > most) {
      words.add((items.size() - most) + " more");
    }
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
  }

  /** "line 3" or "lines 3 and 5". */
  public static String lines(Collection<Requirement> requirements) {
    return lineNumbers(requirements.stream().map(Requirement::line).toList());
  }

  /** The same for the numbers themselves. */
  public static String lineNumbers(Collection<Integer> numbers) {
    List<Integer> lines = numbers.stream().distinct().sorted().toList();
    return (lines.size() == 1 ? "line " : "lines ") + list(lines);
  }

  public static String capitalised(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
