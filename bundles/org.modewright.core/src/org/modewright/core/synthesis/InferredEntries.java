package org.modewright.core.synthesis;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.modewright.core.automaton.Condition;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Machine;
import org.modewright.core.bdd.Scope;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Formulas;
import org.modewright.core.phrase.Guards;
import org.modewright.core.phrase.Phrasebook;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/** Puts the entry conditions of a composed controller into the specification's own terms. */
final class InferredEntries {
  /** The BDD steps that the words for one mode may take. */
  private static final long BUDGET = 400_000;

  /** In characters: a few lines of a tooltip. */
  private static final int LONGEST_CONDITION = 240;

  private final Specification specification;
  private final GameGraph graph;
  private final Guards guards;
  private final Bdd winning;

  /** The situations that have a winning answer. */
  private final Bdd answered;

  /** The states that winning steps reach, or more. */
  private final Bdd reachable;

  /** The game is that of the specification with its declared entries, and the system wins it. */
  private InferredEntries(Specification specification, SynthesisGame game) {
    this.specification = specification;
    graph = game.graph();
    guards =
        new Guards(specification, graph, Condition.all(game.levels()).checks(), LONGEST_CONDITION);
    winning = game.winningSteps();
    answered = winning.exists(graph.outputs());
    reachable = reachable(game).pinned();
  }

  private Bdd reachable(SynthesisGame game) {
    return graph
        .machine()
        .search(winning, BUDGET / 2, graph.automaton().longestTimer())
        .orElseGet(
            () ->
                game.states().isTrue() ? graph.machine().reachableAtMost(winning) : game.states());
  }

  /**
   * When each mode without an ENTRY can be entered, unless it never can or that takes long to find
   * out.
   */
  static Map<Mode, String> of(Reduction reduction, Games games, Cancellation cancellation) {
    List<Mode> modes = reduction.original().modes();
    Supplier<InferredEntries> entries =
        Suppliers.memoize(
            () -> {
              SynthesisGame game = games.withEntries();
              return game.graph()
                  .bdds()
                  .keepingOrder(() -> new InferredEntries(reduction.reduced(), game));
            });
    Map<Mode, String> texts = new HashMap<>();
    for (int index = 0; index < modes.size(); index++) {
      cancellation.check();
      Mode mode = modes.get(index);
      if (mode.entry().isEmpty()) {
        entries.get().text(index).ifPresent(text -> texts.put(mode, text));
      }
    }
    return texts;
  }

  private Optional<String> text(int index) {
    Scope scope = graph.bdds().scope();
    List<String> ways =
        graph
            .bdds()
            .within(BUDGET, () -> graph.bdds().keepingOrder(() -> ways(index)))
            .orElse(List.of());
    scope.keepOnly();
    return ways.isEmpty() ? Optional.empty() : Optional.of(String.join(", or ", ways));
  }

  private List<String> ways(int index) {
    Bdd holds = graph.holding(specification.modes().get(index), specification.info().timing());
    Bdd entry = winning.andExists(holds, graph.outputs());
    List<String> ways = new ArrayList<>();
    // At the start there is no step before, so the first inputs are worded as a step by themselves.
    Bdd first = entry.given(graph.start());
    Bdd firstCare = answered.given(graph.start());
    if (first.intersects(firstCare)) {
      ways.add(
          firstCare.implies(first)
              ? "at the start"
              : "at the start if "
                  + new Phrasebook(specification).condition(first, firstCare, Formulas::literal));
    }
    Machine machine = graph.machine();
    Bdd care = machine.afterAtMost(reachable, winning.andNot(holds)).and(answered);
    if (care.implies(entry) && !care.isFalse()) {
      ways.add("after any step of another mode");
    } else if (care.intersects(entry)) {
      String guard = guards.of(entry, care, Optional.empty(), unused -> OptionalInt.empty());
      String joint = "after a step of another mode" + qualified(guard);
      ways.add(Guards.isVague(guard) ? bySource(index, entry).orElse(joint) : joint);
    }
    return ways;
  }

  /** A condition for each mode that can hand over, which may be short where a joint one is not. */
  private Optional<String> bySource(int index, Bdd entry) {
    List<String> parts = new ArrayList<>();
    for (Mode source : specification.modes()) {
      if (source.equals(specification.modes().get(index))) {
        continue;
      }
      Bdd steps = winning.and(graph.holding(source, specification.info().timing()));
      Bdd care = graph.machine().afterAtMost(reachable, steps).and(answered);
      if (care.intersects(entry)) {
        String guard =
            care.implies(entry)
                ? ""
                : guards.of(entry, care, Optional.empty(), unused -> OptionalInt.empty());
        parts.add(
            "after a step of mode " + source.name() + (guard.isEmpty() ? "" : qualified(guard)));
        if (Guards.isVague(guard) || String.join("", parts).length() > LONGEST_CONDITION) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(String.join(", or ", parts));
  }

  private static String qualified(String guard) {
    return (Guards.isVague(guard) ? ", " : " with ") + guard;
  }
}
