package org.modewright.core.projection;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modewright.core.automaton.SymbolicAutomaton;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;

/**
 * A problem for each mode, and what it takes to join their controllers.
 *
 * @param projections one for each mode, in the order of declaration
 * @param needed those of the modes that a controller may enter
 * @param first the one that takes the first step of a run
 * @param automaton the registers that the wirings read
 * @param fallback the strategy for a run in which no mode has to go on
 */
public record ModeProblems(
    List<Projection> projections,
    List<Projection> needed,
    Projection first,
    SymbolicAutomaton automaton,
    Optional<Fallback> fallback) {
  /**
   * Takes over for good after a step that breaks an assumption, if anything is still owed then.
   *
   * @param registers further ones, all off at first, and what a step sets each to
   * @param active a predicate on the registers
   * @param outputs each as a predicate on the registers and the inputs
   */
  public record Fallback(
      Map<Atom, Formula> registers, Formula active, Map<Atom, Formula> outputs) {}

  public ModeProblems {
    projections = List.copyOf(projections);
    needed = List.copyOf(needed);
  }
}
