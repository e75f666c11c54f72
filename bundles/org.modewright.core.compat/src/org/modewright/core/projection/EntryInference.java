package org.modewright.core.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.game.Arena;

/**
 * Finds the weakest entry conditions from which every mode wins. Each mode's game is solved with
 * the others' conditions as exits, and its own condition shrinks to what it wins, until nothing
 * changes. That is the whole game's greatest fixed point taken mode by mode, so nothing realizable
 * is lost.
 *
 * @deprecated use {@link ExactProjections}
 */
@Deprecated
public final class EntryInference {
  private EntryInference() {}

  /** Conditions that cover the start, without forcing a breach if possible; empty if none do. */
  public static Optional<Entries> infer(Decomposition decomposition) {
    return infer(decomposition, false).or(() -> infer(decomposition, true));
  }

  private static Optional<Entries> infer(Decomposition decomposition, boolean forcing) {
    List<Region> regions = decomposition.regions();
    Entries quick = decomposition.quickEntries();
    List<Bdd> conditions =
        new ArrayList<>(IntStream.range(0, regions.size()).mapToObj(quick::condition).toList());
    Bdd[] solvedFor = new Bdd[regions.size()];
    while (true) {
      Entries entries = new Entries(decomposition, conditions, forcing, true);
      if (!entries.coverStart()) {
        return Optional.empty();
      }
      List<Bdd> exits = entries.exits();
      boolean changed = false;
      for (int i = 0; i < regions.size(); i++) {
        Region region = regions.get(i);
        Bdd exit = exits.get(i).or(decomposition.ambience().steps().not()).and(region.states());
        if (!exit.equals(solvedFor[i])) {
          solvedFor[i] = exit;
          conditions.set(i, entry(decomposition.game().arena(), region, exit));
          changed = true;
        }
      }
      if (!changed) {
        return Optional.of(entries);
      }
    }
  }

  private static Bdd entry(Arena arena, Region region, Bdd exit) {
    Bdd states = region.states();
    Bdd safe =
        arena.greatest(
            target -> arena.controllable(exit, region.steps(), target.given(states)).and(states));
    return arena.answerable(region.steps(), safe.given(states));
  }
}
