package org.modewright.ui.run;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobGroup;
import org.modewright.core.solve.SolutionCache;
import org.modewright.core.solve.SolverJob;
import org.modewright.core.synthesis.Phase;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.RunStatus;
import org.modewright.core.synthesis.SynthesisListener;
import org.modewright.core.synthesis.SynthesisOptions;
import org.modewright.core.synthesis.Synthesizer;
import org.modewright.core.synthesis.Verdict;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;
import org.modewright.core.task.StoppedException;
import org.modewright.ui.Failures;
import org.modewright.ui.files.Source;
import org.modewright.ui.preferences.Settings;
import org.modewright.ui.results.Attempt;
import org.modewright.ui.results.LastVerdicts;
import org.modewright.ui.results.Results;

/** Synthesizes one file in the background, and keeps the result store informed. */
public final class SynthesisJob extends Job {
  /** One file at a time, so that the set number of solver jobs holds for the whole workbench. */
  private static final JobGroup TURNS =
      new JobGroup("Synthesis", 1, 0) {
        @Override
        protected boolean shouldCancel(IStatus last, int failed, int cancelled) {
          return false;
        }
      };

  private static final SolutionCache CACHE = new SolutionCache();

  private static final Duration TICK = Duration.ofSeconds(1);

  private final IFile file;
  private final boolean whole;

  /** Whether another program had changed the file when the user asked. */
  private final boolean outOfSync;

  private final Cancellation cancellation = Cancellation.create();

  private SynthesisJob(IFile file, boolean whole) {
    super("Synthesizing " + file.getFullPath().makeRelative());
    this.file = file;
    this.whole = whole;
    outOfSync = !file.isSynchronized(IResource.DEPTH_ZERO);
    setJobGroup(TURNS);
    addJobChangeListener(IJobChangeListener.onDone(event -> abandon(event.getResult())));
  }

  /** Synthesizes the file as it is saved, in place of any synthesis of it that is under way. */
  public static void start(IFile file) {
    start(file, Settings.solvesWhole());
  }

  /** Like {@link #start(IFile)}, and if so told solves the whole even if it has modes. */
  public static void start(IFile file, boolean whole) {
    cancel(file);
    SynthesisJob job = new SynthesisJob(file, whole);
    Results.begin(Attempt.at(file, job.cancellation));
    job.schedule();
  }

  /** Like {@link #start}, but does not reuse the answers of these jobs. */
  public static void restart(IFile file, List<SolverJob> jobs) {
    jobs.forEach(job -> CACHE.forget(job.problem()));
    start(file);
  }

  /** Stops the file's synthesis, whether it is running or waiting. */
  public static void cancel(IFile file) {
    getJobManager().cancel(new Family(file));
  }

  private record Family(IFile file) {}

  @Override
  public boolean belongsTo(Object family) {
    return Results.FAMILY.equals(family) || new Family(file).equals(family);
  }

  @Override
  protected void canceling() {
    cancellation.cancel();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
    try {
      if (refresh() || outOfSync) {
        if (file.exists()) {
          start(file, whole);
        }
        return Status.CANCEL_STATUS;
      }
      Attempt.Stage end = synthesize(monitor);
      refresh();
      advance(attempt -> attempt.with(end));
      LastVerdicts.archive(file);
    } catch (CoreException e) {
      advance(attempt -> attempt.with(new Attempt.Abandoned(true, e.getMessage())));
    } catch (StoppedException e) {
      return Status.CANCEL_STATUS;
    } catch (OutOfMemoryError e) {
      String reason = "There is not enough memory to read the file. Give Eclipse more with -Xmx.";
      advance(attempt -> attempt.with(new Attempt.Abandoned(true, reason)));
    }
    return Status.OK_STATUS;
  }

  /** Lets the workspace know if another program has changed the file, which ends this attempt. */
  private boolean refresh() throws CoreException {
    boolean changed = !file.isSynchronized(IResource.DEPTH_ZERO);
    if (changed) {
      file.refreshLocal(IResource.DEPTH_ZERO, null);
    }
    return changed;
  }

  private Attempt.Stage synthesize(IProgressMonitor monitor) throws CoreException {
    cancellation.check();
    announce("Reading", monitor);
    Source source = Source.read(file, cancellation);
    advance(attempt -> attempt.with(source));
    if (source.specification().isEmpty()) {
      return new Attempt.Abandoned(
          true, "The file has errors. Correct them, then synthesize again.");
    }
    Settings settings = Settings.current();
    RunStatus status = new RunStatus();
    long start = System.nanoTime();
    Runnable show =
        () -> {
          // One at a time, or an older line could replace a newer one.
          synchronized (status) {
            announce(status.describe(Duration.ofNanos(System.nanoTime() - start)), monitor);
          }
        };
    SynthesisListener listener =
        new SynthesisListener() {
          @Override
          public void phaseStarted(Phase phase) {
            status.phaseStarted(phase);
            show.run();
          }

          @Override
          public void verdictFound(Verdict verdict, boolean verified) {
            status.verdictFound(verdict, verified);
            show.run();
          }

          @Override
          public void jobChanged(SolverJob job) {
            status.jobChanged(job);
            advance(attempt -> attempt.with(job));
            show.run();
          }
        };
    Future<Report> report =
        DeepStack.start(
            () ->
                Synthesizer.synthesize(
                    source.specification().get(),
                    // The build that follows a save has made the projections already.
                    new SynthesisOptions(
                        settings.solver(),
                        whole,
                        settings.jobs(),
                        CACHE,
                        settings.preference(),
                        false),
                    settings.timeout().map(cancellation::withTimeout).orElse(cancellation),
                    listener));
    while (!endsWithinTick(report)) {
      show.run();
    }
    return new Attempt.Finished(DeepStack.await(report));
  }

  private static boolean endsWithinTick(Future<?> work) {
    try {
      Uninterruptibles.getUninterruptibly(work, TICK);
    } catch (TimeoutException | ExecutionException stillRunningOrFailed) {
      // A failure is thrown when the result is fetched.
    }
    return work.isDone();
  }

  private void announce(String activity, IProgressMonitor monitor) {
    monitor.subTask(activity);
    advance(attempt -> attempt.with(new Attempt.Running(activity)));
  }

  /** Ends the attempt if the job did not: it was cancelled early, or it threw. */
  private void abandon(IStatus status) {
    boolean failed = status.matches(IStatus.ERROR);
    String reason = failed ? Failures.INTERNAL : "The synthesis was cancelled.";
    if (!status.isOK()) {
      advance(attempt -> attempt.with(new Attempt.Abandoned(failed, reason)));
    }
  }

  private void advance(UnaryOperator<Attempt> step) {
    Results.advance(
        file, cancellation, attempt -> attempt.isRunning() ? step.apply(attempt) : attempt);
  }
}
