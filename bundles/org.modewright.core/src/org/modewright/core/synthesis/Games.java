package org.modewright.core.synthesis;

import java.util.List;
import java.util.Optional;
import org.modewright.core.game.ControllerDesign;
import org.modewright.core.game.EarlierOrder;
import org.modewright.core.game.Preference;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;

/** The games of one synthesis. Each is built once, when it is first needed. */
final class Games {
  private final ControllerDesign plainDesign;
  private final EarlierOrder order;
  private final Cancellation cancellation;
  private Optional<SynthesisGame> plain = Optional.empty();
  private Optional<SynthesisGame> withEntries = Optional.empty();

  Games(
      Specification reduced, Preference preference, EarlierOrder order, Cancellation cancellation) {
    this.order = order;
    plainDesign = new ControllerDesign(reduced, preference);
    this.cancellation = cancellation;
  }

  /** Makes controllers from either game. */
  ControllerDesign design() {
    return plainDesign;
  }

  /** The game of the specification itself, without its declared entries. */
  SynthesisGame plain() {
    plain = Optional.of(plain.orElseGet(() -> plainDesign.game(order, cancellation)));
    return plain.get();
  }

  boolean declaresEntries() {
    return plainDesign.specification().modes().stream().anyMatch(mode -> mode.entry().isPresent());
  }

  /**
   * The game in which each declared ENTRY is one more guarantee; the plain one if there is none.
   */
  SynthesisGame withEntries() {
    if (!declaresEntries()) {
      return plain();
    }
    withEntries =
        Optional.of(
            withEntries.orElseGet(
                () ->
                    new ControllerDesign(
                            plainDesign.specification().withEntries(), plainDesign.preference())
                        .game(order, cancellation)));
    return withEntries.get();
  }

  /** Whether a controller can honour the declared entries. */
  boolean canHonourEntries() {
    SynthesisGame game = withEntries();
    // Forcing a breach merely to honour an ENTRY would be a worse controller than ignoring it.
    return game.isWon() && (game.isWonWithoutBreach() || !plain().isWonWithoutBreach());
  }

  /** The rules that a finished controller must go on keeping, read with the timing of TARGET. */
  SynthesisGame toKeep(boolean entries) {
    Specification specification = plainDesign.specification();
    if (specification.info().timing() == Timing.MEALY
        && specification.info().target() == Timing.MEALY) {
      return entries ? withEntries() : plain();
    }
    return SynthesisGame.of(
        (entries ? specification.withEntries() : specification).atTarget(),
        List.of(),
        cancellation);
  }

  /** Lets go of the games, which work that was stopped may have left half solved. */
  void forget() {
    plain = Optional.empty();
    withEntries = Optional.empty();
  }
}
