package org.modewright.ui.view;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.modewright.controller.export.Controller;
import org.modewright.controller.export.ExportException;
import org.modewright.controller.export.Format;
import org.modewright.core.solve.SolverJob;
import org.modewright.core.spec.TlsfWriter;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;
import org.modewright.ui.Failures;
import org.modewright.ui.Icon;
import org.modewright.ui.files.Layout;
import org.modewright.ui.navigation.Editors;
import org.modewright.ui.preferences.ProjectSettings;
import org.modewright.ui.results.Attempt;
import org.modewright.ui.results.Results;
import org.modewright.ui.run.SynthesisJob;

/** What the user can do with the selected row. */
final class RowActions {
  private final IWorkbenchPage page;
  private final Supplier<Optional<Row>> selection;
  private final List<RowAction> opening;
  private final List<RowAction> running;
  private final Action cancelAll;

  RowActions(IWorkbenchPage page, Supplier<Optional<Row>> selection) {
    this.page = page;
    this.selection = selection;
    opening =
        List.of(
            new RowAction(
                "Open &Declaration", null, row -> !row.places().isEmpty(), this::openDeclaration),
            new RowAction(
                "Open &Projection", null, RowActions::hasProjection, this::openProjection),
            new RowAction(
                "Open &Controller",
                null,
                row -> row.controller().isPresent(),
                this::openController),
            new RowAction("Open &Log", null, row -> !row.jobs().isEmpty(), this::openLog));
    running =
        List.of(
            new RowAction(
                "Run &Again",
                Icon.AGAIN.descriptor(),
                row -> row.isTop() || row.isOutdated() || !row.jobs().isEmpty(),
                RowActions::runAgain),
            new RowAction(
                "Ca&ncel",
                Row.sharedIcon(ISharedImages.IMG_ELCL_STOP),
                RowActions::isOpen,
                RowActions::cancel),
            new RowAction(
                "&Remove Result",
                Row.sharedIcon(ISharedImages.IMG_ELCL_REMOVE),
                row -> row.isTop() && !row.attempt().isRunning(),
                row -> Results.forget(row.file())));
    cancelAll =
        new Action("Cancel All", Icon.CANCEL_ALL.descriptor()) {
          @Override
          public void run() {
            Results.attempts().forEach(attempt -> SynthesisJob.cancel(attempt.file()));
          }
        };
  }

  void fillMenu(IMenuManager menu) {
    opening.forEach(menu::add);
    menu.add(new Separator());
    fillToolBar(menu);
    selection.get().ifPresent(row -> menu.add(onSave(row.file().getProject())));
  }

  void fillToolBar(IContributionManager bar) {
    bar.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    running.forEach(bar::add);
    bar.add(cancelAll);
  }

  void update() {
    Optional<Row> row = selection.get();
    Stream.concat(opening.stream(), running.stream())
        .forEach(action -> action.setEnabled(row.filter(action.applies).isPresent()));
    cancelAll.setEnabled(Results.attempts().stream().anyMatch(Attempt::isRunning));
  }

  /** What a single click does: brings a conflict or a problem into view in the editor. */
  void preview(Row row) {
    if (row instanceof ConflictRow || row instanceof ProblemRow || row instanceof OutdatedRow) {
      openDeclaration(row);
    }
  }

  /** What a double click does. */
  void openDefault(Row row) {
    if (row instanceof JobRow && hasProjection(row)) {
      openProjection(row);
    } else {
      openDeclaration(row);
    }
  }

  private static Action onSave(IProject project) {
    Action toggle =
        new Action("Synthesize on &Save in This Project", Action.AS_CHECK_BOX) {
          @Override
          public void run() {
            ProjectSettings.setSynthesizesOnSave(project, isChecked());
          }
        };
    toggle.setChecked(ProjectSettings.synthesizesOnSave(project));
    return toggle;
  }

