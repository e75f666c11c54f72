package org.modewright.core.synthesis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.game.Arena;
import org.modewright.core.game.Game;
import org.modewright.core.phrase.Phrasebook;
import org.modewright.core.phrase.Recollection;
import org.modewright.core.projection.Decomposition;
import org.modewright.core.projection.Entries;
import org.modewright.core.projection.EntryInference;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;

/** Puts the entry conditions of a composed controller into the specification's own terms. */
final class InferredEntries {
  private final Specification specification;
  private final Entries entries;
  private final Arena arena;
  private final Recollection recollection;
  private final Bdd unbroken;
  private final Bdd steps;

  /** The steps without their registers: far smaller, and all that most conditions need. */
  private final Bdd letters;

  InferredEntries(Specification specification, Entries entries) {
    this.specification = specification;
    this.entries = entries;
    Game game = entries.game();
    arena = game.arena();
    recollection = new Recollection(new Phrasebook(specification), arena);
    unbroken = game.breach().fault().not();
    Bdd answered =
        arena
            .bdds()
            .or(
                IntStream.range(0, specification.modes().size())
                    .mapToObj(entries::condition)
                    .toList());
    steps = game.legalRuns().and(recollection.leadingTo(answered.and(unbroken)));
    letters = steps.exists(arena.registers());
  }

  /**
   * When the mode with this index can be entered, at the start or from another mode; empty if
   * never.
   */
  Optional<String> of(int index) {
    Bdd entry = entries.condition(index);
    Bdd start = arena.machine().start();
    Bdd elsewhere =
        arena.holding(specification.modes().get(index), specification.info().timing()).not();
    List<String> ways = new ArrayList<>();
    way(entry.given(start), unbroken.given(start), "at the start", "at the start if ")
        .ifPresent(ways::add);
    Bdd before = recollection.leadingTo(entry);
    boolean remembers =
        before.support().stream().anyMatch(arena.monitor().registers()::containsKey);
    way(
            before,
            (remembers ? steps : letters).and(elsewhere),
            "after any step of another mode",
            "after a step of another mode with ")
        .ifPresent(ways::add);
    return ways.isEmpty() ? Optional.empty() : Optional.of(String.join(", or ", ways));
  }

  private Optional<String> way(Bdd condition, Bdd care, String always, String sometimes) {
    if (!care.intersects(condition)) {
      return Optional.empty();
    }
    return Optional.of(
        care.implies(condition) ? always : sometimes + recollection.condition(condition, care));
  }

  /** For each mode of a composed controller that declares no ENTRY, when it can be entered. */
  static Map<Mode, String> of(Reduction reduction, Games games, Cancellation cancellation) {
    Map<Mode, String> found = new HashMap<>();
    List<Mode> modes = reduction.original().modes();
    if (games.design().specification().isNextOnly()
        && modes.stream().anyMatch(mode -> mode.entry().isEmpty())) {
      EntryInference.infer(new Decomposition(reduction, cancellation))
          .map(entries -> new InferredEntries(reduction.reduced(), entries))
          .ifPresent(
              inferred ->
                  modes.stream()
                      .filter(mode -> mode.entry().isEmpty())
                      .forEach(
                          mode ->
                              inferred
                                  .of(modes.indexOf(mode))
                                  .ifPresent(text -> found.put(mode, text))));
    }
    return found;
  }
}
