package org.modewright.ui.view;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPage;
import org.modewright.core.diagnosis.Run;
import org.modewright.core.diagnosis.RunTable;
import org.modewright.core.spec.Specification;
import org.modewright.ui.navigation.Editors;
import org.modewright.ui.repair.Offer;
import org.modewright.ui.widgets.Column;
import org.modewright.ui.widgets.Widgets;

/** Explains the selected row, links to its places in the text, and shows a conflict's run. */
final class DetailsPane {
  private static final int MAX_EXCERPT = 120;

  private final IWorkbenchPage page;
  private final Column column;
  private final Composite body;
  private List<Object> shown = List.of();

  /** The links ask it for their places, which move with each keystroke while their text stays. */
  private Optional<Row> latest = Optional.empty();

  DetailsPane(Composite parent, IWorkbenchPage page) {
    this.page = page;
    column = new Column(parent);
    body = column.body();
    GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(body);
  }

  void show(Optional<Row> selection) {
    latest = selection;
    List<Object> content =
        selection
            .<List<Object>>map(
                row ->
                    List.of(
                        row.attempt().cancellation(),
                        row.key(),
                        row.details(),
                        row.offer(),
                        row.references().stream().map(DetailsPane::linkText).toList()))
            .orElse(List.of());
    if (content.equals(shown) && body.getChildren().length > 0) {
      return;
    }
    shown = content;
    Arrays.stream(body.getChildren()).forEach(Control::dispose);
    // A file's text goes on to all its conflicts, below which nobody would find its repairs.
    selection.filter(Row::isTop).ifPresent(this::addFixes);
    addText(selection.map(Row::details).orElse("Select a row to have it explained."));
    selection.ifPresent(this::addLinks);
    selection.filter(row -> !row.isTop()).ifPresent(this::addFixes);
    Optional<Row> finding =
        selection.map(row -> row instanceof OutdatedRow old ? old.earlier() : row);
    if (finding.orElse(null) instanceof ConflictRow row) {
      addRun(row.attempt().specification().orElseThrow(), row.conflict().run());
    }
    column.fit();
  }

  private void addText(String text) {
    StyledText paragraph = new StyledText(body, SWT.WRAP | SWT.READ_ONLY);
    paragraph.setText(text);
    paragraph.setCaret(null);
    // The dark theme would make it look like a field to type in.
    Widgets.keepUnstyled(paragraph);
    paragraph.addListener(SWT.Paint, event -> blendIn(paragraph));
    blendIn(paragraph);
    stretch(paragraph);
  }

  /** A theme reaches the pane only some time after it is made. */
  private void blendIn(StyledText paragraph) {
    if (!paragraph.getBackground().equals(body.getBackground())) {
      paragraph.setBackground(body.getBackground());
      paragraph.setForeground(body.getForeground());
    }
  }

  private void addLinks(Row row) {
    List<Row.Reference> references = row.references();
    for (int i = 0; i < references.size(); i++) {
      int index = i;
      Link link = new Link(body, SWT.WRAP);
      link.setText(linkText(references.get(i)));
      link.addListener(
          SWT.Selection,
          event ->
              latest
                  .flatMap(now -> now.references().get(index).span())
                  .ifPresent(span -> Editors.reveal(page, row.file(), span)));
      stretch(link);
    }
  }

  /** Each link previews a fix. */
  private void addFixes(Row row) {
    Optional<Offer> offer = row.offer();
    if (offer.isEmpty()) {
      return;
    }
    if (row.isTop() || offer.get().fixes().isEmpty()) {
      addText(offer.get().heading());
    }
    List<String> labels = offer.get().labels();
    for (int i = 0; i < labels.size(); i++) {
      int index = i;
      Link link = new Link(body, SWT.WRAP);
      link.setText(
          "<a>"
              + (row instanceof ProblemRow ? "Fix" : "Repair")
              + "…</a> "
              + Widgets.linkText(labels.get(i)));
      // More repairs may come in and replace this link while the dialog is open.
      link.addListener(
          SWT.Selection,
          event ->
              Widgets.later(
                  body.getDisplay(),
                  body,
                  () ->
                      new FixDialog(
                              body.getShell(),
                              row.file(),
                              () -> row.offer().orElseGet(offer::orElseThrow),
                              index)
                          .open()));
      stretch(link);
    }
  }

  private static String linkText(Row.Reference reference) {
    String excerpt = reference.excerpt();
    return (reference.span().isPresent() ? "<a>" + reference.label() + "</a>" : reference.label())
        + "  "
        + Widgets.linkText(
            excerpt.length() > MAX_EXCERPT ? excerpt.substring(0, MAX_EXCERPT) + "…" : excerpt);
  }

  private void addRun(Specification specification, Run run) {
    if (run.steps().isEmpty()) {
      return;
    }
    run.loopNote().ifPresent(this::addText);
    if (!run.fromStart()) {
      addText(Run.LATE_START);
    }
    RunTable steps = RunTable.of(specification, run).condensed();
    Table table = new Table(body, SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    steps.header().forEach(title -> new TableColumn(table, SWT.LEFT).setText(title));
    steps
        .rows()
        .forEach(cells -> new TableItem(table, SWT.NONE).setText(cells.toArray(String[]::new)));
    Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
    stretch(table);
  }

  private static void stretch(Control control) {
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(control);
  }
}
