package org.modewright.testing.workbench;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.modewright.ui.navigation.Editors;
import org.modewright.ui.results.Result;
import org.modewright.ui.results.Results;

/** Drives the running workbench from a test on the UI thread. */
public final class Ui {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private Ui() {}

  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Runs the event loop until the condition holds; fails if it does not in good time. */
  public static void waitUntil(String what, Callable<Boolean> condition) {
    Instant deadline = Instant.now().plus(PATIENCE);
    Display display = Display.getCurrent();
    while (true) {
      while (display.readAndDispatch()) {
        if (Instant.now().isAfter(deadline)) {
          break;
        }
      }
      try {
        if (condition.call()) {
          return;
        }
        Thread.sleep(10);
      } catch (Exception e) {
        fail("Failed while waiting until " + what, e);
      }
      if (Instant.now().isAfter(deadline)) {
        fail("Gave up waiting until " + what);
      }
    }
  }

  /** Waits until no job of the family is scheduled or running. */
  public static void waitForJobs(Object family) {
    waitUntil(
        "the jobs of " + family + " end",
        () -> {
          // A sleeping job, such as the build after a save, need not sit out its delay.
          Job.getJobManager().wakeUp(family);
          return Job.getJobManager().find(family).length == 0;
        });
  }

  /** Waits for the build that follows a change. */
  public static void waitForBuild() {
    waitForJobs(ResourcesPlugin.FAMILY_AUTO_BUILD);
  }

  /** Opens the file in its editor, and makes that the active part. */
  public static ITextEditor open(IFile file) {
    return Editors.open(page(), file).orElseThrow();
  }

  public static IDocument document(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  /** Runs a command as its menu item or key would, on the active part. */
  public static void execute(String command) {
    try {
      page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(command, null);
    } catch (CommandException e) {
      fail("Could not run " + command, e);
    }
  }

  /** Opens the file, runs the Synthesize command and waits for all that follows from it. */
  public static Result synthesize(IFile file) {
    open(file);
    execute("org.modewright.ui.synthesize");
    waitForJobs(Results.FAMILY);
    return Results.of(file).orElseThrow();
  }

  /** The controls of a type in and below a control, in the order of their creation. */
  public static <T extends Control> List<T> find(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite composite) {
      for (Control child : composite.getChildren()) {
        found.addAll(find(child, type));
      }
    }
    return found;
  }

  /** Runs what is waiting for the UI thread. */
  public static void catchUp() {
    waitUntil("the UI is idle", () -> !Display.getCurrent().readAndDispatch());
  }

  /** The first button in or below the control that has this text, apart from its mnemonic. */
  public static Button button(Control root, String text) {
    return find(root, Button.class).stream()
        .filter(button -> button.getText().replace("&", "").equals(text))
        .findFirst()
        .orElseThrow();
  }

  /**
   * Returns at once, and answers the first visible window that is ready from within its own event
   * loop. For a dialog that a job opens or fills.
   */
  public static void whenShown(Predicate<Shell> ready, Consumer<Shell> answer) {
    Display display = Display.getCurrent();
    display.timerExec(
        10,
        () ->
            Stream.of(display.getShells())
                .filter(Shell::isVisible)
                .filter(ready)
                .findFirst()
                .ifPresentOrElse(answer, () -> whenShown(ready, answer)));
  }
}
