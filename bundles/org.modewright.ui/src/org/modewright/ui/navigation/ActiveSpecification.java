package org.modewright.ui.navigation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.ResourceUtil;
import org.modewright.ui.files.Layout;

/**
 * Finds the specification that the user is working on. A generated file stands for the
 * specification that it was made from. Call on the UI thread.
 */
public final class ActiveSpecification {
  private ActiveSpecification() {}

  /** The specification in the page's active editor. */
  public static Optional<IFile> of(IWorkbenchPage page) {
    return of(page.getActiveEditor());
  }

  /** What a command applies to: the specifications selected in a view, else the editor's. */
  public static List<IFile> of(ExecutionEvent event) {
    boolean inEditor = HandlerUtil.getActivePart(event) instanceof IEditorPart;
    List<IFile> selected = inEditor ? List.of() : in(HandlerUtil.getCurrentSelection(event));
    return selected.isEmpty() ? of(HandlerUtil.getActiveEditor(event)).stream().toList() : selected;
  }

  /**
   * Gives the listener the active editor's specification now, and whenever an editor comes to the
   * front or the last one closes, for as long as the control lives.
   */
  public static void follow(
      IWorkbenchPage page, Control lifetime, Consumer<Optional<IFile>> listener) {
    IPartListener2 parts =
        new IPartListener2() {
          private Optional<IFile> last = of(page);

          @Override
          public void partActivated(IWorkbenchPartReference part) {
            partBroughtToTop(part);
          }

          @Override
          public void partInputChanged(IWorkbenchPartReference part) {
            move(of(page));
          }

          @Override
          public void partBroughtToTop(IWorkbenchPartReference part) {
            if (part instanceof IEditorReference editor) {
              move(of(editor.getEditor(false)));
            }
          }

          @Override
          public void partClosed(IWorkbenchPartReference part) {
            if (part instanceof IEditorReference && page.getEditorReferences().length == 0) {
              move(Optional.empty());
            }
          }

          private void move(Optional<IFile> file) {
            if (!file.equals(last)) {
              last = file;
              listener.accept(file);
            }
          }
        };
    page.addPartListener(parts);
    lifetime.addDisposeListener(event -> page.removePartListener(parts));
    listener.accept(of(page));
  }

  private static List<IFile> in(ISelection selection) {
    Stream<?> elements =
        selection instanceof IStructuredSelection structured ? structured.stream() : Stream.empty();
    return elements
        .map(element -> Adapters.adapt(element, IResource.class))
        .filter(Objects::nonNull)
        .flatMap(resource -> behind(resource).stream())
        .distinct()
        .toList();
  }

  private static Optional<IFile> of(IEditorPart editor) {
    return Optional.ofNullable(editor)
        .map(open -> ResourceUtil.getFile(open.getEditorInput()))
        .flatMap(file -> behind(file).or(() -> exportedFrom(file)));
  }

  /** So that the diagram stays in view beside the code that is held against it. */
  private static Optional<IFile> exportedFrom(IFile code) {
    return Optional.of(code.getName())
        .filter(name -> name.endsWith(".c") || name.endsWith(".v"))
        .map(name -> code.getParent().findMember(name.substring(0, name.length() - 1) + "tlsf"))
        .flatMap(ActiveSpecification::behind);
  }

  private static Optional<IFile> behind(IResource resource) {
    if (Layout.isGenerated(resource)) {
      return Layout.sourceOf(resource);
    }
    return Layout.isSpecification(resource)
        ? Optional.of((IFile) resource)
        : Layout.drawnIn(resource);
  }
}
