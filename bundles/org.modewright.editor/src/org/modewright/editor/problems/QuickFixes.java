package org.modewright.editor.problems;

import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.editor.live.Edits;
import org.modewright.editor.live.LiveText;
import org.modewright.editor.live.Version;
import org.modewright.editor.presentation.Icons;
import org.modewright.tlsf.ide.document.Extent;
import org.modewright.tlsf.rewrite.Preview;
import org.modewright.tlsf.text.SourceText;

/** Offers the fixes of the problems at the caret, or else of those on its line. */
public final class QuickFixes implements IQuickAssistProcessor {
  private interface FixProposal extends ICompletionProposal {
    @Override
    default Image getImage() {
      return Icons.named("fix");
    }

    @Override
    default IContextInformation getContextInformation() {
      return null;
    }
  }

  private record Proposal(ITextViewer viewer, Version version, Fix fix) implements FixProposal {
    @Override
    public void apply(IDocument document) {
      Edits.apply(viewer, version, fix.edits());
    }

    @Override
    public Point getSelection(IDocument document) {
      Edit first = Collections.min(fix.edits(), Comparator.comparingInt(Edit::offset));
      // The end of an added line may lie far to the right.
      boolean addsLine = first.text().lines().count() > 1;
      return new Point(
          Math.min(document.getLength(), first.offset() + (addsLine ? 0 : first.text().length())),
          0);
    }

    @Override
    public String getAdditionalProposalInfo() {
      return Preview.html(version.snapshot().source(), fix.edits());
    }

    @Override
    public String getDisplayString() {
      return fix.label();
    }
  }

  /** What a marker offers by itself. */
  private record Resolution(IMarker marker, IMarkerResolution resolution) implements FixProposal {
    @Override
    public void apply(IDocument document) {
      resolution.run(marker);
    }

    @Override
    public Point getSelection(IDocument document) {
      return null;
    }

    @Override
    public String getAdditionalProposalInfo() {
      return resolution instanceof IMarkerResolution2 described ? described.getDescription() : null;
    }

    @Override
    public String getDisplayString() {
      return resolution.getLabel();
    }
  }

  /** Whether Quick Fix has anything to offer on the line of an offset. */
  static boolean offersOnLine(ISourceViewer viewer, int offset) {
    return !fixableOnLine(LiveText.current(viewer.getDocument()), offset).isEmpty()
        || resolutions(viewer, onLine(viewer, offset)).findAny().isPresent();
  }

  /** The problems that have fixes and stand on the line of an offset. */
  private static List<Problem> fixableOnLine(Version version, int offset) {
    return version.problems().orElse(List.of()).stream()
        .filter(problem -> !problem.fixes().isEmpty())
        .filter(
            problem ->
                problem.span().line() == version.snapshot().source().line(offset)
                    || Extent.of(problem.span()).touches(offset))
        .toList();
  }

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    ISourceViewer viewer = context.getSourceViewer();
    Version version = LiveText.current(viewer.getDocument());
    List<Problem> onLine = fixableOnLine(version, context.getOffset());
    List<Problem> atCaret =
        onLine.stream()
            .filter(problem -> Extent.of(problem.span()).touches(context.getOffset()))
            .toList();
    // The Generic Editor adds what the markers at the selection offer itself.
    Set<String> offered =
        resolutions(viewer, marker -> isAtSelection(marker, context))
            .map(Resolution::getDisplayString)
            .collect(Collectors.toCollection(HashSet::new));
    // A light bulb stands for its whole line, wherever the caret is on it.
    Stream<Resolution> elsewhere =
        atCaret.isEmpty() && offered.isEmpty()
            ? resolutions(viewer, onLine(viewer, context.getOffset()))
            : Stream.empty();
    List<ICompletionProposal> proposals =
        (atCaret.isEmpty() ? onLine : atCaret)
            .stream()
                .flatMap(problem -> problem.fixes().stream())
                .distinct()
                .filter(fix -> !offered.contains(fix.label()))
                .map(fix -> new Proposal(viewer, version, fix))
                .collect(Collectors.toCollection(ArrayList::new));
    proposals.forEach(proposal -> offered.add(proposal.getDisplayString()));
    elsewhere.filter(each -> offered.add(each.getDisplayString())).forEach(proposals::add);
    return proposals.toArray(ICompletionProposal[]::new);
  }

  private static Predicate<Position> onLine(ISourceViewer viewer, int offset) {
    SourceText source = LiveText.current(viewer.getDocument()).snapshot().source();
    return marker -> source.line(marker.offset) == source.line(offset);
  }

  /** What the markers at such positions offer, in the order of the text. */
  private static Stream<Resolution> resolutions(ISourceViewer viewer, Predicate<Position> where) {
    IAnnotationModel model = viewer.getAnnotationModel();
    if (model == null) {
      return Stream.empty();
    }
    return Lists.newArrayList(
            Iterators.filter(model.getAnnotationIterator(), MarkerAnnotation.class))
        .stream()
        .filter(
            annotation ->
                Optional.ofNullable(model.getPosition(annotation)).filter(where).isPresent())
        .map(MarkerAnnotation::getMarker)
        .sorted(Comparator.comparingInt(marker -> marker.getAttribute(IMarker.CHAR_START, 0)))
        .flatMap(
            marker ->
                Arrays.stream(IDE.getMarkerHelpRegistry().getResolutions(marker))
                    .map(resolution -> new Resolution(marker, resolution)));
  }

  private static boolean isAtSelection(Position marker, IQuickAssistInvocationContext context) {
    if (marker.length == 0) {
      SourceText source =
          LiveText.current(context.getSourceViewer().getDocument()).snapshot().source();
      return source.line(marker.offset) == source.line(context.getOffset());
    }
    return marker.offset <= context.getOffset()
        && context.getOffset() + Math.max(0, context.getLength()) <= marker.offset + marker.length;
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return annotation instanceof ProblemAnnotation problem && problem.isQuickFixable();
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }
}
