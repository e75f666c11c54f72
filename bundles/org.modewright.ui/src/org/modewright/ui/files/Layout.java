package org.modewright.ui.files;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.modewright.core.spec.Mode;
import org.modewright.machine.MachineFile;

/**
 * Where things are in a project. What is made from {@code NAME.tlsf} goes into {@code
 * tlsf-gen/NAME/} beside it. The handles returned need not exist.
 */
public final class Layout {
  public static final String EXTENSION = "tlsf";

  /** Ends the name of the representations file that Open Mode Diagram makes. */
  public static final String SIRIUS_SUFFIX = ".modes.aird";

  private static final String GENERATED = "tlsf-gen";

  private Layout() {}

  /** Whether it is a TLSF file; a projection is one too. */
  public static boolean isSpecification(IResource resource) {
    return resource instanceof IFile && EXTENSION.equalsIgnoreCase(resource.getFileExtension());
  }

  /** Whether it is a specification that the user wrote, and no projection. */
  public static boolean isSource(IResource resource) {
    return isSpecification(resource) && !isGenerated(resource);
  }

  /** Whether it is a folder for generated files, or lies in one. */
  public static boolean isGenerated(IResource resource) {
    return Arrays.asList(resource.getProjectRelativePath().segments()).contains(GENERATED);
  }

  /** The folder of one specification's generated files that the resource is or lies directly in. */
  public static Optional<IFolder> folderAround(IResource generated) {
    IResource candidate = generated instanceof IFile ? generated.getParent() : generated;
    return candidate instanceof IFolder folder
            && folder.getParent() instanceof IFolder parent
            && parent.getName().equals(GENERATED)
        ? Optional.of(folder)
        : Optional.empty();
  }

  /** The file's name without its extension; with it, if no more than dots would be left. */
  public static String name(IFile specification) {
    return specification.getName().replaceFirst("(?<=[^.])\\.[^.]*$", "");
  }

  /** The folder for what is made from the specification. */
  public static IFolder folder(IFile specification) {
    IFolder generated = specification.getParent().getFolder(IPath.fromOSString(GENERATED));
    return generated.getFolder(name(specification));
  }

  /** The specification's mode machine. */
  public static IFile machine(IFile specification) {
    return output(specification, MachineFile.EXTENSION);
  }

  /** The controller that the last synthesis wrote. */
  public static IFile controller(IFile specification) {
    return output(specification, "aag");
  }

  /** The specification's Sirius diagram. The user arranges it, so it is no generated file. */
  public static IFile siriusDiagram(IFile specification) {
    return specification
        .getParent()
        .getFile(IPath.fromOSString(name(specification) + SIRIUS_SUFFIX));
  }

  /** The specification whose Sirius diagram the resource is. */
  public static Optional<IFile> drawnIn(IResource diagram) {
    return diagram instanceof IFile
        ? findIn(diagram.getParent(), candidate -> siriusDiagram(candidate).equals(diagram))
        : Optional.empty();
  }

  /** The file of each mode's projection, by the mode's name. */
  public static Map<String, IFile> projections(IFile specification, List<Mode> modes) {
    Map<String, IFile> files = new HashMap<>();
    // Some file systems do not tell "Idle" from "idle".
    Map<String, Integer> uses = new HashMap<>();
    for (Mode mode : modes) {
      int use = uses.merge(mode.name().toLowerCase(Locale.ROOT), 1, Integer::sum);
      String name = use == 1 ? mode.name() : mode.name() + "-" + use;
      files.put(mode.name(), folder(specification).getFile(name + "." + EXTENSION));
    }
    return files;
  }

  /** The specification that a generated file or folder was made from, if it still exists. */
  public static Optional<IFile> sourceOf(IResource generated) {
    return folderAround(generated)
        .flatMap(
            folder ->
                findIn(
                    folder.getParent().getParent(), candidate -> folder(candidate).equals(folder)));
  }

  private static Optional<IFile> findIn(IContainer container, Predicate<IFile> wanted) {
    try {
      return Arrays.stream(container.members())
          .filter(Layout::isSpecification)
          .map(IFile.class::cast)
          .filter(wanted)
          .findFirst();
    } catch (CoreException closedOrGone) {
      return Optional.empty();
    }
  }

  private static IFile output(IFile specification, String extension) {
    return folder(specification).getFile(name(specification) + "." + extension);
  }
}
