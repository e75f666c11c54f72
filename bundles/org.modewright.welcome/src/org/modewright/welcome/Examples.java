package org.modewright.welcome;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Collections;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.modewright.ui.results.Results;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The example specifications that this bundle carries. */
final class Examples {
  static final String PROJECT = "examples";
  static final String FIRST = "safety-injection-short.tlsf";
  static final String AUTOPILOT = "autopilot.tlsf";

  private Examples() {}

  /** Adds each example that the project lacks. Files that are there stay as they are. */
  static void addTo(IProject project) throws CoreException {
    copy("examples/", project);
  }

  /** Whether the file is the autopilot as it ships, with its conflicts, in its editor too. */
  static boolean isUnrepairedAutopilot(IFile file) throws CoreException {
    if (!file.getName().equals(AUTOPILOT) || Results.isEdited(file)) {
      return false;
    }
    try (InputStream shipped =
        FrameworkUtil.getBundle(Examples.class).getEntry("examples/" + AUTOPILOT).openStream()) {
      return Arrays.equals(shipped.readAllBytes(), file.readAllBytes());
    } catch (IOException e) {
      throw new CoreException(Status.error("Could not read " + AUTOPILOT, e));
    }
  }

  private static void copy(String path, IContainer to) throws CoreException {
    Bundle bundle = FrameworkUtil.getBundle(Examples.class);
    for (String entry : Collections.list(bundle.getEntryPaths(path))) {
      IPath name = IPath.fromPortableString(entry.substring(path.length()));
      if (entry.endsWith("/")) {
        IFolder folder = to.getFolder(name);
        if (!folder.exists()) {
          folder.create(true, true, null);
        }
        copy(entry, folder);
      } else if (!to.getFile(name).exists()) {
        try (InputStream content = bundle.getEntry(entry).openStream()) {
          to.getFile(name).create(content, false, null);
        } catch (IOException e) {
          throw new CoreException(Status.error("Could not read " + entry, e));
        }
      }
    }
  }
}
