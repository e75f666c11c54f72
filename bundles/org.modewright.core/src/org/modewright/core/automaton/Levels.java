package org.modewright.core.automaton;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Past;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Specification;

/**
 * A specification as alternating assumptions and guarantees. It reads A0 -> (G1 && (A2 -> (G3 &&
 * (A4 -> G5)))): a broken assumption excuses the later levels. Levels 2 and 3 are for strict
 * semantics.
 */
public final class Levels {
  public static final int INITIALLY = 0;
  public static final int PRESET = 1;
  public static final int STRICT_PREMISE = 2;
  public static final int STRICT_ASSERT = 3;
  public static final int ASSUMPTIONS = 4;
  public static final int GUARANTEES = 5;
  public static final int COUNT = 6;

  /** A formula that a requirement puts on a level, to hold at the first step. */
  public record Entry(int level, Formula formula) {}

  private final boolean strict;

  /** The conjuncts of REQUIRE without a G of their own. */
  private final Formula required;

  public Levels(Specification specification) {
    strict = specification.info().strict();
    required =
        !strict
            ? Formula.TRUE
            : Formulas.and(
                specification.requirementsIn(Section.REQUIRE).stream()
                    .flatMap(each -> conjuncts(each.formula(), false).stream())
                    .toList());
  }

  public static boolean isAssumption(int level) {
    return level % 2 == 0;
  }

  /** The conditions of the levels, and of further ones if the guarantees continue the chain. */
  public static List<Condition> translate(Specification specification, Translation translation) {
    Levels levels = new Levels(specification);
    List<List<Formula>> formulas =
        Stream.<List<Formula>>generate(ArrayList::new).limit(COUNT).toList();
    for (Requirement requirement : specification.requirements()) {
      for (Entry entry : levels.of(requirement)) {
        formulas.get(entry.level()).add(entry.formula());
      }
    }
    List<Condition> conditions = new ArrayList<>();
    formulas.subList(0, GUARANTEES).forEach(each -> conditions.add(translation.of(each)));
    conditions.addAll(translation.chain(formulas.get(GUARANTEES)));
    return conditions;
  }

  public List<Entry> of(Requirement requirement) {
    Formula formula = requirement.formula();
    return switch (requirement.section()) {
      case INITIALLY -> List.of(new Entry(INITIALLY, formula));
      case PRESET -> List.of(new Entry(PRESET, formula));
      case ASSUME -> List.of(new Entry(ASSUMPTIONS, formula));
      case GUARANTEE -> List.of(new Entry(GUARANTEES, formula));
      case REQUIRE -> {
        Entry always = new Entry(ASSUMPTIONS, Formulas.globally(formula));
        // A G inside REQUIRE that ever fails makes REQUIRE fail at the first step.
        yield strict
            ? List.of(new Entry(STRICT_PREMISE, Formulas.and(conjuncts(formula, true))), always)
            : List.of(always);
      }
      case ASSERT -> {
        Entry always = new Entry(GUARANTEES, Formulas.globally(formula));
        yield strict
            ? List.of(new Entry(STRICT_ASSERT, whileRequired(formula)), always)
            : List.of(always);
      }
    };
  }

  /** {@code formula W !REQUIRE}. */
  private Formula whileRequired(Formula formula) {
    if (!required.isBounded()) {
      return Formula.of(Operator.WEAK_UNTIL, formula, Formulas.not(required));
    }
    // Parts that look equally far ahead are remembered together, so that each failure is noted at
    // the step that shows it.
    Map<Integer, List<Formula>> byLookahead =
        Parts.conjuncts(required).stream()
            .collect(Collectors.groupingBy(Formula::lookahead, TreeMap::new, Collectors.toList()));
    Formula held =
        Formulas.noneOf(
            byLookahead.values().stream()
                .map(parts -> Past.once(Formulas.not(Formulas.and(parts))))
                .toList());
    return Formulas.globally(Formulas.implies(held, formula));
  }

  private static List<Formula> conjuncts(Formula formula, boolean withG) {
    return Parts.conjuncts(formula).stream()
        .filter(part -> part.is(Operator.GLOBALLY) == withG)
        .toList();
  }
}
