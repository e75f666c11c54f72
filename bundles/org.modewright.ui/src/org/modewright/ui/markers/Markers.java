package org.modewright.ui.markers;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.modewright.core.diagnosis.Conflict;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.synthesis.ModeReport;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.Verdict;
import org.modewright.ui.files.ModewrightNature;
import org.modewright.ui.files.Source;
import org.modewright.ui.results.Attempt;
import org.modewright.ui.results.Result;
import org.modewright.ui.results.Wording;

/** Puts problems and the results of synthesis on a file. Call within a workspace operation. */
public final class Markers {
  /** The supertype of all markers of a synthesis. */
  public static final String RESULT = "org.modewright.ui.result";

  /** A conflict, or a problem that only a synthesis finds. */
  public static final String FINDING = "org.modewright.ui.finding";

  /** The supertype of the realizability markers, which have a type, and so an icon, by verdict. */
  public static final String VERDICT = "org.modewright.ui.verdict";

  /** On a realizability marker: the mode's name. Absent on that of the specification. */
  public static final String MODE = "mode";

  private Markers() {}

  public static void showProblems(IFile file, List<Problem> problems, String text)
      throws CoreException {
    String type = ModewrightNature.PROBLEM_MARKER;
    Mark.replace(file, type, problems.stream().map(each -> Mark.of(each, type, text)).toList());
  }

  /**
   * Shows what the attempt came to.
   *
   * @param onSave the problems that a build finds: shown here only where there is no builder
   */
  public static void showResult(Attempt attempt, List<Problem> onSave) throws CoreException {
    List<Mark> marks = new ArrayList<>();
    Set<Problem> problems = new LinkedHashSet<>(onSave);
    attempt
        .result()
        .ifPresent(
            result -> {
              marks.addAll(verdicts(result));
              int severity = Mark.severity(result.report().conflictSeverity());
              result
                  .report()
                  .conflicts()
                  .forEach(conflict -> marks.addAll(members(conflict, severity)));
              problems.addAll(result.report().problems());
            });
    if (ModewrightNature.isOn(attempt.file().getProject())) {
      onSave.forEach(problems::remove);
    }
    String text = attempt.source().map(Source::text).orElse("");
    problems.forEach(problem -> marks.add(Mark.of(problem, FINDING, text)));
    Mark.replace(attempt.file(), RESULT, marks);
  }

  public static void clearResult(IFile file) throws CoreException {
    Mark.replace(file, RESULT, List.of());
  }

  private static List<Mark> verdicts(Result result) {
    Report report = result.report();
    if (report.verdict() == Verdict.ERROR) {
      return List.of();
    }
    List<Mark> marks = new ArrayList<>();
    marks.add(
        verdict(
            result.specification().info().span(),
            report.verdict(),
            IMarker.SEVERITY_ERROR,
            Wording.headline(report) + ". " + report.explanation()));
    for (ModeReport mode : report.modes()) {
      // A mode that fails is no error by itself: the controller may be able to avoid it.
      marks.add(
          verdict(mode.mode().span(), mode.verdict(), IMarker.SEVERITY_WARNING, message(mode))
              .with(MODE, mode.mode().name()));
    }
    return marks;
  }

  /** Leads with the verdict, and leaves out a sentence that would only repeat it. */
  private static String message(ModeReport mode) {
    String subject = "Mode " + mode.mode().name();
    String verdict = Wording.status(mode);
    return subject
        + ": "
        + verdict
        + "."
        + (" " + Wording.explanation(mode)).replace(" " + subject + " is " + verdict + ".", "");
  }

  private static Mark verdict(SourceSpan span, Verdict verdict, int failure, String message) {
    return switch (verdict) {
      case REALIZABLE ->
          Mark.at(span, "org.modewright.ui.realizable", IMarker.SEVERITY_INFO, message);
      case UNREALIZABLE -> Mark.at(span, "org.modewright.ui.unrealizable", failure, message);
      case UNKNOWN, ERROR ->
          Mark.at(span, "org.modewright.ui.unknown", IMarker.SEVERITY_WARNING, message);
    };
  }

  private static List<Mark> members(Conflict conflict, int severity) {
    List<SourceSpan> spans = conflict.spans();
    List<Mark> marks = new ArrayList<>();
    for (SourceSpan span : spans) {
      List<SourceSpan> others = spans.stream().filter(other -> !other.equals(span)).toList();
      String lead =
          others.isEmpty()
              ? "Cannot be met. "
              : "Conflicts with "
                  + English.lines(
                      conflict.requirements().stream()
                          .filter(other -> !other.span().equals(span))
                          .toList())
                  + ". ";
      Mark mark = Mark.at(span, FINDING, severity, lead + conflict.sentence());
      marks.add(
          GoToRequirement.attach(
              mark.with(Mark.CODE, "conflict"), others, conflict.requirements()));
    }
    return marks;
  }
}
