package org.modewright.core.synthesis;

import java.util.List;
import java.util.function.Consumer;
import org.modewright.core.automaton.SymbolicAutomaton;
import org.modewright.core.game.ControllerDesign;
import org.modewright.core.game.Preference;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Atom;
import org.modewright.core.solve.Solution;
import org.modewright.core.solve.Solver;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;

/** Solves any specification in this process, as a game on BDDs. */
public record EmbeddedSolver() implements Solver {
  public static final String NAME = "embedded";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean takesFullLtl() {
    return true;
  }

  @Override
  public boolean takesPast() {
    return true;
  }

  @Override
  public Solution solve(
      Specification specification, Cancellation cancellation, Consumer<String> log) {
    return solve(specification, List.of(), cancellation, log);
  }

  /** The order is not needed, since the BDDs reorder themselves. */
  @Override
  public Solution solve(
      Specification specification,
      List<Atom> order,
      Cancellation cancellation,
      Consumer<String> log) {
    return DeepStack.call(
        () -> {
          ControllerDesign design =
              new ControllerDesign(specification.withModes(List.of()), Preference.SMALL);
          SynthesisGame game = design.game(cancellation);
          log.accept(describe(game));
          return game.isWon()
              ? new Solution.Realizable(design.whole(game).circuit())
              : new Solution.Unrealizable();
        });
  }

  static String describe(SynthesisGame game) {
    SymbolicAutomaton automaton = game.graph().automaton();
    return "Solved in this process, as a game with "
        + automaton.inputs().size()
        + " inputs, "
        + automaton.outputs().size()
        + " outputs and "
        + automaton.registers().size()
        + " bits of state.\n";
  }
}
