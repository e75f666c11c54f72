package org.modewright.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.PageBook;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.progress.IWorkbenchSiteProgressService;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.StoppedException;
import org.modewright.machine.model.Place;
import org.modewright.machine.picture.Picture;
import org.modewright.ui.Failures;
import org.modewright.ui.files.Layout;
import org.modewright.ui.files.ModewrightNature;
import org.modewright.ui.navigation.ActiveMode;
import org.modewright.ui.navigation.ActiveSpecification;
import org.modewright.ui.navigation.Editors;
import org.modewright.ui.results.Results;
import org.modewright.ui.widgets.Widgets;

/** The Mode Diagram view: follows the active editor, and the machine that the builder writes. */
public final class DiagramView extends ViewPart {
  static final String ID = "org.modewright.diagram.view";

  private static final String ALLOWED_KEY = "showAllowed";

  /** In milliseconds. Most builds end sooner, so a save does not make "Out of date" flash up. */
  private static final long BUILD_GRACE = 500;

  private final IResourceChangeListener workspaceListener = this::workspaceChanged;
  private final Consumer<IFile> modeListener = this::activeModeChanged;
  private final Consumer<IFile> resultListener = this::resultChanged;
  private final List<IAction> pictureActions = new ArrayList<>();
  private final IAction allowedAction =
      action("Show Allowed Transitions", "allowed", IAction.AS_CHECK_BOX, this::load);

  /** Also read by the workspace's thread. */
  private volatile Optional<IFile> specification = Optional.empty();

  /** Whether the picture waits for a build. Also read by the workspace's thread. */
  private volatile boolean behind;

  private Cancellation loading = Cancellation.create();
  private Display display;
  private PageBook pages;
  private DiagramCanvas canvas;
  private AdvicePage advice;

  /** Brings the view to the front, on the specification if one is given. */
  public static void open(IWorkbenchPage page, Optional<IFile> specification) {
    try {
      if (page.showView(ID) instanceof DiagramView view && specification.isPresent()) {
        view.follow(specification);
      }
    } catch (PartInitException e) {
      Failures.show(e);
    }
  }

  @Override
  public void init(IViewSite site, IMemento memento) throws PartInitException {
    super.init(site, memento);
    allowedAction.setChecked(
        memento != null && Boolean.TRUE.equals(memento.getBoolean(ALLOWED_KEY)));
  }

  @Override
  public void saveState(IMemento memento) {
    memento.putBoolean(ALLOWED_KEY, allowedAction.isChecked());
  }

  @Override
  public void createPartControl(Composite parent) {
    display = parent.getDisplay();
    pages = new PageBook(parent, SWT.NONE);
    canvas = new DiagramCanvas(pages, this::reveal);
    advice = new AdvicePage(pages, this::build);
    contributeActions();
    show(Content.NO_SPECIFICATION);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(
            workspaceListener, IResourceChangeEvent.POST_CHANGE | IResourceChangeEvent.POST_BUILD);
    ActiveMode.addListener(modeListener);
    Results.addListener(resultListener);
    ActiveSpecification.follow(getSite().getPage(), pages, this::follow);
  }

  @Override
  public void setFocus() {
    pages.setFocus();
  }

  @Override
  public void dispose() {
    loading.cancel();
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(workspaceListener);
    ActiveMode.removeListener(modeListener);
    Results.removeListener(resultListener);
    super.dispose();
  }

  DiagramCanvas canvas() {
    return canvas;
  }

  AdvicePage advice() {
    return advice;
  }

  private void follow(Optional<IFile> next) {
    if (!next.equals(specification)) {
      specification = next;
      // Until the layout is done, a click must not take the old picture's places to the new file.
      show(new Content.Advice(next.map(file -> "Drawing " + file.getName() + "…").orElse("")));
      canvas.reset();
      load();
    }
  }

  private void workspaceChanged(IResourceChangeEvent event) {
    Predicate<IFile> changed =
        file -> event.getDelta() != null && event.getDelta().findMember(file.getFullPath()) != null;
    specification.ifPresent(
        file -> {
          if (event.getType() == IResourceChangeEvent.POST_BUILD) {
            // A build that leaves the machine as it was changes no file.
            if (behind) {
              Widgets.later(display, pages, this::load);
            }
          } else if (changed.test(Layout.machine(file))
              || changed.test(file.getProject().getFile(".project"))) {
            Widgets.later(display, pages, this::load);
          } else if (changed.test(file)) {
            Widgets.later(display, pages, () -> load(BUILD_GRACE));
          }
        });
  }

