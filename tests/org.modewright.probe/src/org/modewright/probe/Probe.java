package org.modewright.probe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.modewright.tlsf.ide.TlsfIdeSetup;

/**
 * Put into an installed workbench by the acceptance tests. It opens a specification, runs the
 * Synthesize command, prints what it sees and closes the workbench. The specification is the one
 * that the system property {@code probe.file} names, or else the counter among the examples of a
 * first run. One that lies in the workspace's folder {@code examples} is opened with its project,
 * and its diagram is shown too.
 */
public final class Probe implements IStartup {
  private final IWorkbench workbench = PlatformUI.getWorkbench();
  private final String source = System.getProperty("probe.file");

  @Override
  public void earlyStartup() {
    // Other early starters wait for this one to return.
    new Thread(this::probe, "Probe").start();
  }

  private void probe() {
    try {
      IFile file = specification();
      workbench.getDisplay().syncCall(() -> run("org.modewright.ui.synthesize", file));
      while (verdicts(file).length == 0) {
        Thread.sleep(50);
      }
      Job.getJobManager().join("org.modewright.ui.results", null);
      for (IMarker marker : verdicts(file)) {
        System.out.println("marker " + marker.getType());
      }
      // The editor does this in the background, where a failure might come too late to be seen.
      if (TlsfIdeSetup.snapshot(file.readString()).resource().isPresent()) {
        System.out.println("parsed");
      }
      if (isStored()) {
        workbench.getDisplay().syncCall(() -> run("org.modewright.diagram.open", file));
        for (int i = 0; i < 1200 && !workbench.getDisplay().syncCall(this::hasPicture); i++) {
          Thread.sleep(50);
        }
        System.out.println("diagram " + workbench.getDisplay().syncCall(this::hasPicture));
      }
    } catch (CoreException | IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    } finally {
      workbench.getDisplay().asyncExec(workbench::close);
    }
  }

  private IFile specification() throws CoreException, IOException, InterruptedException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("examples");
    IFile file = project.getFile("counter.tlsf");
    if (source != null) {
      project.create(null);
      project.open(IResource.NONE, null);
      if (isStored()) {
        file = project.getFile(Path.of(source).getFileName().toString());
        project.build(IncrementalProjectBuilder.FULL_BUILD, null);
      } else {
        file.create(Files.readAllBytes(Path.of(source)), true, false, null);
      }
    }
    while (!file.exists()) {
      Thread.sleep(50);
    }
    return file;
  }

  private boolean isStored() {
    return source != null && source.contains("examples/");
  }

  /** The view's zoom buttons are enabled once it has a picture. */
  private boolean hasPicture() {
    IViewPart view = page().findView("org.modewright.diagram.view");
    return Arrays.stream(view.getViewSite().getActionBars().getToolBarManager().getItems())
        .anyMatch(
            item ->
                item instanceof ActionContributionItem button
                    && button.getAction().getText().equals("Zoom In")
                    && button.getAction().isEnabled());
  }

  private IWorkbenchPage page() {
    return workbench.getWorkbenchWindows()[0].getActivePage();
  }

  private Void run(String command, IFile file) throws CoreException {
    IWorkbenchPage page = page();
    System.out.println("perspective " + page.getPerspective().getId());
    try {
      IDE.openEditor(page, file)
          .getSite()
          .getService(IHandlerService.class)
          .executeCommand(command, null);
      return null;
    } catch (CommandException e) {
      throw new CoreException(Status.error("Could not run " + command, e));
    }
  }

  private static IMarker[] verdicts(IFile file) throws CoreException {
    return file.findMarkers("org.modewright.ui.verdict", true, IResource.DEPTH_ZERO);
  }
}
