package org.modewright.importer.draft;

import java.util.ArrayList;
import java.util.List;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Problem;
import org.modewright.importer.model.Component;

/**
 * The specification for a component, not yet saved.
 *
 * @param imported how many requirements are in force in it
 * @param needingRange the numbers that cannot be used as they are until they have a range
 * @param modes the names of the proposed modes
 * @param problems what the reader finds in the text
 */
public record Draft(
    Component component,
    String text,
    int imported,
    List<LeftOut> leftOut,
    List<Signal> signals,
    List<Signal> needingRange,
    List<String> modes,
    List<Problem> problems) {
  /** A requirement that is only a comment. */
  public record LeftOut(String id, String reason) {}

  public Draft {
    leftOut = List.copyOf(leftOut);
    signals = List.copyOf(signals);
    needingRange = List.copyOf(needingRange);
    modes = List.copyOf(modes);
    problems = List.copyOf(problems);
  }

  public List<Signal> guessed() {
    return signals.stream().filter(Signal::isGuessed).toList();
  }

  /** Such as "11 of 12 requirements imported, 1 left out". */
  public String headline() {
    int all = imported + leftOut.size();
    return (leftOut.isEmpty() ? "" : imported + " of ")
        + all
        + (all == 1 ? " requirement" : " requirements")
        + " imported"
        + (leftOut.isEmpty() ? "" : ", " + leftOut.size() + " left out");
  }

  /** A line for each thing that the user should look at. */
  public List<String> details() {
    List<String> lines = new ArrayList<>();
    leftOut.forEach(each -> lines.add("Left out " + each.id() + ": " + each.reason()));
    if (!guessed().isEmpty()) {
      lines.add("Guessed the role or type of " + names(guessed()) + ".");
    }
    if (!needingRange.isEmpty()) {
      lines.add("A range is needed for " + names(needingRange) + ".");
    }
    problems.stream()
        .filter(problem -> problem.isError() && !problem.code().equals(Drafter.NEEDS_RANGE))
        .forEach(
            error ->
                lines.add("To correct on line " + error.span().line() + ": " + error.message()));
    if (!modes.isEmpty()) {
      lines.add("Proposed the modes " + English.list(modes) + ".");
    }
    return lines;
  }

  private static String names(List<Signal> some) {
    return English.list(some.stream().map(Signal::name).toList());
  }
}
