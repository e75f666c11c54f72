package org.modewright.core.automaton;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;

/**
 * An Emerson-Lei condition: what a run must do in the limit. The predicates are letters: they may
 * speak of the past, but not of the future.
 */
public sealed interface Acceptance {
  /** The condition that every run meets, or none. */
  static Acceptance constant(boolean met) {
    return new Settles(Formulas.constant(met));
  }

  /** The predicate holds infinitely often. */
  record Inf(Formula predicate) implements Acceptance {}

  /** The predicate holds only finitely often. */
  record Fin(Formula predicate) implements Acceptance {}

  /** The predicate, which changes only finitely often in any run, ends up true. */
  record Settles(Formula predicate) implements Acceptance {}

  record All(List<Acceptance> parts) implements Acceptance {}

  record Any(List<Acceptance> parts) implements Acceptance {}

  /** The conjunction, with as few predicates as simple laws leave: each is a colour to the game. */
  static Acceptance all(List<Acceptance> conditions) {
    List<Formula> settling = new ArrayList<>();
    List<Formula> finite = new ArrayList<>();
    Set<Acceptance> others = new LinkedHashSet<>();
    for (Acceptance condition : conditions) {
      for (Acceptance part : condition instanceof All all ? all.parts() : List.of(condition)) {
        if (part instanceof Settles settles) {
          settling.add(settles.predicate());
        } else if (part instanceof Fin fin) {
          finite.add(fin.predicate());
        } else {
          others.add(part);
        }
      }
    }
    Formula settled = Formulas.and(settling);
    if (settled.isFalse() || (finite.isEmpty() && others.isEmpty())) {
      return new Settles(settled);
    }
    List<Acceptance> parts = new ArrayList<>(others);
    if (!finite.isEmpty()) {
      parts.add(new Fin(Formulas.or(Formulas.or(finite), Formulas.not(settled))));
    } else if (!settled.isTrue()) {
      int simplest = Math.max(0, Iterables.indexOf(parts, Inf.class::isInstance));
      parts.set(simplest, provided(settled, parts.get(simplest)));
    }
    return parts.size() == 1 ? parts.get(0) : new All(List.copyOf(parts));
  }

  static Acceptance any(List<Acceptance> conditions) {
    return all(conditions.stream().map(Acceptance::negated).toList()).negated();
  }

  private static Acceptance provided(Formula settled, Acceptance condition) {
    return condition instanceof Inf inf
        ? new Inf(Formulas.and(inf.predicate(), settled))
        : any(
            ((Any) condition)
                .parts().stream().map(part -> all(List.of(new Settles(settled), part))).toList());
  }

  default Acceptance negated() {
    if (this instanceof Inf inf) {
      return new Fin(inf.predicate());
    }
    if (this instanceof Fin fin) {
      return new Inf(fin.predicate());
    }
    if (this instanceof Settles settles) {
      return new Settles(Formulas.not(settles.predicate()));
    }
    return this instanceof All all
        ? new Any(all.parts().stream().map(Acceptance::negated).toList())
        : new All(((Any) this).parts().stream().map(Acceptance::negated).toList());
  }

  /** The condition as a Boolean formula, given one for "this predicate holds infinitely often". */
  default Formula over(UnaryOperator<Formula> infinitelyOften) {
    if (this instanceof Inf inf) {
      return infinitelyOften.apply(inf.predicate());
    }
    if (this instanceof Fin fin) {
      return Formulas.not(infinitelyOften.apply(fin.predicate()));
    }
    if (this instanceof Settles settles) {
      return settles.predicate().isConstant()
          ? settles.predicate()
          : infinitelyOften.apply(settles.predicate());
    }
    return this instanceof All all
        ? Formulas.and(all.parts().stream().map(part -> part.over(infinitelyOften)).toList())
        : Formulas.or(
            ((Any) this).parts().stream().map(part -> part.over(infinitelyOften)).toList());
  }

  default List<Formula> predicates() {
    List<Formula> predicates = new ArrayList<>();
    over(
        predicate -> {
          predicates.add(predicate);
          return predicate;
        });
    return predicates;
  }
}
