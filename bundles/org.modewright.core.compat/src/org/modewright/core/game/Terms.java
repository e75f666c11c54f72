package org.modewright.core.game;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.monitor.Check;
import org.modewright.core.rules.Duty;

/**
 * The steps that keep each duty of a game.
 *
 * @deprecated use {@link org.modewright.core.automaton.Levels}, which takes all of LTL
 */
@Deprecated
public record Terms(Arena arena, Map<Duty, Bdd> kept) {
  public Terms {
    kept = Map.copyOf(kept);
  }

  /** The game of all the arena's checks. */
  public static Terms of(Arena arena) {
    return of(arena, arena.monitor().checks());
  }

  public static Terms of(Arena arena, List<Check> checks) {
    Map<Duty, Bdd> kept = new EnumMap<>(Duty.class);
    for (Duty duty : Duty.values()) {
      kept.put(duty, arena.passing(checks.stream().filter(check -> check.duty() == duty).toList()));
    }
    return new Terms(arena, kept);
  }

  /** The same assumptions with other guarantees. */
  public Terms guaranteeing(List<Check> guarantees) {
    Map<Duty, Bdd> mixed = new EnumMap<>(of(arena, guarantees).kept);
    Duty.ASSUMPTIONS.forEach(duty -> mixed.put(duty, keeping(duty)));
    return new Terms(arena, mixed);
  }

  public Bdd keeping(Duty duty) {
    return kept.get(duty);
  }

  public Bdd keeping(List<Duty> duties) {
    return arena.bdds().and(duties.stream().map(kept::get).toList());
  }

  /** The steps in which nobody breaks anything. */
  public Bdd legal() {
    return keeping(Duty.ASSUMPTIONS).and(keeping(Duty.GUARANTEES));
  }
}
