package org.modewright.tlsf.expansion;

import static org.modewright.tlsf.text.Findings.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modewright.core.logic.Formula;
import org.modewright.core.spec.Abbreviation;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.lexer.Place;
import org.modewright.tlsf.parser.Extent;
import org.modewright.tlsf.parser.Occurrence;
import org.modewright.tlsf.parser.SyntaxTree;
import org.modewright.tlsf.resolution.Requirements;
import org.modewright.tlsf.resolution.Resolver;
import org.modewright.tlsf.resolution.Symbol;
import org.modewright.tlsf.resolution.Symbol.Role;
import org.modewright.tlsf.resolution.SymbolTable;
import org.modewright.tlsf.syntax.Block;
import org.modewright.tlsf.syntax.EnumValue;
import org.modewright.tlsf.syntax.Enumeration;
import org.modewright.tlsf.syntax.Main;
import org.modewright.tlsf.syntax.MainSection;
import org.modewright.tlsf.syntax.ModeDeclaration;
import org.modewright.tlsf.syntax.Modes;
import org.modewright.tlsf.syntax.RequirementSection;
import org.modewright.tlsf.syntax.SignalDeclaration;
import org.modewright.tlsf.text.Findings;

/**
 * Expands a file's tree into a specification. A statement with a fault is reported and left out.
 */
public final class Expander {
  /**
   * What a file expands to.
   *
   * @param constants the value of each parameter and each definition without arguments
   */
  public record Result(Specification specification, Map<String, String> constants) {}

  private final SyntaxTree tree;
  private final SymbolTable table;
  private final Findings findings;
  private final Info info;
  private final Resolver resolver;
  private final Requirements terms;
  private final Budget budget;
  private final Connectives connectives;
  private final Environment environment;
  private final List<Signal> inputs = new ArrayList<>();
  private final List<Signal> outputs = new ArrayList<>();
  private final List<Requirement> requirements = new ArrayList<>();
  private final List<Abbreviation> abbreviations = new ArrayList<>();
  private final Map<String, String> constants = new LinkedHashMap<>();

  private Expander(
      SyntaxTree tree, SymbolTable table, Info info, Findings findings, Cancellation cancellation) {
    this.tree = tree;
    this.table = table;
    this.info = info;
    this.findings = findings;
    resolver = new Resolver(tree, table, findings);
    terms = new Requirements(tree, table, findings);
    budget = new Budget(cancellation);
    connectives = new Connectives(budget, info.finite());
    environment = new Environment(tree, table, findings, resolver, budget, connectives);
  }

  /** Expands the file with the given values in place of those of its parameters. */
  public static Result expand(
      SyntaxTree tree,
      SymbolTable table,
      Info info,
      Map<String, Long> parameters,
      Findings findings,
      Cancellation cancellation) {
    Expander expander = new Expander(tree, table, info, findings, cancellation);
    for (Map.Entry<String, Long> parameter : parameters.entrySet()) {
      expander.override(parameter.getKey(), parameter.getValue());
    }
    return expander.expand();
  }

  private Result expand() {
    for (Symbol symbol : table.symbols()) {
      Optional<Value> value = symbol.arity() == 0 ? environment.find(symbol) : Optional.empty();
      if (value.isPresent() && symbol.isSignal()) {
        environment.attempt(
            tree.extent(symbol.declaration()), () -> addSignal(symbol, value.get()));
      } else if (value.isPresent() && symbol.role() != Role.ENUM_VALUE) {
        addConstant(symbol, value.get());
      }
    }
    ModeExpander modes = new ModeExpander(tree, findings, resolver, environment, budget);
    for (Block block : tree.root().getBlocks()) {
      if (block instanceof Main main) {
        for (MainSection section : main.getSections()) {
          if (section instanceof RequirementSection formulas) {
            addRequirements(formulas);
          }
        }
      } else if (block instanceof Modes section) {
        for (ModeDeclaration mode : section.getModes()) {
          modes.expand(mode);
        }
      }
    }
    return new Result(
        new Specification(info, inputs, outputs, requirements, modes.modes(), abbreviations),
        constants);
  }

  private void override(String name, long value) {
    Symbol symbol = table.find(name);
    if (symbol != null && isParameter(symbol)) {
      environment.override(symbol, value);
      return;
    }
    List<String> known =
        table.symbols().stream().filter(Expander::isParameter).map(Symbol::name).toList();
    String has = known.isEmpty() ? "It has none." : "It has " + String.join(", ", known) + ".";
    findings.error(
        "unknown-parameter",
        "The file has no parameter " + quote(name) + ". " + has,
        SourceSpan.START);
  }

  private static boolean isParameter(Symbol symbol) {
    return symbol.role() == Role.PARAMETER && symbol.arity() == 0;
  }

  private void addConstant(Symbol symbol, Value value) {
    constants.put(symbol.name(), value.show());
    if (value instanceof Value.Logic logic
        && logic.formula().isPredicate()
        && !logic.formula().isConstant()) {
      abbreviations.add(new Abbreviation(symbol.name(), logic.formula()));
    }
  }

  private void addSignal(Symbol symbol, Value value) {
    List<Signal> signals = symbol.role() == Role.INPUT ? inputs : outputs;
    if (!(value instanceof Value.Bus bus)) {
      signals.add(new Signal.Bit(symbol.name(), symbol.span()));
      return;
    }
    int width = bus.bits().size();
    Optional<Enumeration> type = table.typeOf((SignalDeclaration) symbol.declaration());
    if (type.isEmpty()) {
      signals.add(new Signal.Bus(symbol.name(), width, symbol.span()));
      return;
    }
    List<Signal.Value> values = new ArrayList<>();
    for (EnumValue each : type.get().getValues()) {
      values.add(
          new Signal.Value(each.getName(), connectives.hasCode(bus.bits(), each.getCodes())));
    }
    signals.add(
        new Signal.Enumerated(symbol.name(), type.get().getName(), width, values, symbol.span()));
    Formula constraint = budget.kept(Enums.constraint(type.get(), bus.bits(), connectives));
    if (!constraint.isTrue()) {
      Section section = symbol.role() == Role.INPUT ? Section.REQUIRE : Section.ASSERT;
      requirements.add(new Requirement(section, constraint, symbol.span(), true));
    }
  }

  private void addRequirements(RequirementSection formulas) {
    Section section =
        Section.valueOf(Place.ALIASES.getOrDefault(formulas.getKind(), formulas.getKind()));
    for (Occurrence requirement : tree.requirements(formulas)) {
      addRequirement(section, terms.resolve(requirement), requirement.extent());
    }
  }

  private void addRequirement(Section section, Resolver.Statement statement, Extent extent) {
    environment.attempt(
        extent,
        () -> {
          Formula formula =
              environment
                  .evaluator()
                  .formula(statement.terms().get(0), new Value[statement.slots()]);
          requirements.add(new Requirement(section, budget.kept(formula), tree.span(extent)));
        });
  }
}
