package org.modewright.ui.view;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.preference.JFacePreferences;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.modewright.core.task.Cancellation;

/** The tree of the Synthesis view: specification, mode, job. */
final class RowTree {
  private final TreeViewer viewer;
  private final ResourceManager images;
  private final TreeColumnLayout layout = new TreeColumnLayout();
  private final Content content = new Content();

  /** The attempts whose rows have been expanded once; after that it is up to the user. */
  private final Set<Cancellation> expanded = new HashSet<>();

  RowTree(Composite parent) {
    Composite frame = new Composite(parent, SWT.NONE);
    frame.setLayout(layout);
    viewer = new TreeViewer(frame, SWT.FULL_SELECTION | SWT.H_SCROLL | SWT.V_SCROLL);
    images = new LocalResourceManager(JFaceResources.getResources(), frame);
    viewer.getTree().setHeaderVisible(true);
    viewer.setComparer(new SameRow());
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(content);
    ColumnViewerToolTipSupport.enableFor(viewer);
    addColumn(
        "Specification", "Specifications, their modes, and the solver's jobs", 23, 3, Row::label);
    addColumn("Status", "The verdict, or how far the work has come", 30, 2, Row::status);
    addColumn("Solver", "The solver that gave the answer", 11, 0, Row::solver);
    addColumn(
        "Time", "\"reused\" if the projection is as it was when last solved", 8, 0, Row::time);
    addColumn("Size", "Operators and signals, and their share of the whole", 12, 0, Figures::size);
    addColumn("Controller", "Gates plus latches", 12, 0, Figures::controller);
    viewer.setInput(List.of());
  }

  TreeViewer viewer() {
    return viewer;
  }

  Optional<Row> selected() {
    return Optional.ofNullable((Row) viewer.getStructuredSelection().getFirstElement());
  }

  /** Shows newer snapshots, and keeps what is selected and expanded. */
  void show(List<Row> roots) {
    content.roots = roots;
    viewer.refresh();
    expanded.retainAll(roots.stream().map(row -> row.attempt().cancellation()).toList());
    for (Row row : content.roots) {
      if (content.hasChildren(row) && expanded.add(row.attempt().cancellation())) {
        viewer.setExpandedState(row, true);
      }
    }
  }

  /** Adds a column of at least so many characters, which gets its share of any room left over. */
  private void addColumn(
      String title, String tip, int characters, int share, Function<Row, String> text) {
    boolean first = viewer.getTree().getColumnCount() == 0;
    TreeViewerColumn column = new TreeViewerColumn(viewer, SWT.LEFT);
    column.getColumn().setText(title);
    column.getColumn().setToolTipText(tip);
    int width =
        new PixelConverter(viewer.getTree().getFont()).convertWidthInCharsToPixels(characters);
    layout.setColumnData(
        column.getColumn(),
        share == 0 ? new ColumnPixelData(width) : new ColumnWeightData(share, width));
    column.setLabelProvider(
        new ColumnLabelProvider() {
          @Override
          public String getText(Object row) {
            return text.apply((Row) row);
          }

          @Override
          public Image getImage(Object row) {
            return first ? images.get(((Row) row).icon()) : null;
          }

          @Override
          public Color getForeground(Object row) {
            return ((Row) row).isOutdated()
                ? JFaceResources.getColorRegistry().get(JFacePreferences.QUALIFIER_COLOR)
                : null;
          }

          @Override
          public String getToolTipText(Object row) {
            if (first && ((Row) row).isTop()) {
              return ((Row) row).file().getFullPath().makeRelative().toString();
            }
            return getText(row).length() > characters ? getText(row) : null;
          }
        });
  }

  private static final class Content implements ITreeContentProvider {
    private List<Row> roots = List.of();

    @Override
    public Object[] getElements(Object input) {
      return roots.toArray();
    }

    @Override
    public Object[] getChildren(Object row) {
      return ((Row) row).children().toArray();
    }

    @Override
    public Object getParent(Object row) {
      return null;
    }

    @Override
    public boolean hasChildren(Object row) {
      return !((Row) row).children().isEmpty();
    }
  }

  private static final class SameRow implements IElementComparer {
    @Override
    public boolean equals(Object one, Object other) {
      return identity(one).equals(identity(other));
    }

    @Override
    public int hashCode(Object element) {
      return identity(element).hashCode();
    }

    private static Object identity(Object element) {
      return element instanceof Row row ? List.of(row.file(), row.key()) : element;
    }
  }
}
