package org.modewright.ui.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.phrase.English;
import org.modewright.core.solve.SolverJob;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.synthesis.Verdict;
import org.modewright.ui.Icon;
import org.modewright.ui.repair.Offer;
import org.modewright.ui.results.Attempt;

/** A line of the Synthesis view's tree, as of one snapshot of an attempt. */
sealed interface Row extends IAdaptable
    permits SpecificationRow,
        ModeRow,
        JobRow,
        ConflictRow,
        ProblemRow,
        OutdatedRow,
        OutdatedFileRow {
  /**
   * A place in the text as the pane beside the tree lists it.
   *
   * @param span empty if the text is no longer there
   */
  record Reference(Optional<SourceSpan> span, String label, String excerpt) {}

  Attempt attempt();

  /** Tells the row from the others of its file, and stays the same from snapshot to snapshot. */
  String key();

  String label();

  ImageDescriptor icon();

  /** What the pane beside the tree says of it. */
  String details();

  default String status() {
    return "";
  }

  /** The solver jobs that it stands for. */
  default List<SolverJob> jobs() {
    return List.of();
  }

  default String solver() {
    return jobs().stream().map(SolverJob::solver).distinct().collect(Collectors.joining(", "));
  }

  default String time() {
    return Figures.time(jobs());
  }

  /** The problem that was last solved for it. */
  default Optional<Specification> problem() {
    return lastJob().map(SolverJob::problem);
  }

  default Optional<Circuit> controller() {
    return lastJob().flatMap(SolverJob::controller);
  }

  /** The places in the text that it is about. */
  List<SourceSpan> places();

  default List<Reference> references() {
    return isTop()
        ? List.of()
        : places().stream()
            .map(
                span ->
                    new Reference(
                        Optional.of(span),
                        English.capitalised(attempt().lineOf(span)),
                        attempt().source().orElseThrow().excerpt(span)))
            .toList();
  }

  /** The fixes that it has, or may get. */
  default Optional<Offer> offer() {
    return Optional.empty();
  }

  /** Whether it is the row of the file itself. */
  default boolean isTop() {
    return key().isEmpty();
  }

  /** Whether it is about a text that has since changed. */
  default boolean isOutdated() {
    return false;
  }

  default List<Row> children() {
    return List.of();
  }

  default Optional<SolverJob> lastJob() {
    return jobs().stream().reduce((earlier, later) -> later);
  }

  default IFile file() {
    return attempt().file();
  }

  /** Commands that work on a specification file work on its rows too. */
  @Override
  default <T> T getAdapter(Class<T> type) {
    return type == IResource.class || type == IFile.class ? type.cast(file()) : null;
  }

  static ImageDescriptor icon(Verdict verdict) {
    return switch (verdict) {
      case REALIZABLE -> Icon.REALIZABLE.descriptor();
      case UNREALIZABLE -> Icon.UNREALIZABLE.descriptor();
      case UNKNOWN -> Icon.UNKNOWN.descriptor();
      case ERROR -> sharedIcon(ISharedImages.IMG_OBJS_ERROR_TSK);
    };
  }

  static ImageDescriptor sharedIcon(String name) {
    return PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(name);
  }
}
