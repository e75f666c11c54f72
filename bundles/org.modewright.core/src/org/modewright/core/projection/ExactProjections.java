package org.modewright.core.projection;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.modewright.core.automaton.Acceptance;
import org.modewright.core.automaton.Condition;
import org.modewright.core.automaton.Levels;
import org.modewright.core.automaton.SymbolicAutomaton;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Cover;
import org.modewright.core.bdd.Variables;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.game.WinningStrategy;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Substitution;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Timing;

/**
 * A problem for each mode with its exact entry condition, for where the {@link Projections} leave
 * out too much. It is stated on the registers of the whole game, so it is for solvers, not people.
 *
 * <p>Steps are divided among the modes as in a projection. A mode may assume that the step which
 * enters it leads into the winning region, and must hand over by such a step. With liveness that
 * step must also be one of a winning strategy, whose memory is carried along: else modes that
 * forget whose turn it is would pass an eventuality back and forth.
 */
public final class ExactProjections {
  /** No solver that reads formulas as text gets anywhere with a longer one. */
  private static final long LONGEST = 200_000;

  private final Reduction reduction;
  private final SynthesisGame game;
  private final GameGraph graph;
  private final SymbolicAutomaton automaton;
  private final ProjectionNames vocabulary;
  private final Substitution atStart;

  /** Reads a predicate on a step's registers and signals from the step before. */
  private final Substitution stepAhead;

  private final Supplier<WinningStrategy> strategy;

  /** The steps by which a mode may be entered. */
  private final Bdd winning;

  /** The steps after which the fallback wins, since an assumption has failed or is bound to. */
  private final Bdd excused;

  /** The states that a run in which no check fails may reach, or more. */
  private final Bdd states;

  private final Formula checks;

  /** The excused steps as a formula. */
  private final Formula excuse;

  /** The checks that read no register. */
  private final Formula invariants;

  private ExactProjections(Reduction reduction, SynthesisGame game) {
    this.reduction = reduction;
    this.game = game;
    graph = game.graph();
    strategy = Suppliers.memoize(game::strategy);
    automaton =
        game.isSafety()
            ? graph.automaton()
            : graph.automaton().withRegisters(strategy.get().memory());
    vocabulary = new ProjectionNames(reduction);
    Map<Atom, Formula> registers = automaton.registers();
    atStart = new Substitution(atom -> registers.containsKey(atom) ? Formula.FALSE : atom);
    stepAhead =
        new Substitution(
            atom -> registers.containsKey(atom) ? registers.get(atom) : Formulas.next(atom));
    checks = passing(game.levels());
    winning =
        game.isSafety()
            ? game.winningSteps()
            : game.winningSteps().and(strategy.get().main().moves());
    states = graph.machine().reachableAtMost(game.legal());
    Bdd failures = game.winningFailures();
    if (game.isWonWithoutBreach()) {
      Bdd holdingOut = game.legal().and(graph.into(game.winning()));
      Bdd beyondSections = graph.bdds().of(passing(game.levels().subList(0, Levels.COUNT)));
      excused = failures.or(holdingOut).and(game.fault()).or(failures.and(beyondSections));
    } else {
      excused = failures;
    }
    // The rules themselves are far shorter than a formula that is made from their BDD.
    Formula assumed =
        passing(
            IntStream.range(0, Levels.COUNT)
                .filter(Levels::isAssumption)
                .mapToObj(game.levels()::get)
                .toList());
    Bdd kept = graph.bdds().of(assumed);
    excuse =
        Formulas.ifThenElse(
            assumed,
            Cover.formula(excused, states.and(kept)),
            Cover.formula(excused, states.andNot(kept)));
    invariants =
        Formulas.and(
            Condition.all(game.levels()).checks().stream()
                .map(automaton::predicate)
                .filter(check -> Collections.disjoint(registers.keySet(), Parts.atoms(check)))
                .toList());
  }

  /**
   * Empty if the problems are too long. Needs a deep stack.
   *
   * @param game of the reduced specification with its declared entries; the system must win it
   */
  public static Optional<ModeProblems> of(Reduction reduction, SynthesisGame game) {
    return new ExactProjections(reduction, game).problems();
  }

  private Optional<ModeProblems> problems() {
    List<Projection> needed = new ArrayList<>();
    List<Formula> earlier = new ArrayList<>();
    List<Mode> modes = reduction.reduced().modes();
    for (int index = 0; index < modes.size(); index++) {
      // The modes of a Moore specification need not divide the steps of its Mealy form.
      boolean last = index == modes.size() - 1;
      Formula predicate = modes.get(index).predicate();
      Formula when =
          reduction.reduced().info().timing() == Timing.MEALY
              ? predicate
              : Formulas.and(last ? Formula.TRUE : predicate, Formulas.noneOf(earlier));
      earlier.add(predicate);
      // Some mode must take the first step, even if that already breaks an assumption.
      if (winning.intersects(graph.bdds().of(when)) || (last && needed.isEmpty())) {
        needed.add(project(reduction.original().modes().get(index), when, needed.isEmpty()));
      }
    }
    if (needed.stream().anyMatch(each -> each.specification().length() > LONGEST)) {
      return Optional.empty();
    }
    return Optional.of(new ModeProblems(needed, needed, needed.get(0), automaton, fallback()));
  }

