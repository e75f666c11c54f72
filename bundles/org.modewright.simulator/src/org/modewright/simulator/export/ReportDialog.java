package org.modewright.simulator.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.modewright.ui.files.Layout;
import org.modewright.ui.results.Result;
import org.modewright.ui.results.Wording;

/** Asks where a report is to be written, and whether to open it. Remembers the answers. */
final class ReportDialog extends FolderDialog {
  private static final String STAYS_CLOSED = "report.staysClosed";

  private Button open;
  private Path file;

  ReportDialog(Shell shell, Result result) {
    super(shell, result, ReportHandler.TITLE, "&Write");
  }

  Path file() {
    return file;
  }

  boolean opensIt() {
    return !settings.getBoolean(STAYS_CLOSED);
  }

  @Override
  void addChoices(Composite form) {
    setTitle("Write the report of " + result.file().getName());
    open = addBox(form, "&Open it in the browser", opensIt());
  }

  @Override
  Optional<String> choose(Path target) {
    file = target.resolve(Layout.name(result.file()) + ".html");
    boolean replaces = !existing(List.of(file)).isEmpty();
    setMessage(
        Wording.headline(result.report())
            + (replaces ? ".\nWriting replaces " : ".\nThe report is one file, ")
            + file.getFileName()
            + ".",
        replaces ? IMessageProvider.WARNING : IMessageProvider.NONE);
    return Optional.empty();
  }

  @Override
  protected void okPressed() {
    settings.put(STAYS_CLOSED, !open.getSelection());
    super.okPressed();
  }
}
