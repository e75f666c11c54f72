package org.modewright.core.shrink;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;

/**
 * Judges, step by step, a circuit that wants to replace the original. A lenient check asks only
 * that it keep the rules and be in the original's mode; a literal one, that it give the same
 * outputs. Positions are numbered from 0, the start; letters are bit masks.
 */
final class Conformance {
  static final int REJECTED = -1;

  /** Nothing more is owed. */
  static final int RELEASED = -2;

  private record Position(Set<Atom> registers, BitSet original) {}

  private record Move(int position, int input, long output) {}

  private final Circuit original;
  private final Map<Atom, Bdd> registers;
  private final boolean lenient;
  private final List<Bdd> modes;
  private final Bdd settled;

  private final Bdd proper;
  private final Map<Atom, Integer> inputs = new HashMap<>();
  private final Map<Atom, Integer> outputs = new HashMap<>();
  private final List<Position> positions =
      new ArrayList<>(List.of(new Position(Set.of(), new BitSet())));
  private final Map<Position, Integer> numbers = new HashMap<>(Map.of(positions.get(0), 0));
  private final Map<Move, Integer> rulings = new HashMap<>();

  Conformance(Circuit original, SynthesisGame game, List<Formula> modes, boolean lenient) {
    this.original = original;
    this.lenient = lenient;
    Bdds bdds = game.graph().bdds();
    registers = Map.copyOf(Maps.transformValues(game.graph().automaton().registers(), bdds::of));
    this.modes = modes.stream().map(bdds::of).toList();
    settled = game.released();
    proper = game.legal().and(game.graph().into(game.viable()).or(game.fault()));
    original.inputs().forEach(input -> inputs.put(input, inputs.size()));
    original.outputs().forEach(output -> outputs.put(output, outputs.size()));
  }

  /** The next position, or one of the two constants. */
  int rule(int position, int input, long output) {
    return rulings.computeIfAbsent(new Move(position, input, output), this::rule);
  }

  private int rule(Move move) {
    Position position = positions.get(move.position());
    Predicate<Atom> step = step(position, move.input(), move.output());
    if (settled.holdsFor(step)) {
      return RELEASED;
    }
    Circuit.Reaction reaction =
        original.step(position.original(), BitSet.valueOf(new long[] {move.input()}));
    long expected = reaction.outputs().isEmpty() ? 0 : reaction.outputs().toLongArray()[0];
    Predicate<Atom> originalStep = step(position, move.input(), expected);
    if (lenient
        ? !proper.holdsFor(step)
            || modes.stream().anyMatch(mode -> mode.holdsFor(step) != mode.holdsFor(originalStep))
        : expected != move.output()) {
      return REJECTED;
    }
    Position next =
        new Position(
            Set.copyOf(Maps.filterValues(registers, value -> value.holdsFor(step)).keySet()),
            reaction.state());
    return numbers.computeIfAbsent(
        next,
        unused -> {
          positions.add(next);
          return positions.size() - 1;
        });
  }

  private Predicate<Atom> step(Position position, int input, long output) {
    return atom -> {
      if (inputs.containsKey(atom)) {
        return (input >> inputs.get(atom) & 1) == 1;
      }
      return outputs.containsKey(atom)
          ? (output >> outputs.get(atom) & 1) == 1
          : position.registers().contains(atom);
    };
  }
}
