package org.modewright.simulator.export;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IDialogSettings;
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
import org.modewright.ui.files.Destination;
import org.modewright.ui.results.Result;
import org.osgi.framework.FrameworkUtil;

/** Asks into which folder files are to be written from a result. Remembers the answer. */
abstract class FolderDialog extends TitleAreaDialog {
  final Result result;
  final IDialogSettings settings =
      PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(FolderDialog.class))
          .getDialogSettings();
  private final String title;
  private final String action;
  private final String folderKey;
  private Text folder;

  FolderDialog(Shell shell, Result result, String title, String action) {
    super(shell);
    this.result = result;
    this.title = title;
    this.action = action;
    folderKey = "export.folder" + result.file().getFullPath();
    setHelpAvailable(false);
  }

  /** Adds what comes below the folder. */
  abstract void addChoices(Composite form);

  /** Chooses the files in the folder and describes them, or says what is wrong with the form. */
  abstract Optional<String> choose(Path target);

  final Button addBox(Composite form, String label, boolean selected) {
    Button box = new Button(form, SWT.CHECK);
    box.setText(label);
    box.setSelection(selected);
    box.addListener(SWT.Selection, event -> validate());
    GridDataFactory.swtDefaults().span(3, 1).applyTo(box);
    return box;
  }

  /** The names of those of the files that exist. */
  static String existing(Collection<Path> files) {
    return files.stream()
        .map(Path::toFile)
        .filter(File::exists)
        .map(File::getName)
        .collect(Collectors.joining(", "));
  }

  @Override
  protected final void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(title);
  }

  @Override
  protected final boolean isResizable() {
    return true;
  }

  @Override
  protected final Control createDialogArea(Composite parent) {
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
    addChoices(form);
    return area;
  }

  @Override
  protected final void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, action, true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    validate();
  }

  @Override
  protected void okPressed() {
    settings.put(folderKey, folder.getText());
    super.okPressed();
  }

  private void browse() {
    DirectoryDialog dialog = new DirectoryDialog(getShell());
    dialog.setFilterPath(folder.getText());
    Optional.ofNullable(dialog.open()).ifPresent(folder::setText);
  }

  private void validate() {
    Optional<String> mistake;
    try {
      Path target = Path.of(folder.getText().strip());
      mistake =
          target.isAbsolute() && !target.toFile().isFile()
              ? choose(target)
              : Optional.of("Enter the full path of a folder.");
    } catch (InvalidPathException e) {
      mistake = Optional.of("The folder's path is not valid: " + e.getReason() + ".");
    }
    setErrorMessage(mistake.orElse(null));
    getButton(IDialogConstants.OK_ID).setEnabled(mistake.isEmpty());
  }
}
