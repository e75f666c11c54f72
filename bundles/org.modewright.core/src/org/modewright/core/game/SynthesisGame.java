package org.modewright.core.game;

import com.google.common.base.Suppliers;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.modewright.core.automaton.Condition;
import org.modewright.core.automaton.Levels;
import org.modewright.core.automaton.SymbolicAutomaton;
import org.modewright.core.automaton.Translation;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.circuit.Legend;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Components;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/**
 * The exact game of a specification, given as its {@link Levels}. Each part is solved when it is
 * first asked for. Needs a deep stack.
 *
 * <p>TLSF lets the system win by making an assumption fail. A system that can do without that does.
 */
public final class SynthesisGame {
  /** A cooperative strategy is a courtesy, and may cost only so many times the solving. */
  private static final int COOPERATION_FACTOR = 4;

  private static final long COOPERATION_STEPS = 2_000_000;

  /** A game within the first layer, and the states that the system wins there. */
  private record Restriction(Bdd allowed, Bdd goal, Bdd won) {}

  private final GameGraph graph;
  private final Bdds bdds;
  private final List<Condition> levels;
  private final Layers layers;
  private final Supplier<Boolean> won = Suppliers.memoize(this::decide);
  private final Supplier<Bdd> assumed = Suppliers.memoize(this::findAssumed);
  private final Supplier<Bdd> viable;
  private final Supplier<Bdd> fault;
  private final Supplier<Bdd> released;
  private final Supplier<Restriction> withoutBreach = Suppliers.memoize(this::solveWithoutBreach);

  /** The levels' letters are the graph's; there are at least {@link Levels#COUNT} of them. */
  public SynthesisGame(GameGraph graph, List<Condition> levels, Cancellation cancellation) {
    this.graph = graph;
    this.levels = List.copyOf(levels);
    bdds = graph.bdds();
    layers = new Layers(graph, this.levels, cancellation);
    released =
        Suppliers.memoize(
            () ->
                bdds.scoped(
                        () ->
                            releasing()
                                .forAll(graph.outputs())
                                .smallestGiven(layers.domain(layers.main())))
                    .pinned());
    viable = Suppliers.memoize(() -> graph.lasting(assumed()).pinned());
    fault =
        Suppliers.memoize(
            () -> bdds.scoped(() -> graph.answerable(assumed(), viable()).not()).pinned());
  }

  /**
   * The game of a specification with Mealy timing.
   *
   * @param letters further formulas without future operators, which the graph must be able to tell
   */
  public static SynthesisGame of(
      Specification mealy, List<Formula> letters, Cancellation cancellation) {
    return of(mealy, letters, EarlierOrder.NONE, cancellation);
  }

  static SynthesisGame of(
      Specification mealy, List<Formula> letters, EarlierOrder order, Cancellation cancellation) {
    return of(
            mealy,
            letters,
            Translation.withSpacedTriggers(mealy, cancellation),
            order,
            cancellation)
        .or(() -> of(mealy, letters, new Translation(mealy, cancellation), order, cancellation))
        .orElseThrow();
  }

  private static Optional<SynthesisGame> of(
      Specification mealy,
      List<Formula> letters,
      Translation translation,
      EarlierOrder order,
      Cancellation cancellation) {
    List<Condition> levels = Levels.translate(mealy, translation);
    letters.forEach(translation::announce);
    GameGraph graph = new GameGraph(translation.finish(), order, cancellation);
    boolean exact = graph.automaton().spacings().isEmpty() || SpacedTriggers.hold(graph, levels);
    return exact ? Optional.of(new SynthesisGame(graph, levels, cancellation)) : Optional.empty();
  }

  public GameGraph graph() {
    return graph;
  }

  public List<Condition> levels() {
    return levels;
  }

  /** Whether every requirement that is broken is broken at some step. */
  public boolean isSafety() {
    return levels.size() == Levels.COUNT && levels.stream().allMatch(Condition::isSafety);
  }

  public boolean isWon() {
    return won.get();
  }

  /** Whether the system wins without ever making the check of an assumption fail. */
  public boolean isWonWithoutBreach() {
    return isWon() && graph.start().implies(withoutBreach.get().won());
  }

  /** Those of the {@link #states} that the system wins. */
  public Bdd winning() {
    return layers.won(layers.main());
  }

