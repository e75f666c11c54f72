package org.modewright.core.graph;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.game.GameGraph;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Past;

/** Recognises the triggers that are just another way to say that a mode is entered. */
final class Entering implements Function<Formula, OptionalInt> {
  private final GameGraph graph;
  private final Formula mode;
  private final Bdd legal;
  private final Bdd reachable;
  private final Map<Formula, OptionalInt> known = new HashMap<>();

  Entering(GameGraph graph, Formula mode, Bdd legal, Bdd reachable) {
    this.graph = graph;
    this.mode = mode;
    this.legal = legal;
    this.reachable = reachable;
  }

  /** 0 if the trigger holds just at the steps that enter the mode, 1 if just at those before. */
  @Override
  public OptionalInt apply(Formula trigger) {
    return known.computeIfAbsent(trigger, this::lead);
  }

  private OptionalInt lead(Formula trigger) {
    Bdd holds = graph.bdds().of(mode);
    Bdd fires = graph.of(trigger);
    Bdd taken = legal.and(reachable);
    Bdd entering = holds.andNot(graph.of(Past.earlier(1, mode)));
    if (taken.intersects(fires) && taken.andNot(graph.start()).implies(fires.iff(entering))) {
      return OptionalInt.of(0);
    }
    Bdd mayEnter = graph.into(legal.andExists(holds, graph.signals()));
    Bdd mayNot = graph.into(legal.andExists(holds.not(), graph.signals()));
    boolean leads =
        taken.intersects(fires)
            && !taken.and(fires).intersects(holds.or(mayNot))
            && !taken.andNot(fires).andNot(holds).intersects(mayEnter);
    return leads ? OptionalInt.of(1) : OptionalInt.empty();
  }
}
