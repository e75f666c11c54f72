package org.modewright.core.lint;

import java.util.List;
import java.util.OptionalInt;
import org.modewright.core.logic.Formula;
import org.modewright.core.spec.Signal;

/** An output with a value that no requirement asks for. */
public sealed interface OpenOutput {
  Signal signal();

  /**
   * A controller may keep the output constant.
   *
   * @param later whether that is so only from the second step on
   * @param holds what it may keep; empty if no guarantee mentions the output
   */
  record Constant(Signal signal, boolean later, List<Hold> holds) implements OpenOutput {}

  /** Other values of the enum are asked for, but these never are. */
  record Unasked(Signal signal, List<Signal.Value> values) implements OpenOutput {}

  /**
   * A condition on the output that nothing ever ends.
   *
   * @param causes all that ask for it; empty if they cannot be put as premises
   */
  record Hold(Formula condition, List<Cause> causes) {}

  /**
   * A premise that asks for a condition from so many steps later.
   *
   * @param to until so many steps later; empty if there is no limit
   */
  record Cause(Formula premise, int from, OptionalInt to) {}
}
