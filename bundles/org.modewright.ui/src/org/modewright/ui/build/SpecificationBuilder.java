package org.modewright.ui.build;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.StoppedException;
import org.modewright.ui.Failures;
import org.modewright.ui.files.Layout;
import org.modewright.ui.markers.Markers;

/** On save, checks each changed specification and writes its projections and its mode machine. */
public final class SpecificationBuilder extends IncrementalProjectBuilder {

  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    Work work = new Work();
    IResourceDelta changes = kind == FULL_BUILD ? null : getDelta(getProject());
    if (changes == null) {
      getProject().accept(work::add);
    } else {
      changes.accept(work::addChange);
    }

    SubMonitor progress = SubMonitor.convert(monitor, work.specifications.size());
    // An automatic build holds the whole workspace, so it gives way to a user who is saving.
    Cancellation cancellation = Cancellation.when(() -> progress.isCanceled() || isInterrupted());
    for (IFolder folder : work.folders) {
      Outputs.removeIfOrphaned(folder);
    }
    for (IFile file : work.specifications) {
      progress.subTask("Checking " + file.getName());
      build(file, cancellation);
      progress.worked(1);
    }
    return new IProject[0];
  }

  private static void build(IFile file, Cancellation cancellation) throws CoreException {
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    if (!file.exists()) {
      Outputs.removeIfOrphaned(Layout.folder(file));
      return;
    }
    try {
      Outputs.update(file, Analysis.of(file, cancellation));
    } catch (StoppedException e) {
      // Eclipse starts an interrupted build over.
      throw new OperationCanceledException();
    } catch (CoreException e) {
      giveUp(file, "unreadable", "The file could not be read. " + e.getMessage());
    } catch (RuntimeException e) {
      // One file that trips a fault must not keep the others from being built.
      ILog.of(SpecificationBuilder.class).error("Could not check " + file.getFullPath(), e);
      giveUp(file, "internal-error", Failures.INTERNAL);
    }
  }

  private static void giveUp(IFile file, String code, String message) throws CoreException {
    Outputs.clean(file);
    Markers.showProblems(file, List.of(Problem.error(code, message, SourceSpan.START)), "");
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    Work work = new Work();
    getProject().accept(work::add);
    for (IFile file : work.specifications) {
      Outputs.clean(file);
    }
  }

  /** The specifications to build, and the output folders that may have lost theirs. */
  private static final class Work {
    final Set<IFile> specifications = new LinkedHashSet<>();
    final Set<IFolder> folders = new LinkedHashSet<>();

    boolean add(IResource resource) {
      if (Layout.isGenerated(resource)) {
        Layout.folderAround(resource).ifPresent(folders::add);
      } else if (Layout.isSpecification(resource)) {
        specifications.add((IFile) resource);
      }
      return true;
    }

    boolean addChange(IResourceDelta change) {
      IResource resource = change.getResource();
      int relevant = IResourceDelta.CONTENT | IResourceDelta.REPLACED;
      if (change.getKind() == IResourceDelta.REMOVED && Layout.isGenerated(resource)) {
        // What was generated there is missing, or can be written now that its place is free.
        Layout.sourceOf(resource).ifPresent(specifications::add);
      } else if (change.getKind() != IResourceDelta.CHANGED
          || (change.getFlags() & relevant) != 0) {
        add(resource);
      }
      return true;
    }
  }
}
