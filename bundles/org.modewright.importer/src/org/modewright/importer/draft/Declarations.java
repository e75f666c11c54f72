package org.modewright.importer.draft;

import static org.modewright.tlsf.text.Findings.quote;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.modewright.importer.model.Variable;
import org.modewright.importer.model.Variable.Role;
import org.modewright.importer.model.Variable.Type;
import org.modewright.tlsf.lexer.Vocabulary;
import org.modewright.tlsf.sentence.Expr;
import org.modewright.tlsf.sentence.Sentence;
import org.modewright.tlsf.sentence.Words;

/** The variables of a component, and which of them a file can declare. */
final class Declarations {
  /** An internal variable's assignment, parsed and as TLSF. */
  record Assignment(Expr expression, String text) {}

  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Map<String, String> spellings = new HashMap<>();
  private final Map<String, Assignment> assignments = new HashMap<>();
  private final Map<String, Type> types = new HashMap<>();

  /** Why a name cannot be declared. */
  private final Map<String, String> faults = new HashMap<>();

  Declarations(List<Variable> all) {
    for (Variable variable : all) {
      String name = Words.declaredName(variable.name());
      noteSpelling(name, variable.name());
      variables.merge(name, variable, (old, next) -> old.role() == Role.UNKNOWN ? next : old);
    }
    variables.forEach((name, variable) -> types.put(name, variable.type()));
    variables.forEach(
        (name, variable) -> {
          if (variable.role() == Role.INTERNAL) {
            try {
              Expr expression = Lustre.parse(variable.assignment());
              checkOperators(expression);
              assignments.put(name, new Assignment(expression, FormulaText.of(expression)));
            } catch (Unusable e) {
              reject(name, e.getMessage());
            }
          }
        });
  }

  /** By their declared names, in the order of the export. */
  Map<String, Variable> variables() {
    return variables;
  }

  Map<String, Type> types() {
    return types;
  }

  Optional<Assignment> assignment(String name) {
    return Optional.ofNullable(assignments.get(name));
  }

  Optional<String> fault(String name) {
    return Optional.ofNullable(faults.get(name));
  }

  /** Says whether that is news. */
  boolean reject(String name, String reason) {
    return faults.putIfAbsent(name, reason) == null;
  }

  void noteNames(Sentence sentence) {
    sentence.expressions().stream()
        .flatMap(expression -> Names.in(expression).stream())
        .forEach(name -> noteSpelling(name.declared(), name.written()));
  }

  private void noteSpelling(String name, String written) {
    String first = spellings.putIfAbsent(name, written);
    if (first != null && !first.equals(written)) {
      reject(name, "Both " + quote(first) + " and " + quote(written) + " would get that name.");
    } else if (Vocabulary.LITERALS.contains(name)) {
      reject(name, "TLSF reserves that word.");
    }
  }

  /** Throws if the file cannot give the sentence its meaning. */
  void check(Sentence sentence) throws Unusable {
    for (Expr expression : sentence.expressions()) {
      checkOperators(expression);
    }
    for (String name : needs(sentence.expressions())) {
      if (faults.containsKey(name)) {
        throw new Unusable(
            "It needs " + quote(name) + ", which cannot be declared. " + faults.get(name));
      }
    }
  }

  private void checkOperators(Expr expression) throws Unusable {
    if (expression instanceof Expr.Call call && Names.builtin(call).isEmpty()) {
      throw FormulaText.unknown(call.function().written());
    }
    for (Expr operand : expression.operands()) {
      checkOperators(operand);
    }
    if (expression instanceof Expr.Binary binary
        && binary.op() == Expr.Op.DIVIDE
        && !isDecimal(binary.right())
        && new Usage(types).typeOf(binary) == Type.REAL) {
      throw new Unusable("It divides real numbers, and a division of signals would be rounded.");
    }
  }

  /** Whether it is, or names, a constant with a point. A division by one is exact. */
  private boolean isDecimal(Expr divisor) {
    return divisor.bare() instanceof Expr.Name name
        ? variables.containsKey(name.declared())
            && variables.get(name.declared()).assignment().matches("-?[0-9]+\\.[0-9]+")
        : divisor.bare() instanceof Expr.Numeral numeral && numeral.decimal();
  }

  /** The names in the expressions, and in the assignments of those, and so on. */
  Set<String> needs(Collection<Expr> expressions) {
    Set<String> needed = new LinkedHashSet<>();
    Deque<Expr> open = new ArrayDeque<>(expressions);
    while (!open.isEmpty()) {
      for (Expr.Name name : Names.in(open.remove())) {
        if (needed.add(name.declared())) {
          assignment(name.declared()).ifPresent(each -> open.add(each.expression()));
        }
      }
    }
    return needed;
  }

  /** Whether it is defined from its own earlier values, which no definition of TLSF can be. */
  boolean isRecursive(String name) {
    return assignment(name)
        .filter(each -> needs(List.of(each.expression())).contains(name))
        .isPresent();
  }

  static List<Expr> expressions(List<Item> items) {
    List<Expr> expressions = new ArrayList<>();
    items.forEach(
        item -> item.sentence().ifPresent(each -> expressions.addAll(each.expressions())));
    return expressions;
  }
}
