package org.modewright.ui.view;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.ISharedImages;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.SourceSpan;
import org.modewright.ui.repair.Offer;
import org.modewright.ui.results.Attempt;

/** An error, a warning or a remark. */
record ProblemRow(Attempt attempt, int index, Problem finding) implements Row {
  @Override
  public String key() {
    return "problem " + index;
  }

  @Override
  public String label() {
    return finding.message();
  }

  @Override
  public ImageDescriptor icon() {
    return Row.sharedIcon(
        switch (finding.severity()) {
          case ERROR -> ISharedImages.IMG_OBJS_ERROR_TSK;
          case WARNING -> ISharedImages.IMG_OBJS_WARN_TSK;
          case INFO -> ISharedImages.IMG_OBJS_INFO_TSK;
        });
  }

  @Override
  public String status() {
    return attempt().lineOf(finding.span());
  }

  @Override
  public String details() {
    return finding.message();
  }

  @Override
  public List<SourceSpan> places() {
    return List.of(finding.span());
  }

  @Override
  public Optional<Offer> offer() {
    return Optional.of(Offer.ofProblem(attempt, finding)).filter(offer -> !offer.fixes().isEmpty());
  }
}
