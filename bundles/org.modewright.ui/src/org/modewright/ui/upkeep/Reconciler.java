package org.modewright.ui.upkeep;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IResourceProxy;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.modewright.core.spec.Decoding;
import org.modewright.ui.Failures;
import org.modewright.ui.files.Layout;
import org.modewright.ui.files.ModewrightNature;
import org.modewright.ui.files.Source;
import org.modewright.ui.markers.Markers;
import org.modewright.ui.preferences.ProjectSettings;
import org.modewright.ui.results.LastVerdicts;
import org.modewright.ui.results.Results;
import org.modewright.ui.run.Publisher;
import org.modewright.ui.run.SynthesisJob;

/**
 * Gives each file that appears or changes the result that belongs to its content, and takes away
 * what it has brought along from another name or an earlier session.
 */
public final class Reconciler extends Job implements IResourceChangeListener {
  /** A resource to look at, and whether its content has just been saved. */
  private record Task(IResource resource, boolean saved) {}

  private final Queue<Task> tasks = new ConcurrentLinkedQueue<>();
  private final Publisher publisher;

  public Reconciler(Publisher publisher) {
    super("Restoring results");
    this.publisher = publisher;
    setSystem(true);
  }

  /** Looks at every specification, and from then on at those that change. */
  public void start() {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    workspace.addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    request(workspace.getRoot(), false);
  }

  public void stop() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
  }

  private void request(IResource resource, boolean saved) {
    tasks.add(new Task(resource, saved));
    schedule();
  }

  @Override
  public boolean belongsTo(Object family) {
    return Results.FAMILY.equals(family);
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    try {
      event.getDelta().accept(this::notice);
    } catch (CoreException e) {
      Failures.log(e);
    }
  }

  private boolean notice(IResourceDelta change) {
    if (change.getResource() instanceof IFile file) {
      boolean saved =
          change.getKind() == IResourceDelta.CHANGED
              && (change.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0;
      boolean appeared = change.getKind() == IResourceDelta.ADDED;
      IPath from = change.getMovedFromPath();
      if (((saved || appeared) && Layout.isSource(file))
          || (from != null && Layout.EXTENSION.equalsIgnoreCase(from.getFileExtension()))) {
        request(file, saved);
      }
    }
    return true;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    for (Task task = tasks.poll(); task != null; task = tasks.poll()) {
      if (monitor.isCanceled()) {
        return Status.CANCEL_STATUS;
      }
      try {
        if (task.resource() instanceof IFile file) {
          reconcile(file, task.saved());
        } else {
          task.resource().accept(this::requestIfSource, IResource.NONE);
        }
      } catch (CoreException goneOrUnreadable) {
        // Such a file has no result, and the builder tells the user why it cannot be read.
      }
    }
    return Status.OK_STATUS;
  }

  private boolean requestIfSource(IResourceProxy proxy) {
    if (proxy.getType() == IResource.FILE && Layout.isSource(proxy.requestResource())) {
      request(proxy.requestResource(), false);
    }
    return true;
  }

  private void reconcile(IFile file, boolean saved) throws CoreException {
    // Markers move with their file, also to where no builder would ever update them.
    if (!Layout.isSource(file) || !ModewrightNature.isOn(file.getProject())) {
      Markers.showProblems(file, List.of(), "");
    }
    if (!Layout.isSource(file)) {
      Markers.clearResult(file);
      return;
    }
    try {
      if (!file.isSynchronized(IResource.DEPTH_ZERO)) {
        file.refreshLocal(IResource.DEPTH_ZERO, null);
      }
      if (Results.attempt(file).isEmpty()) {
        long stamp = file.getModificationStamp();
        LastVerdicts.restore(file, stamp, Decoding.text(Source.bytes(file)));
      }
      if (saved
          && Results.attempt(file).isEmpty()
          && ProjectSettings.synthesizesOnSave(file.getProject())) {
        SynthesisJob.start(file);
      }
    } finally {
      publisher.publish(file);
    }
  }
}
