package org.modewright.core.rules;

import java.util.List;

/**
 * Who owes a rule, and what excuses it. A specification reads {@code A0 -> (G0 && (A1 -> (G1 && (A2
 * -> G2))))}: a broken assumption excuses the guarantees of its own level and of the later ones.
 *
 * @deprecated use {@link org.modewright.core.automaton.Levels}
 */
@Deprecated
public enum Duty {
  INITIALLY,
  PRESET,
  /** Under strict semantics, what excuses ASSERT as a whole: a G written inside REQUIRE. */
  STRICT_PREMISE,
  STRICT_ASSERT,
  ASSUMPTION,
  GUARANTEE;

  public static final List<Duty> ASSUMPTIONS = List.of(INITIALLY, STRICT_PREMISE, ASSUMPTION);
  public static final List<Duty> GUARANTEES = List.of(PRESET, STRICT_ASSERT, GUARANTEE);

  public boolean isAssumption() {
    return ASSUMPTIONS.contains(this);
  }
}
