package org.modewright.core.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;

/** Small random next-only specifications with legal modes, each a function of its seed. */
public final class RandomSpecifications {
  private final Random random;
  private final List<Atom> inputs;
  private final List<Atom> outputs;
  private final List<Atom> all;
  private final List<Requirement> requirements = new ArrayList<>();

  private RandomSpecifications(long seed) {
    // Neighbouring seeds would make the generator's first numbers alike.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    inputs = atoms("i", 1 + random.nextInt(2));
    outputs = atoms("o", 4 - inputs.size());
    all = Stream.concat(inputs.stream(), outputs.stream()).toList();
  }

  public static Specification generate(long seed) {
    return new RandomSpecifications(seed).specification();
  }

  private Specification specification() {
    List<Formula> predicates = partition(chance(4) ? all : outputs, 1 + random.nextInt(2));
    predicates.removeIf(Formula::isFalse);
    if (chance(5)) {
      add(Section.INITIALLY, sometimesTemporal(chance(4) ? all : inputs));
    }
    if (chance(2)) {
      add(Section.PRESET, sometimesTemporal(chance(8) ? all : outputs));
    }
    for (int n = random.nextInt(3); n > 0; n--) {
      always(
          Section.REQUIRE,
          Section.ASSUME,
          Formulas.or(
              formula(chance(3) ? all : inputs, 1, 0),
              formula(chance(8) ? all : inputs, 1, chance(4) ? 2 : 1)));
    }
    for (int n = 2 + random.nextInt(7); n > 0; n--) {
      Formula trigger =
          Formulas.and(
              chance(3) ? Formula.TRUE : pick(predicates), formula(all, 1, chance(6) ? 1 : 0));
      Formula demand =
          chance(3)
              ? Formulas.next(pick(predicates))
              : formula(chance(4) ? all : outputs, 2, chance(3) ? 2 : 1);
      always(Section.ASSERT, Section.GUARANTEE, Formulas.implies(trigger, demand));
    }
    List<Mode> modes = new ArrayList<>();
    for (Formula predicate : predicates) {
      SourceSpan span = line(100 + 2 * modes.size());
      Optional<Mode.Entry> entry =
          chance(12)
              ? Optional.of(new Mode.Entry(formula(outputs, 1, 1), line(span.line() + 1)))
              : Optional.empty();
      modes.add(new Mode("m" + modes.size(), predicate, entry, span, span, span));
    }
    Timing timing = chance(5) ? Timing.MOORE : Timing.MEALY;
    Timing target = chance(10) ? pick(List.of(Timing.values())) : timing;
    Info info =
        new Info("random", "", timing, chance(4), false, target, List.of(), SourceSpan.START);
    return new Specification(
        info, signals(inputs), signals(outputs), requirements, modes, List.of());
  }

  private List<Formula> partition(List<Atom> atoms, int depth) {
    List<Formula> parts = new ArrayList<>();
    Atom atom = pick(atoms);
    List<Atom> rest = atoms.stream().filter(other -> !other.equals(atom)).toList();
    for (boolean value : new boolean[] {false, true}) {
      for (Formula part :
          depth > 1 && !chance(3) ? partition(rest, depth - 1) : List.of(Formula.TRUE)) {
        parts.add(Formulas.and(Formulas.literal(atom, value), part));
      }
    }
    return parts;
  }

  private Formula sometimesTemporal(List<Atom> atoms) {
    Formula formula = formula(atoms, 1, chance(4) ? 2 : 0);
    return chance(10) ? Formulas.globally(formula) : formula;
  }

  private void always(Section invariant, Section general, Formula body) {
    boolean inInvariant = chance(2);
    add(
        inInvariant ? invariant : general,
        inInvariant == chance(8) ? Formulas.globally(body) : body);
  }

  private void add(Section section, Formula formula) {
    requirements.add(new Requirement(section, formula, line(1 + requirements.size())));
  }

  private Formula formula(List<Atom> atoms, int size, int lookahead) {
    if (lookahead > 0 && chance(2)) {
      return Formulas.next(formula(atoms, size, lookahead - 1));
    }
    if (size == 0 || chance(2)) {
      return Formulas.literal(pick(atoms), random.nextBoolean());
    }
    Operator operator =
        pick(List.of(Operator.AND, Operator.OR, Operator.OR, Operator.IMPLIES, Operator.IFF));
    Formula formula =
        Formula.of(
            operator, formula(atoms, size - 1, lookahead), formula(atoms, size - 1, lookahead));
    return chance(6) ? Formulas.not(formula) : formula;
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  static SourceSpan line(int line) {
    return new SourceSpan(10 * line, 1, line, 1);
  }

  static List<Atom> atoms(String stem, int count) {
    return IntStream.range(0, count).mapToObj(i -> Atom.named(stem + i)).toList();
  }

  static List<Signal> signals(List<Atom> atoms) {
    return atoms.stream()
        .<Signal>map(atom -> new Signal.Bit(atom.name(), SourceSpan.START))
        .toList();
  }
}
