package org.modewright.tlsf.sentence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A requirement in FRETish: {@code [scope] [conditions] COMPONENT shall [timing] satisfy RESPONSE}.
 *
 * @param mode present unless the scope is {@link Scope#NONE}
 * @param condition present unless the trigger is {@link Trigger#START}
 * @param duration present if the timing has one
 * @param stop the expression after {@code until} or {@code before}
 */
public record Sentence(
    Scope scope,
    Optional<Mode> mode,
    Trigger trigger,
    Optional<Condition> condition,
    String component,
    Timing timing,
    Optional<Expr.Duration> duration,
    Optional<Expr> stop,
    Expr response) {
  /**
   * What a scope speaks of.
   *
   * @param named whether it is a bare name where a mode is expected, as after {@code in}
   */
  public record Mode(Expr expression, boolean named) {}

  /**
   * All clauses as one expression.
   *
   * @param written their text, with operators in place of the words that join and negate them
   */
  public record Condition(Expr expression, String written) {}

  public Demand demand() {
    return Demand.of(scope, timing);
  }

  /** All its expressions, in the order of the text. */
  public List<Expr> expressions() {
    List<Expr> all = new ArrayList<>();
    mode.ifPresent(each -> all.add(each.expression()));
    condition.ifPresent(each -> all.add(each.expression()));
    duration.ifPresent(all::add);
    stop.ifPresent(all::add);
    all.add(response);
    return all;
  }
}
