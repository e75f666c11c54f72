package org.modewright.simulator.export;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.modewright.simulator.Synthesis;
import org.modewright.ui.navigation.ActiveSpecification;
import org.modewright.ui.results.Results;

/** What the commands share that write something from a result. Call on the UI thread. */
final class ResultHandling {
  private ResultHandling() {}

  /** Synthesizes the command's specification if need be, and then gives it to the action. */
  static void afterSynthesis(ExecutionEvent event, String title, Consumer<IFile> action) {
    Optional<IFile> file = ActiveSpecification.of(event).stream().findFirst();
    if (file.isEmpty()) {
      MessageDialog.openInformation(shell(), title, "Open or select a .tlsf file first.");
    } else {
      Synthesis.ensure(file.get());
      Synthesis.afterwards(file.get(), () -> action.accept(file.get()));
    }
  }

  /** Tells the user that the file has no such thing, and why. */
  static void tellMissing(IFile file, String title, String thing) {
    String why = Results.isEdited(file) ? "It has been edited." : Synthesis.explanation(file);
    MessageDialog.openInformation(shell(), title, file.getName() + " has no " + thing + ". " + why);
  }

  static Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }
}
