package org.modewright.simulator.export;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.modewright.controller.export.Format;
import org.modewright.ui.files.Layout;
import org.modewright.ui.results.Result;

/** Asks in which formats a controller is to be written, and where. Remembers the answers. */
final class ExportDialog extends FolderDialog {
  private static final String FORMATS = "export.formats";
  private static final String STAYS_CLOSED = "export.staysClosed";

  private final Map<Format, Button> boxes = new EnumMap<>(Format.class);
  private final Map<Format, Path> files = new EnumMap<>(Format.class);

  private Button open;

  ExportDialog(Shell shell, Result result) {
    super(shell, result, "Export Controller", "&Export");
  }

  /** The file for each format that was chosen. */
  Map<Format, Path> files() {
    return files;
  }

  /** The chosen files that are for people to read, if they are to be opened. */
  List<Path> toOpen() {
    return Stream.of(Format.VERILOG, Format.C)
        .filter(format -> files.containsKey(format) && !settings.getBoolean(STAYS_CLOSED))
        .map(files::get)
        .toList();
  }

  @Override
  void addChoices(Composite form) {
    setTitle("Export the controller of " + result.file().getName());
    List<String> chosen =
        List.of(Optional.ofNullable(settings.get(FORMATS)).orElse("c").split(","));
    for (Format format : Format.values()) {
      String label =
          format.title() + " (" + LegacyActionTools.escapeMnemonics(fileName(format)) + ")";
      boxes.put(format, addBox(form, label, chosen.contains(format.extension())));
    }
    open =
        addBox(form, "&Open the C and the Verilog afterwards", !settings.getBoolean(STAYS_CLOSED));
  }

  @Override
  Optional<String> choose(Path target) {
    files.clear();
    boxes.keySet().stream()
        .filter(format -> boxes.get(format).getSelection())
        .forEach(format -> files.put(format, target.resolve(fileName(format))));
    String replaced = existing(files.values());
    boolean verified = result.report().verified();
    setMessage(
        (verified
                ? "The controller was verified against the specification."
                : "The controller was not verified against the specification.")
            + (replaced.isEmpty() ? "" : "\nExporting replaces " + replaced + "."),
        verified && replaced.isEmpty() ? IMessageProvider.NONE : IMessageProvider.WARNING);
    return files.isEmpty() ? Optional.of("Choose at least one format.") : Optional.empty();
  }

  @Override
  protected void okPressed() {
    settings.put(
        FORMATS, files.keySet().stream().map(Format::extension).collect(Collectors.joining(",")));
    settings.put(STAYS_CLOSED, !open.getSelection());
    super.okPressed();
  }

  private String fileName(Format format) {
    return Layout.name(result.file()) + "." + format.extension();
  }
}
