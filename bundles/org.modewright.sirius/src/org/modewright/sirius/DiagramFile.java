package org.modewright.sirius;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.modewright.machine.MachineFile;
import org.modewright.ui.files.Layout;

/** The representations file that Open Mode Diagram makes, while no session has it open. */
final class DiagramFile {
  private static final Pattern MACHINE =
      Pattern.compile("href=\"([^\"#]*\\." + MachineFile.EXTENSION + ")#");

  private DiagramFile() {}

  static URI uri(IFile file) {
    return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
  }

  /** The name that the specification's diagram is given. */
  static String title(IFile specification) {
    return Layout.name(specification) + " modes";
  }

  /**
   * Points the specification's diagram at its machine, if it was made under another name. One that
   * the user has extended to several machines is left alone.
   */
  static void relink(IFile specification, IProgressMonitor monitor) throws CoreException {
    IFile file = Layout.siriusDiagram(specification);
    if (!file.exists()) {
      return;
    }
    String text = new String(file.readAllBytes(), UTF_8);
    List<String> machines =
        MACHINE.matcher(text).results().map(found -> found.group(1)).distinct().toList();
    URI machine = uri(Layout.machine(specification)).deresolve(uri(file));
    if (machines.size() == 1
        && !URI.decode(machines.get(0)).equals(escape(URI.decode(machine.toString())))) {
      String old = machines.get(0);
      String oldName = URI.decode(old.substring(old.lastIndexOf('/') + 1, old.lastIndexOf('.')));
      String relinked =
          text.replace('"' + old + '#', '"' + escape(machine.toString()) + '#')
              .replaceAll(
                  "(?<=<semanticResources>)[^<]*\\." + MachineFile.EXTENSION + "(?=<)",
                  Matcher.quoteReplacement(escape(machine.toString())))
              .replace(
                  "name=\"" + oldName + " modes\"", "name=\"" + escape(title(specification)) + '"');
      write(file, relinked.getBytes(UTF_8), monitor);
    }
  }

  static void write(IFile file, byte[] contents, IProgressMonitor monitor) throws CoreException {
    file.setContents(contents, IResource.FORCE | IResource.KEEP_HISTORY, monitor);
  }

  /** As EMF does, which leaves an apostrophe as it is. */
  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