  private Projection project(Mode mode, Formula when, boolean first) {
    ProjectionDraft draft = new ProjectionDraft(reduction);
    Atom active = draft.output(vocabulary.shared("in_mode"), "the mode takes the next step too");
    Bdd holds = graph.bdds().of(when);

    Formula stays =
        Formulas.and(when, checks, Cover.formula(excused.not(), game.legal().and(holds)));
    Formula handsOver =
        Formulas.and(
            Formulas.not(when),
            checks,
            Cover.formula(winning, states.and(game.legal()).andNot(holds)));
    Formula leaves = Formulas.or(handsOver, excuse);

    Formula step = Formulas.ifThenElse(active, Formulas.and(stays, lasting(holds)), leaves);
    Formula later =
        Formulas.and(
            Formulas.implies(active, stepAhead.apply(step)),
            Formulas.implies(Formulas.next(active), active));
    Formula goal = Formulas.or(Formulas.eventually(Formulas.not(active)), acceptance());
    Bdd entering = winning.and(holds).and(states);
    Set<Atom> read = cone(Parts.atoms(List.of(later, goal)));
    Variables unread =
        graph
            .bdds()
            .variables(
                automaton.registers().keySet().stream()
                    .filter(register -> !read.contains(register) && graph.bdds().has(register))
                    .toList());
    Formula known = Formulas.and(when, invariants);
    Formula entry =
        Formulas.and(known, Cover.formula(entering.exists(unread), graph.bdds().of(known)));
    Formula starting =
        first
            ? draft.input(
                vocabulary.shared("starting"),
                Formulas.not(automaton.started()),
                "the run starts here")
            : Formula.FALSE;
    Map<Atom, Atom> names = new HashMap<>();
    List<Atom> registers = automaton.registers().keySet().stream().filter(read::contains).toList();
    for (Atom register : registers) {
      names.put(
          register,
          draft.input(
              vocabulary.shared("memory_" + register.name().substring(1)),
              register,
              "a register of the whole game"));
    }
    Substitution naming = Substitution.of(names);
    for (Atom register : registers) {
      Formula law = Formulas.iff(Formulas.next(register), automaton.registers().get(register));
      draft.addAlways(Section.INITIALLY, naming.apply(law), "");
      draft.add(
          Section.INITIALLY, naming.apply(Formulas.implies(starting, Formulas.not(register))), "");
    }
    Map<Atom, Atom> atEntry = new HashMap<>(names);
    List<Formula> dictated = new ArrayList<>(List.of(active));
    for (Atom output : automaton.outputs()) {
      Atom input =
          draft.input(
              vocabulary.shared("entry_" + output.flatName()), output, "chosen by the mode before");
      atEntry.put(output, input);
      dictated.add(Formulas.iff(output, input));
    }
    draft.add(
        Section.INITIALLY,
        Formulas.or(starting, Substitution.of(atEntry).apply(entry)),
        "The entry condition");
    draft.add(
        Section.PRESET,
        Formulas.ifThenElse(starting, atStart.apply(step), Formulas.and(dictated)),
        "The first step");
    draft.addAlways(Section.ASSERT, naming.apply(later), "Each later step");
    draft.add(
        Section.GUARANTEE,
        acceptance().isTrue() ? Formula.TRUE : naming.apply(goal),
        "In the limit");
    return draft.finish(mode, when, List.of(), false, List.of());
  }

  /** Keeps a mode from steps after which the system could win only by breaking an assumption. */
  private Formula lasting(Bdd holds) {
    return game.isWonWithoutBreach()
        ? Cover.formula(graph.into(game.viable()), game.legal().and(holds))
        : Formula.TRUE;
  }

  /** The condition of a run in which no check fails. */
  private Formula acceptance() {
    Acceptance inner = Acceptance.constant(false);
    for (Condition level : Lists.reverse(game.levels())) {
      inner = Acceptance.all(List.of(level.acceptance(), inner.negated()));
    }
    return inner
        .negated()
        .over(
            letter ->
                Formulas.globally(
                    Formulas.eventually(stepAhead.apply(automaton.predicate(letter)))));
  }

  /** The atoms, and the registers on which they depend. */
  private Set<Atom> cone(Set<Atom> atoms) {
    Deque<Atom> open = new ArrayDeque<>(atoms);
    Set<Atom> cone = new HashSet<>();
    while (!open.isEmpty()) {
      Atom atom = open.pop();
      if (cone.add(atom) && automaton.registers().containsKey(atom)) {
        open.addAll(Parts.atoms(automaton.registers().get(atom)));
      }
    }
    return cone;
  }

  private Formula passing(List<Condition> levels) {
    return automaton.predicate(Formulas.and(Condition.all(levels).checks()));
  }

  /** Empty if nothing is owed after an excused step. */
  private Optional<ModeProblems.Fallback> fallback() {
    if (excused.implies(game.releasing())) {
      return Optional.empty();
    }
    WinningStrategy winner = strategy.get();
    Atom active = Atom.named("#excused");
    Map<Atom, Formula> registers = new LinkedHashMap<>(winner.memory());
    registers.put(active, Formulas.or(active, excuse));
    Map<Atom, Formula> outputs = new HashMap<>();
    for (WinningStrategy.Layer layer : winner.layers()) {
      // While no check has failed, the fallback has only to hold out until one does.
      Bdd moves = layer.equals(winner.main()) ? layer.moves().andNot(game.viable()) : layer.moves();
      for (Atom output : automaton.outputs()) {
        Bdd on = graph.bdds().of(output);
        Bdd needsOn = moves.andExists(on.not(), graph.outputs()).not();
        Bdd value = needsOn.smallestGiven(moves.exists(graph.outputs()));
        moves = moves.and(on.iff(value));
        outputs.put(
            output,
            Formulas.ifThenElse(
                layer.active(), value.toFormula(), outputs.getOrDefault(output, Formula.FALSE)));
      }
    }
    return Optional.of(new ModeProblems.Fallback(registers, active, outputs));
  }
}
