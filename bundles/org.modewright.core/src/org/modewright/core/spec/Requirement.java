package org.modewright.core.spec;

import java.util.Optional;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;

/**
 * One entry of a section, expanded.
 *
 * @param span the formula or sentence, without the name before it
 * @param implicit whether it keeps a signal to the values of its type; its span is the signal's
 */
public record Requirement(
    Section section, Formula formula, SourceSpan span, boolean implicit, Optional<Name> name) {
  /**
   * What stands in square brackets before an entry.
   *
   * @param span with the brackets
   */
  public record Name(String text, SourceSpan span) {}

  public Requirement(Section section, Formula formula, SourceSpan span, boolean implicit) {
    this(section, formula, span, implicit, Optional.empty());
  }

  public Requirement(Section section, Formula formula, SourceSpan span) {
    this(section, formula, span, false);
  }

  /** The text of its name. */
  public Optional<String> id() {
    return name.map(Name::text);
  }

  /** Where it starts, with its name. */
  public int line() {
    return name.map(Name::span).orElse(span).line();
  }

  /** What it demands of a whole run: its formula, under G if its section binds every step. */
  public Formula onRun() {
    return section.isInvariant() ? Formulas.globally(formula) : formula;
  }

  public Requirement with(Formula other) {
    return new Requirement(section, other, span, implicit, name);
  }

  public Requirement in(Section other) {
    return new Requirement(other, formula, span, implicit, name);
  }
}