  private static void runAgain(Row row) {
    if (IDE.saveAllEditors(new IResource[] {row.file()}, false)) {
      SynthesisJob.restart(row.file(), row.jobs());
    }
  }

  private static boolean isOpen(Row row) {
    return row.attempt().isRunning()
        && (row instanceof SpecificationRow || row.jobs().stream().anyMatch(Figures::isOpen));
  }

  private static void cancel(Row row) {
    if (row instanceof SpecificationRow) {
      SynthesisJob.cancel(row.file());
    } else {
      row.jobs().forEach(job -> job.cancellation().cancel());
    }
  }

  private static boolean hasProjection(Row row) {
    return isOfOneMode(row)
        || (row instanceof ModeRow mode && savedProjection(row, mode.mode().name()).exists());
  }

  /** Whether a solver got the row's projection by itself. */
  private static boolean isOfOneMode(Row row) {
    return !(row instanceof SpecificationRow) && row.lastJob().flatMap(SolverJob::mode).isPresent();
  }

  private static IFile savedProjection(Row row, String mode) {
    return Layout.projections(row.file(), row.attempt().specification().orElseThrow().modes())
        .get(mode);
  }

  private void openDeclaration(Row row) {
    row.places().stream().findFirst().ifPresent(span -> Editors.reveal(page, row.file(), span));
  }

  /** The generated file if it holds the job's problem; that of an earlier round is in no file. */
  private void openProjection(Row row) {
    if (!isOfOneMode(row)) {
      Editors.open(page, savedProjection(row, row.label()));
      return;
    }
    SolverJob job = row.lastJob().orElseThrow();
    IFile file = savedProjection(row, job.mode().orElseThrow());
    boolean last =
        row.attempt().result().stream()
            .flatMap(result -> result.report().projections().stream())
            .anyMatch(projection -> projection.specification().equals(job.problem()));
    if (last && file.exists()) {
      Editors.open(page, file);
    } else {
      // Basic TLSF would write every shared part out, which could take for ever.
      List<String> noComments = Collections.nCopies(job.problem().requirements().size(), "");
      TextInput.open(
          page,
          file.getName(),
          DeepStack.call(() -> TlsfWriter.commented(job.problem(), noComments)));
    }
  }

  private void openController(Row row) {
    IFile file = Layout.controller(row.file());
    if (row instanceof SpecificationRow && file.exists()) {
      Editors.open(page, file);
      return;
    }
    Controller controller =
        new Controller(name(row), row.problem().orElseThrow(), row.controller().orElseThrow());
    try {
      TextInput.open(
          page, name(row) + ".aag", Format.AIGER.text(controller, Cancellation.create()));
    } catch (ExportException e) {
      Failures.show(new CoreException(Status.error(e.getMessage(), e)));
    }
  }

  private void openLog(Row row) {
    StringBuilder log = new StringBuilder();
    for (SolverJob job : row.jobs()) {
      log.append(
          String.format(
              "== %s, %s: %s%n",
              job.mode().orElse("whole specification"), job.solver(), JobRow.statusOf(job)));
      Stream.of(job.cause(), job.log())
          .filter(text -> !text.isEmpty())
          .forEach(text -> log.append(text.stripTrailing()).append('\n'));
      log.append('\n');
    }
    TextInput.open(page, name(row) + ".log", log.toString());
  }

  private static String name(Row row) {
    return isOfOneMode(row)
        ? row.lastJob().flatMap(SolverJob::mode).orElseThrow()
        : Layout.name(row.file());
  }

  private final class RowAction extends Action {
    private final Predicate<Row> applies;
    private final Consumer<Row> effect;

    RowAction(String text, ImageDescriptor icon, Predicate<Row> applies, Consumer<Row> effect) {
      super(text, icon);
      this.applies = applies;
      this.effect = effect;
      setToolTipText(removeMnemonics(text));
    }

    @Override
    public void run() {
      selection.get().filter(applies).ifPresent(effect);
    }
  }
}
