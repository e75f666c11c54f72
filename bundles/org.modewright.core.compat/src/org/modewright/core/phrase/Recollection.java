package org.modewright.core.phrase;

import java.util.HashMap;
import java.util.Map;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Machine;
import org.modewright.core.game.Arena;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Parts;

/**
 * Phrases conditions on a state and an input from one step back, where the user's rules speak of
 * them.
 *
 * @deprecated use {@link Guards}
 */
@Deprecated
public final class Recollection {
  private final Phrasebook phrasebook;
  private final Arena arena;
  private final Map<Atom, Bdd> stepBack = new HashMap<>();
  private final Map<Atom, Atom> names = new HashMap<>();

  public Recollection(Phrasebook phrasebook, Arena arena) {
    this.phrasebook = phrasebook;
    this.arena = arena;
    arena
        .monitor()
        .registers()
        .forEach((register, next) -> stepBack.put(register, arena.bdds().of(next)));
    arena
        .monitor()
        .inputs()
        .forEach(input -> stepBack.put(input, arena.bdds().of(Machine.primed(input))));
  }

  /** The steps, with the next inputs, that lead to the states and inputs. */
  public Bdd leadingTo(Bdd situations) {
    return situations.compose(stepBack);
  }

  /** A short text that agrees with the steps where care holds; the next inputs are under X. */
  public String condition(Bdd steps, Bdd care) {
    return phrasebook.condition(steps, care, this::literal);
  }

  /** A register is named by what it remembers. */
  private Formula literal(Atom register, boolean value) {
    if (register.equals(arena.monitor().started())) {
      return Atom.named(value ? "after the first step" : "at the first step");
    }
    if (!names.containsKey(register)) {
      Formula next = arena.monitor().registers().get(register);
      // Only the register that remembers a breach of REQUIRE refers to itself.
      String content =
          Parts.atoms(next).contains(register)
              ? "REQUIRE broken"
              : condition(stepBack.get(register), arena.bdds().constant(true));
      names.put(register, Atom.named("previously(" + content + ")"));
    }
    return Formulas.literal(names.get(register), value);
  }
}
