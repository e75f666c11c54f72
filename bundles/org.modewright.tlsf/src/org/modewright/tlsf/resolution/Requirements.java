package org.modewright.tlsf.resolution;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modewright.tlsf.parser.Extent;
import org.modewright.tlsf.parser.Occurrence;
import org.modewright.tlsf.parser.SyntaxTree;
import org.modewright.tlsf.syntax.Expression;
import org.modewright.tlsf.text.Findings;

/**
 * Resolves requirements. One with the shape of an earlier one takes that one's term, with its own
 * names and places, as long as there is nothing to report.
 */
public final class Requirements {
  private final SyntaxTree tree;
  private final SymbolTable table;
  private final Findings findings;
  private final Map<Expression, Term> faultless = new HashMap<>();

  public Requirements(SyntaxTree tree, SymbolTable table, Findings findings) {
    this.tree = tree;
    this.table = table;
    this.findings = findings;
  }

  public Resolver.Statement resolve(Occurrence requirement) {
    Term original = faultless.get(requirement.shape());
    Term copy = original == null ? null : copy(original, requirement.shift());
    if (copy != null) {
      return new Resolver.Statement(List.of(), List.of(copy), 0);
    }
    int problems = findings.count();
    Resolver.Statement statement =
        new Resolver(tree.at(requirement), table, findings)
            .statement(List.of(), List.of(requirement.shape()));
    if (requirement.shift() == 0 && findings.count() == problems) {
      faultless.put(requirement.shape(), statement.terms().get(0));
    }
    return statement;
  }

  /** The term so many tokens later; null unless it has only operators, signals and the like. */
  private Term copy(Term term, int shift) {
    Extent extent = term.extent().shifted(shift);
    if (term instanceof Term.Global) {
      Symbol symbol = table.find(tree.head(extent));
      if (symbol == null || symbol.arity() > 0) {
        return null;
      }
      symbol.use();
      return new Term.Global(symbol, extent);
    } else if (term instanceof Term.Unary unary) {
      Term operand = copy(unary.operand(), shift);
      return operand == null ? null : new Term.Unary(unary.operator(), operand, extent);
    } else if (term instanceof Term.Junction junction) {
      List<Term> operands = new ArrayList<>(junction.operands().size());
      for (Term operand : junction.operands()) {
        operands.add(copy(operand, shift));
      }
      return operands.contains(null)
          ? null
          : new Term.Junction(junction.operator(), operands, extent);
    } else if (term instanceof Term.Binary binary) {
      Term left = copy(binary.left(), shift);
      Term right = copy(binary.right(), shift);
      return left == null || right == null
          ? null
          : new Term.Binary(binary.infix(), left, right, extent);
    } else if (term instanceof Term.Index index) {
      Term bus = copy(index.bus(), shift);
      Term bit = copy(index.index(), shift);
      return bus == null || bit == null ? null : new Term.Index(bus, bit, extent);
    } else if (term instanceof Term.Numeral) {
      Long value = Longs.tryParse(tree.head(extent));
      return value == null ? null : new Term.Numeral(value, extent);
    }
    return null;
  }
}
