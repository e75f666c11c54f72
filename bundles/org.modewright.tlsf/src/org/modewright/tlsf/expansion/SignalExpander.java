package org.modewright.tlsf.expansion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Unbounded;
import org.modewright.tlsf.extended.Domain;
import org.modewright.tlsf.parser.SyntaxTree;
import org.modewright.tlsf.resolution.GlobalNames;
import org.modewright.tlsf.resolution.Symbol;
import org.modewright.tlsf.resolution.SymbolTable;
import org.modewright.tlsf.syntax.EnumValue;
import org.modewright.tlsf.syntax.Enumeration;
import org.modewright.tlsf.syntax.SignalDeclaration;

/** Expands the declarations of signals, each when it is first needed. */
final class SignalExpander {
  /**
   * What a declaration expands to.
   *
   * @param value what its name stands for
   * @param signals one, unless it is an array
   * @param constraints what keeps their bits to the codes of values
   */
  record Declared(Value value, List<Signal> signals, List<Formula> constraints) {}

  private final SyntaxTree tree;
  private final SymbolTable table;
  private final Environment environment;
  private final Budget budget;
  private final Connectives connectives;
  private final Pass pass;

  SignalExpander(
      SyntaxTree tree,
      SymbolTable table,
      Environment environment,
      Budget budget,
      Connectives connectives,
      Pass pass) {
    this.tree = tree;
    this.table = table;
    this.environment = environment;
    this.budget = budget;
    this.connectives = connectives;
    this.pass = pass;
  }

  Declared expand(Symbol symbol) {
    SignalDeclaration declaration = (SignalDeclaration) symbol.declaration();
    Optional<Domain> domain = GlobalNames.domainOf(declaration);
    if (domain.isPresent()) {
      return typed(symbol, declaration, domain.get());
    }
    if (table.isTyped(declaration)) {
      return coded(symbol, table.typeOf(declaration).orElseThrow(ExpansionException::reported));
    }
    if (declaration.getWidth() == null) {
      budget.signals(1);
      return new Declared(
          new Value.Logic(Atom.named(symbol.name())),
          List.of(new Signal.Bit(symbol.name(), symbol.span())),
          List.of());
    }
    long width = width(declaration);
    budget.signals(width);
    Signal bus = new Signal.Bus(symbol.name(), (int) width, symbol.span());
    return new Declared(new Value.Bus(symbol.name(), bus.atoms()), List.of(bus), List.of());
  }

  private Declared coded(Symbol symbol, Enumeration type) {
    environment.requireSound(type);
    int width = Enums.width(type);
    budget.signals(width);
    List<Atom> bits = new Signal.Bus(symbol.name(), width, symbol.span()).atoms();
    List<Signal.Value> values = new ArrayList<>();
    for (EnumValue each : type.getValues()) {
      values.add(new Signal.Value(each.getName(), connectives.hasCode(bits, each.getCodes())));
    }
    return new Declared(
        new Value.Bus(symbol.name(), bits),
        List.of(new Signal.Enumerated(symbol.name(), type.getName(), width, values, symbol.span())),
        List.of(budget.kept(Enums.constraint(type, bits, connectives))));
  }

  private Declared typed(Symbol symbol, SignalDeclaration declaration, Domain domain) {
    boolean array = declaration.getWidth() != null;
    long count = array ? width(declaration) : 1;
    List<Signal> signals = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      signals.add(
          element(array ? symbol.name() + "[" + i + "]" : symbol.name(), domain, symbol.span()));
      budget.signals(signals.get(i).atoms().size());
    }
    boolean inRange = pass.assumedInRange().test(symbol);
    List<Value> values = signals.stream().map(each -> TypedSignals.valueOf(each, inRange)).toList();
    return new Declared(
        array ? new Value.Array(symbol.name(), values) : values.get(0),
        signals,
        signals.stream().map(TypedSignals::constraint).toList());
  }

  private Signal element(String name, Domain domain, SourceSpan span) {
    if (domain.getUnbounded() != null) {
      return new Unbounded(
          name, domain.getUnbounded().equals("int"), pass.thresholds().of(name), span);
    }
    return domain.getLower() == null
        ? TypedSignals.listed(name, domain, span)
        : TypedSignals.ranged(
            name,
            environment.number(domain.getLower()),
            environment.number(domain.getUpper()),
            span,
            tree.extent(domain));
  }

  private long width(SignalDeclaration signal) {
    long width = environment.number(signal.getWidth());
    if (width < 0) {
      throw new ExpansionException(
          "arithmetic",
          "A width cannot be negative, but this is " + width + ".",
          tree.extent(signal.getWidth()));
    }
    return width;
  }
}
