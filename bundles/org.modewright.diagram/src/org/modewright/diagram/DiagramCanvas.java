package org.modewright.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.modewright.machine.layout.Box;
import org.modewright.machine.layout.Point;
import org.modewright.machine.layout.Size;
import org.modewright.machine.model.Place;
import org.modewright.machine.picture.Figure;
import org.modewright.machine.picture.Ink;
import org.modewright.machine.picture.Picture;
import org.modewright.machine.picture.Theme;
import org.modewright.ui.widgets.Widgets;

/** Shows a picture, and lets the user zoom, pan and pick its figures by mouse or keyboard. */
final class DiagramCanvas extends Canvas {
  static final double ZOOM_STEP = 1.25;

  /** In pixels: how near a line a click must be, and how far a click may slip. */
  private static final double REACH = 5;

  private static final double PAN_STEP = 40;

  private final Consumer<Place> reveal;
  private Picture picture = Picture.BLANK;

  /** Gives the viewport, which follows the picture and the window until the user chooses one. */
  private BiFunction<Box, Size, Viewport> framing = Viewport::opening;

  private Optional<Figure> selected = Optional.empty();
  private Optional<String> activeMode = Optional.empty();
  private int nextPlace;
  private Optional<Point> grip = Optional.empty();
  private boolean dragged;

