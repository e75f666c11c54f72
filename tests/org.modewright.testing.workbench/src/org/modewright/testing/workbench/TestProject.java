package org.modewright.testing.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.modewright.testing.Case;
import org.modewright.ui.files.ModewrightNature;
import org.modewright.ui.results.Results;

/**
 * A fresh project with the nature for each test, which also fails if it adds an error to the Error
 * Log. Declare it as a field with {@code @RegisterExtension}.
 */
public final class TestProject implements BeforeEachCallback, AfterEachCallback {
  private static final AtomicInteger COUNT = new AtomicInteger();
  private static final int DIALOG_LIMIT_MILLIS = 100_000;

  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener log =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };
  private final Runnable dismissal = this::dismissDialogs;
  private IProject project;

  @Override
  public void beforeEach(ExtensionContext context) throws CoreException {
    errors.clear();
    Platform.addLogListener(log);
    Display.getCurrent().timerExec(DIALOG_LIMIT_MILLIS, dismissal);
    project =
        ResourcesPlugin.getWorkspace().getRoot().getProject("project " + COUNT.incrementAndGet());
    project.create(null);
    project.open(null);
    ModewrightNature.addTo(project, null);
  }

  @Override
  public void afterEach(ExtensionContext context) throws CoreException {
    try {
      Ui.page().closeAllEditors(false);
      project.delete(true, true, null);
      Ui.waitForJobs(Results.FAMILY);
    } finally {
      Display.getCurrent().timerExec(-1, dismissal);
      Platform.removeLogListener(log);
    }
    assertEquals(List.of(), errors, "the Error Log");
  }

  public IProject project() {
    return project;
  }

  public void removeNature() throws CoreException {
    IProjectDescription description = project.getDescription();
    description.setNatureIds(new String[0]);
    project.setDescription(description, null);
  }

  /** Writes a copy of the case, and waits for the build. */
  public IFile add(Case source) throws CoreException {
    return write(source.name() + ".tlsf", source.text());
  }

  /** Creates or replaces the file at a path in the project, and waits for the build. */
  public IFile write(String path, String text) throws CoreException {
    return write(path, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Creates or replaces the file at a path in the project, and waits for the build. */
  public IFile write(String path, byte[] content) throws CoreException {
    IFile file = project.getFile(path);
    createParents(file);
    file.write(content, true, false, false, null);
    Ui.waitForBuild();
    return file;
  }

  /** Fails a test that sits in a dialog which nobody answers, where it would hang the whole run. */
  private void dismissDialogs() {
    for (Shell shell : Display.getCurrent().getShells()) {
      if (!shell.isDisposed() && shell.getData() instanceof Dialog dialog) {
        errors.add(Status.error("Nobody answered the dialog " + shell.getText()));
        dialog.close();
      }
    }
  }

  private static void createParents(IResource resource) throws CoreException {
    if (resource.getParent() instanceof IFolder folder && !folder.exists()) {
      createParents(folder);
      folder.create(true, true, null);
    }
  }
}