  /**
   * A superset of the states that a run in which no check fails may reach; its steps do not leave
   * it.
   */
  public Bdd states() {
    return layers.played(layers.main());
  }

  /** The steps at which no check fails. */
  public Bdd legal() {
    return layers.staying(layers.main());
  }

  /** The steps that fail a check, and after which the system wins. */
  public Bdd winningFailures() {
    return layers.goal(layers.main());
  }

  /**
   * The legal steps after which the system still wins, without a breach if it can from the start.
   */
  public Bdd winningSteps() {
    return legal().and(graph.into(isWonWithoutBreach() ? withoutBreach.get().won() : winning()));
  }

  /** The steps that pass the checks of the assumptions. */
  public Bdd assumed() {
    return assumed.get();
  }

  /** The states from which some run passes the checks of the assumptions for ever. */
  public Bdd viable() {
    return viable.get();
  }

  /** The situations after which the check of an assumption fails, whatever the system does. */
  public Bdd fault() {
    return fault.get();
  }

  /** The steps after which nothing more is asked of the system. */
  public Bdd releasing() {
    return bdds.scoped(
        () -> layers.leavingFor(layers.main(), layer -> layers.settled(layer, Player.SYSTEM)));
  }

  /** The strategy of whoever wins from the start. */
  public WinningStrategy strategy() {
    return strategy(isWon() ? Player.SYSTEM : Player.ENVIRONMENT, graph.start());
  }

  /** The environment's strategy for all the states that it wins, whoever wins from the start. */
  public WinningStrategy counterStrategy() {
    return strategy(Player.ENVIRONMENT, bdds.constant(false));
  }

  private WinningStrategy strategy(Player player, Bdd from) {
    GoalMemory memory = new GoalMemory(bdds);
    Extraction extraction = new Extraction(graph, memory);
    Map<Atom, Formula> failures = new LinkedHashMap<>();
    Map<Atom, Legend.Breach> breaches = new LinkedHashMap<>();
    List<WinningStrategy.Layer> found = new ArrayList<>();
    // The layers that a play can enter while something is still owed.
    Set<Integer> entered = new HashSet<>(Set.of(layers.main()));
    for (int layer = layers.main(); layer >= 0; layer--) {
      if (!entered.contains(layer)) {
        continue;
      }
      Scope scope = bdds.scope();
      Extraction.Result result =
          player == Player.SYSTEM
              ? systemMoves(extraction, layer)
              : environmentMoves(extraction, layer, from);
      Formula active = Formula.TRUE;
      if (layer < layers.main()) {
        Atom failed = Atom.named("#failed" + layer);
        Formula passes = graph.automaton().predicate(Formulas.and(levels.get(layer).checks()));
        failures.put(failed, Formulas.or(failed, Formulas.not(passes)));
        breaches.put(failed, breach(layer));
        active = failed;
      }
      found.add(
          new WinningStrategy.Layer(active, result.states().pinned(), result.moves().pinned()));
      for (int level = 0; level < layer; level++) {
        Bdd leaving =
            result.moves().implies(layers.staying(level + 1))
                ? bdds.constant(false)
                : result.moves().and(layers.failing(level));
        if (!leaving.isFalse() && !leaving.implies(graph.into(layers.settled(level, player)))) {
          entered.add(level);
        }
      }
      scope.keepOnly();
    }
    failures.putAll(memory.registers());
    return new WinningStrategy(
        player,
        failures,
        memory.longestCounter(),
        found,
        Legend.NONE.withStrategy(memory.legend(), breaches));
  }

  private static Legend.Breach breach(int level) {
    return level >= Levels.COUNT
        ? Legend.Breach.PART
        : Levels.isAssumption(level) ? Legend.Breach.ASSUMPTION : Legend.Breach.GUARANTEE;
  }

  private boolean decide() {
    Scope scope = bdds.scope();
    boolean result = graph.start().implies(layers.wonOrWithoutStart());
    scope.keepOnly();
    return result;
  }

  private Extraction.Result systemMoves(Extraction extraction, int layer) {
    Bdd all = layers.won(layer);
    if (layer < layers.main() || !isWonWithoutBreach()) {
      return new Extraction.Result(
          all,
          moves(
              extraction, layer, new Restriction(layers.staying(layer), layers.goal(layer), all)));
    }
    Restriction restriction = withoutBreach.get();
    // Where an assumption is bound to fail, it is enough to hold out until it does.
    Bdd doomed = all.andNot(viable());
    Bdd holdingOut = doomed.and(winningFailures().or(legal().and(graph.into(all))));
    return new Extraction.Result(
        restriction.won().or(doomed),
        moves(extraction, layer, restriction).and(viable()).or(holdingOut));
  }

