package org.modewright.simulator.view;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.modewright.controller.simulation.Trace;

/** Shows a trace. A click or an arrow key selects a step; a click on a bus's name unfolds it. */
final class TimingDiagram {
  private final Canvas canvas;
  private final Runnable onSelect;
  private final Set<String> unfolded = new HashSet<>();
  private Trace trace;
  private IntPredicate faulty;
  private Sheet sheet;
  private int selected = -1;

  TimingDiagram(Composite parent, Trace first, Runnable onSelect) {
    this.onSelect = onSelect;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL);
    show(first, step -> false);
    canvas.addPaintListener(
        event ->
            sheet.paint(event.gc, canvas.getClientArea(), Palette.on(canvas), origin(), selected));
    canvas.addListener(SWT.Resize, event -> select(selected));
    canvas.addListener(SWT.MouseDown, this::click);
    canvas.addListener(SWT.MouseMove, this::explain);
    canvas.addListener(SWT.KeyDown, this::press);
    canvas.addListener(SWT.Traverse, event -> event.doit = event.character == SWT.TAB);
    for (ScrollBar bar : List.of(canvas.getHorizontalBar(), canvas.getVerticalBar())) {
      bar.addListener(SWT.Selection, event -> canvas.redraw());
    }
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = "Timing diagram"));
  }

  /** Shows the trace with its last step selected, and the steps that are at fault marked. */
  void show(Trace shown, IntPredicate faultySteps) {
    trace = shown;
    faulty = faultySteps;
    measure();
    select(trace.steps().size() - 1);
  }

  /** The selected step; -1 if the trace is empty. */
  int selected() {
    return selected;
  }

  private void measure() {
    GC gc = new GC(canvas);
    try {
      sheet = new Sheet(gc, Lane.of(trace, unfolded), trace.steps(), faulty);
    } finally {
      gc.dispose();
    }
  }

  /** Also fits the scroll bars to the sheet, and scrolls the step into sight. */
  private void select(int step) {
    selected = step;
    Point capacity = sheet.capacity(canvas.getClientArea());
    Point origin = origin();
    int first = Math.max(Math.min(origin.x, step), step - capacity.x + 1);
    fit(canvas.getHorizontalBar(), first, capacity.x, sheet.steps.size());
    fit(canvas.getVerticalBar(), origin.y, capacity.y, sheet.lanes.size());
    canvas.redraw();
  }

  private static void fit(ScrollBar bar, int first, int page, int count) {
    int position = Math.max(0, Math.min(first, count - page));
    bar.setValues(position, 0, Math.max(count, page), page, 1, page);
  }

  private Point origin() {
    return new Point(
        canvas.getHorizontalBar().getSelection(), canvas.getVerticalBar().getSelection());
  }

  private void click(Event event) {
    int step = sheet.stepAt(event.x, origin());
    int lane = sheet.laneAt(event.y, origin());
    canvas.setFocus();
    if (step >= 0) {
      choose(step);
    } else if (lane >= 0 && sheet.lanes.get(lane).unfolds()) {
      String bus = sheet.lanes.get(lane).name();
      if (!unfolded.remove(bus)) {
        unfolded.add(bus);
      }
      measure();
      select(selected);
    }
  }

  private void press(Event event) {
    ScrollBar lanes = canvas.getVerticalBar();
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> choose(selected - 1);
      case SWT.ARROW_RIGHT -> choose(selected + 1);
      case SWT.HOME -> choose(0);
      case SWT.END -> choose(sheet.steps.size() - 1);
      case SWT.ARROW_UP -> lanes.setSelection(lanes.getSelection() - 1);
      case SWT.ARROW_DOWN -> lanes.setSelection(lanes.getSelection() + 1);
      default -> {}
    }
    canvas.redraw();
  }

  private void choose(int step) {
    if (step >= 0 && step < sheet.steps.size()) {
      select(step);
      onSelect.run();
    }
  }

  private void explain(Event event) {
    int step = sheet.stepAt(event.x, origin());
    int index = sheet.laneAt(event.y, origin());
    String tip = null;
    if (index >= 0) {
      Lane lane = sheet.lanes.get(index);
      String hint = lane.unfolds() ? ": click to show or hide its bits" : "";
      String value = step < 0 ? "" : lane.value().apply(step);
      tip =
          value.isEmpty()
              ? lane.name() + hint
              : "%s is %s at step %d".formatted(lane.name(), value, step);
    }
    canvas.setToolTipText(tip);
  }
}
