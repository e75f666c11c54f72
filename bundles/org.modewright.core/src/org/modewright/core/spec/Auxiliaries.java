package org.modewright.core.spec;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.NameSupply;
import org.modewright.core.logic.Window;
import org.modewright.core.number.Comparison;

/**
 * Tseitin's encoding, for formats in which nothing is shared. A divider or a long chain of adders
 * would be exponential there, so its shared gates become outputs, which PRESET defines for every
 * step. No assumption excuses PRESET, and so the verdict stays.
 */
public final class Auxiliaries {
  /** A comparison up to this length is written out. */
  private static final long LONGEST_COMPARISON = 100_000;

  /** A definition is written out up to this length, since its name can be used many times. */
  private static final long LONGEST_DEFINITION = 1_000_000;

  /** Each further output costs a solver a variable, so a shorter gate is repeated instead. */
  private static final long LONGEST_SHARED_GATE = 400;

  private final Specification specification;
  private final NameSupply names;
  private final Multiset<Formula> uses = HashMultiset.create();
  private final Map<Formula, Formula> done = new HashMap<>();
  private final List<Signal> outputs;
  private final List<Requirement> definitions = new ArrayList<>();

  private Auxiliaries(Specification specification) {
    this.specification = specification;
    names = new NameSupply(specification.flatNames().values());
    outputs = new ArrayList<>(specification.outputs());
  }

  /** An equally realizable specification, whose further outputs come last. Needs a deep stack. */
  public static Specification addedTo(Specification specification) {
    return addedTo(specification, Stream.empty());
  }

  /** The same, also for definitions, as which a projection has its comparisons. */
  public static Specification addedToDefinitionsToo(Specification specification) {
    return addedTo(
        specification,
        specification.abbreviations().stream()
            .map(Abbreviation::predicate)
            .filter(formula -> formula.length() > LONGEST_DEFINITION));
  }

  private static Specification addedTo(Specification specification, Stream<Formula> further) {
    List<Formula> huge =
        Stream.concat(specification.comparisons().all().stream().map(Comparison::formula), further)
            .filter(formula -> formula.length() > LONGEST_COMPARISON)
            .toList();
    if (huge.isEmpty()) {
      return specification;
    }
    Auxiliaries encoding = new Auxiliaries(specification);
    huge.forEach(encoding::count);
    List<Requirement> requirements = new ArrayList<>();
    for (Requirement each : specification.requirements()) {
      // INITIALLY does excuse PRESET, so the system could break it with a false definition.
      requirements.add(
          each.section() == Section.INITIALLY ? each : each.with(encoding.cut(each.formula())));
    }
    requirements.addAll(encoding.definitions);
    return new Specification(
        specification.info(),
        specification.inputs(),
        encoding.outputs,
        requirements,
        specification.modes(),
        specification.abbreviations());
  }

  private void count(Formula gate) {
    if (gate.length() > LONGEST_SHARED_GATE && uses.add(gate, 1) == 0) {
      gate.parts().forEach(this::count);
    }
  }

  private Formula cut(Formula formula) {
    Formula result = formula.length() <= LONGEST_SHARED_GATE ? formula : done.get(formula);
    if (result == null) {
      result = formula.with(formula.parts().stream().map(this::cut).toList());
      if (uses.count(formula) > 1 && result.length() > LONGEST_SHARED_GATE) {
        Signal gate = new Signal.Bit(names.fresh("gate_" + definitions.size()), SourceSpan.START);
        // The output can have the value only once the inputs that decide it are known.
        int delay = formula.lookahead() + (specification.info().timing() == Timing.MOORE ? 1 : 0);
        Formula value = Window.later(delay, gate.atoms().get(0));
        outputs.add(gate);
        definitions.add(
            new Requirement(
                Section.PRESET, Formulas.globally(Formulas.iff(value, result)), SourceSpan.START));
        result = value;
      }
      done.put(formula, result);
    }
    return result;
  }
}
