package org.modewright.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.modewright.machine.Descriptions;
import org.modewright.machine.layout.Box;
import org.modewright.machine.layout.Point;
import org.modewright.machine.picture.Figure;
import org.modewright.machine.picture.Ink;
import org.modewright.machine.picture.Shape;
import org.modewright.machine.picture.Svg;
import org.modewright.machine.picture.Theme;
import org.modewright.testing.Case;
import org.modewright.testing.workbench.TestProject;
import org.modewright.testing.workbench.Ui;
import org.modewright.ui.navigation.ActiveMode;

class DiagramViewTest {
  private static final Case AUTOPILOT = Case.named("autopilot-repaired");

  @RegisterExtension final TestProject project = new TestProject();

  private DiagramView view;
  private DiagramCanvas canvas;

  @AfterEach
  void close() {
    Ui.page().hideView(view);
  }

  @Test
  void followsTheEditorAndShowsAllowedTransitionsOnRequest() throws CoreException {
    open(project.add(AUTOPILOT));
    waitForPicture(4, 8);
    Ui.open(project.add(Case.named("counter")));
    waitForPicture(6, 10);

    IAction allowed = action("Show Allowed Transitions");
    allowed.setChecked(true);
    allowed.run();
    Ui.waitUntil("allowed transitions appear", () -> count(Figure.Kind.ARROW) > 10);
    allowed.setChecked(false);

    Ui.page().closeAllEditors(false);
    waitForAdvice("Open a .tlsf file");
    assertFalse(action("Zoom In").isEnabled());
  }

  @Test
  void followsSynthesisAndSaves() throws CoreException {
    IFile file = project.add(AUTOPILOT);
    open(file);
    waitForPicture(4, 8);
    Ui.synthesize(file);
    Ui.waitUntil("the verdict appears", () -> hasText("realizable"));
    assertEquals(rgb(Ink.GOOD_FILL, Theme.LIGHT), paintedAt(insideCorner(mode("nominal"))));

    project.write(file.getName(), AUTOPILOT.text() + "}");
    Ui.waitUntil("the picture is marked", () -> hasText(Descriptions.OUTDATED));
    assertFalse(hasText("realizable"));

    project.write(file.getName(), AUTOPILOT.text().replace("MODE nominal", "MODE cruise"));
    Ui.waitUntil("the new name appears", () -> hasText("cruise"));
    assertFalse(hasText(Descriptions.OUTDATED));
  }

  @Test
  void saysThatItIsOutOfDateFromASaveUntilItsBuild() throws CoreException {
    IFile file = project.add(AUTOPILOT);
    open(file);
    waitForPicture(4, 8);
    setAutoBuilding(false);
    try {
      // The machine stays as it is, so only the end of the build can take the note away.
      project.write(file.getName(), AUTOPILOT.text() + "// A remark.\n");
      Ui.waitUntil("the picture is marked", () -> hasText(Descriptions.OUTDATED));
    } finally {
      setAutoBuilding(true);
    }
    Ui.waitUntil("the mark goes", () -> !hasText(Descriptions.OUTDATED));
  }

  @Test
  void verdictsGoAtTheFirstEditAndReturnIfItIsDiscarded() throws CoreException {
    IFile file = project.add(AUTOPILOT);
    ITextEditor editor = open(file);
    Ui.synthesize(file);
    Ui.waitUntil("the verdict appears", () -> hasText("realizable"));
    Ui.document(editor).set(AUTOPILOT.text() + " ");
    Ui.waitUntil("the verdict goes", () -> hasText("nominal") && !hasText("realizable"));
    editor.doRevertToSaved();
    Ui.waitUntil("the verdict returns", () -> hasText("realizable"));
  }

