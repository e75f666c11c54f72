package org.modewright.simulator.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.modewright.simulator.export.ResultHandling.shell;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobFunction;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Display;
import org.modewright.core.synthesis.Verdict;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.StoppedException;
import org.modewright.report.ReportPage;
import org.modewright.report.Subject;
import org.modewright.ui.files.Destination;
import org.modewright.ui.files.Source;
import org.modewright.ui.results.Attempt;
import org.modewright.ui.results.Result;
import org.modewright.ui.results.Results;

/** Writes the report of a specification, which is synthesized first if need be. */
public final class ReportHandler extends AbstractHandler {
  static final String TITLE = "Write Report";

  @Override
  public Object execute(ExecutionEvent event) {
    ResultHandling.afterSynthesis(event, TITLE, ReportHandler::offer);
    return null;
  }

  private static void offer(IFile file) {
    Optional<Result> result =
        Results.of(file).filter(found -> found.report().verdict() != Verdict.ERROR);
    Optional<Source> source = Results.attempt(file).flatMap(Attempt::source);
    if (result.isEmpty() || source.isEmpty()) {
      ResultHandling.tellMissing(file, TITLE, "result");
      return;
    }
    ReportDialog dialog = new ReportDialog(shell(), result.get());
    if (dialog.open() == Window.OK) {
      Display display = Display.getCurrent();
      Path page = dialog.file();
      IJobFunction work =
          monitor -> {
            IStatus status = write(result.get(), source.get(), page, monitor);
            if (status.isOK() && dialog.opensIt() && !display.isDisposed()) {
              display.asyncExec(() -> open(page));
            }
            return status;
          };
      Job.create("Writing the report of " + file.getName(), work).schedule();
    }
  }

  private static IStatus write(Result result, Source source, Path page, IProgressMonitor monitor) {
    String name = result.file().getName();
    Subject subject;
    try {
      byte[] bytes = Source.bytes(result.file());
      subject = Subject.of(name, bytes, Map.of(), result.specification(), source.problems());
    } catch (CoreException e) {
      return e.getStatus();
    }
    // The checksum must be of the text that the verdict is about.
    if (!subject.text().equals(source.text())) {
      return Status.error(name + " has changed since it was synthesized. Write the report again.");
    }
    Cancellation cancellation = Cancellation.when(monitor::isCanceled);
    try {
      String html = ReportPage.of(subject.linted(cancellation), result.report(), cancellation);
      cancellation.check();
      return Destination.write(page, () -> html.getBytes(UTF_8));
    } catch (StoppedException e) {
      return Status.CANCEL_STATUS;
    }
  }

  private static void open(Path page) {
    if (!Program.launch(page.toString())) {
      MessageDialog.openInformation(
          shell(), TITLE, "The report is in " + page + ", but no browser was found to open it.");
    }
  }
}