  private Bdd moves(Extraction extraction, int layer, Restriction restriction) {
    Bdd states = restriction.won();
    Subgame whole = layers.game(layer, restriction.allowed(), restriction.goal(), states);
    Subgame game = whole.isLeaf() ? whole : whole.within(states);
    Function<Bdd, Bdd> moves =
        inGame -> extraction.system(game, states, restriction.goal(), inGame);
    if (layer < layers.main() || !canBeStarved()) {
      return moves.apply(bdds.constant(false));
    }
    return bdds.within(
            COOPERATION_STEPS + COOPERATION_FACTOR * bdds.work(), () -> moves.apply(game.allowed()))
        .orElseGet(() -> moves.apply(bdds.constant(false)));
  }

  /** Whether the environment promises an eventuality, and the outputs may bear on keeping it. */
  public boolean canBeStarved() {
    Condition promises = Condition.all(assumptions());
    if (promises.isSafety()) {
      return false;
    }
    SymbolicAutomaton automaton = graph.automaton();
    Set<Atom> eventualities = automaton.cone(promises.acceptance().predicates());
    // A check bears on the eventualities if it shares a signal with them, or with another check
    // that does.
    Set<Atom> signals =
        Set.copyOf(Sets.union(Set.copyOf(automaton.inputs()), Set.copyOf(automaton.outputs())));
    List<Set<Atom>> read = new ArrayList<>(List.of(eventualities));
    promises.checks().forEach(check -> read.add(automaton.cone(List.of(check))));
    return Components.of(read, atoms -> Sets.intersection(atoms, signals)).get(0).stream()
        .anyMatch(atoms -> !Collections.disjoint(atoms, automaton.outputs()));
  }

  private Extraction.Result environmentMoves(Extraction extraction, int layer, Bdd from) {
    Bdd needed = layer == layers.main() ? from : bdds.constant(false);
    Subgame game =
        layers.game(layer, layers.staying(layer), layers.goal(layer), layers.domain(layer));
    if (game.isLeaf()) {
      return extraction.environment(game, needed);
    }
    Extraction.Result soon = extraction.environment(game.safety(), needed);
    if (needed.intersects(soon.states())) {
      return soon;
    }
    Extraction.Result late =
        extraction.environment(game.within(game.bound().andNot(soon.states())), needed);
    return new Extraction.Result(soon.states().or(late.states()), soon.moves().or(late.moves()));
  }

  private List<Condition> assumptions() {
    return IntStream.range(0, Levels.COUNT)
        .filter(Levels::isAssumption)
        .mapToObj(levels::get)
        .toList();
  }

  private Bdd findAssumed() {
    List<Formula> checks = Condition.all(assumptions()).checks();
    return bdds.scoped(
            () ->
                graph.passing(
                    graph.domain().and(graph.remembering(graph.invariants(checks))), checks))
        .pinned();
  }

  /** The game in which a check may fail only once the environment is at fault. */
  private Restriction solveWithoutBreach() {
    Scope scope = bdds.scope();
    Bdd all = winning();
    Bdd lasting = graph.into(viable());
    Bdd allowed = legal().and(lasting);
    Bdd excused = winningFailures().or(legal().and(graph.into(all))).and(fault()).and(viable());
    // A level that continues the guarantees may fail: it is no assumption of a section.
    Bdd goal = excused.or(winningFailures().and(layers.staying(Levels.COUNT)).and(lasting));
    Bdd bound = all.and(viable());
    boolean same =
        bound.and(winningFailures().or(legal().and(graph.into(all)))).implies(goal.or(allowed));
    Bdd states = same ? bound : layers.solve(layers.main(), allowed, goal, bound, graph.start());
    Restriction restriction = new Restriction(allowed.pinned(), goal.pinned(), states.pinned());
    scope.keepOnly();
    return restriction;
  }

  /**
   * The situations after which nothing more is asked of the system, whatever it does. Exact on the
   * states of a play.
   */
  public Bdd released() {
    return released.get();
  }
}
