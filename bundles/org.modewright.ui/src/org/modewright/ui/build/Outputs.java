package org.modewright.ui.build;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.modewright.controller.export.Controller;
import org.modewright.controller.export.ExportException;
import org.modewright.controller.export.Format;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.projection.Projection;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.synthesis.Report;
import org.modewright.core.task.Cancellation;
import org.modewright.machine.MachineFile;
import org.modewright.machine.ModeMachines;
import org.modewright.machine.model.ModeMachine;
import org.modewright.machine.model.Verdict;
import org.modewright.ui.files.GeneratedFrom;
import org.modewright.ui.files.Layout;
import org.modewright.ui.files.ModewrightNature;
import org.modewright.ui.files.OutputFolder;
import org.modewright.ui.files.Source;
import org.modewright.ui.markers.Markers;
import org.modewright.ui.results.Attempt;
import org.modewright.ui.results.Result;
import org.modewright.ui.results.Results;

/**
 * Brings a specification's generated files and problem markers up to date. Call within a workspace
 * operation that holds {@link OutputFolder#rule}.
 */
public final class Outputs {
  private Outputs() {}

  /**
   * Writes what the analysis found, with what a synthesis of the same text has added.
   *
   * @return the problems of the file, with those of writing
   */
  public static List<Problem> update(IFile file, Analysis analysis) throws CoreException {
    List<Problem> problems = new ArrayList<>(analysis.problems());
    try {
      OutputFolder folder = new OutputFolder(Layout.folder(file));
      Map<IFile, byte[]> wanted =
          analysis.complete() ? contents(file, analysis) : remains(file, folder);
      for (IResource obstacle : folder.replaceWith(wanted)) {
        problems.add(
            Problem.warning(
                "output-in-the-way",
                obstacle.getProjectRelativePath()
                    + " is out of date. It is left alone, as it was edited or not written by"
                    + " Modewright. Move or delete it.",
                SourceSpan.START));
      }
      GeneratedFrom.remember(file, analysis.text());
    } catch (CoreException | ExportException e) {
      String message = "The generated files could not be written. " + e.getMessage();
      problems.add(Problem.warning("output-not-written", message, SourceSpan.START));
    }
    if (ModewrightNature.isOn(file.getProject())) {
      Markers.showProblems(file, problems, analysis.text());
    }
    return problems;
  }

  /** Removes the generated files and problem markers of a specification that still exists. */
  static void clean(IFile file) throws CoreException {
    OutputFolder folder = new OutputFolder(Layout.folder(file));
    folder.replaceWith(remains(file, folder));
    Markers.showProblems(file, List.of(), "");
  }

  /** Removes the controller, and the machine's verdicts. This needs no analysis, so it is quick. */
  public static void withdrawResult(IFile file) throws CoreException {
    if (!Layout.folder(file).exists()) {
      return;
    }
    OutputFolder folder = new OutputFolder(Layout.folder(file));
    Optional<ModeMachine> judged =
        storedMachine(file, folder)
            .filter(machine -> machine.getVerdict() != Verdict.NOT_SYNTHESIZED);
    if (judged.isPresent() || folder.read(Layout.controller(file)).isPresent()) {
      Map<IFile, byte[]> wanted = folder.readAll();
      wanted.remove(Layout.controller(file));
      judged.ifPresent(
          machine ->
              wanted.put(
                  Layout.machine(file), MachineFile.write(ModeMachines.withoutVerdicts(machine))));
      folder.replaceWith(wanted);
    }
  }

  /** Removes the generated files from a folder whose specification is gone. */
  public static void removeIfOrphaned(IFolder folder) throws CoreException {
    if (folder.exists() && Layout.sourceOf(folder).isEmpty()) {
      new OutputFolder(folder).replaceWith(Map.of());
    }
  }

  private static Map<IFile, byte[]> contents(IFile file, Analysis analysis) throws ExportException {
    Map<IFile, byte[]> contents = new LinkedHashMap<>();
    Optional<Result> result =
        Results.attempt(file)
            .filter(
                attempt -> attempt.source().map(Source::text).equals(Optional.of(analysis.text())))
            .flatMap(Attempt::result);
    Optional<Report> report = result.map(Result::report);

    // The files are to be those that the synthesis reports on.
    List<Projection> projections =
        report
            .map(Report::projections)
            .filter(made -> !made.isEmpty())
            .orElse(analysis.projections());
    Map<String, IFile> files =
        Layout.projections(file, projections.stream().map(Projection::mode).toList());
    projections.forEach(each -> contents.put(files.get(each.mode().name()), utf8(each.text())));

    analysis
        .machine()
        .map(
            machine -> report.map(known -> ModeMachines.withReport(machine, known)).orElse(machine))
        .ifPresent(machine -> contents.put(Layout.machine(file), MachineFile.write(machine)));

    Optional<Circuit> circuit = report.flatMap(Report::controller);
    if (circuit.isPresent()) {
      Controller controller =
          new Controller(Layout.name(file), result.get().specification(), circuit.get());
      contents.put(
          Layout.controller(file), utf8(Format.AIGER.text(controller, Cancellation.create())));
    }
    return contents;
  }

  /** Only the machine stays, flagged as outdated: Sirius drops a diagram whose model is deleted. */
  private static Map<IFile, byte[]> remains(IFile file, OutputFolder folder) throws CoreException {
    return storedMachine(file, folder)
        .map(
            machine ->
                Map.of(Layout.machine(file), MachineFile.write(ModeMachines.outdated(machine))))
        .orElse(Map.of());
  }

  private static Optional<ModeMachine> storedMachine(IFile file, OutputFolder folder)
      throws CoreException {
    Optional<byte[]> stored = folder.read(Layout.machine(file));
    try {
      return stored.isEmpty() ? Optional.empty() : Optional.of(MachineFile.read(stored.get()));
    } catch (IOException writtenByAnotherVersion) {
      return Optional.empty();
    }
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
