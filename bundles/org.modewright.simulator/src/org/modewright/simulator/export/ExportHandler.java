package org.modewright.simulator.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.modewright.simulator.export.ResultHandling.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.MultiStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobFunction;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.modewright.controller.export.Controller;
import org.modewright.controller.export.Format;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.StoppedException;
import org.modewright.ui.Failures;
import org.modewright.ui.files.Destination;
import org.modewright.ui.files.Layout;
import org.modewright.ui.results.Result;
import org.modewright.ui.results.Results;

/** Exports the controller of a specification, which is synthesized first if need be. */
public final class ExportHandler extends AbstractHandler {
  private static final String TITLE = "Export Controller";
  private static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

  @Override
  public Object execute(ExecutionEvent event) {
    ResultHandling.afterSynthesis(event, TITLE, ExportHandler::offer);
    return null;
  }

  private static void offer(IFile file) {
    Optional<Result> found = Results.of(file);
    if (found.isEmpty() || found.get().report().controller().isEmpty()) {
      ResultHandling.tellMissing(file, TITLE, "controller");
      return;
    }
    Result result = found.get();
    ExportDialog dialog = new ExportDialog(shell(), result);
    if (dialog.open() == Window.OK) {
      Controller controller =
          new Controller(
              Layout.name(file),
              result.specification(),
              result.report().controller().get(),
              result.report().legend());
      Display display = Display.getCurrent();
      List<Path> code = dialog.toOpen();
      IJobFunction work =
          monitor -> {
            IStatus status = write(controller, dialog.files(), monitor);
            if (status.isOK() && !display.isDisposed()) {
              display.asyncExec(() -> code.forEach(ExportHandler::open));
            }
            return status;
          };
      Job.create("Exporting the controller of " + file.getName(), work).schedule();
    }
  }

  /** A format that fails does not stop the others. */
  private static IStatus write(
      Controller controller, Map<Format, Path> files, IProgressMonitor monitor) {
    Cancellation cancellation = Cancellation.when(monitor::isCanceled);
    MultiStatus all = new MultiStatus(ExportHandler.class, 0, "Some files were not written.");
    try {
      files.forEach(
          (format, file) -> {
            IStatus status =
                Destination.write(
                    file, () -> format.text(controller, cancellation).getBytes(UTF_8));
            if (!status.isOK()) {
              all.add(status);
            }
          });
    } catch (StoppedException e) {
      return Status.CANCEL_STATUS;
    }
    return all.getChildren().length == 1 ? all.getChildren()[0] : all;
  }

  private static void open(Path file) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    try {
      if (window != null && window.getActivePage() != null) {
        IDE.openEditor(window.getActivePage(), file.toUri(), TEXT_EDITOR, true);
      }
    } catch (PartInitException e) {
      Failures.show(e);
    }
  }
}
