package org.modewright.core.lint;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Machine;
import org.modewright.core.bdd.Variables;
import org.modewright.core.game.GameGraph;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Past;
import org.modewright.core.phrase.Phrasebook;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.CapacityException;

/**
 * Finds the modes that a controller may leave where it could as well stay, and for each the
 * condition of a rule that makes it stay. Such a rule keeps a realizable specification realizable.
 * The search is optional work: where it would take long, it finds nothing.
 */
public final class UnaskedExits {

  /** The search runs while the user types, and no budget covers the translation of the formulas. */
  private static final long LONGEST_SPECIFICATION = 20_000;

  /** In steps of BDD operations: a fraction of a second. */
  private static final long BUDGET = 1_000_000;

  /**
   * An exit is reported only if a run reaches it within so many steps. Counting through a long
   * timer would take the whole budget.
   */
  private static final int DEPTH = 64;

  /**
   * A mode that can be left unasked. Both conditions speak of a step in the mode.
   *
   * @param when where that is so
   * @param stay where a rule should ask the system to stay
   */
  public record Exit(Mode mode, String when, String stay) {}

  private final Specification specification;
  private final Cancellation cancellation;
  private final GameGraph graph;
  private final Bdds bdds;

  /** What the registers that hold a last value, and the inputs, are at the step before. */
  private final Map<Atom, Formula> stepBack = new LinkedHashMap<>();

  private final Variables history;
  private final Supplier<Phrasebook> phrasebook;
  private Encoded encoded;

  private UnaskedExits(Specification specification, List<Mode> modes, Cancellation cancellation) {
    this.specification = specification;
    this.cancellation = cancellation;
    encoded =
        Encoded.of(specification, modes.stream().map(UnaskedExits::wasIn).toList(), cancellation);
    graph = encoded.graph();
    bdds = graph.bdds();
    phrasebook = Suppliers.memoize(() -> new Phrasebook(specification));
    // The inputs of a retimed Moore specification are those of the step before already.
    boolean moore = specification.info().timing() == Timing.MOORE;
    Set<Atom> signals = Set.copyOf(moore ? specification.outputAtoms() : specification.atoms());
    Map<Atom, Formula> registers = graph.automaton().registers();
    stepBack.putAll(
        Maps.filterValues(
            registers, next -> !next.isConstant() && signals.containsAll(Parts.atoms(next))));
    history = bdds.variables(Sets.difference(registers.keySet(), stepBack.keySet()));
    specification
        .inputAtoms()
        .forEach(input -> stepBack.put(input, moore ? input : Machine.primed(input)));
  }

  /** The modes must be legal. Those that inputs select are not the system's to leave. */
  public static List<Exit> of(Specification specification, Cancellation cancellation) {
    Offsets inputs = new Offsets(specification.inputAtoms());
    List<Mode> modes =
        specification.modes().stream()
            .filter(mode -> mode.predicate().isPredicate() && !inputs.areIn(mode.predicate()))
            .toList();
    if (modes.size() < 2 || specification.length() > LONGEST_SPECIFICATION) {
      return List.of();
    }
    try {
      UnaskedExits search = new UnaskedExits(specification, modes, cancellation);
      return search.bdds.within(BUDGET, () -> search.exits(modes)).orElse(List.of());
    } catch (CapacityException e) {
      return List.of();
    }
  }

  private List<Exit> exits(List<Mode> modes) {
    SynthesisGame game = encoded.game(cancellation);
    if (modes.stream().allMatch(mode -> choice(mode, game.legal()).isFalse())) {
      return List.of();
    }
    Bdd steps = game.isWon() ? game.winningSteps() : game.legal();
    bdds.addOnTop(specification.inputAtoms().stream().map(Machine::primed).toList());
    Bdd reached = graph.start();
    Bdd frontier = reached;
    for (int depth = 0; depth < DEPTH && !frontier.isFalse(); depth++) {
      frontier = graph.machine().after(frontier, steps).andNot(reached);
      reached = reached.or(frontier);
    }
    Bdd reachable = frontier.isFalse() ? reached : graph.machine().reachableAtMost(steps);
    Bdd situations = reachable.and(game.assumed().exists(graph.outputs()));
    List<Exit> exits = new ArrayList<>();
    for (Mode mode : modes) {
      Bdd care = situations.and(graph.of(wasIn(mode)));
      // A rule cannot tell histories apart, so it applies only where none of them forbids staying.
      Bdd leaving = care.andNot(staying(mode, steps)).exists(history);
      Bdd open = care.and(choice(mode, steps)).andNot(leaving);
      if (open.intersects(reached) && mayStay(mode, leaving, game)) {
        Bdd shown = open.exists(history);
        String when = phrase(shown, care.exists(history).andNot(shown));
        String stay = phrase(shown, leaving);
        // Nobody could act on a condition that is too long to be put in words.
        if (Stream.of(when, stay).noneMatch(Phrasebook::isVague)) {
          exits.add(new Exit(mode, when, stay));
        }
      }
    }
    return exits;
  }

  private Bdd staying(Mode mode, Bdd steps) {
    return steps.andExists(bdds.of(mode.predicate()), graph.outputs());
  }

  /** The situations after a step in the mode in which the system may both stay and leave. */
  private Bdd choice(Mode mode, Bdd steps) {
    Bdd after = steps.and(graph.of(wasIn(mode)));
    return staying(mode, after)
        .and(after.andExists(bdds.of(mode.predicate()).not(), graph.outputs()));
  }

  /** Whether no eventuality needs the exit. If so, the rule counts for the later modes. */
  private boolean mayStay(Mode mode, Bdd leaving, SynthesisGame game) {
    if (game.isSafety() || !game.isWon()) {
      return true;
    }
    Formula rule =
        Formulas.implies(wasIn(mode), Formulas.or(leaving.toFormula(), mode.predicate()));
    Encoded stricter = encoded.demanding(rule);
    boolean won = stricter.game(cancellation).isWon();
    encoded = won ? stricter : encoded;
    return won;
  }

  /** A condition that holds in the one set of situations and not in the other. */
  private String phrase(Bdd yes, Bdd no) {
    Bdd without = no.exists(graph.inputs());
    boolean needsInputs = yes.intersects(without);
    Bdd on = stepBack(needsInputs ? yes : yes.exists(graph.inputs()));
    Bdd off = stepBack(needsInputs ? no : without);
    Bdd care = on.or(off);
    String plain = phrasebook.get().condition(on, care, Formulas::literal);
    if (!plain.contains(" || ")) {
      return plain;
    }
    // Take out what all alternatives share: "!a && (!b || !c)" for "(!a && !b) || (!a && !c)".
    Bdd shared = bdds.cube(on.forced());
    String rest = phrasebook.get().condition(on, care.and(shared), Formulas::literal);
    String factored =
        phrasebook.get().condition(shared, care, Formulas::literal)
            + " && "
            + (rest.contains(" || ") ? "(" + rest + ")" : rest);
    return factored.length() < plain.length() && !care.implies(shared) ? factored : plain;
  }

  private Bdd stepBack(Bdd situations) {
    Map<Atom, Bdd> replacements = new HashMap<>();
    for (Atom atom : situations.support()) {
      replacements.put(atom, bdds.of(stepBack.get(atom)));
    }
    return situations.compose(replacements);
  }

  private static Formula wasIn(Mode mode) {
    return Past.earlier(1, mode.predicate());
  }
}
