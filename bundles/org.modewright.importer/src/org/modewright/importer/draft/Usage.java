package org.modewright.importer.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.modewright.importer.model.Variable.Type;
import org.modewright.tlsf.resolution.Builtin;
import org.modewright.tlsf.sentence.Expr;
import org.modewright.tlsf.sentence.Expr.Op;
import org.modewright.tlsf.sentence.Sentence;

/** Guesses the roles and types of names from the places in which they are used. */
final class Usage {
  /** Completes an enum of which the requirements name one value. */
  private static final String OTHER = "OTHER";

  private final Map<String, Type> known;
  private final Map<String, Type> seen = new HashMap<>();
  private final Set<String> demanded = new HashSet<>();

  /** The names that each name is compared with for equality, whichever side it is on. */
  private final Map<String, Set<String>> equated = new LinkedHashMap<>();

  /** Names with some use other than on the right of an equation, so no enum values. */
  private final Set<String> subjects = new HashSet<>();

  /** Takes the types that need no guess, with {@code UNKNOWN} for a variable without one. */
  Usage(Map<String, Type> known) {
    this.known = known;
  }

  void add(Sentence sentence, boolean assumption) {
    for (Expr expression : sentence.expressions()) {
      visit(expression, Type.BOOLEAN);
    }
    if (!assumption) {
      addDemanded(sentence.response());
    }
  }

  /** Whether some guarantee's response is about it, which suggests an output. */
  boolean isDemanded(String name) {
    return demanded.contains(name);
  }

  /** Premises, the right of a comparison and earlier values are what a response reacts to. */
  private void addDemanded(Expr expression) {
    if (expression instanceof Expr.Name name) {
      demanded.add(name.declared());
    } else if (expression instanceof Expr.Binary binary && binary.op() == Op.IMPLIES) {
      addDemanded(binary.right());
    } else if (expression instanceof Expr.Binary binary
        && (binary.op().isComparison() || binary.op() == Op.IFF || !binary.op().isLogical())) {
      addDemanded(Names.in(binary.left()).isEmpty() ? binary.right() : binary.left());
    } else {
      Optional<Builtin> function = Names.builtin(expression);
      boolean choice =
          expression instanceof Expr.Conditional || function.equals(Optional.of(Builtin.ITE));
      boolean past =
          function
              .filter(
                  Set.of(Builtin.PRE, Builtin.PREV, Builtin.OCCURRED, Builtin.PREVIOUS_OCCURRENCE)
                      ::contains)
              .isPresent();
      if (!past) {
        expression.operands().stream().skip(choice ? 1 : 0).forEach(this::addDemanded);
      }
    }
  }

  /** Notes that the expression stands where a value of the type is wanted. */
  void visit(Expr enclosed, Type wanted) {
    Expr expression = enclosed.bare();
    List<Expr> operands = expression.operands();
    Optional<Builtin> function = Names.builtin(expression);
    if (expression instanceof Expr.Name name) {
      subjects.add(name.declared());
      if (wanted != Type.UNKNOWN) {
        seen.merge(
            name.declared(),
            wanted,
            (old, next) -> old == Type.INTEGER && next == Type.REAL ? next : old);
      }
    } else if (expression instanceof Expr.Binary binary && binary.op().isComparison()) {
      visitComparison(binary);
    } else if (expression instanceof Expr.Conditional
        || function.equals(Optional.of(Builtin.ITE))) {
      for (int i = 0; i < operands.size(); i++) {
        visit(operands.get(i), i == 0 ? Type.BOOLEAN : wanted);
      }
    } else if (function.filter(Builtin::isWindow).isPresent()) {
      for (int i = 0; i < operands.size(); i++) {
        visit(operands.get(i), i == operands.size() - 1 ? Type.BOOLEAN : Type.INTEGER);
      }
    } else {
      Type own = typeOf(expression);
      operands.forEach(
          each -> visit(each, own == Type.UNKNOWN || wanted == Type.REAL ? wanted : own));
    }
  }

  private void visitComparison(Expr.Binary comparison) {
    Type type = wider(typeOf(comparison.left()), typeOf(comparison.right()));
    boolean equation = comparison.op() == Op.EQUAL || comparison.op() == Op.UNEQUAL;
    Optional<String> left = carried(comparison.left());
    Optional<String> right = carried(comparison.right());
    if (equation && left.isPresent() && right.isPresent()) {
      equated.computeIfAbsent(left.get(), key -> new LinkedHashSet<>()).add(right.get());
      equated.computeIfAbsent(right.get(), key -> new LinkedHashSet<>()).add(left.get());
    }
    type = type == Type.UNKNOWN && !equation ? Type.INTEGER : type;
    visit(comparison.left(), type);
    if (type != Type.UNKNOWN
        || left.isEmpty()
        || !(comparison.right().bare() instanceof Expr.Name)) {
      visit(comparison.right(), type);
    }
  }

