package org.modewright.controller.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Substitution;
import org.modewright.core.number.Comparison;
import org.modewright.core.number.Quantity;
import org.modewright.core.number.Relation;

/** Writes the specification's predicates as expressions, in the shape that the user gave them. */
final class Translator {
  /** Keeps every intermediate result, and the difference of two, within 64 bits. */
  static final int WIDEST = 62;

  /** In symbols. A longer formula would be of no help in the code. */
  static final int LONGEST = 2_000;

  /** Each code of a signal is tried in turn, and a longer list of them would not be read. */
  private static final int MOST_CODES = 64;

  private final Netlist netlist;
  private final boolean earlier;
  private final Map<Formula, Optional<Expression>> done = new HashMap<>();
  private final Map<Formula, Expression> named = new HashMap<>();
  private final IdentityHashMap<Expression, Long> lengths = new IdentityHashMap<>();
  private final Map<String, Variable> numbers = new HashMap<>();

  /** If {@code earlier}, the expressions are about the last step, and read only memory. */
  Translator(Netlist netlist, boolean earlier) {
    this.netlist = netlist;
    this.earlier = earlier;
    netlist.signals().stream()
        .filter(signal -> signal.type() instanceof Type.Whole)
        .forEach(signal -> numbers.put(signal.name().text(), signal));
    if (earlier) {
      netlist
          .meanings()
          .lastConditions()
          .forEach((predicate, flag) -> name(predicate, new Expression.Read(flag)));
    }
  }

  /** From now on the predicate is written so. */
  void name(Formula predicate, Expression name) {
    named.putIfAbsent(predicate, name);
    done.remove(predicate);
  }

  /** Empty if the predicate needs what is not remembered, or would be too long to read. */
  Optional<Expression> of(Formula predicate) {
    Optional<Expression> result = done.get(predicate);
    if (result == null) {
      result = translate(predicate).filter(found -> length(found) <= LONGEST);
      done.put(predicate, result);
    }
    return result;
  }

  /** A comparison of whole numbers, with the latest step that it speaks of as this one. */
  Optional<Expression> of(Comparison comparison) {
    int step = (earlier ? -1 : 0) - comparison.formula().lookahead();
    Optional<Expression> right = number(comparison.right(), step);
    return number(comparison.left(), step)
        .flatMap(
            left -> right.map(other -> new Expression.Compare(left, comparison.relation(), other)));
  }

  private Optional<Expression> translate(Formula predicate) {
    if (named.containsKey(predicate)) {
      return Optional.of(named.get(predicate));
    }
    if (predicate.isConstant()) {
      return Optional.of(new Expression.Truth(predicate.isTrue()));
    }
    if (!predicate.isPredicate()) {
      return Optional.empty();
    }
    Optional<Comparison> comparison = netlist.specification().comparisons().find(predicate);
    Optional<Expression> whole = comparison.flatMap(this::of).or(() -> byCodes(predicate));
    if (whole.isPresent() || comparison.isPresent()) {
      return whole;
    }
    if (predicate instanceof Atom bit) {
      return netlist.reader(earlier ? Memory.last(bit) : bit);
    }
    return connected(predicate, this::of);
  }

  /** A Boolean connective, given the expression for each of its operands. */
  static Optional<Expression> connected(
      Formula predicate, Function<Formula, Optional<Expression>> operands) {
    List<Expression> parts = new ArrayList<>();
    for (Formula operand : predicate.operands()) {
      Optional<Expression> part = operands.apply(operand);
      if (part.isEmpty()) {
        return part;
      }
      parts.add(part.get());
    }
    return Optional.of(
        switch (predicate.operator()) {
          case NOT -> parts.get(0).negated();
          case AND, OR -> Expression.junction(predicate.is(Operator.AND), parts);
          case IMPLIES -> Expression.junction(false, List.of(parts.get(0).negated(), parts.get(1)));
          case IFF -> new Expression.Compare(parts.get(0), Relation.EQUAL, parts.get(1));
          default -> throw new IllegalArgumentException("not a predicate: " + predicate.operator());
        });
  }

