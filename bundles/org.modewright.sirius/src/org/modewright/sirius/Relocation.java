package org.modewright.sirius;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.modewright.ui.files.Layout;

/**
 * Takes a specification's diagram along when the specification is renamed or moved, also where
 * Sirius has not started or is not installed.
 */
public final class Relocation implements IStartup {
  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();

  /** Sirius closes the sessions of a project that is renamed, without saving them. */
  private final Map<IFile, Upkeep.Closed> closing = new ConcurrentHashMap<>();

  @Override
  public void earlyStartup() {
    // A rename of a project is announced as its deletion.
    workspace.addResourceChangeListener(
        event -> closing.putAll(Upkeep.statesIn(event.getResource())),
        IResourceChangeEvent.PRE_DELETE);
    workspace.addResourceChangeListener(this::changed, IResourceChangeEvent.POST_CHANGE);
  }

  private void changed(IResourceChangeEvent event) {
    try {
      event.getDelta().accept(delta -> visit(delta, event.getDelta()));
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
    closing.keySet().removeIf(file -> !file.getProject().exists());
  }

  private boolean visit(IResourceDelta delta, IResourceDelta all) {
    if ((delta.getFlags() & IResourceDelta.MOVED_FROM) != 0
        && delta.getResource() instanceof IFile moved
        && Layout.isSpecification(moved)) {
      IFile from = Layout.siriusDiagram(workspace.getRoot().getFile(delta.getMovedFromPath()));
      IFile to = Layout.siriusDiagram(moved);
      IResourceDelta arrival = all.findMember(to.getFullPath());
      boolean cameAlong = arrival != null && from.getFullPath().equals(arrival.getMovedFromPath());
      // Another diagram that is there already is not overwritten.
      if ((cameAlong || (from.exists() && !to.exists())) && PlatformUI.isWorkbenchRunning()) {
        Optional<Upkeep.Closed> closed = Optional.ofNullable(closing.remove(from));
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> follow(from, moved, closed));
      }
    }
    return !Layout.isGenerated(delta.getResource());
  }

  private void follow(IFile from, IFile specification, Optional<Upkeep.Closed> earlier) {
    if (!Upkeep.canClose(from)) {
      return;
    }
    Optional<Upkeep.Closed> closed = Upkeep.close(from).or(() -> earlier);
    new Job("Moving the mode diagram") {
      @Override
      protected IStatus run(IProgressMonitor monitor) {
        try {
          workspace.run(inner -> move(from, specification, closed, inner), monitor);
        } catch (CoreException e) {
          return e.getStatus();
        }
        if (closed.filter(Upkeep.Closed::hadEditor).isPresent()) {
          Upkeep.awaitBuild(monitor);
          Upkeep.later(() -> OpenInSiriusHandler.reopen(specification));
        }
        return Status.OK_STATUS;
      }

      @Override
      public boolean belongsTo(Object family) {
        return family == Relocation.class;
      }
    }.schedule();
  }

  private static void move(
      IFile from, IFile specification, Optional<Upkeep.Closed> closed, IProgressMonitor monitor)
      throws CoreException {
    IFile to = Layout.siriusDiagram(specification);
    if (from.exists() && !to.exists() && to.getParent().isAccessible()) {
      from.move(to.getFullPath(), IResource.FORCE | IResource.KEEP_HISTORY, null);
    }
    if (closed.isPresent()) {
      closed.get().saveTo(to);
    }
    DiagramFile.relink(specification, monitor);
  }
}
