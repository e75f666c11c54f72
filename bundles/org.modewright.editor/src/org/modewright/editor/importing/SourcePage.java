package org.modewright.editor.importing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;
import org.modewright.importer.draft.Answers;

/** Asks what to import, and where to. */
final class SourcePage extends WizardPage {
  private final String initialFolder;
  private Text files;
  private Text folder;
  private Text step;

  SourcePage(String initialFolder) {
    super("source");
    this.initialFolder = initialFolder;
    setTitle("Requirements from FRET or a Spreadsheet");
    setDescription(
        "Choose a FRET export (JSON), or a table of identifiers and sentences (CSV or XLSX).");
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
    files = field(page, "&From files:", "");
    files.setMessage("Several are separated by " + File.pathSeparator);
    WidgetFactory.button(SWT.PUSH).text("B&rowse...").onSelect(event -> chooseFiles()).create(page);
    folder = field(page, "&Into folder:", initialFolder);
    WidgetFactory.button(SWT.PUSH)
        .text("Br&owse...")
        .onSelect(event -> chooseFolder())
        .create(page);
    step = field(page, "&Length of a step:", "");
    step.setMessage("Such as 100 ms. Without it, a second or a minute counts as one step");
    Dialog.applyDialogFont(page);
    setControl(page);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      files.setFocus();
    }
  }

  private Text field(Composite page, String label, String initial) {
    WidgetFactory.label(SWT.NONE).text(label).create(page);
    Text text = new Text(page, SWT.BORDER);
    text.setText(initial);
    text.addModifyListener(event -> validate());
    GridDataFactory.fillDefaults().grab(true, false).hint(480, SWT.DEFAULT).applyTo(text);
    return text;
  }

  List<Path> files() {
    String typed = files.getText().strip();
    // A name may itself have the separator in it.
    return Files.exists(Path.of(typed)) && !typed.isEmpty()
        ? List.of(Path.of(typed))
        : Arrays.stream(typed.split(File.pathSeparator, 0))
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .map(Path::of)
            .toList();
  }

  /** In the workspace; the project and the folder need not exist. */
  IPath folder() {
    return IPath.fromOSString(folder.getText().strip()).makeAbsolute();
  }

  Optional<String> step() {
    return Answers.step(step.getText());
  }

  private void chooseFiles() {
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setFilterNames(new String[] {"FRET exports and tables", "All files"});
    dialog.setFilterExtensions(new String[] {"*.json;*.csv;*.tsv;*.txt;*.xlsx", "*"});
    if (dialog.open() != null) {
      files.setText(
          Arrays.stream(dialog.getFileNames())
              .map(name -> Path.of(dialog.getFilterPath()).resolve(name).toString())
              .collect(Collectors.joining(File.pathSeparator)));
    }
  }

  private void chooseFolder() {
    ContainerSelectionDialog dialog =
        new ContainerSelectionDialog(getShell(), null, true, "Import into:");
    if (dialog.open() == Window.OK && dialog.getResult().length == 1) {
      folder.setText(((IPath) dialog.getResult()[0]).makeRelative().toString());
    }
  }

  private void validate() {
    Optional<String> objection = objection();
    setErrorMessage(objection.orElse(null));
    setPageComplete(objection.isEmpty() && !files().isEmpty());
  }

  private Optional<String> objection() {
    try {
      for (Path file : files()) {
        if (!Files.isRegularFile(file)) {
          return Optional.of("There is no file " + file + ".");
        }
      }
    } catch (InvalidPathException e) {
      return Optional.of("This is not a path: " + e.getReason() + ".");
    }
    if (folder().segmentCount() == 0) {
      return Optional.of("Name a project or a folder. It is created if need be.");
    }
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IStatus legal =
        workspace.validatePath(folder().toString(), IResource.PROJECT | IResource.FOLDER);
    if (!legal.isOK()) {
      return Optional.of(legal.getMessage());
    }
    IProject project = workspace.getRoot().getProject(folder().segment(0));
    if (project.exists() && !project.isOpen()) {
      return Optional.of("The project " + project.getName() + " is closed.");
    }
    return step().isEmpty() && !step.getText().isBlank()
        ? Optional.of("The length of a step is a number above 0 and ms, s, min or h.")
        : Optional.empty();
  }
}
