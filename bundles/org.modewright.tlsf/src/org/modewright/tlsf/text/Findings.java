package org.modewright.tlsf.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.core.spec.SourceSpan;

/** Collects the problems of one file: each once, and no more than anyone would read. */
public final class Findings {
  private static final int MOST_PER_SEVERITY = 100;
  private static final int LONGEST_QUOTE = 60;

  private record Key(String code, SourceSpan span) {}

  private final List<Problem> problems = new ArrayList<>();
  private final Set<Key> seen = new HashSet<>();
  private int errors;
  private int warnings;

  public void add(Problem problem) {
    int count = problem.isError() ? errors : warnings;
    if (count > MOST_PER_SEVERITY || !seen.add(new Key(problem.code(), problem.span()))) {
      return;
    }
    if (problem.isError()) {
      errors++;
    } else {
      warnings++;
    }
    String more = problem.isError() ? "errors" : "warnings";
    problems.add(
        count < MOST_PER_SEVERITY
            ? problem
            : Problem.info(
                "too-many-problems",
                "There are more " + more + "; the first " + MOST_PER_SEVERITY + " are listed.",
                problem.span()));
  }

  /** Takes over what another has collected. */
  public void addAll(Findings other) {
    for (Problem problem : other.problems) {
      if (problem.severity() == Problem.Severity.INFO) {
        // Both may have said that there are more problems.
        if (problems.stream().noneMatch(own -> own.message().equals(problem.message()))) {
          problems.add(problem);
        }
      } else {
        add(problem);
      }
    }
  }

  public void error(String code, String message, SourceSpan span, Fix... fixes) {
    add(Problem.error(code, message, span, fixes));
  }

  public void warning(String code, String message, SourceSpan span, Fix... fixes) {
    add(Problem.warning(code, message, span, fixes));
  }

  /** How many problems have been kept. */
  public int count() {
    return problems.size();
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  /** Whether further errors are dropped, so that working them out would be wasted. */
  public boolean isFullOfErrors() {
    return errors > MOST_PER_SEVERITY;
  }

  /** The problems in the order of the text. */
  public List<Problem> toList() {
    List<Problem> sorted = new ArrayList<>(problems);
    sorted.sort(Comparator.comparingInt(problem -> problem.span().offset()));
    return List.copyOf(sorted);
  }

  /** The user's text as a message quotes it: on one line, and short. */
  public static String quote(String text) {
    String line = text.substring(0, Math.min(text.length(), 4 * LONGEST_QUOTE));
    line = line.replaceAll("[\\h\\v\\p{Cntrl}]+", " ");
    boolean cut = line.length() > LONGEST_QUOTE || text.length() > 4 * LONGEST_QUOTE;
    return "'"
        + (cut ? line.substring(0, Math.min(line.length(), LONGEST_QUOTE)) + "..." : line)
        + "'";
  }

  public static Fix replace(SourceSpan span, String text) {
    return new Fix(
        "Change to " + quote(text.strip()), new Edit(span.offset(), span.length(), text));
  }

  public static Fix insert(int offset, String text) {
    return new Fix("Insert " + quote(text.strip()), new Edit(offset, 0, text));
  }

  public static Fix remove(String what, SourceSpan span) {
    return new Fix("Remove " + what, new Edit(span.offset(), span.length(), ""));
  }
}
