package org.modewright.tlsf.resolution;

import static org.modewright.tlsf.text.Findings.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.StepLength;
import org.modewright.tlsf.extended.Duration;
import org.modewright.tlsf.extended.Quotation;
import org.modewright.tlsf.lexer.Slips;
import org.modewright.tlsf.parser.Extent;
import org.modewright.tlsf.parser.SyntaxTree;
import org.modewright.tlsf.resolution.Meaning.Use;
import org.modewright.tlsf.syntax.Capture;
import org.modewright.tlsf.syntax.Cardinality;
import org.modewright.tlsf.syntax.Chain;
import org.modewright.tlsf.syntax.Definition;
import org.modewright.tlsf.syntax.Expression;
import org.modewright.tlsf.syntax.Fold;
import org.modewright.tlsf.syntax.Group;
import org.modewright.tlsf.syntax.Literal;
import org.modewright.tlsf.syntax.Prefix;
import org.modewright.tlsf.syntax.Range;
import org.modewright.tlsf.syntax.Reference;
import org.modewright.tlsf.syntax.SetLiteral;
import org.modewright.tlsf.text.Findings;

/** Turns expressions into terms, and reports what is wrong with them whatever their values. */
public final class Resolver {
  static final String MISUSE = "misuse";
  private static final int LONGEST_DECIMAL = 40;

  /**
   * The expressions of one statement, under its ranges if it has any.
   *
   * @param slots how many variables it has
   */
  public record Statement(List<Term.Binding> bindings, List<Term> terms, int slots) {}

  private final SyntaxTree tree;
  private final SymbolTable table;
  private final Findings findings;
  private final Variables variables = new Variables();
  private final Chains chains;
  private final Prefixes prefixes;
  private int broken;

  public Resolver(SyntaxTree tree, SymbolTable table, Findings findings) {
    this.tree = tree;
    this.table = table;
    this.findings = findings;
    chains = new Chains(this, tree, findings);
    prefixes = new Prefixes(this, tree);
  }

  public Statement statement(List<Range> ranges, List<Expression> expressions) {
    return new Statement(bindings(ranges), terms(expressions), variables.finish());
  }

  public Body body(Definition definition) {
    return new Cases(this, tree, findings, variables).resolve(definition);
  }

  /** The expression without the parentheses around it. */
  static Expression bare(Expression expression) {
    Expression inner = expression;
    while (inner instanceof Group group) {
      inner = group.getInner();
    }
    return inner;
  }

  private List<Term> terms(List<Expression> expressions) {
    List<Term> terms = new ArrayList<>(expressions.size());
    for (Expression expression : expressions) {
      terms.add(term(expression));
    }
    return terms;
  }

  Term term(Expression enclosed) {
    Expression expression = bare(enclosed);
    Extent extent = tree.extent(expression);
    if (expression instanceof Reference reference) {
      return reference(reference, extent);
    } else if (expression instanceof Chain chain) {
      return chains.resolve(chain);
    } else if (expression instanceof Prefix prefix) {
      return prefixes.resolve(prefix, extent);
    } else if (expression instanceof Literal) {
      return literal(tree.head(extent), extent);
    } else if (expression instanceof Fold fold) {
      return new Term.Fold(
          Infix.of(fold.getOperator()),
          bindings(fold.getRanges()),
          term(fold.getOperand()),
          extent);

    } else if (expression instanceof SetLiteral set) {
      return set(set, extent);
    } else if (expression instanceof Cardinality cardinality) {
      return new Term.Measure(Term.Quantity.SIZE, term(cardinality.getSet()), extent);
    } else if (expression instanceof Duration duration) {
      return new Term.Duration(
          term(duration.getAmount()), StepLength.Unit.of(duration.getUnit()).orElseThrow(), extent);
    } else if (expression instanceof Quotation) {
      return error(MISUSE, "A sentence in quotes can only be a whole requirement.", extent);
    } else if (expression instanceof Capture capture) {
      return capture(capture, extent);
    }
    return error(
        MISUSE,
        "'~' matches a pattern, and can only be the whole guard of a definition's case.",
        extent);
  }

  private List<Term.Binding> bindings(List<Range> ranges) {
    List<Term.Binding> bindings = new ArrayList<>();
    for (Range range : ranges) {
      Term set;
      Optional<Extent> inclusive = Optional.empty();
      if (range.getSet() != null) {
        set = term(range.getSet());
      } else {
        boolean strictUpper = Infix.of(range.getUpperOperator()) == Infix.LESS;
        set =
            new Term.Interval(
                term(range.getLower()),
                Infix.of(range.getLowerOperator()) == Infix.LESS,
                term(range.getUpper()),
                strictUpper,
                tree.extent(range));
        if (!strictUpper) {
          inclusive = Optional.of(Extent.ofToken(tree.extent(range.getUpper()).first() - 1));
        }
      }
      bindings.add(
          new Term.Binding(
              variables.declare(
                  range.getVariable(), tree.head(tree.extent(range.getVariable())), inclusive),
              set));
    }
    return bindings;
  }

