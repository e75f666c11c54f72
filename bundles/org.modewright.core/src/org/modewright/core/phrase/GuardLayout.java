package org.modewright.core.phrase;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;

/** Writes a phrase about two steps compactly, and with {@code next(...)} in place of X. */
final class GuardLayout {
  /** Ends the phrase for a deadline that runs out. */
  static final String AT_THE_LATEST = " at the latest";

  private GuardLayout() {}

  static String text(Formula phrase) {
    return spelled(compact(phrase)).toString();
  }

  private static Formula compact(Formula phrase) {
    if (phrase.is(Operator.NOT) && compact(phrase.operand(0)).is(Operator.NEXT)) {
      return Formulas.next(Formulas.not(compact(phrase.operand(0)).operand(0)));
    }
    if (phrase.is(Operator.NOT)
        && phrase.operand(0) instanceof Atom atom
        && atom.name().endsWith(AT_THE_LATEST)) {
      return Atom.named("no deadline due");
    }
    if (phrase.is(Operator.NOT) && phrase.operand(0).isJunction(Operator.AND)) {
      // "!(!a && b)" is read more easily as "a || !b".
      Set<Formula> parts = conjuncts(phrase.operand(0));
      if (2 * parts.stream().filter(GuardLayout::isNegated).count() >= parts.size()
          && !hasEdge(parts)) {
        return compact(Formulas.or(parts.stream().map(Phrasebook::negated).toList()));
      }
    }
    if (!phrase.is(Operator.AND) && !phrase.is(Operator.OR)) {
      return phrase.with(phrase.parts().stream().map(GuardLayout::compact).toList());
    }
    if (phrase.is(Operator.OR)) {
      List<Set<Formula>> cubes = phrase.operands().stream().map(GuardLayout::conjuncts).toList();
      Set<Formula> common = new LinkedHashSet<>(cubes.get(0));
      cubes.forEach(common::retainAll);
      if (!common.isEmpty()) {
        List<Formula> rests =
            cubes.stream().map(cube -> Formulas.and(Sets.difference(cube, common))).toList();
        return compact(Formulas.and(Formulas.and(common), Formulas.or(rests)));
      }
    }
    List<Formula> now = new ArrayList<>();
    List<Formula> next = new ArrayList<>();
    for (Formula part : phrase.is(Operator.AND) ? conjuncts(phrase) : phrase.operands()) {
      Formula compact = compact(part);
      (compact.is(Operator.NEXT) ? next : now)
          .add(compact.is(Operator.NEXT) ? compact.operand(0) : compact);
    }
    if (phrase.is(Operator.AND)) {
      next.replaceAll(part -> now.remove(Phrasebook.negated(part)) ? edge(part) : part);
    }
    now.add(Formulas.next(Formulas.apply(phrase.operator(), next)));
    return Formulas.apply(phrase.operator(), now.stream().distinct().toList());
  }

  private static boolean isNegated(Formula part) {
    return part.is(Operator.NOT) || (part.is(Operator.NEXT) && isNegated(part.operand(0)));
  }

  private static boolean hasEdge(Set<Formula> conjuncts) {
    return conjuncts.stream()
        .anyMatch(part -> conjuncts.contains(Formulas.next(Phrasebook.negated(part))));
  }

  /** What holds at a step and did not at the one before. */
  static Formula edge(Formula part) {
    return Atom.named(
        part.is(Operator.NOT) ? "fell(" + part.operand(0) + ")" : "rose(" + part + ")");
  }

  private static Set<Formula> conjuncts(Formula phrase) {
    Set<Formula> parts = new LinkedHashSet<>();
    if (phrase.is(Operator.AND)) {
      phrase.operands().forEach(part -> parts.addAll(conjuncts(part)));
    } else if (phrase.is(Operator.NEXT)) {
      conjuncts(phrase.operand(0)).forEach(part -> parts.add(Formulas.next(part)));
    } else {
      parts.add(phrase);
    }
    return parts;
  }

  private static Formula spelled(Formula phrase) {
    if (phrase.is(Operator.NEXT)) {
      return Atom.named("next(" + unwrapped(spelled(phrase.operand(0)).toString()) + ")");
    }
    if (phrase.is(Operator.NOT)) {
      Formula operand = spelled(phrase.operand(0));
      return Families.negated(
          operand instanceof Atom atom ? Atom.named(unwrapped(atom.name())) : operand);
    }
    return Families.gathered(
        phrase.with(phrase.parts().stream().map(GuardLayout::spelled).toList()));
  }

  /** The text without a pair of parentheses around all of it. */
  static String unwrapped(String text) {
    int depth = 0;
    for (int i = 0; i < text.length() - 1; i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if (depth == 0) {
        return text;
      }
    }
    return text.length() < 2 ? text : text.substring(1, text.length() - 1);
  }
}
