package org.modewright.core.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;

/**
 * A naive solver to compare with. A state is the last few letters and the parts of the
 * specification that have failed; every requirement must be {@code f} or {@code G f}. It shares no
 * code with the product's games.
 */
public final class ExplicitGame {
  private static final int INITIALLY = 1;
  private static final int PRESET = 2;
  private static final int ASSUMED = 4;
  private static final int GUARANTEED = 8;
  private static final int REQUIRE_NOW = 16;
  private static final int REQUIRE_AT_START = 32;
  private static final int STRICT = 64;

  /** Age counts steps, until the window is full and the first step is past. */
  private record State(int window, int age, int failed, BitSet latches) {}

  private final Specification specification;
  private final List<Atom> atoms;
  private final int inputBits;
  private final int lag;

  /** How many of the window's letters lie before the step that is judged. */
  private final int history;

  private final Map<List<Integer>, Integer> failures = new HashMap<>();

  public ExplicitGame(Specification specification) {
    this.specification = specification;
    atoms = specification.atoms();
    inputBits = specification.inputAtoms().size();
    List<Formula> formulas =
        specification.requirements().stream().map(Requirement::formula).toList();
    lag = formulas.stream().mapToInt(Formula::lookahead).max().orElse(0);
    history = formulas.stream().mapToInt(ExplicitGame::lookback).max().orElse(0);
  }

  /** How many letters a state holds. */
  public int memory() {
    return history + lag;
  }

  private static int lookback(Formula formula) {
    int own = formula.is(Operator.YESTERDAY) ? 1 : 0;
    return own + formula.operands().stream().mapToInt(ExplicitGame::lookback).max().orElse(0);
  }

  public boolean isRealizable() {
    return isWon(
        (state, input) ->
            letters(input).mapToObj(letter -> step(state, letter, state.latches())).toList());
  }

  private IntStream letters(int input) {
    return IntStream.range(0, 1 << (atoms.size() - inputBits))
        .map(output -> input | output << inputBits);
  }

  private boolean holds(Formula formula, int window, int past) {
    return Traces.holds(
        formula,
        past,
        (atom, step) ->
            (window >> (atoms.size() * (step + history - past) + atoms.indexOf(atom)) & 1) == 1);
  }

  public boolean accepts(Circuit controller) {
    boolean[] reacts = {false};
    boolean won =
        isWon(
            (state, input) -> {
              Circuit.Reaction reaction =
                  controller.step(state.latches(), BitSet.valueOf(new long[] {input}));
              reacts[0] |=
                  !reaction
                      .outputs()
                      .equals(controller.step(state.latches(), new BitSet()).outputs());
              int output = reaction.outputs().stream().map(bit -> 1 << bit).sum();
              return List.of(step(state, input | output << inputBits, reaction.state()));
            });
    return won && !(reacts[0] && specification.info().timing() == Timing.MOORE);
  }

  /** Failures only accumulate, so the game is solved from the most failures to the fewest. */
  private boolean isWon(BiFunction<State, Integer, List<State>> successors) {
    List<State> states = new ArrayList<>(List.of(new State(0, 0, 0, new BitSet())));
    Map<State, Integer> numbers = new HashMap<>(Map.of(states.get(0), 0));
    List<int[][]> moves = new ArrayList<>();
    while (moves.size() < states.size()) {
      int[][] byInput = new int[1 << inputBits][];
      for (int input = 0; input < byInput.length; input++) {
        byInput[input] =
            successors.apply(states.get(moves.size()), input).stream()
                .mapToInt(
                    next ->
                        numbers.computeIfAbsent(
                            next,
                            fresh -> {
                              states.add(fresh);
                              return states.size() - 1;
                            }))
                .toArray();
      }
      moves.add(byInput);
    }
    boolean[] won = new boolean[states.size()];
    Map<Integer, List<Integer>> layers = new TreeMap<>(Comparator.reverseOrder());
    numbers.forEach(
        (state, number) ->
            layers.computeIfAbsent(state.failed(), unused -> new ArrayList<>()).add(number));
    layers.forEach(
        (failed, members) -> {
          boolean good = satisfies(failed);
          members.forEach(member -> won[member] = good);
          for (boolean changed = true; changed; ) {
            changed = false;
            for (int member : members) {
              if (won[member] == good && canForce(moves.get(member), won) != good) {
                won[member] = !good;
                changed = true;
              }
            }
          }
        });
    return won[0];
  }

  private boolean canForce(int[][] byInput, boolean[] won) {
    if (specification.info().timing() == Timing.MOORE) {
      return IntStream.range(0, byInput[0].length)
          .anyMatch(output -> Arrays.stream(byInput).allMatch(options -> won[options[output]]));
    }
    return Arrays.stream(byInput)
        .allMatch(options -> Arrays.stream(options).anyMatch(next -> won[next]));
  }

  private boolean satisfies(int failed) {
    IntPredicate holds = part -> (failed & part) == 0;
    boolean strictPart =
        !specification.info().strict() || holds.test(STRICT) || !holds.test(REQUIRE_AT_START);
    return !holds.test(INITIALLY)
        || (holds.test(PRESET) && strictPart && (!holds.test(ASSUMED) || holds.test(GUARANTEED)));
  }

  private State step(State state, int letter, BitSet latches) {
    int window = state.window() | letter << (atoms.size() * (history + Math.min(state.age(), lag)));
    if (state.age() < lag) {
      return new State(window, state.age() + 1, state.failed(), latches);
    }
    int failed =
        failures.computeIfAbsent(
            List.of(window, state.age(), state.failed() & REQUIRE_NOW),
            key -> failing(window, state.age() - lag, key.get(2)));
    return new State(
        window >> atoms.size(),
        Math.min(state.age() + 1, lag + Math.max(1, history)),
        state.failed() | failed,
        latches);
  }

  /** What fails at the step that is judged, which so many precede. */
  private int failing(int window, int past, int before) {
    boolean first = past == 0;
    int failed = before;
    boolean assertFails = false;
    for (Requirement requirement : specification.requirements()) {
      boolean underG = requirement.formula().is(Operator.GLOBALLY);
      Formula body = underG ? requirement.formula().operand(0) : requirement.formula();
      if ((first || underG || requirement.section().isInvariant())
          && !holds(body, window, Math.min(past, history))) {
        assertFails |= requirement.section() == Section.ASSERT;
        failed |=
            switch (requirement.section()) {
              case INITIALLY -> INITIALLY;
              case PRESET -> PRESET;
              case REQUIRE -> ASSUMED | REQUIRE_NOW | (first || underG ? REQUIRE_AT_START : 0);
              case ASSERT -> GUARANTEED | (underG ? STRICT : 0);
              case ASSUME -> ASSUMED;
              case GUARANTEE -> GUARANTEED;
            };
      }
    }
    failed |= assertFails && (failed & REQUIRE_NOW) == 0 ? STRICT : 0;
    return specification.info().strict()
        ? failed
        : failed & ~(REQUIRE_NOW | REQUIRE_AT_START | STRICT);
  }
}
