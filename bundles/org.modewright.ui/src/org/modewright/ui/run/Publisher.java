package org.modewright.ui.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.modewright.core.spec.Problem;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.StoppedException;
import org.modewright.ui.build.Analysis;
import org.modewright.ui.build.Outputs;
import org.modewright.ui.files.Layout;
import org.modewright.ui.files.ModewrightNature;
import org.modewright.ui.files.OutputFolder;
import org.modewright.ui.markers.Markers;
import org.modewright.ui.results.Attempt;
import org.modewright.ui.results.Results;

/**
 * Makes the markers and generated files follow the result store. It always publishes what is true
 * when it runs, under the lock that a save needs, so no order of events leaves a stale marker.
 */
public final class Publisher {
  /** The attempt that each file's generated files were last written from, and their problems. */
  private final Map<IFile, Written> written = new ConcurrentHashMap<>();

  private record Written(Cancellation attempt, long stamp, List<Problem> problems) {}

  /** Publishes the file's result, or withdraws it, soon. */
  public void publish(IFile file) {
    new Publication(file).schedule();
  }

  private final class Publication extends Job {
    private final IFile file;

    Publication(IFile file) {
      super("Showing the result for " + file.getFullPath().makeRelative());
      this.file = file;
      // An automatic build gives way only to jobs that the user can see.
      setSystem(Results.ofSaved(file).isEmpty());
    }

    @Override
    public boolean belongsTo(Object family) {
      return Results.FAMILY.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      try {
        long stamp = file.getModificationStamp();
        Optional<Attempt> ended = ended();
        withdraw(ended, monitor);
        // The slow part comes before the lock.
        Optional<Analysis> analysis =
            needsWriting(ended)
                ? Optional.of(Analysis.of(file, Cancellation.when(monitor::isCanceled)))
                : Optional.empty();
        file.getWorkspace()
            .run(
                locked -> publish(ended, analysis, stamp),
                OutputFolder.rule(file),
                IWorkspace.AVOID_UPDATE,
                monitor);
        return Status.OK_STATUS;
      } catch (StoppedException e) {
        return Status.CANCEL_STATUS;
      } catch (CoreException e) {
        // A file may go at any moment, and takes its markers along.
        return file.exists() ? e.getStatus() : Status.OK_STATUS;
      }
    }

    /** What is no longer true goes first, and the markers without waiting for a build. */
    private void withdraw(Optional<Attempt> ended, IProgressMonitor monitor) throws CoreException {
      if (file.exists() && (ended.isEmpty() || Results.isEdited(file))) {
        file.getWorkspace()
            .run(unlocked -> Markers.clearResult(file), null, IWorkspace.AVOID_UPDATE, null);
      }
      if (ended.isEmpty()) {
        file.getWorkspace()
            .run(
                locked -> {
                  Written before = written.get(file);
                  boolean solvingAgain =
                      Results.attempt(file).isPresent()
                          && before != null
                          && before.stamp() == file.getModificationStamp();
                  if (file.exists() && ended().isEmpty() && !solvingAgain) {
                    Outputs.withdrawResult(file);
                  }
                },
                OutputFolder.rule(file),
                IWorkspace.AVOID_UPDATE,
                monitor);
      }
    }

    private Optional<Attempt> ended() {
      return Results.attempt(file).filter(attempt -> !attempt.isRunning());
    }

    private boolean needsWriting(Optional<Attempt> ended) {
      Written before = written.get(file);
      if (ended.isPresent()) {
        return before == null || !before.attempt().equals(ended.get().cancellation());
      }
      if (before == null || !file.exists() || Results.attempt(file).isPresent()) {
        return false;
      }
      // The projections must lose what the synthesis added. After a save the builder sees to that.
      return before.stamp() == file.getModificationStamp()
          || !ModewrightNature.isOn(file.getProject())
          || !file.getWorkspace().isAutoBuilding();
    }

    private void publish(Optional<Attempt> ended, Optional<Analysis> analysis, long stamp)
        throws CoreException {
      if (!file.exists()) {
        written.remove(file);
        Outputs.removeIfOrphaned(Layout.folder(file));
        return;
      }
      if (!ended.equals(ended()) || stamp != file.getModificationStamp()) {
        schedule();
        return;
      }
      if (analysis.isPresent()) {
        List<Problem> problems = Outputs.update(file, analysis.get());
        written.compute(
            file,
            (key, before) ->
                ended
                    .map(attempt -> new Written(attempt.cancellation(), stamp, problems))
                    .orElse(null));
      }
      if (ended.isEmpty() || Results.isEdited(file)) {
        Markers.clearResult(file);
      } else {
        Markers.showResult(ended.get(), written.get(file).problems());
      }
    }
  }
}
