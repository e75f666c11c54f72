package org.modewright.core.game;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.modewright.core.automaton.Eventuality;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.HintedCircuit;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Parts;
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
    return game(EarlierOrder.NONE, cancellation);
  }

  /** The same, with the variables in that order. */
  public SynthesisGame game(EarlierOrder order, Cancellation cancellation) {
    List<Formula> letters = new ArrayList<>();
    specification.modes().forEach(mode -> letters.add(wasIn(mode)));
    if (preference == Preference.QUIET) {
      valued().forEach(signal -> letters.add(unchanged(signal)));
    }
    letters.addAll(CalculatedOutputs.of(specification).values());
    return SynthesisGame.of(specification.retimed(Timing.MEALY), letters, order, cancellation);
  }

  /** One controller for all modes. The system must win the {@link #game}. */
  public HintedCircuit whole(SynthesisGame game) {
    return draftWhole(game).smallest().get();
  }

  /** The same, before any search for a smaller one. */
  public Draft draftWhole(SynthesisGame game) {
    WinningStrategy strategy = strategy(game);
    KnownOutputs known = known(game);
    List<Bdd> preferred =
        preference == Preference.QUIET
            ? preferred(game.graph(), staying(game.graph(), strategy))
            : List.of();
    // An output that follows from the step before needs another answer at the first.
    Formula started = game.graph().automaton().started();
    boolean delayed =
        Parts.atoms(
                ImmutableList.copyOf(
                    Iterables.concat(known.calculated().values(), known.settled().values())))
            .stream()
            .anyMatch(game.graph().machine().state()::contains);
    List<StrategyCase> cases =
        (delayed ? Stream.of(started, Formulas.not(started)) : Stream.of(Formula.TRUE))
            .map(when -> new StrategyCase(when, preferred))
            .toList();
    return draft(
        game, strategy, cases, known, CaseDecisions.Runner.IN_TURN, () -> StrategyCase.ALWAYS);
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
    WinningStrategy strategy = strategy(game);
    controllers.rememberOrder(specification, EarlierOrder.of(graph));
    List<StrategyCase> cases = new ArrayList<>();
    // Modes exclude one another only while the invariants hold, so the first that fits takes the
    // step.
    Formula untaken = Formula.TRUE;
    for (Mode mode : specification.modes()) {
      Formula was = graph.automaton().predicate(wasIn(mode));
      Bdd stay = graph.holding(mode, specification.info().timing());
      cases.add(new StrategyCase(Formulas.and(untaken, was), preferred(graph, stay)));
      untaken = Formulas.and(untaken, Formulas.not(was));
    }
    cases.add(new StrategyCase(untaken, preferred(graph, graph.bdds().constant(true))));
    return draft(
        game,
        strategy,
        cases,
        known(game),
        modes -> controllers.of(modes, threads),
        () -> new StrategyCase(Formula.TRUE, List.of(staying(graph, strategy))));
  }

  /**
   * Makes the first circuit.
   *
   * @param asOne a single case for all situations, for the search for a smaller circuit
   */
  private Draft draft(
      SynthesisGame game,
      WinningStrategy strategy,
      List<StrategyCase> cases,
      KnownOutputs known,
      CaseDecisions.Runner runner,
      Supplier<StrategyCase> asOne) {
    StrategyCircuit.Result first =
        StrategyCircuit.of(game.graph(), strategy, preference, cases, known, runner);
    return new Draft(
        first.circuit(),
        preference == Preference.QUIET
            ? first::circuit
            : () -> smallest(game, strategy, first, cases.size() > 1, asOne));
  }

  private HintedCircuit smallest(
      SynthesisGame game,
      WinningStrategy strategy,
      StrategyCircuit.Result first,
      boolean inCases,
      Supplier<StrategyCase> asOne) {
    GameGraph graph = game.graph();
    List<HintedCircuit> candidates = new ArrayList<>(List.of(first.circuit()));
    graph
        .bdds()
        .within(
            ALTERNATIVES_BUDGET + graph.bdds().work(),
            () -> {
              List<StrategyCase> single = List.of(asOne.get());
              Function<WinningStrategy, StrategyCircuit.Result> circuit =
                  moves ->
                      StrategyCircuit.of(
                          graph,
                          moves,
                          preference,
                          single,
                          KnownOutputs.NONE,
                          CaseDecisions.Runner.IN_TURN);
              // Where the modes decide much alike, sharing their logic saves more than telling them
              // apart.
              StrategyCircuit.Result shared = inCases ? circuit.apply(strategy) : first;
              candidates.add(shared.circuit());
              return candidates.add(
                  circuit.apply(VisitedStates.of(game, strategy, shared.choice())).circuit());
            });
    return Collections.min(candidates, Comparator.comparingInt(each -> each.circuit().size()));
  }

  private KnownOutputs known(SynthesisGame game) {
    return KnownOutputs.of(game, CalculatedOutputs.of(specification), preference);
  }

  /** The winning moves; for a quiet controller, those that let nothing wait without need. */
  private WinningStrategy strategy(SynthesisGame game) {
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
    return strategy.narrowed(moves);
  }

  /** Staying in the mode counts first, and then for a quiet controller keeping each value. */
  private List<Bdd> preferred(GameGraph graph, Bdd stay) {
    List<Bdd> preferred = new ArrayList<>(List.of(stay));
    if (preference == Preference.QUIET) {
      valued().forEach(signal -> preferred.add(graph.of(unchanged(signal))));
    }
    return preferred;
  }

  /** Steps; of the moves, they are those that stay in their mode. */
  private Bdd staying(GameGraph graph, WinningStrategy strategy) {
    Timing timing = specification.info().timing();
    List<Bdd> stays =
        specification.modes().stream()
            .map(mode -> graph.of(wasIn(mode)).and(graph.holding(mode, timing)))
            .toList();
    // On steps that break the invariants many modes can hold at once, and their union may be huge.
    Bdds bdds = graph.bdds();
    return bdds.within(UNION_BUDGET, () -> bdds.keepingOrder(() -> bdds.or(stays)))
        .orElseGet(() -> bdds.or(Lists.transform(stays, strategy.main().moves()::and)));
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
