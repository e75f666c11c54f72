package org.modewright.ui.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobFunction;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.modewright.controller.export.AtomicFile;

/** Files that the user chooses, inside the workspace or not. */
public final class Destination {
  /** Makes the bytes of a file. */
  public interface Content {
    byte[] bytes() throws IOException;
  }

  private Destination() {}

  /** The folder to offer first. */
  public static String folderOf(IFile specification) {
    return Optional.ofNullable(specification.getParent().getLocation())
        .map(IPath::toOSString)
        .orElse(System.getProperty("user.home"));
  }

  /** Asks where to save, and suggests a file beside the specification. Call on the UI thread. */
  public static Optional<Path> ask(
      Shell shell, String title, IFile specification, String extension) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(title);
    dialog.setFilterPath(folderOf(specification));
    dialog.setFilterExtensions(new String[] {"*." + extension});
    dialog.setFileName(Layout.name(specification) + "." + extension);
    dialog.setOverwrite(true);
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** A job that writes the file. */
  public static Job writing(Path file, Content content) {
    return Job.create(
        "Writing " + file.getFileName(), (IJobFunction) monitor -> write(file, content));
  }

  /** Writes the file, and makes it appear in the projects that hold it. Call in a job. */
  public static IStatus write(Path file, Content content) {
    try {
      AtomicFile.write(file, content.bytes());
      ExternalWrites.refresh(file, null);
      return Status.OK_STATUS;
    } catch (IOException e) {
      return Status.error("Cannot write " + file + ": " + AtomicFile.reason(e) + ".");
    } catch (CoreException e) {
      return e.getStatus();
    }
  }
}
