package org.modewright.tlsf.resolution;

import org.modewright.core.logic.Operator;
import org.modewright.tlsf.parser.Extent;
import org.modewright.tlsf.parser.SyntaxTree;
import org.modewright.tlsf.syntax.Prefix;
import org.modewright.tlsf.syntax.Window;

/** Resolves prefix operators, with the steps of {@code X[2]} and {@code G[1:3]}. */
final class Prefixes {
  private final Resolver resolver;
  private final SyntaxTree tree;

  Prefixes(Resolver resolver, SyntaxTree tree) {
    this.resolver = resolver;
    this.tree = tree;
  }

  Term resolve(Prefix prefix, Extent extent) {
    Term operand = resolver.term(prefix.getOperand());
    if (prefix.getOperator().equals("-")) {
      return new Term.Negative(operand, extent);
    }
    Operator operator =
        switch (prefix.getOperator()) {
          case "!", "NOT" -> Operator.NOT;
          case "X" -> Operator.NEXT;
          case "G" -> Operator.GLOBALLY;
          case "F" -> Operator.FINALLY;
          case "Y" -> Operator.YESTERDAY;
          case "H" -> Operator.HISTORICALLY;
          case "O" -> Operator.ONCE;
          default -> null;
        };
    if (operator == null) {
      return new Term.Measure(Term.Quantity.valueOf(prefix.getOperator()), operand, extent);
    }
    return prefix.getWindow() == null
        ? new Term.Unary(operator, operand, extent)
        : windowed(operator, prefix.getWindow(), operand, extent);
  }

  private Term windowed(Operator operator, Window window, Term operand, Extent extent) {
    String symbol = operator.symbol();
    boolean past = !operator.isSolvable();
    if (past && window.isStrong()) {
      return resolver.error(
          Resolver.MISUSE, "Only X, G and F have a strong form with '!'.", tree.extent(window));
    }
    Operator step =
        past ? Operator.YESTERDAY : window.isStrong() ? Operator.STRONG_NEXT : Operator.NEXT;
    if (operator == Operator.NEXT || operator == Operator.YESTERDAY) {
      if (window.getTo() != null) {
        return resolver.error(
            Resolver.MISUSE,
            symbol
                + " takes one number of steps, as in "
                + symbol
                + "[2]. For a range of steps use "
                + (past ? "H or O." : "G or F."),
            tree.extent(window));
      }
      return window.getFrom() == null
          ? new Term.Unary(step, operand, extent)
          : new Term.Repeated(step, resolver.term(window.getFrom()), operand, extent);
    }
    if (window.getTo() == null) {
      return resolver.error(
          Resolver.MISUSE,
          symbol + " takes a range of steps, as in " + symbol + "[1:3].",
          tree.extent(window));
    }
    boolean all = operator == Operator.GLOBALLY || operator == Operator.HISTORICALLY;
    return new Term.Bounded(
        all ? Operator.AND : Operator.OR,
        step,
        resolver.term(window.getFrom()),
        resolver.term(window.getTo()),
        operand,
        extent);
  }
}