  DiagramCanvas(Composite parent, Consumer<Place> reveal) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.H_SCROLL | SWT.V_SCROLL);
    this.reveal = reveal;
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.MouseDown, this::pressed);
    addListener(SWT.MouseMove, this::moved);
    addListener(SWT.MouseUp, this::released);
    addListener(SWT.MouseVerticalWheel, this::wheeled);
    addListener(SWT.MouseHorizontalWheel, this::wheeled);
    addListener(SWT.Resize, event -> refresh());
    getHorizontalBar().addListener(SWT.Selection, event -> scrolled());
    getVerticalBar().addListener(SWT.Selection, event -> scrolled());
    addListener(SWT.KeyDown, this::typed);
    addListener(SWT.Traverse, event -> event.doit = event.character == SWT.TAB);
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = selected.map(Figure::tooltip).orElse(picture.title())));
  }

  Picture picture() {
    return picture;
  }

  /** Replaces the picture; the zoom and the selection stay. */
  void show(Picture next) {
    picture = next;
    selected = selected.flatMap(figure -> next.figure(figure.kind(), figure.name()));
    setToolTipText(null);
    refresh();
  }

  /** Lights the mode up, and brings it into view. */
  void setActiveMode(Optional<String> name) {
    activeMode = name;
    activeFigure().ifPresent(this::scrollTo);
    redraw();
  }

  void fit() {
    frame(Viewport::fitting);
  }

  /** Forgets the zoom, for a picture of something else. */
  void reset() {
    frame(Viewport::opening);
  }

  void zoom(double factor) {
    choose(viewport().zoomed(factor, new Point(window().width() / 2, window().height() / 2)));
  }

  Viewport viewport() {
    return framing.apply(picture.bounds(), window());
  }

  void paint(GC gc) {
    Theme theme = Widgets.isDark(this) ? Theme.DARK : Theme.LIGHT;
    try (var painter = new Painter(gc, theme, viewport(), window())) {
      activeFigure().ifPresent(figure -> painter.highlight(figure, Ink.ACTIVE, 14));
      selected.ifPresent(figure -> painter.highlight(figure, Ink.SELECTED, 6));
      painter.draw(picture);
    }
  }

  private void pressed(Event event) {
    setFocus();
    grip = event.button == 3 ? Optional.empty() : Optional.of(pixel(event));
    dragged = false;
  }

  private void moved(Event event) {
    if (grip.isEmpty() || (event.stateMask & SWT.BUTTON_MASK) == 0) {
      Optional<Figure> figure = figureAt(event);
      setToolTipText(figure.map(DiagramCanvas::tooltip).orElse(null));
      boolean link = figure.filter(each -> !each.places().isEmpty()).isPresent();
      setCursor(link ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
    } else if (dragged || grip.get().distance(pixel(event)) > REACH) {
      dragged = true;
      pan(event.x - grip.get().x(), event.y - grip.get().y());
      grip = Optional.of(pixel(event));
    }
  }

  private void released(Event event) {
    boolean clicked = grip.isPresent() && !dragged && event.button == 1;
    grip = Optional.empty();
    if (clicked) {
      select(figureAt(event));
      revealNextPlace();
    }
  }

  private void wheeled(Event event) {
    // Else the scroll bars would move as well.
    event.doit = false;
    double distance = event.count * PAN_STEP / 3;
    if ((event.stateMask & SWT.MOD1) != 0) {
      choose(viewport().zoomed(Math.pow(ZOOM_STEP, Math.signum(event.count)), pixel(event)));
    } else if ((event.stateMask & SWT.MOD2) != 0 || event.type == SWT.MouseHorizontalWheel) {
      pan(distance, 0);
    } else {
      pan(0, distance);
    }
  }

  private void typed(Event event) {
    switch (event.character == 0 ? event.keyCode : event.character) {
      case SWT.ARROW_LEFT -> pan(PAN_STEP, 0);
      case SWT.ARROW_RIGHT -> pan(-PAN_STEP, 0);
      case SWT.ARROW_UP -> pan(0, PAN_STEP);
      case SWT.ARROW_DOWN -> pan(0, -PAN_STEP);
      case SWT.PAGE_DOWN -> selectNeighbour(1);
      case SWT.PAGE_UP -> selectNeighbour(-1);
      case SWT.CR -> revealNextPlace();
      case '+', '=' -> zoom(ZOOM_STEP);
      case '-' -> zoom(1 / ZOOM_STEP);
      case '0' -> fit();
      default -> {}
    }
  }

  private void selectNeighbour(int step) {
    List<Figure> figures = picture.figures();
    if (!figures.isEmpty()) {
      int index = selected.map(figure -> figures.indexOf(figure) + step).orElse(0);
      select(Optional.of(figures.get(Math.floorMod(index, figures.size()))));
      selected.ifPresent(this::scrollTo);
      getAccessible().setFocus(ACC.CHILDID_SELF);
    }
  }

  private void select(Optional<Figure> figure) {
    if (!figure.equals(selected)) {
      selected = figure;
      nextPlace = 0;
      redraw();
    }
  }

  private void revealNextPlace() {
    List<Place> places = selected.map(Figure::places).orElse(List.of());
    if (!places.isEmpty()) {
      reveal.accept(places.get(nextPlace++ % places.size()));
    }
  }

  private void scrollTo(Figure figure) {
    Box visible = viewport().visible(window());
    Box box = figure.outline().bounds();
    if (!visible.contains(new Point(box.x(), box.y()))
        || !visible.contains(new Point(box.right(), box.bottom()))) {
      choose(Viewport.centred(box.centre(), viewport().scale(), window()));
    }
  }

  private void pan(double dx, double dy) {
    choose(viewport().moved(dx, dy));
  }

  private void choose(Viewport viewport) {
    frame(viewport::keptOver);
  }

  private void frame(BiFunction<Box, Size, Viewport> next) {
    framing = next;
    refresh();
  }

  private void refresh() {
    Box page = picture.bounds();
    Box visible = viewport().visible(window());
    adjust(getHorizontalBar(), visible.x() - page.x(), visible.width(), page.width());
    adjust(getVerticalBar(), visible.y() - page.y(), visible.height(), page.height());
    redraw();
  }

  private void scrolled() {
    Point origin =
        new Point(picture.bounds().x(), picture.bounds().y())
            .plus(getHorizontalBar().getSelection(), getVerticalBar().getSelection());
    choose(new Viewport(origin, viewport().scale()));
  }

  private static void adjust(ScrollBar bar, double position, double visible, double whole) {
    int thumb = (int) Math.ceil(visible);
    bar.setValues((int) position, 0, (int) whole, thumb, (int) PAN_STEP, thumb);
    bar.setEnabled(thumb < whole);
  }

  private Optional<Figure> activeFigure() {
    return activeMode.flatMap(name -> picture.figure(Figure.Kind.MODE, name));
  }

  private Optional<Figure> figureAt(Event event) {
    Viewport viewport = viewport();
    return picture.figureAt(viewport.toPicture(pixel(event)), REACH / viewport.scale());
  }

  private Size window() {
    return new Size(getClientArea().width, getClientArea().height);
  }

  private static Point pixel(Event event) {
    return new Point(event.x, event.y);
  }

  private static String tooltip(Figure figure) {
    String hint = figure.places().size() > 1 ? "\nEach click shows the next requirement." : "";
    return LegacyActionTools.escapeMnemonics(figure.tooltip()) + hint;
  }
}
