package org.modewright.core.diagnosis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Window;
import org.modewright.core.spec.Requirement;

/** What a requirement still asks of a run, because of one occasion on which it applied. */
public final class Obligation {
  private final Requirement requirement;
  private final Implication rule;
  private final int since;
  private final Formula formula;
  private final Evidence evidence;

  Obligation(
      Requirement requirement, Implication rule, int since, Formula formula, Evidence evidence) {
    this.requirement = requirement;
    this.rule = rule;
    this.since = since;
    this.formula = formula;
    this.evidence = evidence;
  }

  public Requirement requirement() {
    return requirement;
  }

  /** The part of the requirement that applied. Its premise is the trigger. */
  public Implication rule() {
    return rule;
  }

  /** The step at which it applied. */
  public int since() {
    return since;
  }

  /** What is left of it, to hold at the step that is next to be taken. */
  public Formula formula() {
    return formula;
  }

  /** What is still to happen for it, if anything. */
  public Optional<Formula> awaited() {
    return isDue() ? Optional.of(formula) : awaited(formula);
  }

  /** If it has a deadline, by how many steps the next one may still miss what is awaited. */
  public OptionalInt slack() {
    if (isDue()) {
      return OptionalInt.of(0);
    }
    return formula instanceof Window window && window.kind() == Window.Kind.FINALLY
        ? OptionalInt.of(window.to())
        : OptionalInt.empty();
  }

  /** A deadline whose last step is next has become the plain demand for its event. */
  private boolean isDue() {
    return rule.conclusion() instanceof Window window
        && awaited(window).equals(Optional.of(formula));
  }

  Evidence evidence() {
    return evidence;
  }

  Obligation leaving(Formula rest, Evidence more) {
    return new Obligation(requirement, rule, since, rest, evidence.and(more));
  }

  static Optional<Formula> awaited(Formula formula) {
    if (formula instanceof Window window) {
      return window.kind() == Window.Kind.FINALLY
              && (window.from() == 0 || window.from() < window.to())
          ? Optional.of(window.body())
          : Optional.empty();
    }
    return switch (formula.operator()) {
      case FINALLY -> Optional.of(formula.operand(0));
      case UNTIL -> Optional.of(formula.operand(1));
      case OR, AND -> {
        List<Formula> parts =
            formula.operands().stream()
                // Other bounded parts wait for nothing, and may be the many bits of a comparison.
                .filter(part -> part instanceof Window || !part.isBounded())
                .flatMap(part -> awaited(part).stream())
                .toList();
        yield parts.isEmpty()
                || (formula.is(Operator.OR) && parts.size() < formula.operands().size())
            ? Optional.empty()
            : Optional.of(Formulas.apply(formula.operator(), parts));
      }
      default -> Optional.empty();
    };
  }
}