  @Test
  void aClickRevealsTheModeOrTheRequirement() throws CoreException {
    ITextEditor editor = open(project.add(AUTOPILOT));
    waitForPicture(4, 8);
    click(mode("maneuver").outline().bounds().centre());
    assertEquals("maneuver", selection(editor));

    Figure arrow =
        canvas.picture().figure(Figure.Kind.ARROW, "transition.nominal.waiting").orElseThrow();
    Point label = arrow.shapes().get(arrow.shapes().size() - 1).bounds().centre();
    mouse(SWT.MouseMove, pixel(label), 0);
    assertTrue(canvas.getToolTipText().startsWith("nominal → waiting\nRequired when: standby"));
    click(label);
    assertTrue(
        selection(editor).startsWith("state == NOMINAL && standby -> X (state == STANDBY)"),
        selection(editor));
  }

  @Test
  void zoomsPansAndFits() throws CoreException {
    ITextEditor editor = open(project.add(AUTOPILOT));
    waitForPicture(4, 8);
    action("Fit to Window").run();
    Viewport fitted = canvas.viewport();
    action("Zoom In").run();
    assertEquals(fitted.scale() * DiagramCanvas.ZOOM_STEP, canvas.viewport().scale(), 1e-9);

    canvas.zoom(6);
    Point centre = mode("nominal").outline().bounds().centre();
    Point from = pixel(centre);
    mouse(SWT.MouseDown, from, 0);
    mouse(SWT.MouseMove, from.plus(12, -9), SWT.BUTTON1);
    mouse(SWT.MouseUp, from.plus(12, -9), SWT.BUTTON1);
    assertEquals(0, pixel(centre).distance(from.plus(12, -9)), 1e-6);
    assertEquals("", selection(editor), "a drag is no click");

    var zero = new Event();
    zero.character = '0';
    canvas.notifyListeners(SWT.KeyDown, zero);
    assertEquals(fitted, canvas.viewport());
  }

  @Test
  void lightsTheSimulatedModeInEitherTheme() throws CoreException {
    IFile file = project.add(AUTOPILOT);
    open(file);
    waitForPicture(4, 8);
    Box box = mode("nominal").outline().bounds();
    Point beside = pixel(new Point(box.x(), box.centre().y())).plus(-4, 0);
    assertNotEquals(rgb(Ink.ACTIVE, Theme.LIGHT), paintedAt(beside));
    ActiveMode.set(file, Optional.of("nominal"));
    assertEquals(rgb(Ink.ACTIVE, Theme.LIGHT), paintedAt(beside));

    canvas.setBackground(new Color(47, 47, 47));
    assertEquals(rgb(Ink.ACTIVE, Theme.DARK), paintedAt(beside));
    assertEquals(rgb(Ink.PAPER, Theme.DARK), paintedAt(new Point(1, 1)));
    ActiveMode.set(file, Optional.empty());
  }

  @Test
  void exportsSvgAndPng(@TempDir Path folder) throws CoreException, IOException {
    open(project.add(AUTOPILOT));
    waitForPicture(4, 8);
    for (PictureExport format : PictureExport.values()) {
      Job job = format.job(canvas.picture(), folder.resolve(format.name()));
      job.schedule();
      Ui.waitUntil("the export ends", () -> job.getResult() != null);
    }
    assertEquals(Svg.of(canvas.picture()), Files.readString(folder.resolve("SVG")));
    var png = new ImageData(folder.resolve("PNG").toString());
    Box page = canvas.picture().bounds();
    Box mode = mode("nominal").outline().bounds();
    assertEquals(2 * page.width(), png.width, 1);
    assertEquals(
        rgb(Ink.MODE, Theme.LIGHT),
        colour(png, new Point(2 * (mode.x() + 6 - page.x()), 2 * (mode.y() + 9 - page.y()))));
  }

  @Test
  void saysWhyThereIsNoDiagram() throws CoreException {
    open(project.add(Case.named("modes-overlap")));
    waitForAdvice("has errors");
    String text = AUTOPILOT.text();
    Ui.open(project.write("plain.tlsf", text.substring(0, text.indexOf("MODES {"))));
    waitForAdvice("needs a MODES section");
  }

