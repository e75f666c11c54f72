package org.modewright.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.modewright.core.task.Cancellation;
import org.modewright.machine.layout.Box;
import org.modewright.machine.layout.Layout;
import org.modewright.machine.layout.Layout.Route;
import org.modewright.machine.layout.Link;
import org.modewright.machine.layout.Point;
import org.modewright.machine.layout.Size;

class IncrementalLayoutTest {
  private static final Size NODE = new Size(120, 50);
  private static final Size LABEL = new Size(80, 20);
  private static final Box TOP = new Box(100, 100, 120, 50);
  private static final Box BOTTOM = new Box(100, 300, 120, 50);
  private static final Link DOWN = new Link(0, 1, LABEL);
  private static final Route ROUTE =
      new Route(List.of(new Point(160, 150), new Point(160, 300)), new Box(161, 215, 80, 20));
  private static final Drawing PAIR = new Drawing(Map.of(0, TOP, 1, BOTTOM), Map.of(0, ROUTE));

  @Test
  void whatFitsStaysAndABoxNeverShrinks() {
    Layout layout = layOut(PAIR, List.of(NODE, new Size(60, 30)), List.of(DOWN));

    assertEquals(List.of(TOP, BOTTOM), layout.nodes());
    assertEquals(List.of(ROUTE), layout.routes());
  }

  @Test
  void aBoxGrowsIntoFreeRoomWithoutMovingOthers() {
    Layout layout = layOut(PAIR, List.of(new Size(300, 50), NODE), List.of(DOWN));

    assertEquals(List.of(new Box(100, 100, 300, 50), BOTTOM), layout.nodes());
  }

  @Test
  void aBoxPushesAsideWhatItWouldCover() {
    Layout layout = layOut(PAIR, List.of(new Size(120, 250), NODE), List.of(DOWN));

    assertEquals(List.of(new Box(100, 100, 120, 250), new Box(100, 500, 120, 50)), layout.nodes());
    assertEquals(
        List.of(new Point(160, 350), new Point(160, 500)), layout.routes().get(0).points());
  }

  @Test
  void aLongerGuardStaysBesideItsArrow() {
    Route route =
        layOut(PAIR, List.of(NODE, NODE), List.of(new Link(0, 1, new Size(240, 36))))
            .routes()
            .get(0);

    assertEquals(ROUTE.points(), route.points());
    assertEquals(160, route.label().x(), 2);
  }

  @Test
  void aNewModeLandsNearItsNeighbourHoweverWideTheDrawingIs() {
    var wide = new Drawing(Map.of(0, TOP, 1, new Box(1500, 100, 120, 50)), Map.of());

    Box placed =
        layOut(wide, List.of(NODE, NODE, NODE), List.of(new Link(0, 2, LABEL))).nodes().get(2);

    assertTrue(placed.centre().distance(TOP.centre()) < 250, placed::toString);
  }

  @Test
  void newArrowsAvoidModesAndEachOther() {
    Box between = new Box(100, 300, 120, 50);
    var column = new Drawing(Map.of(0, TOP, 1, between, 2, new Box(100, 500, 120, 50)), Map.of());

    List<Route> routes =
        layOut(
                column,
                List.of(NODE, NODE, NODE),
                List.of(new Link(0, 2, LABEL), new Link(2, 0, LABEL)))
            .routes();

    for (int i = 0; i < 2; i++) {
      assertFalse(Routes.crosses(routes.get(i).points(), between));
      assertFalse(Routes.crosses(routes.get(i).points(), routes.get(1 - i).label()));
    }
    assertFalse(routes.get(0).label().overlaps(routes.get(1).label()));
  }

  @Test
  void modesNeverOverlapAndArrowsReachThem() {
    var random = new Random(2);
    for (int round = 0; round < 40; round++) {
      int count = 2 + random.nextInt(7);
      Map<Integer, Box> kept = new HashMap<>();
      List<Size> sizes = new ArrayList<>();
      List<Link> links = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        if (i == 0 || random.nextInt(3) > 0) {
          kept.put(
              i,
              new Box(
                  30 + 170 * (i % 3) + random.nextInt(40),
                  70 + 100 * (i / 3) + random.nextInt(40),
                  120,
                  50));
        }
        sizes.add(new Size(80 + random.nextInt(200), 40 + random.nextInt(100)));
        links.add(new Link(i, (i + 1 + random.nextInt(count - 1)) % count, LABEL));
      }

      Layout layout = layOut(new Drawing(kept, Map.of()), sizes, links);

      for (int i = 0; i < count; i++) {
        Box box = layout.nodes().get(i);
        assertTrue(box.width() >= sizes.get(i).width() && box.height() >= sizes.get(i).height());
        assertEquals(1, layout.nodes().stream().filter(box::overlaps).count(), layout::toString);
        List<Point> points = layout.routes().get(i).points();
        assertTrue(box.grown(1).contains(points.get(0)));
        assertTrue(
            layout.nodes().get(links.get(i).to()).grown(1).contains(points.get(points.size() - 1)));
      }
    }
  }

  private static Layout layOut(Drawing kept, List<Size> sizes, List<Link> links) {
    return IncrementalLayout.layOut(kept, sizes, links, new Point(20, 60), Cancellation.create());
  }
}
