package org.modewright.ui.view;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.resource.ImageDescriptor;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.diagnosis.Conflict;
import org.modewright.core.solve.SolverJob;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.synthesis.ModeReport;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.Verdict;
import org.modewright.tlsf.text.ImportMarks;
import org.modewright.ui.Icon;
import org.modewright.ui.repair.AdviceJob;
import org.modewright.ui.repair.Offer;
import org.modewright.ui.results.Attempt;
import org.modewright.ui.results.Result;
import org.modewright.ui.results.Wording;

/**
 * The top row of a file.
 *
 * @param earlier what was found in an earlier text, for as long as this one has no verdict
 */
record SpecificationRow(Attempt attempt, String label, List<Row> earlier) implements Row {
  @Override
  public String key() {
    return "";
  }

  @Override
  public ImageDescriptor icon() {
    if (attempt.isRunning()) {
      return (attempt.source().isPresent() ? Icon.RUNNING : Icon.QUEUED).descriptor();
    }
    return Row.icon(
        report().map(Report::verdict).orElse(isFaulty() ? Verdict.ERROR : Verdict.UNKNOWN));
  }

  @Override
  public String status() {
    if (attempt.stage() instanceof Attempt.Running running) {
      return running.activity();
    }
    String omitted =
        attempt
            .source()
            .flatMap(source -> ImportMarks.omissions(source.problems()))
            .map(some -> ", with " + some)
            .orElse("");
    return report()
        .map(known -> Wording.headline(known) + omitted + warnings(known))
        .orElse(isFaulty() ? "Failed" : "Cancelled");
  }

  @Override
  public String details() {
    String said =
        attempt.stage() instanceof Attempt.Abandoned abandoned
            ? abandoned.reason()
            : report().map(Report::explanation).orElse(status() + "…");
    Stream<String> conflicts = conflicts().map(Conflict::sentence);
    return Stream.concat(Stream.of(file().getFullPath().makeRelative() + "\n" + said), conflicts)
        .collect(Collectors.joining("\n\n"));
  }

  @Override
  public List<SolverJob> jobs() {
    return attempt.jobs();
  }

  @Override
  public String solver() {
    return report().map(Report::solver).orElseGet(Row.super::solver);
  }

  @Override
  public String time() {
    return report()
        .map(
            report ->
                Figures.time(
                    report.times().values().stream().reduce(Duration.ZERO, Duration::plus)))
        .orElse("");
  }

  @Override
  public Optional<Specification> problem() {
    return attempt.specification();
  }

  @Override
  public Optional<Circuit> controller() {
    return report().flatMap(Report::controller);
  }

  @Override
  public List<SourceSpan> places() {
    return List.of(problem().map(read -> read.info().span()).orElse(SourceSpan.START));
  }

  /** What the user must act on comes first. */
  @Override
  public List<Row> children() {
    List<Row> rows = findings(attempt);
    rows.addAll(earlier);

    Map<Optional<String>, List<SolverJob>> jobs =
        jobs().stream().collect(Collectors.groupingBy(SolverJob::mode));
    Map<String, ModeReport> reports = new HashMap<>();
    report()
        .ifPresent(report -> report.modes().forEach(mode -> reports.put(mode.mode().name(), mode)));
    for (Mode mode : problem().map(Specification::modes).orElse(List.of())) {
      rows.add(
          new ModeRow(
              attempt,
              mode,
              Optional.ofNullable(reports.get(mode.name())),
              jobs.getOrDefault(Optional.of(mode.name()), List.of())));
    }
    boolean byModes = report().filter(report -> report.method() == Report.Method.MODES).isPresent();
    String whole = byModes ? "All modes at once" : "Whole specification";
    jobs.getOrDefault(Optional.empty(), List.of())
        .forEach(job -> rows.add(new JobRow(attempt, job, whole, places())));
    return rows;
  }

  /** The attempt's conflicts, then its problems. */
  static List<Row> findings(Attempt attempt) {
    Optional<Report> report = attempt.result().map(Result::report);
    List<Row> rows = new ArrayList<>();
    report.stream()
        .flatMap(known -> known.conflicts().stream())
        .forEach(conflict -> rows.add(new ConflictRow(attempt, rows.size(), conflict)));
    Stream.concat(
            attempt.source().stream().flatMap(source -> source.problems().stream()),
            report.stream().flatMap(known -> known.problems().stream()))
        .forEach(problem -> rows.add(new ProblemRow(attempt, rows.size(), problem)));
    AdviceJob.of(attempt)
        .warnings()
        .forEach(problem -> rows.add(new ProblemRow(attempt, rows.size(), problem)));
    return rows;
  }

  @Override
  public Optional<Offer> offer() {
    return Optional.of(attempt)
        .filter(Attempt::hasVerdict)
        .map(Offer::ofFile)
        .filter(offer -> !offer.fixes().isEmpty() || !conflicts().toList().isEmpty());
  }

  /** A green verdict says how many warnings stand against it, also when its row is folded. */
  private String warnings(Report report) {
    long warnings =
        findings(attempt).stream()
            .filter(
                row ->
                    row instanceof ProblemRow each
                        && each.finding().severity() == Problem.Severity.WARNING)
            .count();
    boolean doubtful = report.verdict() == Verdict.REALIZABLE && warnings > 0;
    return doubtful ? "; " + warnings + (warnings == 1 ? " warning" : " warnings") : "";
  }

  private Optional<Report> report() {
    return attempt.result().map(Result::report);
  }

  private Stream<Conflict> conflicts() {
    return report().stream().flatMap(report -> report.conflicts().stream());
  }

  private boolean isFaulty() {
    return attempt.stage() instanceof Attempt.Abandoned abandoned && abandoned.faulty();
  }
}
