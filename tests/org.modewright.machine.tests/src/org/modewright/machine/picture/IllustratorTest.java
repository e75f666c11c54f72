package org.modewright.machine.picture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.modewright.core.synthesis.Verdict;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.StoppedException;
import org.modewright.machine.Descriptions;
import org.modewright.machine.MachineFile;
import org.modewright.machine.ModeMachines;
import org.modewright.machine.Sketch;
import org.modewright.machine.layout.Point;
import org.modewright.machine.model.ModeMachine;
import org.modewright.machine.picture.Shape.Plate;
import org.modewright.machine.picture.Shape.Text;
import org.w3c.dom.Document;

class IllustratorTest {
  @Test
  void drawsAllowedTransitionsOnlyWhenAsked() {
    ModeMachine pump = Sketch.pump().machine();
    assertEquals(3, arrows(draw(pump, false)));
    assertEquals(4, arrows(draw(pump, true)));
    assertFalse(texts(draw(pump, false)).contains("allowed"));
    assertTrue(texts(draw(pump, true)).containsAll(List.of("allowed", "never reached", "start")));
  }

  @Test
  void synthesisColoursTheModesAndMovesNothing() {
    Picture before = draw(Sketch.pump().machine(), false);
    Picture after =
        draw(
            Sketch.pump()
                .synthesized(
                    Verdict.UNKNOWN, Verdict.REALIZABLE, Verdict.UNREALIZABLE, Verdict.UNKNOWN),
            false);
    assertEquals(
        List.of(Ink.GOOD_FILL, Ink.BAD_FILL, Ink.DOUBT_FILL, Ink.PAPER),
        plates(after).stream().map(Plate::fill).toList());
    assertEquals(
        plates(before).stream().map(Plate::bounds).toList(),
        plates(after).stream().map(Plate::bounds).toList());
    assertTrue(
        after.figure(Figure.Kind.MODE, "idle").orElseThrow().tooltip().contains("entry: !alarm"));
    Legibility.check(after);
  }

  @Test
  void theStartArrowLeavesTheMiddleOfItsDot() {
    List<Shape> shapes =
        draw(Sketch.pump().machine(), false)
            .figure(Figure.Kind.MODE, "idle")
            .orElseThrow()
            .shapes();
    Point dot = shapes.get(shapes.size() - 1).bounds().centre();
    Point tail = ((Shape.Line) shapes.get(shapes.size() - 3)).points().get(0);
    assertEquals(Symbols.START_RADIUS, dot.distance(tail), 0.01);
  }

  @Test
  void saysWhenItIsOutOfDate() {
    Picture picture = draw(ModeMachines.outdated(Sketch.pump().machine()), false);
    assertTrue(texts(picture).contains(Descriptions.OUTDATED));
    Legibility.check(picture);
  }

  @Test
  void randomMachinesAreLegible() {
    var random = new Random(4);
    for (int round = 0; round < 15; round++) {
      int modes = 2 + random.nextInt(18);
      var sketch = new Sketch("Round " + round).unreachable("spare");
      for (int from = 0; from < modes; from++) {
        for (int to = 0; to < modes; to++) {
          if (from != to && random.nextInt(modes) < 2) {
            sketch.required("m" + from, "m" + to, "go" + " && signal".repeat(random.nextInt(9)));
          }
        }
      }
      Legibility.check(draw(sketch.machine(), false));
    }
  }

  @Test
  void aHundredModesShareOneResetArrowAndFillAPage() {
    var sketch = new Sketch("Chain");
    for (int i = 1; i < 100; i++) {
      sketch.required("m" + (i - 1), "m" + i, "tick");
      sketch.required("m" + i, "m0", i == 50 ? "true" : "reset");
      for (int j = 1; j < i - 1; j++) {
        sketch.allowed("m" + i, "m" + j, "idle_" + i);
      }
    }
    Picture picture = draw(sketch.machine(), true);
    assertEquals(99 + 2, arrows(picture));
    String text = String.join(" ", texts(picture));
    assertTrue(text.contains("any of m1 to m49, m51 to m99"), text);
    assertTrue(text.contains("4753 allowed transitions are too many to draw"), text);
    double shape = picture.bounds().width() / picture.bounds().height();
    assertTrue(0.3 < shape && shape < 4, () -> picture.bounds().toString());
    Legibility.check(picture);
  }

  @Test
  void stopsWhenCancelled() {
    assertThrows(
        StoppedException.class,
        () -> Illustrator.draw(Sketch.pump().machine(), false, Cancellation.when(() -> true)));
  }

  @Test
  void svgIsRepeatableAndKeepsTextAsText() throws Exception {
    String title = "</title><script>a & b</script>";
    Sketch sketch = new Sketch(title).required("a", "b", "n < 3 && m > 1");
    String svg = Svg.of(draw(sketch.machine(), false));
    assertEquals(svg, Svg.of(draw(sketch.machine(), false)));
    Document document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
    assertEquals(0, document.getElementsByTagName("script").getLength());
    assertEquals(title, document.getElementsByTagName("title").item(0).getTextContent());
    assertEquals("n < 3 && m > 1", document.getElementsByTagName("text").item(0).getTextContent());
  }

  private static Picture draw(ModeMachine machine, boolean allowed) {
    return Illustrator.draw(machine, allowed, Cancellation.create());
  }

  private static long arrows(Picture picture) {
    return picture.figures().stream().filter(each -> each.kind() == Figure.Kind.ARROW).count();
  }

  private static List<Plate> plates(Picture picture) {
    return picture.figures().stream()
        .filter(each -> each.kind() == Figure.Kind.MODE)
        .map(each -> (Plate) each.outline())
        .toList();
  }

  private static List<String> texts(Picture picture) {
    return picture.shapes().filter(Text.class::isInstance).map(s -> ((Text) s).text()).toList();
  }

  @Test
  void aTransitionThatAlwaysConflictsIsDrawnAsAConflictBesideTheAllowedOne() throws IOException {
    ModeMachine machine =
        MachineFile.read(
            MachineFile.write(
                new Sketch("Valve")
                    .conflict("shut", "open", "go")
                    .allowed("shut", "open", "!go")
                    .machine()));

    Picture picture = Illustrator.draw(machine, true, Cancellation.create());

    List<Figure> arrows =
        picture.figures().stream().filter(each -> each.kind() == Figure.Kind.ARROW).toList();
    assertEquals(
        List.of("conflict.shut.open", "transition.shut.open"),
        arrows.stream().map(Figure::name).toList());
    assertEquals(
        List.of(true, false),
        arrows.stream()
            .map(
                arrow ->
                    arrow.shapes().stream()
                        .anyMatch(
                            shape ->
                                shape instanceof Shape.Line line && line.pen().ink() == Ink.BAD))
            .toList());
    assertTrue(
        arrows.get(0).tooltip().endsWith("conflict:\nLine 3: go -> X open\nLine 4: go -> X !open"));
    String svg = Svg.of(picture);
    assertTrue(svg.contains(">conflict:<") && svg.contains(">conflict<"), "label and legend");
    assertFalse(svg.contains(">required<"));
  }
}
