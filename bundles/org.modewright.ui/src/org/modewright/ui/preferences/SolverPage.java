package org.modewright.ui.preferences;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.modewright.core.game.Preference;
import org.modewright.core.synthesis.EmbeddedSolver;
import org.modewright.solvers.Tool;
import org.modewright.ui.widgets.Column;

/** Chooses the solver and its limits, and says how each external solver is run. */
public final class SolverPage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {

  private Column column;

  public SolverPage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(Settings.store());
  }

  /** The page wraps to the dialog's width and scrolls by itself, so it never resizes the dialog. */
  @Override
  protected Control createContents(Composite parent) {
    Composite frame =
        new Composite(parent, SWT.NONE) {
          @Override
          public Point computeSize(int width, int height, boolean changed) {
            return column.body().computeSize(convertWidthInCharsToPixels(45), SWT.DEFAULT);
          }
        };
    frame.setLayout(new FillLayout());
    column = new Column(frame);
    GridLayoutFactory.fillDefaults().applyTo(column.body());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(super.createContents(column.body()));
    return frame;
  }

  @Override
  protected void createFieldEditors() {
    Composite parent = getFieldEditorParent();
    List<String[]> solvers = new ArrayList<>();
    solvers.add(new String[] {"Embedded", EmbeddedSolver.NAME});
    for (Tool tool : Tool.values()) {
      solvers.add(new String[] {tool.title(), tool.id()});
    }
    addField(
        new ComboFieldEditor(
            Settings.SOLVER, "&Solver:", solvers.toArray(String[][]::new), parent));
    String[][] preferences = {
      {"Quiet: acts least", Preference.QUIET.name()},
      {"Small: few gates", Preference.SMALL.name()}
    };
    addField(new ComboFieldEditor(Settings.PREFER, "&Controller:", preferences, parent));
    addNumber(Settings.TIMEOUT, "&Time-out in seconds (0 for none):", 0, 1_000_000);
    addNumber(Settings.JOBS, "&Jobs at once:", 1, 1024);

    addField(new BooleanFieldEditor(Settings.WHOLE, "Solve as a &whole, not by modes", parent));
    Label advice = new Label(parent, SWT.WRAP);
    advice.setText(
        "Leave an external solver's command empty to find it on PATH, or give a program and its"
            + " arguments, with quotes around those that have spaces. No shell is used.");
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .indent(0, 12)
        .hint(convertWidthInCharsToPixels(40), SWT.DEFAULT)
        .applyTo(advice);
    for (Tool tool : Tool.values()) {
      addField(new CommandField(tool, parent, column::fit));
    }
  }

  private void addNumber(String key, String label, int least, int most) {
    IntegerFieldEditor field = new IntegerFieldEditor(key, label, getFieldEditorParent());
    field.setValidRange(least, most);
    addField(field);
  }
}
