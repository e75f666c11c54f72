package org.modewright.ui.view;

import java.util.List;
import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.modewright.core.solve.SolverJob;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.synthesis.Verdict;
import org.modewright.ui.Icon;
import org.modewright.ui.results.Attempt;

/** One call of a solver. */
record JobRow(Attempt attempt, SolverJob job, String label, List<SourceSpan> places)
    implements Row {
  @Override
  public String key() {
    return "job " + job.id();
  }

  @Override
  public ImageDescriptor icon() {
    return needsEntries() ? Icon.QUEUED.descriptor() : iconOf(job);
  }

  @Override
  public String status() {
    return needsEntries() ? "needs entry conditions" : statusOf(job);
  }

  @Override
  public String details() {
    String said =
        switch (job.state()) {
          case QUEUED -> "This job is waiting for its turn.";
          case RUNNING -> "The solver is at work.";
          case REALIZABLE -> "The solver found a controller.";
          case UNREALIZABLE ->
              needsEntries()
                  ? "This projection has no controller as it stands. That is no verdict on the mode: it may only lack the conditions under which modes can be entered, which are inferred next."
                  : job.mode().isPresent()
                      ? "This projection has no controller. That alone does not make the specification unrealizable."
                      : "The solver found that no controller exists.";
          case TIMED_OUT -> "The time-out was reached. It is set under Preferences > Modewright.";
          case CANCELLED -> "This job was cancelled.";
          case FAILED -> job.cause();
        };
    return job.reused()
        ? said + " The answer is that of an earlier run on the same problem."
        : said;
  }

  @Override
  public List<SolverJob> jobs() {
    return List.of(job);
  }

  /** A failed projection counts against its mode only if the report finds the mode unrealizable. */
  private boolean needsEntries() {
    return job.state() == SolverJob.State.UNREALIZABLE
        && job.mode().isPresent()
        && attempt.result().stream()
            .flatMap(result -> result.report().modes().stream())
            .noneMatch(
                mode ->
                    mode.verdict() == Verdict.UNREALIZABLE
                        && job.mode().get().equals(mode.mode().name()));
  }

  static String statusOf(SolverJob job) {
    return job.state().name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static ImageDescriptor iconOf(SolverJob job) {
    return switch (job.state()) {
      case QUEUED -> Icon.QUEUED.descriptor();
      case RUNNING -> Icon.RUNNING.descriptor();
      case REALIZABLE -> Row.icon(Verdict.REALIZABLE);
      case UNREALIZABLE -> Row.icon(Verdict.UNREALIZABLE);
      case TIMED_OUT, CANCELLED -> Row.icon(Verdict.UNKNOWN);
      case FAILED -> Row.icon(Verdict.ERROR);
    };
  }
}
