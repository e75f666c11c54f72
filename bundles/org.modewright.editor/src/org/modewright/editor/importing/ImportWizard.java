package org.modewright.editor.importing;

import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.operation.IRunnableWithProgress;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.dialogs.ContainerGenerator;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Problem;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.StoppedException;
import org.modewright.importer.draft.Answers;
import org.modewright.importer.draft.Drafter;
import org.modewright.importer.draft.FileNames;
import org.modewright.importer.model.Component;
import org.modewright.importer.source.Source;
import org.modewright.importer.source.Sources;
import org.modewright.ui.Failures;
import org.modewright.ui.navigation.Editors;
import org.modewright.ui.wizard.ProjectWizard;

/** Imports FRET exports and tables of sentences. */
public final class ImportWizard extends BasicNewResourceWizard implements IImportWizard {
  /** What the files gave, when they were read with that step. */
  private record Loaded(
      List<Path> files,
      Optional<String> step,
      List<Target> targets,
      List<String> notes,
      Optional<String> failure) {}

  private static final Loaded NOTHING =
      new Loaded(
          List.of(), Optional.empty(), List.of(), List.of(), Optional.of("Reading was cancelled."));

  private final SignalsPage signals = new SignalsPage(this);

  /** By target, the answers that its draft does not have yet. */
  private final Map<Integer, Answers> pending = new HashMap<>();

  private SourcePage source;
  private Loaded loaded = NOTHING;

  @Override
  public void addPages() {
    setWindowTitle("Import Requirements");
    setNeedsProgressMonitor(true);
    IResource selected = Adapters.adapt(getSelection().getFirstElement(), IResource.class);
    IResource folder = selected instanceof IFile ? selected.getParent() : selected;
    source =
        new SourcePage(
            folder == null ? "Requirements" : folder.getFullPath().makeRelative().toString());
    addPage(source);
    addPage(signals);
  }

  List<Target> targets() {
    return loaded.targets();
  }

  List<String> notes() {
    return loaded.notes();
  }

  Optional<String> failure() {
    return loaded.failure();
  }

  /** Reads the chosen files. Going back and forth keeps the answers. */
  void load() {
    List<Path> files = source.files();
    Optional<String> step = source.step();
    boolean same = loaded.files().equals(files) && loaded.failure().isEmpty();
    if (!same) {
      pending.clear();
      loaded = inBackground("Reading", stop -> read(files, step, stop)).orElse(NOTHING);
    } else if (!loaded.step().equals(step)) {
      for (int i = 0; i < targets().size(); i++) {
        answer(i, old -> new Answers(old.roles(), old.types(), step));
      }
      loaded = new Loaded(files, step, targets(), notes(), failure());
      redraft();
    }
  }

