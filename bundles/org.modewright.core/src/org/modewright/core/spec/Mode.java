package org.modewright.core.spec;

import java.util.Optional;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;

/**
 * A declared mode, expanded. The members of a family share their spans.
 *
 * @param span the mode's name, where its markers sit
 * @param declaration from MODE to the closing brace
 * @param predicateSpan the expression after WHEN
 */
public record Mode(
    String name,
    Formula predicate,
    Optional<Entry> entry,
    SourceSpan span,
    SourceSpan declaration,
    SourceSpan predicateSpan) {
  /**
   * What must hold whenever the system moves into the mode from another.
   *
   * @param span from ENTRY to its semicolon, so that deleting it leaves a legal mode
   */
  public record Entry(Formula condition, SourceSpan span) {}

  /** The guarantee that the ENTRY stands for. It binds on a move into the mode. */
  public Optional<Requirement> entryRule() {
    return entry.map(
        declared -> {
          Formula honoured = Formulas.next(Formulas.implies(predicate, declared.condition()));
          return new Requirement(
              Section.GUARANTEE,
              Formulas.globally(Formulas.implies(Formulas.not(predicate), honoured)),
              declared.span());
        });
  }
}
