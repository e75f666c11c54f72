package org.modewright.report;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.modewright.core.diagnosis.Conflict;
import org.modewright.core.diagnosis.Run;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Parts;
import org.modewright.core.spec.Requirement;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.Verdict;
import org.modewright.core.task.Cancellation;

/** Each conflict, with its requirements, a run that forces it, and its repairs. */
final class ConflictChapter {
  private final Subject subject;
  private final Report report;
  private final References references;
  private final RepairLists repairs;

  ConflictChapter(Subject subject, Report report, References references, Cancellation limit) {
    repairs = new RepairLists(subject, report.conflicts(), limit);
    this.subject = subject;
    this.report = report;
    this.references = references;
  }

  Html all() {
    return Html.of(
        conflicts(), report.verdict() == Verdict.UNREALIZABLE ? repairs.ofFile() : Html.NONE);
  }

  private Html conflicts() {
    if (report.conflicts().isEmpty()) {
      return Html.paragraph(
          report.verdict() == Verdict.REALIZABLE
              ? "None."
              : "None was singled out, which does not mean that there is none.");
    }
    Html opening =
        report.verdict() == Verdict.REALIZABLE
            ? Html.note("The controller avoids these, so they do not stop the whole.")
            : Html.NONE;
    return Html.of(
        opening, IntStream.range(0, report.conflicts().size()).mapToObj(this::conflict).toList());
  }

  private Html conflict(int index) {
    Conflict conflict = report.conflicts().get(index);
    Html heading =
        Html.tag("h3")
            .with("id", References.conflictAnchor(index))
            .of(
                "Conflict ",
                index + 1,
                conflict
                    .mode()
                    .map(mode -> Html.of(", in mode ", references.mode(mode)))
                    .orElse(Html.NONE));
    List<Html> rows =
        references.entriesOf(conflict.requirements()).stream()
            .map(entry -> Html.row(entry.link(), entry.quotation()))
            .toList();
    Html facts =
        Html.tag("div")
            .styled("whole")
            .of(
                heading,
                Html.paragraph(conflict.sentence()),
                Html.table("keyed", List.of("Requirement", "Text"), rows),
                conflict.minimal()
                    ? Html.NONE
                    : Html.note(
                        "The search was cut short, so some of these may have no part in it."),
                run(conflict));
    return Html.of(facts, repairs.of(conflict));
  }

  private Html run(Conflict conflict) {
    Run run = conflict.run();
    if (run.steps().isEmpty()) {
      return Html.NONE;
    }
    Set<Atom> involved =
        Parts.atoms(conflict.requirements().stream().map(Requirement::formula).toList());
    return Html.of(
        Html.note(
            run.fromStart() ? "" : Run.LATE_START + " ",
            run.loopNote()
                .orElse(
                    "At the shaded step no outputs meet these requirements; those shown are one attempt.")),
        TimingDiagram.of(subject.specification(), run, involved));
  }
}
