package org.modewright.ui;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.texteditor.ITextEditor;
import org.modewright.solvers.Tool;
import org.modewright.testing.workbench.Ui;
import org.modewright.ui.files.Layout;
import org.modewright.ui.preferences.Settings;
import org.modewright.ui.results.Results;

/** What this fragment's tests share. */
public final class Fixtures {
  public static final String SYNTHESIZE = "org.modewright.ui.synthesize";

  private Fixtures() {}

  /** The file's markers of a type and its subtypes, in the order of the text. */
  public static List<IMarker> markers(IFile file, String type) throws CoreException {
    return Arrays.stream(file.findMarkers(type, true, IResource.DEPTH_ZERO))
        .sorted(Comparator.comparingInt(marker -> marker.getAttribute(IMarker.CHAR_START, 0)))
        .toList();
  }

  public static List<String> codes(IFile file, String type) throws CoreException {
    return markers(file, type).stream().map(marker -> marker.getAttribute("code", "")).toList();
  }

  public static String message(IMarker marker) {
    return marker.getAttribute(IMarker.MESSAGE, "");
  }

  /** The names in the specification's output folder, less hidden ones. */
  public static Set<String> generated(IFile file) throws CoreException {
    IFolder folder = Layout.folder(file);
    return folder.exists()
        ? Arrays.stream(folder.members())
            .map(IResource::getName)
            .filter(name -> !name.startsWith("."))
            .collect(Collectors.toSet())
        : Set.of();
  }

  /** Replaces text in the editor, as typing does, and leaves it unsaved. */
  public static void type(ITextEditor editor, String old, String replacement)
      throws BadLocationException {
    IDocument document = Ui.document(editor);
    document.replace(document.get().indexOf(old), old.length(), replacement);
  }

  public static void save(ITextEditor editor) {
    assertTrue(Ui.page().saveEditor(editor, false));
    settle();
  }

  /** Waits for the build and for the results. */
  public static void settle() {
    Ui.waitForBuild();
    Ui.waitForJobs(Results.FAMILY);
    Ui.waitForBuild();
  }

  /** Chooses as the solver a shell script that passes for ltlsynt and then does as told. */
  public static void solveWith(Path folder, String script) throws IOException {
    Path program = folder.resolve("solver.sh");
    Files.writeString(
        program, "[ \"$1\" != --version ] || { echo 'ltlsynt (spot) 2.12'; exit; }\n" + script);
    Settings.store().setValue(Settings.SOLVER, Tool.LTLSYNT.id());
    Settings.store().setValue(Settings.commandKey(Tool.LTLSYNT), "sh \"" + program + "\"");
  }

  public static void resetPreferences() {
    Stream.of(
            Settings.WHOLE,
            Settings.SOLVER,
            Settings.TIMEOUT,
            Settings.JOBS,
            Settings.commandKey(Tool.LTLSYNT))
        .forEach(Settings.store()::setToDefault);
  }

  /** Starts a synthesis whose solver never answers, and waits until that runs. */
  public static void startHanging(IFile file, Path folder) throws IOException {
    solveWith(folder, "echo 'still thinking' >&2; touch \"$0.started\"; exec sleep 600");
    Ui.open(file);
    Ui.execute(SYNTHESIZE);
    Ui.waitUntil("the solver runs", () -> Files.exists(folder.resolve("solver.sh.started")));
  }

  public static boolean solverIsAlive() {
    return ProcessHandle.current()
        .descendants()
        .anyMatch(process -> process.info().command().orElse("").endsWith("sleep"));
  }
}
