package org.modewright.ui.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.modewright.core.phrase.English;
import org.modewright.core.solve.SolverJob;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.Verdict;
import org.modewright.core.task.Cancellation;
import org.modewright.ui.files.Source;

/**
 * One synthesis of one saved version of a file, at one moment.
 *
 * @param stamp the file's modification stamp
 * @param cancellation the same in all snapshots of the attempt, and in no other
 * @param source empty until the file has been read
 * @param jobs in the order in which they were made
 */
public record Attempt(
    IFile file,
    long stamp,
    Cancellation cancellation,
    Optional<Source> source,
    List<SolverJob> jobs,
    Stage stage) {

  /** How far an attempt has come. */
  public sealed interface Stage {}

  /** Under way, or waiting for its turn. */
  public record Running(String activity) implements Stage {}

  /** Ended with a report, which may have no verdict. */
  public record Finished(Report report) implements Stage {}

  /** Ended before it could synthesize. */
  public record Abandoned(boolean faulty, String reason) implements Stage {}

  public Attempt {
    jobs = List.copyOf(jobs);
  }

  /** An attempt at the file as it is saved now. */
  public static Attempt at(IFile file, Cancellation cancellation) {
    return new Attempt(
        file,
        file.getModificationStamp(),
        cancellation,
        Optional.empty(),
        List.of(),
        new Running("Queued"));
  }

  public boolean isRunning() {
    return stage instanceof Running;
  }

  /** Whether the file is still saved as it was; once it has been read, on disk too. */
  public boolean isCurrent() {
    return file.exists()
        && file.getModificationStamp() == stamp
        && (source.isEmpty() || file.isSynchronized(IResource.DEPTH_ZERO));
  }

  /** Whether it found the specification realizable or unrealizable. */
  public boolean hasVerdict() {
    return stage instanceof Finished finished
        && (finished.report().verdict() == Verdict.REALIZABLE
            || finished.report().verdict() == Verdict.UNREALIZABLE);
  }

  public Optional<Specification> specification() {
    return source.flatMap(Source::specification);
  }

  /** Such as "line 12 [PUMP-01]", for a place in the text that it read. */
  public String lineOf(SourceSpan place) {
    return English.lineAt(
        place, specification().map(Specification::requirements).orElse(List.of()));
  }

  public Optional<Result> result() {
    return stage instanceof Finished finished
        ? specification().map(read -> new Result(file, read, finished.report()))
        : Optional.empty();
  }

  public Attempt with(Stage next) {
    return new Attempt(file, stamp, cancellation, source, jobs, next);
  }

  public Attempt with(Source read) {
    return new Attempt(file, stamp, cancellation, Optional.of(read), jobs, stage);
  }

  /** Adds the job, or replaces its earlier snapshot. */
  public Attempt with(SolverJob job) {
    List<SolverJob> all =
        Stream.concat(jobs.stream().filter(other -> other.id() != job.id()), Stream.of(job))
            .sorted(Comparator.comparingInt(SolverJob::id))
            .toList();
    return new Attempt(file, stamp, cancellation, source, all, stage);
  }
}