  private static Loaded read(List<Path> files, Optional<String> step, Cancellation cancellation) {
    List<Component> components = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    Optional<String> failure = Optional.empty();
    for (Source each : Sources.read(files, cancellation)) {
      components.addAll(each.components());
      for (Problem problem : each.problems()) {
        String line = problem.span().line() > 1 ? ", line " + problem.span().line() : "";
        String note = each.file().getFileName() + line + ": " + problem.message();
        notes.add(note);
        failure = problem.isError() && failure.isEmpty() ? Optional.of(note) : failure;
      }
    }
    Answers answers = new Answers(Map.of(), Map.of(), step);
    List<String> names = FileNames.of(components);
    List<Target> targets = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      targets.add(
          new Target(
              names.get(i), answers, Drafter.draft(components.get(i), answers, cancellation)));
    }
    return new Loaded(files, step, targets, notes, failure);
  }

  /** Notes an answer, which {@link #redraft} then works in. */
  void answer(int target, UnaryOperator<Answers> change) {
    pending.put(
        target, change.apply(pending.getOrDefault(target, targets().get(target).answers())));
  }

  /** Says whether all answers are worked in, and the user did not cancel. */
  boolean redraft() {
    if (pending.isEmpty()) {
      return true;
    }
    Map<Integer, Answers> changes = Map.copyOf(pending);
    List<Target> next = new ArrayList<>(targets());
    pending.clear();
    Optional<List<Target>> done =
        inBackground(
            "Checking",
            stop -> {
              changes.forEach((i, answers) -> next.set(i, next.get(i).with(answers, stop)));
              return next;
            });
    if (done.isEmpty()) {
      changes.forEach(pending::putIfAbsent);
      return false;
    }
    loaded = new Loaded(loaded.files(), loaded.step(), done.get(), notes(), failure());
    return true;
  }

  /** Only from the last page, so that the user has seen what is left out or guessed. */
  @Override
  public boolean canFinish() {
    return signals.equals(getContainer().getCurrentPage()) && super.canFinish();
  }

  @Override
  public boolean performFinish() {
    if (!redraft()) {
      return false;
    }
    for (int i = 0; i < targets().size() && signals.areGuessesConfirmed(); i++) {
      Target target = targets().get(i);
      answer(i, answers -> answers.confirming(target.draft().guessed()));
    }
    if (!redraft()) {
      return false;
    }
    IPath folder = source.folder();
    List<Target> chosen = new ArrayList<>(targets());
    List<Target> existing = chosen.stream().filter(each -> exists(fileOf(folder, each))).toList();
    if (!existing.isEmpty()) {
      int choice = askToReplace(existing);
      if (choice == 1) {
        chosen.removeAll(existing);
      } else if (choice != 2) {
        return false;
      }
    }
    boolean written =
        run(
            new WorkspaceModifyOperation() {
              @Override
              protected void execute(IProgressMonitor monitor) throws CoreException {
                write(folder, chosen);
              }
            });
    if (written && !chosen.isEmpty()) {
      selectAndReveal(fileOf(folder, chosen.get(0)));
      Editors.open(Editors.activePage(), fileOf(folder, chosen.get(0)));
    }
    return written;
  }

  private int askToReplace(List<Target> existing) {
    return MessageDialog.open(
        MessageDialog.QUESTION,
        getShell(),
        "Replace Files",
        "The folder already has "
            + English.list(existing.stream().map(Target::name).toList())
            + ". What is replaced stays in the local history.",
        SWT.NONE,
        "Cancel",
        "Keep Existing",
        "Replace");
  }

  private static IFile fileOf(IPath folder, Target target) {
    return ResourcesPlugin.getWorkspace().getRoot().getFile(folder.append(target.name()));
  }

  /** Also on disk, where the workspace may not have noticed it, or have no project yet. */
  private static boolean exists(IFile file) {
    IPath location =
        file.getLocation() != null
            ? file.getLocation()
            : file.getWorkspace().getRoot().getLocation().append(file.getFullPath());
    return file.exists() || location.toFile().exists();
  }

  private static void write(IPath folder, List<Target> targets) throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(folder.segment(0));
    if (!project.exists()) {
      ProjectWizard.create(project, Optional.empty());
    }
    IContainer container = new ContainerGenerator(folder).generateContainer(null);
    container.refreshLocal(IResource.DEPTH_ONE, null);
    for (Target target : targets) {
      byte[] bytes = target.draft().text().getBytes(StandardCharsets.UTF_8);
      fileOf(folder, target).write(bytes, false, false, /* keepHistory= */ true, null);
    }
  }

  private <T> Optional<T> inBackground(String task, Function<Cancellation, T> work) {
    List<T> result = new ArrayList<>();
    run(
        monitor -> {
          monitor.beginTask(task + " the requirements", IProgressMonitor.UNKNOWN);
          try {
            result.add(work.apply(Cancellation.when(monitor::isCanceled)));
          } catch (StoppedException e) {
            throw new InterruptedException();
          }
        });
    return result.stream().findFirst();
  }

  private boolean run(IRunnableWithProgress work) {
    try {
      getContainer().run(true, true, work);
      return true;
    } catch (InvocationTargetException e) {
      Failures.show(new CoreException(Status.error("Could not import.", e.getCause())));
      return false;
    } catch (InterruptedException cancelled) {
      return false;
    }
  }
}