  /** The name whose value, at some step, the expression is. */
  private static Optional<String> carried(Expr enclosed) {
    Expr expression = enclosed.bare();
    Builtin function = Names.builtin(expression).orElse(Builtin.FTP);
    if ((function == Builtin.PREV || function == Builtin.NEXT)
        && !expression.operands().isEmpty()) {
      return carried(expression.operands().get(0));
    }
    return expression instanceof Expr.Name name ? Optional.of(name.declared()) : Optional.empty();
  }

  /** As far as the expression itself and the known types tell. */
  Type typeOf(Expr enclosed) {
    Expr expression = enclosed.bare();
    if (expression instanceof Expr.Name name) {
      return known.getOrDefault(name.declared(), Type.UNKNOWN);
    } else if (expression instanceof Expr.Numeral numeral) {
      return numeral.decimal() ? Type.REAL : Type.INTEGER;
    } else if (expression instanceof Expr.Duration) {
      return Type.INTEGER;
    } else if (expression instanceof Expr.Truth) {
      return Type.BOOLEAN;
    }
    Op op =
        expression instanceof Expr.Binary binary
            ? binary.op()
            : expression instanceof Expr.Unary unary ? unary.op() : null;
    if (op != null) {
      return op.isLogical() || op.isComparison()
          ? Type.BOOLEAN
          : widest(Type.INTEGER, expression.operands());
    }
    List<Expr> operands = expression.operands();
    String called = expression instanceof Expr.Call call ? call.function().written() : "";
    Type suffix =
        called.endsWith("Real")
            ? Type.REAL
            : called.endsWith("Int")
                ? Type.INTEGER
                : called.endsWith("Bool") ? Type.BOOLEAN : Type.UNKNOWN;
    return switch (Names.builtin(expression).orElse(Builtin.ITE)) {
      case ITE ->
          widest(Type.UNKNOWN, operands.subList(Math.min(1, operands.size()), operands.size()));
      case ABS, MIN, MAX -> widest(wider(Type.INTEGER, suffix), operands);
      case PRE, PREV, NEXT -> widest(suffix, operands);
      default -> Type.BOOLEAN;
    };
  }

  private Type widest(Type least, List<Expr> expressions) {
    return expressions.stream().map(this::typeOf).reduce(least, Usage::wider);
  }

  private static Type wider(Type a, Type b) {
    return a == Type.UNKNOWN || b == Type.REAL ? b : a;
  }

  /**
   * The type as a declaration has it; nothing if the name seems to be an enum value. Names that are
   * only equated with each other are an enum, unless they look like two signals.
   */
  Optional<String> guess(String name) {
    List<String> group = new ArrayList<>(List.of(name));
    Set<String> members = new HashSet<>(group);
    for (int i = 0; i < group.size(); i++) {
      equated.getOrDefault(group.get(i), Set.of()).stream()
          .filter(members::add)
          .forEach(group::add);
    }
    Type type =
        group.stream()
            .map(
                each ->
                    wider(
                        known.getOrDefault(each, Type.UNKNOWN),
                        seen.getOrDefault(each, Type.UNKNOWN)))
            .reduce(Type.UNKNOWN, Usage::wider);
    List<String> values = new ArrayList<>();
    for (String each : group.size() == 1 ? List.<String>of() : equated.keySet()) {
      if (members.contains(each) && !subjects.contains(each) && !known.containsKey(each)) {
        values.add(each);
      }
    }
    if (type != Type.UNKNOWN
        || values.isEmpty()
        || (values.size() == 1 && !values.get(0).equals(values.get(0).toUpperCase(Locale.ROOT)))) {
      return Optional.of(written(type));
    }
    if (values.contains(name)) {
      return Optional.empty();
    }
    if (values.size() == 1) {
      values.add(values.contains(OTHER) ? "NOT_" + OTHER : OTHER);
    }
    return Optional.of("{" + String.join(", ", values) + "}");
  }

  static String written(Type type) {
    return switch (type) {
      case INTEGER -> "int";
      case REAL -> "real";
      case BOOLEAN, UNKNOWN -> Signal.BOOLEAN;
    };
  }
}
