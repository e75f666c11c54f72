package org.modewright.report;

import com.google.common.base.Suppliers;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.modewright.core.diagnosis.Conflict;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.repair.Repair;
import org.modewright.tlsf.repair.Repairs;
import org.modewright.tlsf.rewrite.Preview;
import org.modewright.tlsf.text.SourceText;

/** Searches for repairs, and shows each with the lines that it changes. */
final class RepairLists {
  private final Set<Repair> shown = new HashSet<>();
  private final SourceText source;
  private final Supplier<Repairs> search;

  RepairLists(Subject subject, List<Conflict> conflicts, Cancellation limit) {
    source = SourceText.of(subject.text());
    search =
        Suppliers.memoize(
            () ->
                new Repairs(source, subject.specification(), subject.parameters(), limit)
                    .knowing(conflicts));
  }

  Html of(Conflict conflict) {
    return Html.of(
        Html.tag("h4").of("Repairs"),
        list(
            ReportPage.attempt(() -> search.get().of(conflict)),
            "Any one of these removes this conflict. Which is right is the engineer's decision."));
  }

  Html ofFile() {
    Optional<List<Repair>> found = ReportPage.attempt(() -> search.get().ofFile(repair -> {}));
    if (!shown.isEmpty() && found.map(Set::copyOf).equals(Optional.of(shown))) {
      return Html.paragraph("Each of these repairs makes the whole file realizable.");
    }
    return Html.of(
        Html.tag("h3").of("Repairs of the whole file"),
        list(found, "Any one of these makes the file realizable."));
  }

  private Html list(Optional<List<Repair>> found, String note) {
    found.ifPresent(shown::addAll);
    return found
        .map(
            repairs ->
                repairs.isEmpty()
                    ? Html.paragraph(Repairs.NONE)
                    : Html.of(
                        Html.note(note),
                        Html.tag("ol").of(repairs.stream().map(this::item).toList())))
        .orElse(ReportPage.missing("The repairs"));
  }

  private Html item(Repair repair) {
    Html edits = Html.code(Preview.text(source, repair.edits()).stripTrailing());
    return Html.tag("li").of(repair.description(), Html.tag("div").styled("edits").of(edits));
  }
}
