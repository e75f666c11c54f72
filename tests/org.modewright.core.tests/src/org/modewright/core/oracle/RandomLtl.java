package org.modewright.core.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.NegationNormalForm;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Window;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;

/**
 * Small random specifications in all of LTL, with past operators, windows, assumptions and legal
 * modes, each a function of its seed. Half of the requirements have the shapes that people write.
 */
public final class RandomLtl {
  private static final List<Operator> OPERATORS =
      Stream.concat(
              Stream.of(
                  Operator.AND,
                  Operator.OR,
                  Operator.OR,
                  Operator.NEXT,
                  Operator.FINALLY,
                  Operator.GLOBALLY),
              Arrays.stream(Operator.values()))
          .filter(
              operator ->
                  !Set.of(Operator.TRUE, Operator.FALSE, Operator.ATOM, Operator.STRONG_NEXT)
                      .contains(operator))
          .toList();
  private static final Set<Operator> UNARY =
      Set.of(
          Operator.NOT,
          Operator.NEXT,
          Operator.GLOBALLY,
          Operator.FINALLY,
          Operator.YESTERDAY,
          Operator.ONCE,
          Operator.HISTORICALLY);

  private final Random random;
  private final List<Atom> inputs;
  private final List<Atom> outputs;
  private final List<Atom> all;
  private final List<Requirement> requirements = new ArrayList<>();

  private RandomLtl(long seed, int signals) {
    // Neighbouring seeds would make the generator's first numbers alike.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    inputs = RandomSpecifications.atoms("i", 1 + random.nextInt(signals - 1));
    outputs = RandomSpecifications.atoms("o", signals - inputs.size());
    all = Stream.concat(inputs.stream(), outputs.stream()).toList();
  }

  /** One that the naive solver can mostly decide. */
  public static Specification generate(long seed) {
    return generate(seed, 3, 3);
  }

  public static Specification generate(long seed, int signals, int mostGuarantees) {
    return new RandomLtl(seed, signals).specification(mostGuarantees);
  }

  /**
   * One with several conditions on the limit, such as {@code G F a -> G F b}, and rules for the
   * next step.
   */
  public static Specification withFairness(long seed) {
    RandomLtl generator = new RandomLtl(seed, 3);
    for (Section section : List.of(Section.ASSUME, Section.GUARANTEE)) {
      for (int n = generator.random.nextInt(3) + (section == Section.ASSUME ? 0 : 2); n > 0; n--) {
        generator.add(
            section,
            generator.limit(section == Section.ASSUME ? generator.inputs : generator.outputs));
      }
    }
    return generator.specification(1);
  }

  private Formula limit(List<Atom> subjects) {
    Formula subject =
        chance(3)
            ? Formulas.and(formula(subjects, 0), Formulas.next(formula(all, 0)))
            : Formulas.or(formula(subjects, 0), chance(2) ? formula(all, 0) : Formula.FALSE);
    Formula often = Formulas.globally(Formulas.eventually(subject));
    return switch (random.nextInt(6)) {
      case 0 -> Formulas.not(often);
      case 1, 2 -> Formulas.implies(Formulas.globally(Formulas.eventually(formula(all, 0))), often);
      default -> often;
    };
  }

  private Specification specification(int mostGuarantees) {
    if (chance(8)) {
      add(Section.INITIALLY, formula(inputs, chance(3) ? 2 : 0));
    }
    if (chance(4)) {
      add(Section.PRESET, formula(outputs, chance(4) ? 2 : 0));
    }
    for (int n = random.nextInt(2 + mostGuarantees / 3); n > 0; n--) {
      addRule(Section.REQUIRE, Section.ASSUME, chance(3) ? all : inputs, chance(8) ? all : inputs);
    }
    for (int n = 1 + random.nextInt(mostGuarantees); n > 0; n--) {
      addRule(Section.ASSERT, Section.GUARANTEE, all, chance(3) ? all : outputs);
    }
    List<Mode> modes = new ArrayList<>();
    Atom selector = pick(chance(4) ? all : outputs);
    for (boolean value : new boolean[] {false, true}) {
      SourceSpan span = RandomSpecifications.line(100 + modes.size());
      modes.add(
          new Mode(
              "m" + modes.size(),
              Formulas.literal(selector, value),
              Optional.empty(),
              span,
              span,
              span));
    }
    Timing timing = chance(6) ? Timing.MOORE : Timing.MEALY;
    Timing target = chance(12) ? pick(List.of(Timing.values())) : timing;
    Info info =
        new Info("random", "", timing, chance(5), false, target, List.of(), SourceSpan.START);
    return new Specification(
        info,
        RandomSpecifications.signals(inputs),
        RandomSpecifications.signals(outputs),
        requirements,
        modes,
        List.of());
  }

  private void addRule(
      Section invariant, Section general, List<Atom> triggers, List<Atom> subjects) {
    if (chance(3)) {
      add(general, formula(all, 2 + random.nextInt(3)));
      return;
    }
    Formula subject = formula(subjects, chance(3) ? 1 : 0);
    Formula demand =
        switch (random.nextInt(6)) {
          case 0 -> Formulas.eventually(subject);
          case 1 -> window(pick(List.of(Window.Kind.FINALLY, Window.Kind.GLOBALLY)), subject);
          case 2 ->
              Formula.of(
                  pick(List.of(Operator.UNTIL, Operator.WEAK_UNTIL)), subject, formula(all, 0));
          case 3 -> Formulas.next(subject);
          default -> formula(subjects, 2);
        };
    Formula body =
        chance(4) ? demand : Formulas.implies(formula(triggers, random.nextInt(2)), demand);
    boolean inInvariant = chance(2);
    add(inInvariant ? invariant : general, inInvariant ? body : Formulas.globally(body));
  }

  private Formula formula(List<Atom> atoms, int depth) {
    if (depth == 0 || chance(7)) {
      return Formulas.literal(pick(atoms), random.nextBoolean());
    }
    Formula operand = formula(atoms, depth - 1);
    if (chance(8)) {
      return window(pick(List.of(Window.Kind.values())), operand);
    }
    Operator operator = pick(OPERATORS);
    if (UNARY.contains(operator)) {
      return Formula.of(operator, operand);
    }
    Formula other = formula(atoms, random.nextInt(depth));
    return chance(2) ? Formula.of(operator, operand, other) : Formula.of(operator, other, operand);
  }

  private Formula window(Window.Kind kind, Formula body) {
    int from = random.nextInt(3);
    return Window.of(kind, from, from + random.nextInt(4), body);
  }

  private void add(Section section, Formula formula) {
    requirements.add(
        new Requirement(section, formula, RandomSpecifications.line(1 + requirements.size())));
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  /** Whether it has no future operator below a past one, which people hardly write. */
  public static boolean isPlain(Specification specification) {
    return specification.requirements().stream().allMatch(each -> isPlain(each.formula()));
  }

  private static boolean isPlain(Formula formula) {
    return !formula.hasFuture()
        || (!NegationNormalForm.isPastOperator(formula)
            && formula.parts().stream().allMatch(RandomLtl::isPlain));
  }
}
