package org.modewright.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.google.common.collect.Iterables;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.modewright.testing.workbench.Ui;

/** Reads and answers the lists and dialogs that commands open. */
final class Popups {
  private Popups() {}

  /** Waits for a pop-up list that has a line with the text. */
  static Table list(String text) {
    Ui.waitUntil("a list offers " + text, () -> listWith(text).isPresent());
    return listWith(text).orElseThrow();
  }

  static List<String> lines(Table list) {
    return Arrays.stream(list.getItems()).map(TableItem::getText).toList();
  }

  /** Chooses the first line with the text, as Enter does. */
  static void choose(String text) {
    Table list = list(text);
    list.setSelection(Iterables.indexOf(lines(list), line -> line.contains(text)));
    list.notifyListeners(SWT.DefaultSelection, new Event());
  }

  /** Runs what opens a modal dialog, and the answer once it is open. The answer closes it. */
  static void answer(Runnable opening, Consumer<Shell> answer) {
    AtomicReference<Throwable> outcome =
        new AtomicReference<>(new AssertionError("No dialog opened"));
    Display display = Display.getCurrent();
    Listener shown =
        event -> {
          if (event.widget instanceof Shell shell
              && shell.getData() instanceof Dialog
              && !(shell.getData() instanceof ProgressMonitorDialog)) {
            display.asyncExec(() -> answerOrClose(shell, answer, outcome));
          }
        };
    display.addFilter(SWT.Show, shown);
    try {
      opening.run();
    } finally {
      display.removeFilter(SWT.Show, shown);
    }
    if (outcome.get() != null) {
      fail(outcome.get());
    }
  }

  private static void answerOrClose(
      Shell dialog, Consumer<Shell> answer, AtomicReference<Throwable> outcome) {
    outcome.set(null);
    try {
      answer.accept(dialog);
    } catch (RuntimeException | AssertionError e) {
      outcome.set(e);
      dialog.close();
    }
  }

  static void press(Control root, String text) {
    Button button = Ui.button(root, text);
    assertTrue(button.isEnabled(), text + " is enabled");
    button.notifyListeners(SWT.Selection, new Event());
  }

  private static Optional<Table> listWith(String text) {
    return Arrays.stream(Display.getCurrent().getShells())
        .filter(shell -> shell.getParent() != null && shell.isVisible())
        .flatMap(shell -> Ui.find(shell, Table.class).stream())
        .filter(table -> lines(table).stream().anyMatch(line -> line.contains(text)))
        .findFirst();
  }
}