  /** A predicate on one enum, real or int, as the values for which it holds. */
  private Optional<Expression> byCodes(Formula predicate) {
    List<Variable> owners =
        Parts.atoms(predicate).stream()
            .flatMap(bit -> netlist.reader(bit).orElseThrow().reads())
            .distinct()
            .limit(2)
            .toList();
    if (owners.size() != 1 || owners.get(0).lastCode() >= MOST_CODES) {
      return Optional.empty();
    }
    Variable signal = owners.get(0);
    if (signal.isFlag() || signal.type() instanceof Type.Whole) {
      return Optional.empty();
    }
    Formula legal = Behaviour.inRange(signal);
    Map<Boolean, List<Long>> codes =
        LongStream.rangeClosed(0, signal.lastCode())
            .boxed()
            .filter(code -> holds(legal, signal, code))
            .collect(Collectors.partitioningBy(code -> holds(predicate, signal, code)));
    return at(signal, earlier ? -1 : 0).flatMap(variable -> oneOf(variable, codes));
  }

  private static Optional<Expression> oneOf(Variable variable, Map<Boolean, List<Long>> codes) {
    List<Long> on = codes.get(true);
    List<Long> off = codes.get(false);
    if (on.isEmpty() || off.isEmpty()) {
      return Optional.of(new Expression.Truth(off.isEmpty()));
    }
    if (variable.type() instanceof Type.Bands) {
      if (Collections.max(on) < off.get(0) || on.get(0) > Collections.max(off)) {
        return Optional.of(
            on.get(0) == 0
                ? compare(variable, Relation.LESS, off.get(0))
                : compare(variable, Relation.AT_LEAST, on.get(0)));
      }
    }
    boolean excluding = off.size() < on.size();
    Relation relation = excluding ? Relation.UNEQUAL : Relation.EQUAL;
    return Optional.of(
        Expression.junction(
            excluding,
            (excluding ? off : on)
                .stream().map(code -> compare(variable, relation, code)).toList()));
  }

  private static Expression compare(Variable variable, Relation relation, long code) {
    return new Expression.Compare(
        new Expression.Read(variable), relation, Expression.constant(variable, code));
  }

  private static boolean holds(Formula predicate, Variable signal, long code) {
    return new Substitution(
            bit -> Formulas.constant(((code >> signal.bits().indexOf(bit)) & 1) != 0))
        .apply(predicate)
        .isTrue();
  }

  private Optional<Expression> number(Quantity quantity, int step) {
    if (!quantity.isWhole() || quantity.width() >= WIDEST) {
      return Optional.empty();
    }
    if (quantity.isConstant()) {
      return Optional.of(new Expression.Literal(quantity.min().longValueExact()));
    }
    return switch (quantity.kind()) {
      case SIGNAL ->
          Optional.ofNullable(numbers.get(quantity.toString()))
              .flatMap(signal -> at(signal, step))
              .map(Expression.Read::new);
      case CHOICE -> Optional.empty();
      case NEXT -> number(quantity.operands().get(0), step + 1);
      case PREVIOUS -> number(quantity.operands().get(0), step - 1);
      default -> arithmetic(quantity, step);
    };
  }

  private Optional<Expression> arithmetic(Quantity quantity, int step) {
    List<Expression> parts =
        quantity.operands().stream().flatMap(operand -> number(operand, step).stream()).toList();
    if (parts.size() < quantity.operands().size()) {
      return Optional.empty();
    }
    // C and Verilog round towards zero, and TLSF rounds down.
    boolean divides =
        quantity.kind() == Quantity.Kind.DIVIDE || quantity.kind() == Quantity.Kind.MODULO;
    if (divides
        && (Meaning.quantity(parts.get(0)).min().signum() < 0
            || Meaning.quantity(parts.get(1)).min().signum() <= 0)) {
      return Optional.empty();
    }
    return Optional.<Expression>of(new Expression.Arithmetic(quantity.kind(), parts))
        .filter(result -> Meaning.quantity(result).width() < WIDEST);
  }

  private Optional<Variable> at(Variable signal, int step) {
    return step == 0
        ? Optional.of(signal)
        : Optional.ofNullable(step == -1 ? netlist.meanings().lastValues().get(signal) : null);
  }

  /** Without walking shared parts again. */
  private long length(Expression expression) {
    Long length = lengths.get(expression);
    if (length == null) {
      length = 1 + expression.parts().stream().mapToLong(this::length).sum();
      lengths.put(expression, length);
    }
    return length;
  }
}
