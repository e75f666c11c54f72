package org.modewright.tlsf.expansion;

import static org.modewright.tlsf.text.Findings.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.SourceSpan;
import org.modewright.tlsf.parser.Extent;
import org.modewright.tlsf.parser.SyntaxTree;
import org.modewright.tlsf.resolution.Resolver;
import org.modewright.tlsf.resolution.Term;
import org.modewright.tlsf.syntax.Expression;
import org.modewright.tlsf.syntax.ModeClause;
import org.modewright.tlsf.syntax.ModeDeclaration;
import org.modewright.tlsf.text.Findings;
import org.modewright.tlsf.text.Limits;

/** Expands the declarations of the MODES section, a family into its members. */
final class ModeExpander {
  private final SyntaxTree tree;
  private final Findings findings;
  private final Resolver resolver;
  private final Environment environment;
  private final Budget budget;
  private final Map<String, Mode> modes = new LinkedHashMap<>();
  private boolean faults;

  ModeExpander(
      SyntaxTree tree,
      Findings findings,
      Resolver resolver,
      Environment environment,
      Budget budget) {
    this.tree = tree;
    this.findings = findings;
    this.resolver = resolver;
    this.environment = environment;
    this.budget = budget;
  }

  List<Mode> modes() {
    return List.copyOf(modes.values());
  }

  /** Whether some declaration could not be expanded. */
  boolean hasFaults() {
    return faults;
  }

  void expand(ModeDeclaration declaration) {
    Optional<ModeClause> when = clause(declaration, "WHEN");
    Optional<ModeClause> entry = clause(declaration, "ENTRY");
    if (when.isEmpty()) {
      findings.error(
          "missing-when",
          "Mode " + quote(declaration.getName()) + " needs a WHEN that says when it holds.",
          tree.span(nameOf(declaration)));
      faults = true;
      return;
    }
    List<Expression> formulas = new ArrayList<>(List.of(when.get().getFormula()));
    entry.ifPresent(clause -> formulas.add(clause.getFormula()));
    Resolver.Statement statement = resolver.statement(declaration.getRanges(), formulas);
    Value[] frame = new Value[statement.slots()];
    faults |=
        !environment.attempt(
            tree.extent(declaration),
            () ->
                environment
                    .evaluator()
                    .ranges()
                    .forEach(
                        statement.bindings(),
                        frame,
                        () -> {
                          String name = name(declaration, statement.bindings(), frame);
                          Formula predicate = formula(statement.terms().get(0), frame);
                          Optional<Mode.Entry> condition =
                              entry.map(
                                  clause ->
                                      new Mode.Entry(
                                          formula(statement.terms().get(1), frame),
                                          tree.statementSpan(clause)));
                          add(
                              declaration,
                              new Mode(
                                  name,
                                  predicate,
                                  condition,
                                  tree.span(nameOf(declaration)),
                                  tree.span(declaration),
                                  tree.span(formulas.get(0))));
                        }));
  }

  private void add(ModeDeclaration declaration, Mode mode) {
    if (modes.size() == Limits.MODES) {
      throw ExpansionException.limit(
          "A file may have at most %s modes.", Limits.MODES, nameOf(declaration));
    }
    Mode first = modes.putIfAbsent(mode.name(), mode);
    if (first != null) {
      throw new ExpansionException(
          "duplicate",
          quote(mode.name()) + " is already a mode, on line " + first.span().line() + ".",
          nameOf(declaration));
    }
  }

  private Optional<ModeClause> clause(ModeDeclaration declaration, String kind) {
    ModeClause first = null;
    for (ModeClause clause : declaration.getClauses()) {
      if (clause.getKind().equals(kind) && first == null) {
        first = clause;
      } else if (clause.getKind().equals(kind)) {
        SourceSpan span = tree.headSpan(clause);
        findings.error(
            "duplicate", "A mode has one " + kind + ": join the two with && or ||.", span);
      }
    }
    return Optional.ofNullable(first);
  }

  private Formula formula(Term term, Value[] frame) {
    return budget.kept(environment.evaluator().formula(term, frame));
  }

  /** A family's member is named after the values of its variables. */
  private static String name(
      ModeDeclaration declaration, List<Term.Binding> bindings, Value[] frame) {
    StringBuilder name = new StringBuilder(declaration.getName());
    for (Term.Binding binding : bindings) {
      Value value = frame[binding.slot()];
      name.append('_');
      if (value instanceof Value.Logic logic && logic.formula() instanceof Atom atom) {
        name.append(atom.flatName());
      } else if (value instanceof Value.Amount
          || value instanceof Value.Real
          || value instanceof Value.Choice) {
        name.append(value.show().replace("-", "minus").replaceAll("[^\\p{L}\\p{N}_]+", "_"));
      } else if (value instanceof Value.Members
          || (value instanceof Value.Logic logic && !logic.formula().isConstant())) {
        throw new ExpansionException(
            "type",
            "A family runs through numbers, enum values or signals, which name its modes, but this"
                + " has "
                + value.type()
                + ".",
            binding.set().extent());
      } else {
        name.append(value.show().replace("-", "minus"));
      }
    }
    return name.toString();
  }

  private Extent nameOf(ModeDeclaration declaration) {
    return Extent.ofToken(tree.extent(declaration).first() + 1);
  }
}
