package org.modewright.tlsf.expansion;

import static org.modewright.tlsf.text.Findings.quote;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.modewright.core.logic.Atom;
import org.modewright.core.number.Quantity;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.StepLength;
import org.modewright.core.spec.Unbounded;
import org.modewright.tlsf.parser.Extent;
import org.modewright.tlsf.parser.SyntaxTree;
import org.modewright.tlsf.resolution.Body;
import org.modewright.tlsf.resolution.GlobalNames;
import org.modewright.tlsf.resolution.Resolver;
import org.modewright.tlsf.resolution.Symbol;
import org.modewright.tlsf.resolution.SymbolTable;
import org.modewright.tlsf.syntax.Definition;
import org.modewright.tlsf.syntax.EnumValue;
import org.modewright.tlsf.syntax.Enumeration;
import org.modewright.tlsf.syntax.Expression;
import org.modewright.tlsf.syntax.SignalDeclaration;
import org.modewright.tlsf.text.Findings;
import org.modewright.tlsf.text.Limits;

/**
 * Gives the file's names their values, each when it is first needed: a width may use a definition,
 * and a definition the width of another bus.
 */
final class Environment implements Globals {
  private final SyntaxTree tree;
  private final SymbolTable table;
  private final Findings findings;
  private final Resolver resolver;

  private final Evaluator evaluator;
  private final SignalExpander signals;
  private final Map<Symbol, SignalExpander.Declared> declared = new HashMap<>();
  private final Map<Symbol, Body> bodies = new HashMap<>();
  private final Map<Symbol, Value> values = new HashMap<>();
  private final Set<Symbol> underWay = new LinkedHashSet<>();
  private final Set<EObject> faulty = new HashSet<>();
  private boolean exhausted;

  Environment(
      SyntaxTree tree,
      SymbolTable table,
      Findings findings,
      Resolver resolver,
      Budget budget,
      Connectives connectives,
      Pass pass,
      Info info) {
    this.tree = tree;
    this.table = table;
    this.findings = findings;
    this.resolver = resolver;

    evaluator =
        new Evaluator(
            tree,
            findings,
            this,
            budget,
            connectives,
            new Numbers(this, budget, pass, info.step()));
    signals = new SignalExpander(tree, table, this, budget, connectives, pass);
    for (Symbol symbol : table.symbols()) {
      if (symbol.declaration() instanceof Definition definition) {
        bodies.put(symbol, resolver.body(definition));
      }
    }
    for (Enumeration enumeration : table.enumerations()) {
      if (!attempt(tree.extent(enumeration), () -> Enums.check(enumeration, tree, budget))) {
        faulty.add(enumeration);
      }
    }
  }

  Evaluator evaluator() {
    return evaluator;
  }

  void override(Symbol parameter, long number) {
    values.put(parameter, new Value.Whole(number));
  }

  /**
   * Expands a statement, and reports its fault if it has one. Once a limit has been passed nothing
   * more is tried, since every later statement would pass it too.
   *
   * @return whether it went well
   */
  boolean attempt(Extent statement, Runnable expansion) {
    if (exhausted) {
      return false;
    }
    try {
      expansion.run();
      return true;
    } catch (ExpansionException e) {
      report(statement, e);
      return false;
    }
  }

  private void report(Extent statement, ExpansionException fault) {
    if (fault.isReported()) {
      return;
    }
    exhausted |= fault.code.equals(Limits.CODE);
    SourceSpan whole = tree.span(statement);
    SourceSpan span = fault.extent == null ? whole : tree.span(fault.extent);
    boolean elsewhere = span.offset() < whole.offset() || span.offset() >= whole.end();
    String use = elsewhere ? " (Used from line " + whole.line() + ".)" : "";
    findings.add(
        new Problem(
            Problem.Severity.ERROR, fault.code, fault.getMessage() + use, span, fault.fixes));
  }

  /** The value of a symbol that takes no arguments, unless it has a fault, which is reported. */
  Optional<Value> find(Symbol symbol) {
    if (!values.containsKey(symbol)) {
      attempt(tree.extent(symbol.declaration()), () -> valueOf(symbol));
    }
    return Optional.ofNullable(values.get(symbol));
  }

