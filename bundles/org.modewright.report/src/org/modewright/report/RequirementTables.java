package org.modewright.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modewright.core.graph.ModeGraph;
import org.modewright.core.modes.Applicability;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.synthesis.Report;
import org.modewright.core.task.Cancellation;

/** The assumptions, and the table from each guarantee to the modes and transitions it governs. */
final class RequirementTables {
  private final Specification specification;
  private final Report report;
  private final References references;

  RequirementTables(Subject subject, Report report, References references) {
    this.specification = subject.specification();
    this.report = report;
    this.references = references;
  }

  Html assumptions() {
    List<Html> rows =
        references.entries().stream()
            .filter(Entry::isAssumption)
            .map(entry -> row(entry, Html.NONE))
            .toList();
    if (rows.isEmpty()) {
      return Html.paragraph("None.");
    }
    return Html.of(
        Html.note("The controller may rely on these. The real system must be shown to keep them."),
        Html.table("keyed", List.of("Assumption", "Text"), rows));
  }

  Html guarantees(Optional<ModeGraph> graph, Cancellation limit) {
    List<Entry> entries =
        references.entries().stream().filter(entry -> !entry.isAssumption()).toList();
    if (entries.isEmpty()) {
      return Html.paragraph("None: nothing is asked of the controller.");
    }
    if (specification.modes().isEmpty()) {
      return Html.of(Html.note("The file declares no modes."), withoutModes(entries));
    }
    return graph
        .flatMap(found -> ReportPage.attempt(() -> traced(entries, found, limit)))
        .orElseGet(
            () -> Html.of(ReportPage.missing("What each one governs"), withoutModes(entries)));
  }

  private Html withoutModes(List<Entry> entries) {
    return Html.table(
        "keyed",
        List.of("Requirement", "Text"),
        entries.stream().map(entry -> row(entry, Html.NONE)).toList());
  }

  private Html traced(List<Entry> entries, ModeGraph graph, Cancellation limit) {
    Applicability applicability = new Applicability(specification, limit);
    Map<SourceSpan, List<Html>> moves = new HashMap<>();
    for (ModeGraph.Transition move : graph.transitions()) {
      Html arrow = Html.of(references.mode(move.from()), " → ", references.mode(move.to()));
      note(moves, move.causes(), Html.paragraph(arrow));
      note(moves, move.conflicts(), Html.paragraph("forbids ", arrow));
    }
    List<Html> rows = new ArrayList<>();
    for (Entry entry : entries) {
      List<Html> governed = moves.getOrDefault(entry.first().span(), List.of());
      rows.add(row(entry, Html.cells(modes(entry, applicability), governed)));
    }
    return Html.of(
        Html.note(
            "A requirement governs the modes in which it can demand something, and the"
                + " transitions that it makes required."),
        Html.table("traced", List.of("Requirement", "Text", "Modes", "Transitions"), rows));
  }

  private void note(Map<SourceSpan, List<Html>> moves, List<Requirement> behind, Html move) {
    for (Entry entry : references.entriesOf(behind)) {
      moves.computeIfAbsent(entry.first().span(), unused -> new ArrayList<>()).add(move);
    }
  }

  private Html modes(Entry entry, Applicability applicability) {
    if (entry.instances().stream().allMatch(Applicability::isOfTheStart)) {
      return Html.of("the start only");
    }
    List<Mode> modes = applicability.modesOf(entry.instances());
    return modes.size() == specification.modes().size() ? Html.of("all") : references.modes(modes);
  }

  private Html row(Entry entry, Html moreCells) {
    List<Html> conflicts =
        IntStream.range(0, report.conflicts().size())
            .filter(index -> report.conflicts().get(index).spans().contains(entry.first().span()))
            .mapToObj(References::conflict)
            .toList();
    Html name = Html.of(entry.label(), Html.note(entry.first().section()));
    Html text =
        Html.of(
            entry.quotation(),
            conflicts.isEmpty()
                ? Html.NONE
                : Html.tag("p").styled("bad").of("In ", Html.joined(conflicts, ", "), "."));
    return Html.tag("tr").with("id", entry.anchor()).of(Html.cells(name, text), moreCells);
  }
}
