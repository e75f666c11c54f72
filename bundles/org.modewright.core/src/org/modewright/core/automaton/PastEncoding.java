package org.modewright.core.automaton;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.CircuitBuilder;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.NameSupply;
import org.modewright.core.logic.NegationNormalForm;
import org.modewright.core.logic.Substitution;
import org.modewright.core.spec.Auxiliaries;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;

/**
 * A specification without past operators that is equally realizable, for solvers that lack them.
 * Each register that the past needs becomes an output, which a guarantee defines. No assumption may
 * excuse those definitions, so the whole specification becomes one guarantee.
 */
public record PastEncoding(Specification original, Specification encoded) {
  /**
   * Encodes a specification with Mealy timing; one without past operators stays, but for its {@link
   * Auxiliaries}. Needs a deep stack.
   */
  public static PastEncoding of(Specification original) {
    Specification mealy = Auxiliaries.addedToDefinitionsToo(original);
    if (mealy.requirements().stream().noneMatch(each -> each.formula().hasPast())) {
      return new PastEncoding(original, mealy);
    }
    Registers registers = new Registers(mealy, false);
    Formula separated =
        new Separation(registers, new Pastification(), new NegationNormalForm())
            .atStart(mealy.formula());
    List<Formula> letters = new ArrayList<>();
    withLetters(
        separated,
        letter -> {
          letters.add(letter);
          return letter;
        },
        new HashMap<>());
    SymbolicAutomaton automaton =
        registers.finish(mealy.inputAtoms(), mealy.outputAtoms(), letters, List.of());

    NameSupply supply = new NameSupply(mealy.flatNames().values());
    Map<Atom, Atom> names = new HashMap<>();
    List<Signal> outputs = new ArrayList<>(mealy.outputs());
    List<Formula> formulas = new ArrayList<>();
    automaton
        .registers()
        .forEach(
            (register, next) -> {
              String name = supply.fresh("memory_" + names.size());
              names.put(register, Atom.named(name));
              outputs.add(new Signal.Bit(name, SourceSpan.START));
              formulas.add(
                  Formulas.and(
                      Formulas.not(register),
                      Formulas.globally(Formulas.iff(Formulas.next(register), next))));
            });
    formulas.add(withLetters(separated, automaton::predicate, new HashMap<>()));
    Substitution named = Substitution.of(names);
    List<Requirement> requirements =
        Lists.transform(
            formulas,
            formula -> new Requirement(Section.GUARANTEE, named.apply(formula), SourceSpan.START));
    Info info = Info.mealy(mealy.info().title(), mealy.info().description());
    return new PastEncoding(
        original,
        new Specification(info, mealy.inputs(), outputs, requirements, List.of(), List.of()));
  }

  /** The controller for the original, given one for the encoded specification. */
  public Circuit decode(Circuit controller) {
    if (original.outputs().size() == encoded.outputs().size() || !controller.fits(encoded)) {
      return controller;
    }
    CircuitBuilder builder = new CircuitBuilder(controller.inputs());
    List<Atom> outputs = original.outputAtoms();
    return builder.build(
        outputs, builder.embed(controller, builder::input).subList(0, outputs.size()));
  }

  /** Replaces the largest parts that speak of the past but not of the future. */
  private static Formula withLetters(
      Formula formula, UnaryOperator<Formula> replacement, Map<Formula, Formula> done) {
    if (!formula.hasPast()) {
      return formula;
    }
    Formula result = done.get(formula);
    if (result == null) {
      result =
          formula.hasFuture()
              ? formula.with(
                  formula.parts().stream()
                      .map(part -> withLetters(part, replacement, done))
                      .toList())
              : replacement.apply(formula);
      done.put(formula, result);
    }
    return result;
  }
}
