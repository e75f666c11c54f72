package org.modewright.sirius;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.modewright.diagram.DiagramView;
import org.modewright.ui.Failures;
import org.modewright.ui.files.Layout;
import org.modewright.ui.navigation.ActiveSpecification;

/** Open Mode Diagram, where Sirius is installed: creates or reuses the representation. */
public final class OpenInSiriusHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    Optional<IFile> specification = ActiveSpecification.of(event).stream().findFirst();
    try {
      if (specification.isPresent() && hasMachine(specification.get())) {
        open(specification.get());
        return null;
      }
    } catch (OperationCanceledException e) {
      return null;
    } catch (RuntimeException e) {
      String message = "Sirius could not open the diagram, so the Mode Diagram view shows it.";
      Failures.show(new CoreException(Status.error(message, e)));
    }
    // Where there is no machine, the view says why.
    DiagramView.open(page, specification);
    return null;
  }

  /** Shows a diagram again that was closed to be moved, if its machine has been built. */
  static void reopen(IFile specification) {
    if (Layout.machine(specification).exists() && Layout.siriusDiagram(specification).exists()) {
      open(specification);
    }
  }

  private static boolean hasMachine(IFile specification) {
    IFile model = Layout.machine(specification);
    return model.exists()
        || withProgress(
            monitor -> {
              Upkeep.awaitBuild(monitor);
              return model.exists();
            });
  }

  private static void open(IFile specification) {
    String name = DiagramFile.title(specification);
    URI file = DiagramFile.uri(Layout.siriusDiagram(specification));
    URI model = DiagramFile.uri(Layout.machine(specification));
    Sirius session =
        withProgress(
            monitor -> {
              relink(specification, monitor);
              Sirius opened = Sirius.open(file, monitor);
              if (machine(opened, model).isEmpty()) {
                opened.addModel(model, monitor);
              }
              return opened;
            });
    session.selectViewpoint(Component.VIEWPOINT);
    EObject machine =
        machine(session, model)
            .orElseThrow(() -> new IllegalStateException("Cannot read " + model.lastSegment()));
    EObject diagram = withProgress(monitor -> diagram(session, machine, name, monitor));
    session.openEditor(diagram, new NullProgressMonitor());
  }

  private static EObject diagram(
      Sirius session, EObject machine, String name, IProgressMonitor monitor) {
    if (session.diagramsOf(machine).stream().noneMatch(Notation::isModeDiagram)) {
      EObject description =
          session.descriptionsFor(machine).stream()
              .filter(Notation::describesModeDiagram)
              .findFirst()
              .orElseThrow();
      session.createDiagram(description, machine, name, monitor);
    }
    return session.diagramsOf(machine).stream()
        .filter(Notation::isModeDiagram)
        .findFirst()
        .orElseThrow();
  }

  private static Optional<EObject> machine(Sirius session, URI model) {
    return session.models().stream()
        .filter(resource -> resource.getURI().equals(model))
        .flatMap(resource -> resource.getContents().stream())
        .findFirst();
  }

  /** The file may have been copied, or renamed outside Eclipse, with its specification. */
  private static void relink(IFile specification, IProgressMonitor monitor) {
    try {
      DiagramFile.relink(specification, monitor);
    } catch (CoreException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  /** Runs off the UI thread, which shows a dialog if it takes long. */
  private static <T> T withProgress(Function<IProgressMonitor, T> work) {
    var result = new AtomicReference<T>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(monitor -> result.set(work.apply(monitor)));
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(e.getCause().getMessage(), e.getCause());
    } catch (InterruptedException e) {
      throw new OperationCanceledException();
    }
    return result.get();
  }
}
