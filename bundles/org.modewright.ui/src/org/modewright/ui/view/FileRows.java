package org.modewright.ui.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.modewright.ui.results.Attempt;
import org.modewright.ui.results.LastVerdicts;
import org.modewright.ui.results.Outdated;
import org.modewright.ui.results.Results;

/** Makes the top rows of the Synthesis view from the result store. Call on the UI thread. */
final class FileRows {
  private FileRows() {}

  /** A row for each file that has an attempt or had a verdict, by path. */
  static List<Row> current() {
    Map<IFile, Outdated> outdated = new HashMap<>();
    LastVerdicts.outdated().forEach(each -> outdated.put(each.attempt().file(), each));
    Map<IFile, Attempt> attempts = new HashMap<>();
    // An ended attempt says nothing of an edited text; a running one stays in reach of Cancel.
    Results.attempts().stream()
        .filter(attempt -> attempt.isRunning() || !Results.isEdited(attempt.file()))
        .forEach(attempt -> attempts.put(attempt.file(), attempt));
    List<IFile> files =
        Stream.concat(attempts.keySet().stream(), outdated.keySet().stream())
            .distinct()
            .sorted(Comparator.comparing(file -> file.getFullPath().toString()))
            .toList();
    List<Row> rows = new ArrayList<>();
    for (IFile file : files) {
      Attempt attempt = attempts.get(file);
      List<Row> earlier =
          outdated.containsKey(file) && (attempt == null || !attempt.hasVerdict())
              ? OutdatedRow.findings(outdated.get(file))
              : List.of();
      String label = label(file, files);
      rows.add(
          attempt == null
              ? new OutdatedFileRow(outdated.get(file).attempt(), label, earlier)
              : new SpecificationRow(attempt, label, earlier));
    }
    return rows;
  }

  /** The name, after as many folders as it takes to tell the file from the others. */
  private static String label(IFile file, List<IFile> files) {
    int segments = 1;
    for (IFile other : files) {
      while (!other.equals(file) && tail(other, segments).equals(tail(file, segments))) {
        segments++;
      }
    }
    return tail(file, segments);
  }

  private static String tail(IFile file, int segments) {
    IPath path = file.getFullPath().makeRelative();
    return path.removeFirstSegments(Math.max(0, path.segmentCount() - segments)).toString();
  }
}