  @Test
  void offersToBuildAProjectWithoutTheNature() throws CoreException {
    IFile file = project.add(AUTOPILOT);
    open(file);
    waitForPicture(4, 8);
    project.removeNature();
    waitForAdvice("not turned on");
    Ui.find(view.advice(), Button.class).get(0).notifyListeners(SWT.Selection, new Event());
    waitForPicture(4, 8);
    Ui.waitForBuild();
  }

  private void setAutoBuilding(boolean on) throws CoreException {
    IWorkspace workspace = project.project().getWorkspace();
    IWorkspaceDescription description = workspace.getDescription();
    description.setAutoBuilding(on);
    workspace.setDescription(description);
  }

  private ITextEditor open(IFile file) {
    ITextEditor editor = Ui.open(file);
    Ui.execute("org.modewright.diagram.open");
    view = (DiagramView) Ui.page().getActivePart();
    canvas = view.canvas();
    return editor;
  }

  private void waitForPicture(int modes, int arrows) {
    Ui.waitUntil(
        modes + " modes and " + arrows + " arrows are shown",
        () ->
            canvas.getVisible()
                && count(Figure.Kind.MODE) == modes
                && count(Figure.Kind.ARROW) == arrows);
    canvas.fit();
  }

  private void waitForAdvice(String words) {
    Label label = Ui.find(view.advice(), Label.class).get(0);
    Ui.waitUntil(
        "the view says " + words,
        () -> view.advice().getVisible() && label.getText().contains(words));
  }

  private long count(Figure.Kind kind) {
    return canvas.picture().figures().stream().filter(figure -> figure.kind() == kind).count();
  }

  private boolean hasText(String words) {
    return canvas
        .picture()
        .shapes()
        .anyMatch(shape -> shape instanceof Shape.Text text && text.text().equals(words));
  }

  private Figure mode(String name) {
    return canvas.picture().figure(Figure.Kind.MODE, name).orElseThrow();
  }

  private IAction action(String text) {
    return Arrays.stream(view.getViewSite().getActionBars().getToolBarManager().getItems())
        .filter(ActionContributionItem.class::isInstance)
        .map(item -> ((ActionContributionItem) item).getAction())
        .filter(action -> action.getText().equals(text))
        .findFirst()
        .orElseThrow();
  }

  private Point insideCorner(Figure mode) {
    Box box = mode.outline().bounds();
    return pixel(new Point(box.x() + 10, box.y() + 12));
  }

  private Point pixel(Point inPicture) {
    Viewport viewport = canvas.viewport();
    return new Point(
        (inPicture.x() - viewport.origin().x()) * viewport.scale(),
        (inPicture.y() - viewport.origin().y()) * viewport.scale());
  }

  private void click(Point inPicture) {
    for (int type : List.of(SWT.MouseDown, SWT.MouseUp)) {
      mouse(type, pixel(inPicture), 0);
    }
  }

  private void mouse(int type, Point pixel, int buttons) {
    var event = new Event();
    event.x = (int) Math.floor(pixel.x());
    event.y = (int) Math.floor(pixel.y());
    event.button = 1;
    event.stateMask = buttons;
    canvas.notifyListeners(type, event);
  }

  private RGB paintedAt(Point pixel) {
    var image = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
    var gc = new GC(image);
    canvas.paint(gc);
    gc.dispose();
    ImageData data = image.getImageData();
    image.dispose();
    return colour(data, pixel);
  }

  private static RGB colour(ImageData image, Point pixel) {
    return image.palette.getRGB(image.getPixel((int) pixel.x(), (int) pixel.y()));
  }

  private static RGB rgb(Ink ink, Theme theme) {
    return Painter.colour(ink, theme).getRGB();
  }

  private static String selection(ITextEditor editor) {
    return ((ITextSelection) editor.getSelectionProvider().getSelection()).getText();
  }
}