  private Term reference(Reference reference, Extent extent) {
    String name = tree.head(extent);
    Extent named = extent.first() == extent.last() ? extent : Extent.ofToken(extent.first());
    Optional<Variables.Slot> variable = variables.find(name, reference);
    Symbol global = table.find(name);
    Use use = reference.isCall() ? Use.CALL : Use.OPERAND;
    Meaning meaning =
        Meaning.of(
            name,
            use,
            kind ->
                kind == Meaning.VARIABLE
                    ? variable.isPresent()
                    : global != null && global.meaning() == kind);
    Symbol symbol = meaning.isGlobal() ? global : null;
    List<Term> arguments = reference.isCall() ? terms(reference.getArguments()) : List.of();
    Term index = reference.getIndex() == null ? null : term(reference.getIndex());
    if (meaning == Meaning.BUILTIN) {
      Builtin builtin = use.builtin(name).orElseThrow();
      return builtin.takes(arguments.size())
          ? new Term.Applied(builtin, arguments, extent)
          : error(
              "arguments",
              quote(name) + " takes " + builtin.arity() + ", not " + arguments.size() + ".",
              named);
    }
    if (meaning == Meaning.NONE) {
      if (!findings.isFullOfErrors() && !table.isMistakenForType(name)) {
        findings.add(new UnknownNames(tree, table, variables).explain(name, reference));
      }
      return broken(extent);
    }
    if (symbol != null) {
      symbol.use();
    }
    int arity = symbol == null ? 0 : symbol.arity();
    if (arity != arguments.size()) {
      if (arity == 0 && tree.startsLine(extent.first() + 1)) {
        findings.add(Slips.semicolon(tree.source(), tree.span(named)));
        return broken(extent);
      }
      String takes = arity == 0 ? "no arguments" : arity == 1 ? "1 argument" : arity + " arguments";
      String given =
          arity == 0 ? ". Is an operator missing after it?" : ", not " + arguments.size() + ".";
      return error("arguments", quote(name) + " takes " + takes + given, named);
    }
    if (arity > 0) {
      return new Term.Call(symbol, arguments, extent);
    }
    Term term =
        symbol != null
            ? new Term.Global(symbol, named)
            : new Term.Local(variable.get().index(), variable.get().inclusiveBound(), named);
    return index == null ? term : new Term.Index(term, index, extent);
  }

  private Term capture(Capture capture, Extent extent) {
    String name = tree.head(extent);
    if (variables.find(name, capture).isPresent() || table.find(name) != null) {
      return error(
          "duplicate",
          "A name in a pattern is a new variable, but "
              + quote(name)
              + " is taken. Choose another.",
          extent);
    }
    return new Term.Capture(
        variables.declare(capture.getVariable(), name, Optional.empty()), extent);
  }

  private Term literal(String text, Extent extent) {
    return switch (text) {
      case "true", "false" -> new Term.Truth(text.equals("true"), extent);
      case "_" -> new Term.Wildcard(extent);
      case "otherwise" ->
          error(MISUSE, "'otherwise' can only be the whole guard of a definition's case.", extent);
      default -> {
        try {
          yield text.contains(".") && text.length() <= LONGEST_DECIMAL
              ? new Term.Decimal(new BigDecimal(text), extent)
              : new Term.Numeral(Long.parseLong(text), extent);
        } catch (NumberFormatException e) {
          yield error("arithmetic", "This number is too large: numbers have 64 bits.", extent);
        }
      }
    };
  }

  private Term set(SetLiteral set, Extent extent) {
    List<Term> members = terms(set.getElements());
    if (set.getLast() == null) {
      return new Term.Listed(members, extent);
    }
    Term last = term(set.getLast());
    if (members.size() == 2) {
      return new Term.Progression(members.get(0), members.get(1), last, extent);
    }
    String message =
        "A set with '..' starts with exactly two members, which give its step: {0, 1 .. 7}.";
    if (members.size() > 2) {
      return error(MISUSE, message, extent);
    }
    SourceSpan first = tree.span(set.getElements().get(0));
    String second =
        members.get(0) instanceof Term.Numeral number
            ? String.valueOf(number.value() + 1)
            : tree.source().text(first) + " + 1";
    findings.error(MISUSE, message, tree.span(extent), Findings.insert(first.end(), ", " + second));
    return broken(extent);
  }

  /** How many faulty terms it has made so far. */
  int faults() {
    return broken;
  }

  Term error(String code, String message, Extent extent) {
    findings.error(code, message, tree.span(extent));
    return broken(extent);
  }

  private Term broken(Extent extent) {
    broken++;
    return new Term.Broken(extent);
  }
}
