package org.modewright.tlsf.expansion;

import static org.modewright.tlsf.text.Findings.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modewright.core.logic.Operator;
import org.modewright.core.number.Quantity;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.core.spec.SourceSpan;
import org.modewright.tlsf.expansion.Value.Bus;
import org.modewright.tlsf.parser.Extent;
import org.modewright.tlsf.parser.SyntaxTree;
import org.modewright.tlsf.resolution.Term;
import org.modewright.tlsf.text.Findings;

/** Words what evaluation finds wrong or doubtful, and proposes fixes. */
final class Mistakes {
  private final SyntaxTree tree;
  private final Findings findings;
  private final Globals globals;

  Mistakes(SyntaxTree tree, Findings findings, Globals globals) {
    this.tree = tree;
    this.findings = findings;
    this.globals = globals;
  }

  ExpansionException mistyped(Term term, Value value, String wanted) {
    String advice = "";
    if (wanted.equals("a formula") && value instanceof Bus) {
      advice =
          " Pick a bit, as in "
              + value.show()
              + "[0], or compare it with a number or an enum value.";
    } else if (wanted.equals("a formula")
        && (value instanceof Value.Amount || value instanceof Value.Real)) {
      advice =
          " Compare it, as in "
              + value.show()
              + " > 0. Its value a step later is next("
              + value.show()
              + ").";
    } else if (wanted.equals("a formula") && value instanceof Value.Choice choice) {
      advice = " Compare it, as in " + value.show() + " == " + choice.names().get(0) + ".";
    } else if (wanted.equals("a number")
        && term instanceof Term.Binary inner
        && inner.infix().relation().isPresent()) {
      advice = " Join two comparisons with '&&'.";
    } else if (wanted.equals("a formula")
        && (value instanceof Value.Code || value instanceof Value.Label)) {
      advice = " Compare a signal with it, as in state == " + value.show() + ".";
    } else if (wanted.equals("a formula")
        && term instanceof Term.Numeral numeral
        && numeral.value() < 2) {
      String meant = String.valueOf(numeral.value() == 1);
      return new ExpansionException(
          "type",
          "A number is not a formula: write " + meant + ".",
          term.extent(),
          Findings.replace(tree.span(term.extent()), meant));
    }
    return new ExpansionException(
        "type",
        tree.quote(term.extent())
            + " is "
            + value.type()
            + ", but "
            + (wanted.equals("a number") && Numbers.isNumber(value) ? "a whole constant" : wanted)
            + " is needed here."
            + advice,
        term.extent());
  }

  ExpansionException outOfRange(Term.Index term, Value bus, int width, long index) {
    List<Fix> fixes = new ArrayList<>();
    if (term.index() instanceof Term.Numeral && width > 0) {
      fixes.add(Findings.replace(tree.span(term.index().extent()), String.valueOf(width - 1)));
    } else if (index == width
        && term.index() instanceof Term.Local local
        && local.inclusiveBound().isPresent()) {
      SourceSpan bound = tree.span(local.inclusiveBound().get());
      fixes.add(
          new Fix(
              "End the range one earlier, with '<'",
              new Edit(bound.offset(), bound.length(), "<")));
    }
    if (index >= width) {
      globals.widening(bus.show(), index + 1 - width).ifPresent(fixes::add);
    }
    String part = bus instanceof Bus ? "bit" : "element";
    String has =
        width == 0
            ? "no " + part + "s"
            : width == 1 ? "only " + part + " 0" : part + "s 0 to " + (width - 1);
    return new ExpansionException(
        "index-out-of-range",
        "Index " + index + " is out of range: " + quote(bus.show()) + " has " + has + ".",
        term.extent(),
        fixes.toArray(Fix[]::new));
  }

  /** {@code x<-5} is read as {@code x IN 5}. */
  Optional<ExpansionException> missingSpace(Term.Binary term, Value right) {
    Extent operator = Extent.ofToken(term.right().extent().first() - 1);
    return Numbers.isNumber(right) && tree.head(operator).equals("<-")
        ? Optional.of(
            new ExpansionException(
                "type",
                "'<-' means 'is in the set'. For 'less than', put a space before the minus.",
                operator,
                Findings.replace(tree.span(operator), "< -")))
        : Optional.empty();
  }

  void warnOfComparedSignals(Term.Binary term) {
    findings.warning(
        "compared-signals",
        "This compares the values of the two signals at each step. To ask which member of its set the variable is, use IN, as in 'x IN {a}'.",
        tree.span(term.extent()));
  }

  void warnOfImpossibleComparison(Term.Binary term, Quantity varying, BigDecimal bound) {
    boolean skipped = varying.min().compareTo(bound) < 0 && bound.compareTo(varying.max()) < 0;
    findings.warning(
        "never-true",
        "This is never true: "
            + quote(varying.toString())
            + (skipped
                ? " cannot be " + bound.toPlainString()
                : " stays within "
                    + varying.min().toPlainString()
                    + ".."
                    + varying.max().toPlainString())
            + ".",
        tree.span(term.extent()));
  }

  void warnOfRounding(Term.Binary division, long quotient) {
    findings.warning(
        "rounded",
        "Between whole numbers '/' rounds down, so this is "
            + quotient
            + ". For the exact value write a decimal.",
        tree.span(division.extent()));
  }

  /** {@code X level == level + 1} reads like a statement about two steps, but is about one. */
  void checkScopeOfNext(Term.Unary term) {
    if (term.operator() != Operator.NEXT
        || !(term.operand() instanceof Term.Binary comparison)
        || comparison.infix().relation().isEmpty()
        || comparison.extent().first() != term.extent().first() + 1) {
      return;
    }
    Extent left = comparison.left().extent();
    Extent right = comparison.right().extent();
    String subject = tree.source().text(tree.span(left));
    int length = left.last() - left.first();
    boolean again =
        tree.token(left.first()).isName()
            && IntStream.rangeClosed(right.first(), right.last() - length)
                .anyMatch(
                    first ->
                        tree.source()
                                .text(tree.span(new Extent(first, first + length)))
                                .equals(subject)
                            && !tree.head(Extent.ofToken(first - 2)).equals("prev"));
    if (again) {
      findings.warning(
          "precedence",
          "X applies to the whole comparison, so "
              + quote(subject)
              + " is at the next step on both sides.",
          tree.span(term.extent()),
          Findings.replace(tree.span(term.extent().through(left)), "next(" + subject + ")"));
    }
  }

  void warnOfEmptySteps(Term.Bounded term) {
    findings.warning(
        "empty-steps",
        "This range of steps is empty. TLSF tools read the whole operator as true.",
        tree.span(term.from().extent().through(term.to().extent())));
  }

  void warnOfOverlap(Term first, Term chosen) {
    findings.warning(
        "guards-overlap",
        "This guard and "
            + tree.quote(first.extent())
            + " can hold together. This case then counts and not the earlier one, since syfco takes"
            + " the least of the values. Make the guards exclude each other, or use 'otherwise'.",
        tree.span(chosen.extent()));
  }
}
