package org.modewright.core.game;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.modewright.core.automaton.Eventuality;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.HintedCircuit;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Past;
import org.modewright.core.logic.Substitution;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;

/**
 * Chooses among the winning moves of a specification's game, and makes the controller's circuit.
 *
 * @param specification with its own timing; the game is that of its Mealy form
 */
public record ControllerDesign(Specification specification, Preference preference) {
  /** The work that trying other circuits may take, besides as much as all before it took. */
  private static final long ALTERNATIVES_BUDGET = 5_000_000;

  /**
   * A union of the modes' conditions that takes more work than this is made among the moves
   * instead.
   */
  private static final long UNION_BUDGET = 100_000;

  /**
   * A controller, and the way to the smallest that its game offers.
   *
   * @param smallest works on the game's BDDs, so only the thread that has those may call it
   */
  public record Draft(HintedCircuit circuit, Supplier<HintedCircuit> smallest) {
    /** For a controller that came from elsewhere. */
    public static Draft of(Circuit controller) {
      HintedCircuit circuit = new HintedCircuit(controller);
      return new Draft(circuit, () -> circuit);
    }
  }

  /** The game, on a graph that can tell all that the choices depend on. Needs a deep stack. */
  public SynthesisGame game(Cancellation cancellation) {
    List<Formula> letters = new ArrayList<>();
    specification.modes().forEach(mode -> letters.add(wasIn(mode)));
    if (preference == Preference.QUIET) {
      valued().forEach(signal -> letters.add(unchanged(signal)));
    }
    letters.addAll(CalculatedOutputs.of(specification).values());
    return SynthesisGame.of(specification.retimed(Timing.MEALY), letters, cancellation);
  }

  /** One controller for all modes. The system must win the {@link #game}. */
  public HintedCircuit whole(SynthesisGame game) {
    return draftWhole(game).smallest().get();
  }

  /** The same, before any search for a smaller one. */
  public Draft draftWhole(SynthesisGame game) {
    // An output that is calculated from the step before needs another answer at the first.
    Formula started = game.graph().automaton().started();
    boolean delayed =
        CalculatedOutputs.of(specification).values().stream().anyMatch(Formula::hasPast);
    return draft(
        game,
        strategy(game, preference == Preference.QUIET),
        delayed ? List.of(started, Formulas.not(started)) : List.of(Formula.TRUE),
        ControllerDesign::inTurn);
  }

  /**
   * A controller for each mode, and one for the first step, composed. Each answers the step after
   * one in its mode, and hands over by making another mode's WHEN true.
   */
  public HintedCircuit byModes(SynthesisGame game) {
    return draftByModes(game, new ModeControllers(), 1).smallest().get();
  }

  /** The same, before any search for a smaller one, with so many modes at once. */
  public Draft draftByModes(SynthesisGame game, ModeControllers controllers, int threads) {
    GameGraph graph = game.graph();
    List<Formula> cases = new ArrayList<>();
    // Modes exclude one another only while the invariants hold, so the first that fits takes the
    // step.
    Formula untaken = Formula.TRUE;
    for (Mode mode : specification.modes()) {
      Formula was = graph.automaton().predicate(wasIn(mode));
      cases.add(Formulas.and(untaken, was));
      untaken = Formulas.and(untaken, Formulas.not(was));
    }
    cases.add(untaken);
    return draft(game, strategy(game, true), cases, modes -> controllers.of(modes, threads));
  }

  private static List<Determinisation.Result> inTurn(List<Determinisation> cases) {
    return cases.stream().map(Determinisation::run).toList();
  }

  private Draft draft(
      SynthesisGame game,
      WinningStrategy strategy,
      List<Formula> cases,
      Function<List<Determinisation>, List<Determinisation.Result>> running) {
    StrategyCircuit.Result first =
        StrategyCircuit.of(
            game.graph(),
            strategy,
            preference,
            cases,
            CalculatedOutputs.of(specification),
            running);
    return new Draft(
        first.circuit(),
        preference == Preference.QUIET
            ? first::circuit
            : () -> smallest(game, strategy, first, cases.size() > 1));
  }

