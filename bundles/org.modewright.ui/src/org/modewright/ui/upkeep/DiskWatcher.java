package org.modewright.ui.upkeep;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.modewright.core.spec.Decoding;
import org.modewright.tlsf.text.Limits;
import org.modewright.ui.results.Attempt;
import org.modewright.ui.results.Results;

/**
 * Withdraws the result of a file that another program has changed. Eclipse by itself notices only
 * when the file is next used, and then only if its modification time differs. So this compares the
 * content of the files that have a result.
 */
public final class DiskWatcher extends Job {
  /** About the time that it takes to turn from another window to this one. */
  private static final Duration PERIOD = Duration.ofSeconds(1);

  private volatile boolean stopped;

  public DiskWatcher() {
    super("Checking results against their files");
    setSystem(true);
    setPriority(DECORATE);
  }

  public void start() {
    schedule(PERIOD.toMillis());
  }

  public void stop() throws InterruptedException {
    stopped = true;
    cancel();
    join();
  }

  @Override
  public boolean shouldSchedule() {
    return !stopped;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    List<Attempt> changed = new ArrayList<>();
    Results.dropUnless(
        attempt -> {
          boolean same = isOnDisk(attempt);
          if (!same) {
            changed.add(attempt);
          }
          return same;
        });
    changed.forEach(attempt -> tellWorkspace(attempt, monitor));
    start();
    return Status.OK_STATUS;
  }

  /**
   * The difference may be a save that is under way. That must not count as a second change, which
   * would end the synthesis that follows the save, so the file is looked at again under its lock.
   */
  private static void tellWorkspace(Attempt attempt, IProgressMonitor monitor) {
    IFile file = attempt.file();
    IWorkspace workspace = file.getWorkspace();
    try {
      workspace.run(
          locked -> {
            if (!file.isSynchronized(IResource.DEPTH_ZERO)) {
              file.refreshLocal(IResource.DEPTH_ZERO, locked);
            } else if (attempt.isCurrent()) {
              file.touch(locked);
            }
          },
          workspace.getRuleFactory().refreshRule(file),
          IWorkspace.AVOID_UPDATE,
          monitor);
    } catch (CoreException gone) {
      // The workspace knows of that already.
    }
  }

  private static boolean isOnDisk(Attempt attempt) {
    IPath location = attempt.file().getLocation();
    if (attempt.source().isEmpty() || !attempt.file().isSynchronized(IResource.DEPTH_ZERO)) {
      return attempt.source().isEmpty();
    }
    if (location == null || attempt.specification().isEmpty()) {
      return true;
    }
    // On Windows, Eclipse's own streams would keep other programs from replacing the file.
    try (InputStream in = Files.newInputStream(location.toPath())) {
      return Decoding.text(in.readNBytes(Limits.FILE_BYTES + 1))
          .equals(attempt.source().get().text());
    } catch (IOException e) {
      return false;
    }
  }
}
