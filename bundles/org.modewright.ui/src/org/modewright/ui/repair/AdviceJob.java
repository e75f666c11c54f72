package org.modewright.ui.repair;

import com.google.common.collect.MapMaker;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.modewright.core.diagnosis.Conflict;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.core.synthesis.Verdict;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.CapacityException;
import org.modewright.core.task.StoppedException;
import org.modewright.tlsf.lint.Lint;
import org.modewright.tlsf.repair.Repair;
import org.modewright.tlsf.repair.Repairs;
import org.modewright.tlsf.text.SourceText;
import org.modewright.ui.preferences.Settings;
import org.modewright.ui.results.Attempt;
import org.modewright.ui.results.Result;
import org.modewright.ui.results.Results;

/**
 * Finds the {@link Advice} for a synthesis after its verdict is out, so that it never delays one.
 * It ends when the result does.
 */
public final class AdviceJob extends Job {
  /** The family of these jobs. */
  public static final Object FAMILY = "org.modewright.ui.advice";

  /** By the cancellation that identifies an attempt, for as long as anything refers to that. */
  private static final Map<Cancellation, Advice> FOUND = new MapMaker().weakKeys().makeMap();

  private static final ListenerList<Runnable> LISTENERS = new ListenerList<>();

  private final Attempt attempt;
  private final Cancellation cancellation;

  private AdviceJob(Attempt attempt) {
    super("Looking for repairs of " + attempt.file().getFullPath().makeRelative());
    this.attempt = attempt;
    cancellation = attempt.cancellation().child();
    setPriority(DECORATE);
    addJobChangeListener(IJobChangeListener.onDone(event -> advance(Advice::finished)));
  }

  /** Starts on the file's result, unless it has none or that has been done. */
  public static void start(IFile file) {
    Results.attempt(file)
        .filter(
            attempt ->
                attempt
                    .result()
                    .filter(result -> result.report().verdict() != Verdict.ERROR)
                    .isPresent())
        .filter(attempt -> FOUND.putIfAbsent(attempt.cancellation(), Advice.PENDING) == null)
        .ifPresent(attempt -> new AdviceJob(attempt).schedule());
  }

  /** What has been found for the attempt so far; nothing if it has no result. */
  public static Advice of(Attempt attempt) {
    return FOUND.getOrDefault(attempt.cancellation(), Advice.PENDING.finished());
  }

  /** Calls the listener, on any thread, whenever more has been found. */
  public static void addListener(Runnable listener) {
    LISTENERS.add(listener);
  }

  public static void removeListener(Runnable listener) {
    LISTENERS.remove(listener);
  }

  @Override
  public boolean belongsTo(Object family) {
    return FAMILY.equals(family);
  }

  @Override
  protected void canceling() {
    cancellation.cancel();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Result result = attempt.result().orElseThrow();
    List<Conflict> conflicts = result.report().conflicts();
    SourceText source = SourceText.of(attempt.source().orElseThrow().text());
    Cancellation limited =
        Settings.current().timeout().map(cancellation::withTimeout).orElse(cancellation);
    monitor.beginTask(getName(), conflicts.size() + 1);
    try {
      List<Problem> warnings = Lint.check(source, result.specification(), limited);
      advance(advice -> advice.withWarnings(warnings));
      boolean unrealizable = result.report().verdict() == Verdict.UNREALIZABLE;
      if (unrealizable || !conflicts.isEmpty()) {
        Repairs search =
            new Repairs(source, result.specification(), Map.of(), limited).knowing(conflicts);
        for (Conflict conflict : conflicts) {
          List<Fix> fixes = search.of(conflict).stream().map(Repair::fix).toList();
          advance(advice -> advice.withNextConflict(fixes));
          monitor.worked(1);
        }
        if (unrealizable) {
          search.ofFile(repair -> advance(advice -> advice.withRepairOfFile(repair.fix())));
        }
      }
      return Status.OK_STATUS;
    } catch (StoppedException | CapacityException | OutOfMemoryError e) {
      // What has been found stays on offer.
      return Status.CANCEL_STATUS;
    }
  }

  private void advance(UnaryOperator<Advice> step) {
    FOUND.computeIfPresent(attempt.cancellation(), (key, advice) -> step.apply(advice));
    LISTENERS.forEach(Runnable::run);
  }
}
