package org.modewright.editor.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.CheckboxCellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.modewright.importer.draft.Answers;
import org.modewright.importer.draft.Signal;
import org.modewright.importer.model.Variable.Role;

/** Shows what the import would give, and asks for the roles and ranges that are missing. */
final class SignalsPage extends WizardPage {
  /** A signal of the target with that index. */
  private record Row(int target, Signal signal, boolean needsRange) {
    String question() {
      String guess =
          !signal.isGuessed()
              ? ""
              : !signal.typeGuessed()
                  ? "The role is a guess."
                  : signal.roleGuessed() ? "Role and type are guesses." : "The type is a guess.";
      return ((needsRange ? "Needs a range, such as 0..100. " : "") + guess).strip();
    }
  }

  private final ImportWizard wizard;
  private final List<Row> rows = new ArrayList<>();
  private TableViewer table;
  private Button confirmed;
  private Text summary;

  SignalsPage(ImportWizard wizard) {
    super("signals");
    this.wizard = wizard;
    setTitle("Signals");
    setDescription("Click a role to switch it, or a type to change it.");
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(page);
    table = new TableViewer(page, SWT.BORDER | SWT.FULL_SELECTION);
    table.getTable().setHeaderVisible(true);
    table.setContentProvider(ArrayContentProvider.getInstance());
    GridDataFactory.fillDefaults().grab(true, true).hint(820, 220).applyTo(table.getTable());
    column("File", 150, row -> wizard.targets().get(row.target()).name());
    column("Signal", 160, row -> row.signal().name());
    column("Role", 70, row -> row.signal().role() == Role.INPUT ? "input" : "output")
        .setEditingSupport(new RoleEditing());
    column("Type or range", 170, row -> row.signal().type()).setEditingSupport(new TypeEditing());
    column("To check", 260, Row::question);
    confirmed =
        WidgetFactory.button(SWT.CHECK)
            .text("The &guesses are right: do not mark them in the files")
            .create(page);
    summary = new Text(page, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(820, 110).applyTo(summary);
    table.setInput(rows);
    Dialog.applyDialogFont(page);
    setControl(page);
  }

  private TableViewerColumn column(String heading, int width, Function<Row, String> text) {
    TableViewerColumn column = new TableViewerColumn(table, SWT.NONE);
    column.getColumn().setText(heading);
    column.getColumn().setWidth(width);
    column.setLabelProvider(ColumnLabelProvider.createTextProvider(row -> text.apply((Row) row)));
    return column;
  }

  boolean areGuessesConfirmed() {
    return confirmed.getSelection();
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      // The dialog cannot show progress while it is turning the page.
      later(
          () -> {
            wizard.load();
            rows.clear();
            show();
            table.getTable().setFocus();
          });
    }
  }

  private void later(Runnable work) {
    getShell()
        .getDisplay()
        .asyncExec(
            () -> {
              if (!getControl().isDisposed()) {
                work.run();
              }
            });
  }

  /** Open questions come first, and a row stays in its place when it is answered. */
  private void show() {
    List<String> order = rows.stream().map(SignalsPage::key).toList();
    rows.clear();
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < wizard.targets().size(); i++) {
      Target target = wizard.targets().get(i);
      List<Signal> unbounded = target.draft().needingRange();
      for (Signal signal : target.draft().signals()) {
        rows.add(new Row(i, signal, unbounded.contains(signal)));
      }
      lines.add(target.name() + ": " + target.draft().headline());
      target.draft().details().forEach(line -> lines.add("    " + line));
    }
    rows.sort(
        Comparator.comparingInt((Row row) -> order.indexOf(key(row)))
            .thenComparing(row -> !row.needsRange())
            .thenComparing(row -> row.question().isEmpty()));
    table.refresh();
    lines.addAll(wizard.notes());
    summary.setText(String.join("\n", lines));
    confirmed.setEnabled(rows.stream().anyMatch(row -> row.signal().isGuessed()));
    long open = rows.stream().filter(row -> !row.question().isEmpty()).count();
    setMessage(
        open == 0
            ? null
            : (open == 1 ? "One signal is" : open + " signals are")
                + " to be checked. Click a role to switch it, or a type to change it. What you"
                + " leave open is marked in the file.",
        WARNING);
    setErrorMessage(wizard.failure().orElse(null));
    setPageComplete(wizard.failure().isEmpty());
  }

  private static String key(Row row) {
    return row.target() + " " + row.signal().name();
  }

  private void answer(Row row, UnaryOperator<Answers> change) {
    wizard.answer(row.target(), change);
    later(
        () -> {
          wizard.redraft();
          show();
        });
  }

  private final class RoleEditing extends EditingSupport {
    RoleEditing() {
      super(table);
    }

    @Override
    protected CellEditor getCellEditor(Object row) {
      return new CheckboxCellEditor();
    }

    @Override
    protected boolean canEdit(Object row) {
      return true;
    }

    @Override
    protected Object getValue(Object row) {
      return ((Row) row).signal().role() == Role.INPUT;
    }

    @Override
    protected void setValue(Object element, Object input) {
      Row row = (Row) element;
      Role role = (Boolean) input ? Role.INPUT : Role.OUTPUT;
      answer(row, answers -> answers.withRole(row.signal().name(), role));
    }
  }

  private final class TypeEditing extends EditingSupport {
    private final TextCellEditor editor = new TextCellEditor(table.getTable());

    TypeEditing() {
      super(table);
    }

    @Override
    protected CellEditor getCellEditor(Object row) {
      return editor;
    }

    @Override
    protected boolean canEdit(Object row) {
      return true;
    }

    @Override
    protected Object getValue(Object row) {
      return ((Row) row).signal().type();
    }

    @Override
    protected void setValue(Object element, Object typed) {
      Row row = (Row) element;
      Optional<String> type = Answers.type((String) typed);
      if (type.isEmpty()) {
        setErrorMessage(
            "A type is boolean, int, real, a range such as 0..100, or values such as {OFF, ON}.");
      } else if (!type.get().equals(row.signal().type())) {
        answer(row, answers -> answers.withType(row.signal().name(), type.get()));
      }
    }
  }
}
