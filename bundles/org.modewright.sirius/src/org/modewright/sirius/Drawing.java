package org.modewright.sirius;

import java.util.Map;
import org.modewright.machine.layout.Box;
import org.modewright.machine.layout.Layout.Route;

/**
 * The part of a diagram that has its place already.
 *
 * @param nodes by their indices in the graph
 * @param routes by the indices of their links; a label has the size that it was placed with
 */
record Drawing(Map<Integer, Box> nodes, Map<Integer, Route> routes) {
  Drawing {
    nodes = Map.copyOf(nodes);
    routes = Map.copyOf(routes);
  }
}
