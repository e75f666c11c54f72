package org.modewright.sirius;

import static org.modewright.ui.files.Layout.SIRIUS_SUFFIX;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.StoppedException;
import org.modewright.machine.MachineFile;
import org.modewright.machine.layout.Layout;

/** Keeps a session's open mode diagrams arranged, and saved, as their machines change. */
final class Upkeep {
  /** Lets Sirius finish its own refresh and layout, which it queues on the UI thread. */
  private static final int SETTLE_MILLIS = 200;

  private static final Set<Upkeep> ALL = ConcurrentHashMap.newKeySet();

  private final Sirius session;
  private final Set<Notation> toReset = ConcurrentHashMap.newKeySet();
  private final Runnable check = this::check;
  private Cancellation running = Cancellation.create();

  /** Not applied twice, so that an undo, or a failure, is the end of it. */
  private Optional<Arrangement> applied = Optional.empty();

  /** Whether a file of the session was deleted, and it is not yet known if it will be back. */
  private volatile boolean waiting;

  /**
   * What is left of a session that was closed.
   *
   * @param unsaved the representations, if they differed from their file
   */
  record Closed(boolean hadEditor, Optional<byte[]> unsaved) {
    void saveTo(IFile file) throws CoreException {
      if (unsaved.isPresent() && file.exists()) {
        DiagramFile.write(file, unsaved.get(), null);
      }
    }
  }

  private Upkeep(Sirius session) {
    this.session = session;
  }

  /** Opening an editor, reloading a model and switching a layer all run a command. */
  static void follow(Sirius session) {
    var upkeep = new Upkeep(session);
    ALL.removeIf(other -> other.session.domain() == null);
    ALL.add(upkeep);
    session.domain().getCommandStack().addCommandStackListener(event -> later(upkeep.check));
    later(upkeep.check);
  }

  static void reloaded(Sirius session) {
    later(() -> save(session));
  }

  /** Discards the user's arrangement. An undo brings it back. */
  static void arrangeAfresh(Notation diagram) {
    of(diagram.view().eResource().getURI())
        .ifPresent(
            upkeep -> {
              upkeep.toReset.add(diagram);
              later(upkeep.check);
            });
  }

  /** Closes the file's session, if it has one. Call on the UI thread. */
  static Optional<Closed> close(IFile representations) {
    return of(DiagramFile.uri(representations)).map(Upkeep::close);
  }

  /** What closing each of the project's sessions would leave, by its representations file. */
  static Map<IFile, Closed> statesIn(IResource project) {
    Map<IFile, Closed> states = new HashMap<>();
    for (Upkeep upkeep : ALL) {
      if (upkeep.session.isOpen() && isOurs(upkeep.session)) {
        IFile file = file(upkeep.session.representations().getURI());
        if (file.getProject().equals(project)) {
          states.put(file, upkeep.state());
        }
      }
    }
    return states;
  }

  private Closed close() {
    Closed closed = state();
    session.close(new NullProgressMonitor());
    ALL.remove(this);
    return closed;
  }

