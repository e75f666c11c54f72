package org.modewright.tlsf.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CancelableDiagnostician;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.modewright.core.spec.Problem;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.StoppedException;
import org.modewright.tlsf.reader.Reading;
import org.modewright.tlsf.reader.TlsfReader;
import org.modewright.tlsf.syntax.TlsfFile;
import org.modewright.tlsf.text.SourceText;

/** The language's checks. An editor runs the fast one while the user types, and all afterwards. */
public class TlsfValidator extends AbstractTlsfValidator {
  /** The reading of the resource's text, which is kept until that changes. */
  public static Reading readingOf(XtextResource resource, Cancellation cancellation) {
    return resource
        .getCache()
        .get(
            Reading.class,
            resource,
            () -> {
              IParseResult parsed = resource.getParseResult();
              String text = parsed == null ? "" : parsed.getRootNode().getText();
              return TlsfReader.read(SourceText.of(text), Map.of(), cancellation);
            });
  }

  @Check(CheckType.FAST)
  public void checkText(TlsfFile file) {
    report(
        file, cancellation -> readingOf((XtextResource) file.eResource(), cancellation).problems());
  }

  /** Disjointness, completeness and the rest of what takes SAT solving. */
  @Check(CheckType.NORMAL)
  public void checkModes(TlsfFile file) {
    report(
        file,
        cancellation -> {
          Reading reading = readingOf((XtextResource) file.eResource(), cancellation);
          List<Problem> further = new ArrayList<>(reading.withModeCheck(cancellation).problems());
          further.removeAll(reading.problems());
          return further;
        });
  }

  private void report(TlsfFile file, Function<Cancellation, List<Problem>> check) {
    Map<Object, Object> context = getContext();
    CancelIndicator indicator =
        context != null
                && context.get(CancelableDiagnostician.CANCEL_INDICATOR)
                    instanceof CancelIndicator given
            ? given
            : CancelIndicator.NullImpl;
    try {
      for (Problem problem : check.apply(Cancellation.when(indicator::isCanceled))) {
        report(file, problem);
      }
    } catch (StoppedException e) {
      // Xtext drops the issues of a validation that was cancelled.
      return;
    }
  }

  private void report(TlsfFile file, Problem problem) {
    String message = problem.message();
    int offset = problem.span().offset();
    int length = problem.span().length();
    String[] fixes = IssueFixes.toIssueData(problem.fixes());
    switch (problem.severity()) {
      case ERROR -> acceptError(message, file, offset, length, problem.code(), fixes);
      case WARNING -> acceptWarning(message, file, offset, length, problem.code(), fixes);
      case INFO -> acceptInfo(message, file, offset, length, problem.code(), fixes);
    }
  }
}
