package org.modewright.simulator.export;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.modewright.controller.export.Format;
import org.modewright.ui.files.Destination;
import org.modewright.ui.files.Layout;
import org.modewright.ui.results.Result;
import org.osgi.framework.FrameworkUtil;

/** Asks in which formats a controller is to be written, and where. Remembers the answers. */
final class ExportDialog extends TitleAreaDialog {
  private static final String FORMATS = "export.formats";

  private final Result result;
  private final String folderKey;
  private final IDialogSettings settings =
      PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(ExportDialog.class))
          .getDialogSettings();
  private final Map<Format, Button> boxes = new EnumMap<>(Format.class);
  private final Map<Format, Path> files = new EnumMap<>(Format.class);
  private Text folder;

  ExportDialog(Shell shell, Result result) {
    super(shell);
    this.result = result;
    folderKey = "export.folder" + result.file().getFullPath();
    setHelpAvailable(false);
  }

  /** The file for each format that was chosen. */
  Map<Format, Path> files() {
    return files;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Export Controller");
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    setTitle("Export the controller of " + result.file().getName());
    Composite area = (Composite) super.createDialogArea(parent);
    Composite form = new Composite(area, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).applyTo(form);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form);

    new Label(form, SWT.NONE).setText("&Folder:");
    folder = new Text(form, SWT.BORDER);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(300, SWT.DEFAULT)
        .applyTo(folder);
    folder.setText(
        Optional.ofNullable(settings.get(folderKey)).orElse(Destination.folderOf(result.file())));
    folder.addModifyListener(event -> validate());
    Button browse = new Button(form, SWT.PUSH);
    browse.setText("&Browse...");
    browse.addListener(SWT.Selection, event -> browse());

    List<String> chosen =
        List.of(Optional.ofNullable(settings.get(FORMATS)).orElse("c").split(","));
    for (Format format : Format.values()) {
      Button box = new Button(form, SWT.CHECK);
      box.setText(
          format.title() + " (" + LegacyActionTools.escapeMnemonics(fileName(format)) + ")");
      box.setSelection(chosen.contains(format.extension()));
      box.addListener(SWT.Selection, event -> validate());
      GridDataFactory.swtDefaults().span(3, 1).applyTo(box);
      boxes.put(format, box);
    }
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "&Export", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    validate();
  }

  @Override
  protected void okPressed() {
    settings.put(folderKey, folder.getText());
    settings.put(
        FORMATS, files.keySet().stream().map(Format::extension).collect(Collectors.joining(",")));
    super.okPressed();
  }

  private void browse() {
    DirectoryDialog dialog = new DirectoryDialog(getShell());
    dialog.setFilterPath(folder.getText());
    Optional.ofNullable(dialog.open()).ifPresent(folder::setText);
  }

  private void validate() {
    Optional<String> mistake = chooseFiles();
    setErrorMessage(mistake.orElse(null));
    getButton(IDialogConstants.OK_ID).setEnabled(mistake.isEmpty());
    String replaced =
        files.values().stream()
            .map(Path::toFile)
            .filter(File::exists)
            .map(File::getName)
            .collect(Collectors.joining(", "));
    boolean verified = result.report().verified();
    setMessage(
        (verified
                ? "The controller was verified against the specification."
                : "The controller was not verified against the specification.")
            + (replaced.isEmpty() ? "" : "\nExporting replaces " + replaced + "."),
        verified && replaced.isEmpty() ? IMessageProvider.NONE : IMessageProvider.WARNING);
  }

  /** Reads the form, and says what is wrong with it. */
  private Optional<String> chooseFiles() {
    files.clear();
    try {
      Path target = Path.of(folder.getText().strip());
      if (!target.isAbsolute() || target.toFile().isFile()) {
        return Optional.of("Enter the full path of a folder.");
      }
      boxes.keySet().stream()
          .filter(format -> boxes.get(format).getSelection())
          .forEach(format -> files.put(format, target.resolve(fileName(format))));
    } catch (InvalidPathException e) {
      return Optional.of("The folder's path is not valid: " + e.getReason() + ".");
    }
    return files.isEmpty() ? Optional.of("Choose at least one format.") : Optional.empty();
  }

  private String fileName(Format format) {
    return Layout.name(result.file()) + "." + format.extension();
  }
}
