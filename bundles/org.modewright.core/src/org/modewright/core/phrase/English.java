package org.modewright.core.phrase;

import com.google.common.collect.Multimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.SourceSpan;

/** Lists and line numbers as sentences have them. */
public final class English {

  /** A sentence with a longer list is not read to its end. */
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

  /** "line 3", or "line 3 [PUMP-01]" if the requirement has a name. */
  public static String line(Requirement requirement) {
    return lines(List.of(requirement));
  }

  /** "line 3" or "lines 3 [PUMP-01] and 5". */
  public static String lines(Collection<Requirement> requirements) {
    return lines(requirements.stream().map(Requirement::line).toList(), requirements);
  }

  /** The same for line numbers, with the names of those among the requirements that start there. */
  public static String lines(Collection<Integer> numbers, Collection<Requirement> requirements) {
    return lines(numbers, Multimaps.index(requirements, Requirement::line));
  }

  /** The same for requirements that may have moved, by the line on which each starts now. */
  public static String lines(
      Collection<Integer> numbers, Multimap<Integer, Requirement> requirements) {
    List<String> lines =
        numbers.stream()
            .sorted()
            .distinct()
            .map(
                number ->
                    number
                        + requirements.get(number).stream()
                            .flatMap(each -> each.id().stream())
                            .distinct()
                            .map(id -> " [" + id + "]")
                            .collect(Collectors.joining()))
            .toList();

    return (lines.size() == 1 ? "line " : "lines ") + list(lines);
  }

  /** The line of a place, with the name of the requirement that stands there, if it has one. */
  public static String lineAt(SourceSpan place, Collection<Requirement> requirements) {
    return requirements.stream()
        .filter(each -> each.span().equals(place))
        .findFirst()
        .map(English::line)
        .orElseGet(() -> lineNumbers(List.of(place.line())));
  }

  /** The same for lines on which no named requirement starts. */
  public static String lineNumbers(Collection<Integer> numbers) {
    return lines(numbers, List.of());
  }

  public static String capitalised(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