  /** Sirius's own saving would also write the machine again, as it was, where its file is gone. */
  private Closed state() {
    Resource representations = session.representations();
    Optional<byte[]> unsaved = Optional.empty();
    if (representations.isModified()) {
      var bytes = new ByteArrayOutputStream();
      try {
        representations.save(bytes, new HashMap<>());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      // Saving to a stream has cleared the flag.
      representations.setModified(true);
      unsaved = Optional.of(bytes.toByteArray());
    }
    return new Closed(!session.openDiagrams().isEmpty(), unsaved);
  }

  /** Whether closing the file's session loses nothing that {@link Closed} does not keep. */
  static boolean canClose(IFile representations) {
    return of(DiagramFile.uri(representations)).stream().allMatch(upkeep -> isOurs(upkeep.session));
  }

  static void awaitBuild(IProgressMonitor monitor) {
    try {
      Job.getJobManager().join(ResourcesPlugin.FAMILY_MANUAL_BUILD, monitor);
      Job.getJobManager().join(ResourcesPlugin.FAMILY_AUTO_BUILD, monitor);
    } catch (InterruptedException e) {
      throw new OperationCanceledException();
    }
  }

  private static Optional<Upkeep> of(URI representations) {
    return ALL.stream()
        .filter(upkeep -> upkeep.session.isOpen())
        .filter(
            upkeep ->
                upkeep.session.domain().getResourceSet().getResource(representations, false)
                    != null)
        .findFirst();
  }

  private void check() {
    running.cancel();
    running = Cancellation.create();
    if (!session.isOpen() || waiting) {
      return;
    }
    session.handleDeletions(this::deleted);
    session.openDiagrams().stream()
        .filter(Notation::isModeDiagram)
        .flatMap(diagram -> Notation.of(diagram).stream())
        .map(this::arrangement)
        .filter(
            arrangement ->
                toReset.contains(arrangement.diagram())
                    || (!arrangement.isDone() && !applied.equals(Optional.of(arrangement))))
        .forEach(arrangement -> arrange(arrangement, running));
  }

  /**
   * A machine that is deleted may be written again by the next build. Sirius would drop it for
   * good, and the arrangement with it.
   *
   * @return whether this sees to the deletion
   */
  private boolean deleted(Resource resource) {
    if (!isOurs(session)) {
      return false;
    }
    URI uri = session.representations().getURI();
    waiting = true;
    IFile gone = file(resource.getURI());
    Job.create(
            "Waiting for the mode machine",
            (IProgressMonitor monitor) -> {
              try {
                awaitBuild(monitor);
              } finally {
                later(() -> resume(gone, file(uri)));
              }
            })
        .schedule(SETTLE_MILLIS);
    return true;
  }

  private void resume(IFile deleted, IFile representations) {
    if (!session.isOpen()) {
      return;
    }
    if (deleted.exists()) {
      waiting = false;
      // Sirius reloads a file that changes, but not one that returns.
      Job.create("Reloading the mode diagram", (ICoreRunnable) deleted::touch).schedule();
    } else {
      // Left open, the diagram would go on showing its verdicts.
      Closed closed = close();
      Job.create(
              "Saving the mode diagram",
              (IProgressMonitor monitor) -> {
                closed.saveTo(representations);
              })
          .schedule();
    }
  }

  private static boolean hasFile(Resource model) {
    return !model.getURI().isPlatformResource() || file(model.getURI()).exists();
  }

  private static IFile file(URI uri) {
    return ResourcesPlugin.getWorkspace()
        .getRoot()
        .getFile(IPath.forPosix(uri.toPlatformString(true)));
  }

  private Arrangement arrangement(Notation diagram) {
    return toReset.contains(diagram) ? Arrangement.afresh(diagram) : Arrangement.of(diagram);
  }

  private void arrange(Arrangement arrangement, Cancellation superseded) {
    Job.create(
            "Arranging the mode diagram",
            (IProgressMonitor monitor) -> {
              try {
                Layout layout =
                    arrangement.layOut(
                        Cancellation.when(() -> superseded.isStopped() || monitor.isCanceled()));
                later(() -> apply(arrangement, layout));
              } catch (StoppedException e) {
                if (monitor.isCanceled()) {
                  toReset.remove(arrangement.diagram());
                }
                throw new OperationCanceledException();
              }
            })
        .schedule();
  }

  private void apply(Arrangement arrangement, Layout layout) {
    if (session.isOpen() && !waiting && arrangement.equals(arrangement(arrangement.diagram()))) {
      applied = Optional.of(arrangement);
      toReset.remove(arrangement.diagram());
      session
          .domain()
          .getCommandStack()
          .execute(
              new ChangeCommand(arrangement.diagram().view()) {
                @Override
                protected void doExecute() {
                  arrangement.apply(layout);
                }

                @Override
                public String getLabel() {
                  return "Arrange Modes";
                }
              });
      // Sirius selects whatever is new, such as all the arrows of a layer.
      session.clearSelections();
      save(session);
    }
  }

  /** Spares the user an editor that is dirty by no act of theirs. */
  private static void save(Sirius session) {
    if (session.isOpen() && holdsOnlyMachines(session)) {
      Job job =
          Job.create(
              "Saving the mode diagram",
              (IProgressMonitor monitor) -> {
                if (session.isOpen() && session.models().stream().allMatch(Upkeep::hasFile)) {
                  session.save(monitor);
                }
              });
      job.setRule(ResourcesPlugin.getWorkspace().getRoot());
      job.schedule();
    }
  }

  /** Whether it is as Open Mode Diagram made it. */
  private static boolean isOurs(Sirius session) {
    URI uri = session.representations().getURI();
    return uri.isPlatformResource()
        && uri.lastSegment().endsWith(SIRIUS_SUFFIX)
        && holdsOnlyMachines(session);
  }

  /** Any other model may have changes that the user has not decided to keep. */
  private static boolean holdsOnlyMachines(Sirius session) {
    var models = session.models();
    return !models.isEmpty()
        && models.stream()
            .allMatch(model -> MachineFile.EXTENSION.equals(model.getURI().fileExtension()));
  }

  /** Calls that come close together for the same work run it once. */
  static void later(Runnable work) {
    if (PlatformUI.isWorkbenchRunning()) {
      Display display = PlatformUI.getWorkbench().getDisplay();
      if (!display.isDisposed()) {
        display.asyncExec(() -> display.timerExec(SETTLE_MILLIS, work));
      }
    }
  }
}
