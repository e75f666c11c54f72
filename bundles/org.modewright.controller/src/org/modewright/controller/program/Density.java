package org.modewright.controller.program;

import java.util.HashMap;
import java.util.Map;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Scope;

/** The share of all valuations that satisfy a function. */
final class Density {
  /** What visiting a node costs, in steps of a BDD operation. */
  private static final long STEPS_FOR_A_NODE = 4;

  private Density() {}

  static double of(Bdd function) {
    Scope scope = function.owner().scope();
    Map<Bdd, Double> done = new HashMap<>();
    double density = of(function, done);
    scope.keepOnly();
    function.owner().charge(STEPS_FOR_A_NODE * done.size());
    return density;
  }

  private static double of(Bdd function, Map<Bdd, Double> done) {
    if (function.isConstant()) {
      return function.isTrue() ? 1 : 0;
    }
    Double density = done.get(function);
    if (density == null) {
      density = (of(function.branch(false), done) + of(function.branch(true), done)) / 2;
      done.put(function, density);
    }
    return density;
  }
}
