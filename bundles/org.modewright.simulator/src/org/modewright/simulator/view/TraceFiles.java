package org.modewright.simulator.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.modewright.controller.simulation.Trace;
import org.modewright.controller.trace.CsvWriter;
import org.modewright.controller.trace.VcdWriter;
import org.modewright.ui.files.Destination;
import org.modewright.ui.files.Layout;

/** Asks for the files that traces are loaded from and saved to. */
final class TraceFiles {
  private TraceFiles() {}

  static void load(Shell shell, Session session) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText("Load Trace");
    dialog.setFilterPath(Destination.folderOf(session.result().file()));
    dialog.setFilterExtensions(new String[] {"*.csv;*.tsv;*.txt", "*"});
    dialog.setFilterNames(new String[] {"Tables (*.csv, *.tsv, *.txt)", "All files"});
    Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(session::load);
  }

  static void saveCsv(Shell shell, Session session) {
    save(shell, session, "Save Trace", "csv", CsvWriter::write);
  }

  static void exportVcd(Shell shell, Session session) {
    String name = Layout.name(session.result().file());
    save(shell, session, "Export Trace", "vcd", trace -> VcdWriter.write(name, trace));
  }

  private static void save(
      Shell shell, Session session, String title, String extension, Function<Trace, String> text) {
    Trace trace = session.playback().orElseThrow().trace();
    Destination.ask(shell, title, session.result().file(), extension)
        .ifPresent(
            file -> Destination.writing(file, () -> text.apply(trace).getBytes(UTF_8)).schedule());
  }
}