  @Override
  public Value valueOf(Symbol symbol) {
    Value value = values.get(symbol);
    if (value != null) {
      return value;
    }
    if (faulty.contains(symbol.declaration())) {
      throw ExpansionException.reported();
    }
    if (!underWay.add(symbol)) {
      List<String> cycle =
          underWay.stream().dropWhile(each -> each != symbol).map(Symbol::name).toList();
      String through =
          cycle.size() == 1
              ? ""
              : ", through " + quote(String.join(", ", cycle.subList(1, cycle.size())));
      throw new ExpansionException(
          "circular", quote(symbol.name()) + " is defined by itself" + through + ".", null);
    }
    try {
      value = compute(symbol);
    } catch (ExpansionException e) {
      faulty.add(symbol.declaration());
      report(tree.extent(symbol.statement()), e);
      throw ExpansionException.reported();
    } finally {
      underWay.remove(symbol);
    }
    values.put(symbol, value);
    return value;
  }

  private Value compute(Symbol symbol) {
    if (symbol.declaration() instanceof EnumValue value) {
      if (value.getCodes().isEmpty()) {
        return new Value.Label(value.getName());
      }
      requireSound(value.eContainer());
      return new Value.Code(value.getName(), List.copyOf(value.getCodes()));
    }
    if (!symbol.isSignal()) {
      return evaluator.define(symbol, tree.extent(symbol.declaration()));
    }
    declared.put(symbol, signals.expand(symbol));
    return declared.get(symbol).value();
  }

  /** What the declaration of a signal whose value has been found expands to. */
  SignalExpander.Declared declared(Symbol signal) {
    return declared.get(signal);
  }

  /** The value of an expression that has to be a whole constant. */
  long number(Expression expression) {
    Resolver.Statement statement = resolver.statement(List.of(), List.of(expression));
    return evaluator.number(statement.terms().get(0), new Value[statement.slots()]);
  }

  /** An enum that has a fault, or that was declared twice and so never checked, has no values. */
  void requireSound(EObject enumeration) {
    if (faulty.contains(enumeration) || !table.enumerations().contains(enumeration)) {
      throw ExpansionException.reported();
    }
  }

  @Override
  public Body bodyOf(Symbol definition) {
    return bodies.get(definition);
  }

  @Override
  public boolean isInput(Atom atom) {
    Symbol signal = table.declaring(atom.name());
    return signal != null && signal.role() == Symbol.Role.INPUT;
  }

  @Override
  public Optional<Value.Choice> asChoice(Value value) {
    if (value instanceof Value.Bus bus
        && declared.get(table.find(bus.name())).signals().get(0)
            instanceof Signal.Enumerated signal) {
      return Optional.of(
          new Value.Choice(
              Quantity.position(
                  bus.name(),
                  bus.bits(),
                  signal.values().stream().map(Signal.Value::predicate).toList()),
              signal.values().stream().map(Signal.Value::name).toList()));
    }
    return value instanceof Value.Choice choice ? Optional.of(choice) : Optional.empty();
  }

  @Override
  public Fix ranging(Unbounded signal) {
    Symbol symbol = table.declaring(signal.name());
    return TypedSignals.ranging(
        signal, tree.span(GlobalNames.domainOf(symbol.declaration()).orElseThrow()));
  }

  @Override
  public Optional<Fix> stepping(StepLength.Unit unit) {
    String field = "STEP:        " + (unit.compareTo(StepLength.Unit.S) <= 0 ? "100 ms" : "1 s");
    return tree.root().getBlocks().stream()
        .filter(block -> tree.head(tree.extent(block)).equals("INFO"))
        .findFirst()
        .map(
            info ->
                new Fix(
                    "Add a STEP, to be adjusted",
                    new Edit(
                        tree.token(tree.extent(info).last() - 1).end(),
                        0,
                        tree.source().lineEnd() + "  " + field)));
  }

  @Override
  public Optional<Fix> widening(String bus, long more) {
    SignalDeclaration signal = (SignalDeclaration) table.find(bus).declaration();
    if (signal.getWidth() == null || more <= 0 || more > Limits.SIGNALS) {
      return Optional.empty();
    }
    SourceSpan span = tree.span(signal.getWidth());
    String width = tree.source().text(span);
    String wider =
        width.matches("[0-9]+")
            ? String.valueOf(Long.parseLong(width) + more)
            : width + " + " + more;
    return Optional.of(
        new Fix(
            (GlobalNames.domainOf(signal).isPresent()
                    ? "Lengthen the array to "
                    : "Widen the bus to ")
                + quote(bus + "[" + wider + "]"),
            new Edit(span.offset(), span.length(), wider)));
  }
}
