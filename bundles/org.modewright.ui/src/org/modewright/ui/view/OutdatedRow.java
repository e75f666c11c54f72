package org.modewright.ui.view;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Multimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.ImageDescriptor;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.ui.Icon;
import org.modewright.ui.results.Attempt;
import org.modewright.ui.results.Outdated;

/** A conflict or a problem of an earlier text. Its places are where that text is now. */
record OutdatedRow(Row earlier, Relocation relocation) implements Row {
  static final String MARK = "Out of date";

  /** What the user may still have to repair, and nothing that could pass for a verdict. */
  static List<Row> findings(Outdated outdated) {
    var relocation =
        new Relocation(outdated.attempt().source().orElseThrow().text(), outdated.text());
    return SpecificationRow.findings(outdated.attempt()).stream()
        .<Row>map(row -> new OutdatedRow(row, relocation))
        .toList();
  }

  @Override
  public Attempt attempt() {
    return earlier.attempt();
  }

  /** A conflict keeps its key, and so stays selected. A problem may stand beside new ones. */
  @Override
  public String key() {
    return earlier instanceof ConflictRow ? earlier.key() : "earlier " + earlier.key();
  }

  @Override
  public String label() {
    return earlier.label();
  }

  @Override
  public ImageDescriptor icon() {
    return Icon.OUTDATED.descriptor();
  }

  @Override
  public boolean isOutdated() {
    return true;
  }

  @Override
  public String status() {
    return MARK + ": " + (places().isEmpty() ? "deleted" : linesNow(earlier.places()));
  }

  /** Where places of the earlier text are now, with the names that their requirements had. */
  private String linesNow(List<SourceSpan> places) {
    List<Requirement> requirements =
        attempt().specification().map(Specification::requirements).orElse(List.of());
    List<Integer> lines = new ArrayList<>();
    Multimap<Integer, Requirement> moved = ArrayListMultimap.create();
    for (SourceSpan then : places) {
      relocation
          .of(then)
          .ifPresent(
              now -> {
                lines.add(now.line());
                requirements.stream()
                    .filter(each -> each.span().equals(then))
                    .forEach(each -> moved.put(now.line(), each));
              });
    }
    return English.lines(lines, moved);
  }

  @Override
  public String details() {
    return MARK
        + ": this was found in an earlier text, whose lines it names.\n\n"
        + earlier.details();
  }

  @Override
  public List<SourceSpan> places() {
    return earlier.places().stream().flatMap(span -> relocation.of(span).stream()).toList();
  }

  @Override
  public List<Reference> references() {
    return earlier.places().stream().map(this::reference).toList();
  }

  private Reference reference(SourceSpan then) {
    Optional<SourceSpan> now = relocation.of(then);
    String was = attempt().lineOf(then);
    return now.map(
            span ->
                new Reference(
                    now,
                    English.capitalised(linesNow(List.of(then)))
                        + (span.line() == then.line() ? "" : " (was " + then.line() + ")"),
                    relocation.excerpt(span)))
        .orElseGet(
            () ->
                new Reference(
                    now,
                    "Deleted (was " + was + ")",
                    attempt().source().orElseThrow().excerpt(then)));
  }
}
