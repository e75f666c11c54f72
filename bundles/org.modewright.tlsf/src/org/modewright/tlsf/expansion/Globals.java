package org.modewright.tlsf.expansion;

import java.util.Optional;
import org.modewright.core.logic.Atom;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.core.spec.StepLength;
import org.modewright.core.spec.Unbounded;
import org.modewright.tlsf.resolution.Body;
import org.modewright.tlsf.resolution.Symbol;

/** What the file's names stand for. */
interface Globals {
  /** The value of a symbol that takes no arguments. */
  Value valueOf(Symbol symbol);

  Body bodyOf(Symbol definition);

  boolean isInput(Atom atom);

  /** A fix that gives a bus more bits, unless its type fixes their number. */
  Optional<Fix> widening(String bus, long more);

  /** The value as a choice among names, if it is an enum signal, with codes or without. */
  Optional<Value.Choice> asChoice(Value value);

  /** A fix that gives the signal a range. */
  Fix ranging(Unbounded signal);

  /** A fix that adds a STEP to INFO, if there is that block. */
  Optional<Fix> stepping(StepLength.Unit unit);
}
