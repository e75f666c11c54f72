package org.modewright.ui.view;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.Throttler;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.PageBook;
import org.eclipse.ui.part.ViewPart;
import org.modewright.ui.repair.AdviceJob;
import org.modewright.ui.results.Results;

/** Shows each synthesis as it runs, and what it found. */
public final class SynthesisView extends ViewPart {
  private static final String HINT =
      "Right-click a .tlsf file, in the explorer or its editor, and choose Synthesize.";

  private PageBook pages;
  private Composite hint;
  private SashForm results;
  private RowTree tree;
  private DetailsPane details;
  private RowActions actions;
  private List<Row> roots = List.of();

  @Override
  public void createPartControl(Composite parent) {
    pages = new PageBook(parent, SWT.NONE);
    hint = new Composite(pages, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(8, 6).applyTo(hint);
    Label advice = new Label(hint, SWT.WRAP);
    advice.setText(HINT);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(advice);

    results = new SashForm(pages, SWT.HORIZONTAL);
    tree = new RowTree(results);
    details = new DetailsPane(results, getSite().getPage());
    results.setWeights(67, 33);

    TreeViewer viewer = tree.viewer();
    actions = new RowActions(getSite().getPage(), tree::selected);
    actions.fillToolBar(getViewSite().getActionBars().getToolBarManager());
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(actions::fillMenu);
    viewer.getControl().setMenu(menu.createContextMenu(viewer.getControl()));
    getSite().registerContextMenu(menu, viewer);
    getSite().setSelectionProvider(viewer);
    viewer.addSelectionChangedListener(event -> selectionChanged());
    // The widget's event, unlike the viewer's, comes from the user only.
    viewer
        .getTree()
        .addListener(SWT.Selection, event -> tree.selected().ifPresent(actions::preview));
    viewer.addDoubleClickListener(event -> tree.selected().ifPresent(actions::openDefault));

    // A run with many modes reports far more often than anyone can read.
    Throttler throttler = new Throttler(parent.getDisplay(), Duration.ofMillis(100), this::refresh);
    Consumer<IFile> listener = file -> throttler.throttledExec();
    Results.addProgressListener(listener);
    Runnable advised = throttler::throttledExec;
    AdviceJob.addListener(advised);
    pages.addDisposeListener(
        event -> {
          Results.removeListener(listener);
          AdviceJob.removeListener(advised);
        });
    refresh();
  }

  @Override
  public void setFocus() {
    if (!tree.viewer().getControl().setFocus()) {
      hint.setFocus();
    }
  }

  /** Selects the file's row, and folds the others away. */
  void select(IFile file) {
    refresh();
    roots.stream()
        .filter(row -> row.file().equals(file))
        .findFirst()
        .ifPresent(
            row -> {
              tree.viewer().collapseAll();
              tree.viewer().setExpandedState(row, true);
              tree.viewer().setSelection(new StructuredSelection(row), true);
            });
  }

  private void refresh() {
    if (pages.isDisposed()) {
      return;
    }
    roots = FileRows.current();
    tree.show(roots);
    pages.showPage(roots.isEmpty() ? hint : results);
    selectionChanged();
  }

  private void selectionChanged() {
    details.show(tree.selected());
    actions.update();
  }
}
