package org.modewright.tlsf.expansion;

import static org.modewright.tlsf.text.Findings.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.modewright.core.logic.Formula;
import org.modewright.core.number.Comparisons;
import org.modewright.core.spec.Abbreviation;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.extended.Quotation;
import org.modewright.tlsf.lexer.Place;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.parser.Extent;
import org.modewright.tlsf.parser.Occurrence;
import org.modewright.tlsf.parser.SyntaxTree;
import org.modewright.tlsf.resolution.Requirements;
import org.modewright.tlsf.resolution.Resolver;
import org.modewright.tlsf.resolution.Symbol;
import org.modewright.tlsf.resolution.Symbol.Role;
import org.modewright.tlsf.resolution.SymbolTable;
import org.modewright.tlsf.syntax.Block;
import org.modewright.tlsf.syntax.Main;
import org.modewright.tlsf.syntax.MainSection;
import org.modewright.tlsf.syntax.Modes;
import org.modewright.tlsf.syntax.RequirementSection;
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
  private final Pass pass;
  private final Map<String, SourceSpan> names = new HashMap<>();
  private final List<Signal> inputs = new ArrayList<>();
  private final List<Signal> outputs = new ArrayList<>();
  private final List<Requirement> requirements = new ArrayList<>();
  private final List<Abbreviation> abbreviations = new ArrayList<>();
  private final Map<String, String> constants = new LinkedHashMap<>();

  private Expander(
      SyntaxTree tree,
      SymbolTable table,
      Info info,
      Findings findings,
      Pass pass,
      Cancellation cancellation) {
    this.tree = tree;
    this.pass = pass;
    this.table = table;
    this.info = info;
    this.findings = findings;
    resolver = new Resolver(tree, table, findings);
    terms = new Requirements(tree, table, findings);
    budget = new Budget(cancellation);
    connectives = new Connectives(budget, info.finite());
    environment = new Environment(tree, table, findings, resolver, budget, connectives, pass, info);
  }

  /** Expands the file with the given values in place of those of its parameters. */
  public static Result expand(
      SyntaxTree tree,
      SymbolTable table,
      Info info,
      Map<String, Long> parameters,
      Findings findings,
      Cancellation cancellation) {
    Thresholds thresholds = new Thresholds();
    AssumedRanges ranges = new AssumedRanges(info, table);
    Divisions divisions;
    Findings found;
    boolean withdrawn;
    Result result;
    do {
      divisions = new Divisions(false);
      found = new Findings();
      result =
          new Expander(
                  tree,
                  table,
                  info,
                  found,
                  new Pass(thresholds, divisions, ranges::covers),
                  cancellation)
              .expand(parameters);
      withdrawn = ranges.withdraw(result.specification());
    } while (thresholds.haveGrown() || withdrawn);
    findings.addAll(found);
    if (divisions.areSuspect() && !findings.hasErrors()) {
      Divisions probes = new Divisions(true);
      Result probed =
          new Expander(
                  tree,
                  table,
                  info,
                  found,
                  new Pass(thresholds, probes, ranges::covers),
                  cancellation)
              .expand(parameters);
      probes.check(probed.specification(), tree, findings, cancellation);
    }
    return result;
  }

  private Result expand(Map<String, Long> parameters) {
    parameters.forEach(this::override);
    for (Symbol symbol : table.symbols()) {
      Optional<Value> value = symbol.arity() == 0 ? environment.find(symbol) : Optional.empty();
      if (value.isPresent() && symbol.isSignal()) {
        addSignal(symbol);
      } else if (value.isPresent() && symbol.role() != Role.ENUM_VALUE) {
        addConstant(symbol, value.get());
      }
    }
    ModeExpander modes = new ModeExpander(tree, findings, resolver, environment, budget);
    // The modes come first, since sentences can name them.
    for (Block block : tree.root().getBlocks()) {
      if (block instanceof Modes section) {
        section.getModes().forEach(modes::expand);
      }
    }
    SentenceExpander sentences =
        new SentenceExpander(tree, table, info, findings, environment, modes);
    for (Block block : tree.root().getBlocks()) {
      if (block instanceof Main main) {
        for (MainSection section : main.getSections()) {
          if (section instanceof RequirementSection formulas) {
            addRequirements(formulas, sentences);
          }
        }
      }
    }
    return new Result(
        new Specification(
            info,
            asRead(inputs),
            asRead(outputs),
            requirements,
            modes.modes(),
            abbreviations,
            new Comparisons(pass.comparisons())),
        constants);
  }

  /** The signals, with a mark on each bus that is read as a number. */
  private List<Signal> asRead(List<Signal> signals) {
    return signals.stream()
        .map(
            signal ->
                signal instanceof Signal.Bus bus && pass.numericBuses().contains(bus.name())
                    ? new Signal.Bus(bus.name(), bus.width(), bus.span(), true)
                    : signal)
        .toList();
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

  private void addSignal(Symbol symbol) {
    boolean input = symbol.role() == Role.INPUT;
    SignalExpander.Declared declared = environment.declared(symbol);
    (input ? inputs : outputs).addAll(declared.signals());
    for (Formula constraint : declared.constraints()) {
      if (!constraint.isTrue()) {
        requirements.add(
            new Requirement(
                input ? Section.REQUIRE : Section.ASSERT, constraint, symbol.span(), true));
      }
    }
  }

  private void addRequirements(RequirementSection formulas, SentenceExpander sentences) {
    Section section =
        Section.valueOf(Place.ALIASES.getOrDefault(formulas.getKind(), formulas.getKind()));
    for (Occurrence requirement : tree.requirements(formulas)) {
      Extent extent = requirement.extent();
      if (requirement.shape() instanceof Quotation) {
        addRequirement(
            SentenceExpander.sectionFor(section),
            extent,
            () -> budget.builtAtOnce(sentences.formula(extent)));
      } else {
        Resolver.Statement statement = terms.resolve(requirement);
        addRequirement(
            section,
            extent,
            () ->
                environment
                    .evaluator()
                    .formula(statement.terms().get(0), new Value[statement.slots()]));
      }
    }
  }

  /** The name in the token before a requirement, if that is a label. */
  private Optional<Requirement.Name> name(Extent requirement) {
    Token label = tree.token(requirement.first() - 1);
    if (label.kind() != Token.Kind.LABEL) {
      return Optional.empty();
    }
    String text =
        label.symbol().substring(1, label.symbol().length() - 1).replaceAll("\\h", " ").strip();
    SourceSpan span = tree.tokenSpan(requirement.first() - 1);
    SourceSpan first = names.putIfAbsent(text, span);
    if (text.isEmpty()) {
      findings.error("syntax", "This name is empty.", span, Findings.remove("the brackets", span));
    } else if (first != null) {
      findings.error(
          "duplicate",
          quote(text) + " is already the name of a requirement, on line " + first.line() + ".",
          span);
    }
    return Optional.of(new Requirement.Name(text, span));
  }

  private void addRequirement(Section section, Extent extent, Supplier<Formula> formula) {
    Optional<Requirement.Name> name = name(extent);
    environment.attempt(
        extent,
        () ->
            requirements.add(
                new Requirement(
                    section, budget.kept(formula.get()), tree.span(extent), false, name)));
  }
}
