package org.modewright.core.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.game.Arena;
import org.modewright.core.game.Game;
import org.modewright.core.logic.Formula;
import org.modewright.core.monitor.Check;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.rules.Duty;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;

/**
 * A next-only specification's game, divided among its modes.
 *
 * <p>Having seen the input, the running mode either answers or yields that same step to a mode
 * whose entry condition holds. An entry condition is a predicate on the registers and the input. A
 * declared ENTRY is one more guarantee, so one mechanism serves declared and inferred entries.
 *
 * @deprecated use {@link Projections}
 */
@Deprecated
public final class Decomposition {
  private final Reduction reduction;
  private final Game game;
  private final Ambience ambience;
  private final List<Region> regions = new ArrayList<>();
  private final Cancellation cancellation;

  /** Needs a deep stack, and modes that passed their check. */
  public Decomposition(Reduction reduction, Cancellation cancellation) {
    this.reduction = reduction;
    Specification specification = reduction.reduced();
    this.cancellation = cancellation;
    game =
        Game.of(
            withEntries(specification).retimed(Timing.MEALY),
            specification.modePredicates(),
            cancellation);
    Arena arena = game.arena();
    ambience = new Ambience(game);
    Bdd owed = arena.passing(this::bindsModes);
    for (Mode mode : specification.modes()) {
      Bdd holds = arena.holding(mode, specification.info().timing());
      Formula predicate =
          holds.equals(arena.bdds().of(mode.predicate())) ? mode.predicate() : holds.toFormula();
      Bdd steps = owed.and(holds);
      regions.add(
          new Region(
              reduction.original().modes().get(regions.size()),
              predicate,
              steps,
              arena.machine().afterAtMost(ambience.steps(), steps)));
    }
  }

  /** The specification with a guarantee for each ENTRY, which binds on a move into the mode. */
  public static Specification withEntries(Specification specification) {
    return specification.withEntries();
  }

  /** The guarantee that the mode's ENTRY stands for. */
  public static Optional<Requirement> entryRule(Mode mode) {
    return mode.entryRule();
  }

  /**
   * Whether a mode's steps must pass the check. The rules that strict semantics adds have stronger
   * twins, and an assumption that the system can influence is the system's to keep too.
   */
  boolean bindsModes(Check check) {
    return !ambience.contains(check)
        && check.duty() != Duty.STRICT_PREMISE
        && check.duty() != Duty.STRICT_ASSERT;
  }

  /** The game of the specification with its declared entries. */
  public Game game() {
    return game;
  }

  /** The weakest entry conditions: a mode may be entered whenever it can answer that one step. */
  public Entries quickEntries() {
    return new Entries(
        this,
        regions.stream().map(region -> region.steps().exists(game.arena().outputs())).toList(),
        false,
        false);
  }

  Reduction reduction() {
    return reduction;
  }

  List<Region> regions() {
    return regions;
  }

  Ambience ambience() {
    return ambience;
  }

  Cancellation cancellation() {
    return cancellation;
  }
}