  private HintedCircuit smallest(
      SynthesisGame game, WinningStrategy strategy, StrategyCircuit.Result first, boolean byModes) {
    GameGraph graph = game.graph();
    List<HintedCircuit> candidates = new ArrayList<>(List.of(first.circuit()));
    List<Formula> asOne = List.of(Formula.TRUE);
    graph
        .bdds()
        .within(
            ALTERNATIVES_BUDGET + graph.bdds().work(),
            () -> {
              // Where the modes decide much alike, sharing their logic saves more than telling them
              // apart.
              StrategyCircuit.Result shared =
                  byModes
                      ? StrategyCircuit.of(
                          graph, strategy, preference, asOne, Map.of(), ControllerDesign::inTurn)
                      : first;
              candidates.add(shared.circuit());
              WinningStrategy visited = VisitedStates.of(game, strategy, shared.choice());
              return candidates.add(
                  StrategyCircuit.of(
                          graph, visited, preference, asOne, Map.of(), ControllerDesign::inTurn)
                      .circuit());
            });
    return Collections.min(candidates, Comparator.comparingInt(each -> each.circuit().size()));
  }

  private WinningStrategy strategy(SynthesisGame game, boolean staying) {
    GameGraph graph = game.graph();
    WinningStrategy strategy = game.strategy();

    Scope scope = graph.bdds().scope();
    Bdd moves = strategy.main().moves().andNot(game.released());
    if (preference == Preference.QUIET) {
      moves = scope.keep(OutOfTurn.preferred(graph, moves, strategy.turns()));
      for (Eventuality eventuality : graph.automaton().eventualities()) {
        Bdd pending = graph.of(eventuality.pending());
        Bdd event = graph.of(eventuality.event());
        // Only waiting gives way: a move that leaves nothing pending is as good as one that meets
        // it.
        Bdd meetable = moves.andExists(pending.and(event), graph.outputs());
        moves = scope.keep(moves.andNot(meetable.and(pending.andNot(event))));
      }
    }
    if (staying) {
      Timing timing = specification.info().timing();
      List<Bdd> stays =
          specification.modes().stream()
              .map(mode -> graph.of(wasIn(mode)).and(graph.holding(mode, timing)))
              .toList();
      // On steps that break the invariants many modes can hold at once, and their union may be
      // huge.
      Bdds bdds = graph.bdds();
      Bdd all = moves;
      Bdd stay =
          bdds.within(UNION_BUDGET, () -> bdds.keepingOrder(() -> bdds.or(stays)))
              .orElseGet(() -> bdds.or(Lists.transform(stays, all::and)));
      moves = scope.keep(graph.preferring(moves, stay));
    }
    if (preference == Preference.QUIET) {
      for (Signal signal : valued()) {
        moves = scope.keep(graph.preferring(moves, graph.of(unchanged(signal))));
      }
    }
    return strategy.narrowed(moves);
  }

  /**
   * The previous step was in the mode. In the game of a Moore specification its inputs arrive only
   * now.
   */
  private Formula wasIn(Mode mode) {
    if (specification.info().timing() == Timing.MEALY) {
      return Past.earlier(1, mode.predicate());
    }
    Set<Atom> outputs = Set.copyOf(specification.outputAtoms());
    Substitution late =
        new Substitution(atom -> outputs.contains(atom) ? Past.earlier(1, atom) : atom);
    return Formulas.and(Past.STARTED, late.apply(mode.predicate()));
  }

  /** The outputs that have values, and are not just on or off. */
  private List<Signal> valued() {
    Set<Atom> calculated = CalculatedOutputs.of(specification).keySet();
    return specification.outputs().stream()
        .filter(signal -> !(signal instanceof Signal.Bit || signal instanceof Signal.Bus))
        .filter(signal -> !calculated.containsAll(signal.atoms()))
        .toList();
  }

  private static Formula unchanged(Signal signal) {
    return Formulas.and(
        signal.atoms().stream().map(bit -> Formulas.iff(bit, Past.earlier(1, bit))).toList());
  }
}
