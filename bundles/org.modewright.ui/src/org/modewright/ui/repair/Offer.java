package org.modewright.ui.repair;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.core.synthesis.Verdict;
import org.modewright.tlsf.repair.Repairs;
import org.modewright.ui.files.Source;
import org.modewright.ui.results.Attempt;
import org.modewright.ui.results.Results;

/**
 * Fixes to choose from, the best first.
 *
 * @param heading what they achieve, or why there are none
 * @param text the text that they apply to
 */
public record Offer(String heading, String text, List<Fix> fixes) {
  private static final String SEARCHING = "Looking for repairs…";

  public Offer {
    fixes = List.copyOf(fixes);
  }

  /**
   * For the file as it is saved: what makes it realizable, or if it is, what meets its warnings.
   */
  public static Offer ofFile(IFile file) {
    return Results.attempt(file)
        .map(Offer::ofFile)
        .orElseGet(() -> new Offer("The file has changed. Synthesize it again.", "", List.of()));
  }

  public static Offer ofFile(Attempt attempt) {
    if (!attempt.hasVerdict()) {
      return of(
          attempt,
          attempt.isRunning()
              ? "Synthesizing…"
              : "There is no verdict. The Synthesis view says why.",
          List.of());
    }
    Advice advice = AdviceJob.of(attempt);
    if (attempt.result().orElseThrow().report().verdict() == Verdict.UNREALIZABLE) {
      return repairs(attempt, "Each of these makes the file realizable.", advice.ofFile());
    }
    List<Fix> fixes =
        advice.warnings().stream()
            .flatMap(each -> each.fixes().stream().limit(1))
            .distinct()
            .toList();
    String none =
        advice.searching() ? SEARCHING : "The file is realizable. There is nothing to repair.";
    return of(
        attempt,
        fixes.isEmpty() ? none : "The file is realizable, but may say less than you mean.",
        fixes);
  }

  /** For the conflict with this index in the attempt's report. */
  public static Offer ofConflict(Attempt attempt, int index) {
    return repairs(
        attempt, "Each of these removes the conflict.", AdviceJob.of(attempt).ofConflict(index));
  }

  public static Offer ofProblem(Attempt attempt, Problem problem) {
    return of(attempt, problem.message(), problem.fixes());
  }

  /**
   * A line for each fix: the first of its sentences that no earlier fix has, and how many it has
   * besides.
   */
  public List<String> labels() {
    Set<String> seen = new HashSet<>();
    List<String> labels = new ArrayList<>();
    for (Fix fix : fixes) {
      List<String> steps = List.of(fix.label().split("\\. ", 0));
      String own =
          steps.stream().filter(step -> !seen.contains(step)).findFirst().orElse(steps.get(0));
      int more = steps.size() - 1;
      labels.add(
          more == 0 ? own : own + ", and " + more + (more == 1 ? " more change" : " more changes"));
      seen.addAll(steps);
    }
    return labels;
  }

  private static Offer repairs(Attempt attempt, String heading, List<Fix> fixes) {
    String none = AdviceJob.of(attempt).searching() ? SEARCHING : Repairs.NONE;
    return of(
        attempt, fixes.isEmpty() ? none : heading + " Which is right is your decision.", fixes);
  }

  private static Offer of(Attempt attempt, String heading, List<Fix> fixes) {
    return new Offer(heading, attempt.source().map(Source::text).orElse(""), fixes);
  }
}
