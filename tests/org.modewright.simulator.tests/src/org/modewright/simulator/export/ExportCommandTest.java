package org.modewright.simulator.export;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.modewright.testing.Case;
import org.modewright.testing.workbench.TestProject;
import org.modewright.testing.workbench.Ui;

class ExportCommandTest {
  @RegisterExtension final TestProject project = new TestProject();

  @Test
  void synthesizesAndWritesTheChosenFormatsIntoTheProject() throws CoreException {
    export(
        "counter",
        dialog -> {
          List<Button> boxes =
              Ui.find(dialog, Button.class).stream()
                  .filter(b -> (b.getStyle() & SWT.CHECK) != 0)
                  .toList();
          boxes.forEach(box -> choose(box, false));
          assertFalse(dialog.getDefaultButton().isEnabled());
          boxes.forEach(box -> choose(box, box.getText().matches("(C99|Verilog).*")));
          dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
          return "";
        });
    IFile verilog = project.project().getFile("counter.v");
    Ui.waitUntil("the last file appears", verilog::exists);
    assertTrue(verilog.readString().contains("localparam MODE_band_5 = 5;"));
    assertTrue(project.project().getFile("counter.c").readString().contains("void counter_step("));
    assertFalse(project.project().getFile("counter.hoa").exists());
  }

  @Test
  void saysWhyThereIsNothingToExport() throws CoreException {
    String message =
        export(
            "autopilot",
            dialog ->
                Ui.find(dialog, Label.class).stream()
                    .map(Label::getText)
                    .collect(Collectors.joining()));
    assertTrue(message.matches("(?s)autopilot.tlsf has no controller\\. \\w.*"), message);
  }

  @Test
  void writesTheReportOfAnUnrealizableFile() throws CoreException {
    answer(
        "autopilot",
        "org.modewright.simulator.report",
        "Write Report",
        dialog -> {
          Ui.find(dialog, Button.class).stream()
              .filter(b -> (b.getStyle() & SWT.CHECK) != 0)
              .forEach(box -> choose(box, false));
          dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
          return "";
        });
    IFile page = project.project().getFile("autopilot.html");
    Ui.waitUntil("the report appears", page::exists);
    assertTrue(page.readString().contains("Conflict 4, in mode"));
  }

  private String export(String name, Function<Shell, String> answer) throws CoreException {
    return answer(name, "org.modewright.simulator.export", "Export Controller", answer);
  }

  /** Runs the command, and answers its dialog from within the dialog's own event loop. */
  private String answer(String name, String command, String title, Function<Shell, String> answer)
      throws CoreException {
    Ui.open(project.add(Case.named(name)));

    CompletableFuture<String> answered = new CompletableFuture<>();
    Ui.whenShown(
        shell -> shell.getText().equals(title),
        dialog -> {
          answered.completeAsync(() -> answer.apply(dialog), Runnable::run);
          if (!dialog.isDisposed()) {
            dialog.close();
          }
        });
    Ui.execute(command);
    Ui.waitUntil("the dialog has been answered", answered::isDone);
    return answered.join();
  }

  private static void choose(Button box, boolean chosen) {
    box.setSelection(chosen);
    box.notifyListeners(SWT.Selection, new Event());
  }
}
