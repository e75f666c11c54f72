package org.modewright.ui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.ImageDescriptor;
import org.modewright.core.solve.SolverJob;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.synthesis.ModeReport;
import org.modewright.ui.Icon;
import org.modewright.ui.results.Attempt;
import org.modewright.ui.results.Wording;

/** A mode. Until there is a report, it shows how its last job is doing. */
record ModeRow(Attempt attempt, Mode mode, Optional<ModeReport> report, List<SolverJob> jobs)
    implements Row {
  @Override
  public String key() {
    return "mode " + mode.name();
  }

  @Override
  public String label() {
    return mode.name();
  }

  @Override
  public ImageDescriptor icon() {
    return report
        .map(known -> Row.icon(known.verdict()))
        .orElseGet(() -> lastRow().map(Row::icon).orElseGet(Icon.QUEUED::descriptor));
  }

  @Override
  public String status() {
    boolean controlled =
        attempt.result().flatMap(result -> result.report().controller()).isPresent();
    return report
        .map(
            known -> Wording.status(known) + (controlled && !known.used() ? ", never entered" : ""))
        .orElseGet(() -> lastRow().map(Row::status).orElse(""));
  }

  @Override
  public String details() {
    return report.map(Wording::explanation).orElse("There is no verdict for this mode.");
  }

  @Override
  public List<SourceSpan> places() {
    return List.of(mode.declaration());
  }

  @Override
  public List<Row> children() {
    List<Row> rows = new ArrayList<>();
    for (SolverJob job : jobs) {
      String label = rows.isEmpty() ? "Projection" : "Projection, round " + (rows.size() + 1);
      rows.add(new JobRow(attempt, job, label, places()));
    }
    return rows;
  }

  private Optional<Row> lastRow() {
    return children().stream().reduce((earlier, later) -> later);
  }
}