  private void resultChanged(IFile file) {
    if (specification.equals(Optional.of(file))) {
      Widgets.later(display, pages, this::load);
    }
  }

  private void load() {
    load(0);
  }

  private void load(long delay) {
    loading.cancel();
    Cancellation current = Cancellation.create();
    loading = current;
    Optional<IFile> file = specification;
    boolean allowed = allowedAction.isChecked();
    Job job =
        Job.create(
            "Drawing the mode diagram",
            (IProgressMonitor monitor) -> {
              Content content = read(file, allowed, current, monitor);
              Widgets.later(
                  display,
                  pages,
                  () -> {
                    if (!current.isStopped()) {
                      show(content);
                    }
                  });
            });
    getSite().getService(IWorkbenchSiteProgressService.class).schedule(job, delay);
  }

  private static Content read(
      Optional<IFile> file, boolean allowed, Cancellation current, IProgressMonitor monitor) {
    try {
      return Content.of(
          file, allowed, Cancellation.when(() -> current.isStopped() || monitor.isCanceled()));
    } catch (StoppedException e) {
      return new Content.Advice("Drawing was cancelled. It starts again on the next save.");
    }
  }

  private void show(Content content) {
    behind = content instanceof Content.Diagram shown && shown.behind();
    if (content instanceof Content.Diagram diagram) {
      canvas.show(diagram.picture());
      pages.showPage(canvas);
      lightActiveMode();
    } else if (content instanceof Content.Advice text) {
      canvas.show(Picture.BLANK);
      advice.show(text);
      pages.showPage(advice);
    }
    pictureActions.forEach(action -> action.setEnabled(content instanceof Content.Diagram));
  }

  private void activeModeChanged(IFile file) {
    if (specification.equals(Optional.of(file))) {
      lightActiveMode();
    }
  }

  private void lightActiveMode() {
    canvas.setActiveMode(specification.flatMap(ActiveMode::of));
  }

  private void reveal(Place place) {
    specification.ifPresent(
        file -> Editors.reveal(getSite().getPage(), file, place.getOffset(), place.getLength()));
  }

  private void build() {
    IProject project = specification.orElseThrow().getProject();
    Job.create(
            "Building " + project.getName(),
            monitor -> {
              ModewrightNature.addTo(project, null);
              project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, monitor);
            })
        .schedule();
  }

  private void contributeActions() {
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    var menu = new MenuManager();
    for (IAction action :
        List.of(
            allowedAction,
            onPicture("Zoom In", "zoom-in", () -> canvas.zoom(DiagramCanvas.ZOOM_STEP)),
            onPicture("Zoom Out", "zoom-out", () -> canvas.zoom(1 / DiagramCanvas.ZOOM_STEP)),
            onPicture("Fit to Window", "fit", canvas::fit))) {
      tools.add(action);
      menu.add(action);
    }
    menu.add(new Separator());
    for (PictureExport format : PictureExport.values()) {
      IAction export =
          onPicture(
              "Export as " + format + "...",
              "export",
              () -> format.ask(pages.getShell(), canvas.picture(), specification.orElseThrow()));
      getViewSite().getActionBars().getMenuManager().add(export);
      menu.add(export);
    }
    canvas.setMenu(menu.createContextMenu(canvas));
    canvas.addDisposeListener(event -> menu.dispose());
  }

  private IAction onPicture(String text, String icon, Runnable work) {
    IAction action = action(text, icon, IAction.AS_PUSH_BUTTON, work);
    pictureActions.add(action);
    return action;
  }

  private static IAction action(String text, String icon, int style, Runnable work) {
    IAction action =
        new Action(text, style) {
          @Override
          public void run() {
            work.run();
          }
        };
    ResourceLocator.imageDescriptorFromBundle(DiagramView.class, "icons/" + icon + ".svg")
        .ifPresent(action::setImageDescriptor);
    return action;
  }
}
