package org.modewright.diagram;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.modewright.core.task.Cancellation;
import org.modewright.machine.MachineFile;
import org.modewright.machine.ModeMachines;
import org.modewright.machine.model.ModeMachine;
import org.modewright.machine.picture.Illustrator;
import org.modewright.machine.picture.Picture;
import org.modewright.ui.files.GeneratedFrom;
import org.modewright.ui.files.Layout;
import org.modewright.ui.files.ModewrightNature;
import org.modewright.ui.results.Results;

/** What the view has to show for a specification. */
sealed interface Content {
  Content NO_SPECIFICATION = new Advice("Open a .tlsf file to see its modes as a diagram.");

  /**
   * A picture of the machine.
   *
   * @param behind whether the file has been saved since, and is still to be built
   */
  record Diagram(Picture picture, boolean behind) implements Content {}

  /**
   * Why there is no diagram, and what to do.
   *
   * @param offersBuild whether adding the nature and building would help
   */
  record Advice(String text, boolean offersBuild) implements Content {
    Advice(String text) {
      this(text, false);
    }
  }

  /** Reads the machine that the builder wrote, and lays it out. Not for the UI thread. */
  static Content of(Optional<IFile> specification, boolean allowed, Cancellation cancellation) {
    if (specification.filter(IFile::exists).isEmpty()) {
      return NO_SPECIFICATION;
    }
    IFile source = specification.get();
    IFile model = Layout.machine(source);
    try {
      if (!ModewrightNature.isOn(source.getProject())) {
        return new Advice(
            "Modewright is not turned on for the project " + source.getProject().getName() + ".",
            true);
      }
      if (!model.exists()) {
        return missing(source);
      }
      try (InputStream in = model.getContents(true)) {
        ModeMachine stored = MachineFile.read(in.readAllBytes());
        // Like the markers, the verdicts go at the first edit.
        ModeMachine shown =
            Results.of(source).isPresent() ? stored : ModeMachines.withoutVerdicts(stored);
        boolean behind = GeneratedFrom.isBehind(source);
        return new Diagram(
            Illustrator.draw(behind ? ModeMachines.outdated(shown) : shown, allowed, cancellation),
            behind);
      }
    } catch (CoreException | IOException e) {
      return new Advice(
          "Cannot read %s. %s Delete it and save %s to have it written again."
              .formatted(model.getProjectRelativePath(), e.getMessage(), source.getName()));
    }
  }

  private static Advice missing(IFile source) throws CoreException {
    int severity =
        source.findMaxProblemSeverity(ModewrightNature.PROBLEM_MARKER, true, IResource.DEPTH_ZERO);
    if (severity == IMarker.SEVERITY_ERROR) {
      return new Advice(
          source.getName() + " has errors. Fix those in the Problems view, and save.");
    }
    return new Advice(
        source.getName()
            + " has no diagram. It needs a MODES section, and is drawn when it is saved and built.",
        true);
  }
}
