package org.modewright.tlsf.expansion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.modewright.core.logic.Formula;
import org.modewright.core.spec.Mode;
import org.modewright.tlsf.parser.SyntaxTree;
import org.modewright.tlsf.resolution.Builtin;
import org.modewright.tlsf.resolution.Meaning;
import org.modewright.tlsf.resolution.Meaning.Use;
import org.modewright.tlsf.resolution.Symbol;
import org.modewright.tlsf.resolution.SymbolTable;
import org.modewright.tlsf.resolution.UnknownNames;
import org.modewright.tlsf.sentence.Expr;
import org.modewright.tlsf.sentence.Sentence;
import org.modewright.tlsf.text.Findings;

/** What the names in sentences stand for. */
final class SentenceNames {
  private final SyntaxTree tree;
  private final SymbolTable table;
  private final Findings findings;
  private final Environment environment;
  private final Map<String, Formula> modes = new LinkedHashMap<>();

  /** Whether some mode has a fault, so that an unknown name may well be its. */
  private final boolean modesMissing;

  SentenceNames(
      SyntaxTree tree,
      SymbolTable table,
      Findings findings,
      Environment environment,
      ModeExpander expanded) {
    this.tree = tree;
    this.table = table;
    this.findings = findings;
    this.environment = environment;
    for (Mode mode : expanded.modes()) {
      modes.put(mode.name(), mode.predicate());
    }
    modesMissing = expanded.hasFaults();
  }

  /** Reports each name that stands for nothing, and says whether there is none. */
  boolean check(Sentence sentence) {
    Optional<Expr> scope = sentence.mode().map(Sentence.Mode::expression);
    List<Expr.Name> unknown = new ArrayList<>();
    for (Expr expression : sentence.expressions()) {
      expression.forEach(
          each -> {
            Expr.Name name =
                each instanceof Expr.Call call
                    ? call.function()
                    : each instanceof Expr.Name own ? own : null;

            boolean called = each instanceof Expr.Call;
            if (name != null
                && meaningOf(name, called ? Use.SENTENCE_CALL : Use.SENTENCE_OPERAND)
                    == Meaning.NONE) {
              unknown.add(name);
              report(name, called, scope.equals(Optional.of(each)));
            }
          });
    }
    return unknown.isEmpty();
  }

  private void report(Expr.Name name, boolean called, boolean scope) {
    if (findings.isFullOfErrors() || (scope && modesMissing)) {
      return;
    }
    List<String> others =
        called
            ? Stream.of(Builtin.values()).flatMap(each -> each.names().stream()).toList()
            : List.copyOf(modes.keySet());
    findings.add(
        UnknownNames.inSentence(
            tree,
            table,
            name.declared(),
            name.span(),
            scope ? " is not a mode, and not declared." : " is not declared.",
            others,
            !called));
  }

  /** The predicate of the mode, if the expression is just the name of one. */
  Optional<Formula> modeOf(Expr expression) {
    return expression instanceof Expr.Name name
            && meaningOf(name, Use.SENTENCE_SCOPE) == Meaning.MODE
        ? Optional.of(modes.get(name.declared()))
        : Optional.empty();
  }

  private Meaning meaningOf(Expr.Name name, Use use) {
    Symbol global = table.find(name.declared());
    return Meaning.of(
        name.declared(),
        use,
        kind ->
            kind == Meaning.MODE
                ? modes.containsKey(name.declared())
                : global != null && global.meaning() == kind);
  }

  Optional<Symbol> symbolOf(Expr.Name name, Use use) {
    Optional<Symbol> symbol =
        meaningOf(name, use).isGlobal()
            ? Optional.of(table.find(name.declared()))
            : Optional.empty();
    symbol.ifPresent(Symbol::use);
    return symbol;
  }

  /** Nothing for a function, or a definition with arguments. */
  Optional<Value> valueOf(Expr.Name name) {
    Optional<Symbol> symbol = symbolOf(name, Use.SENTENCE_OPERAND);
    return symbol.isPresent()
        ? symbol.filter(each -> each.arity() == 0).map(environment::valueOf)
        : modeOf(name).map(Value.Logic::new);
  }
}
