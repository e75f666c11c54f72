package org.modewright.cli.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Substitution;
import org.modewright.core.sat.SatSolver;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.reader.TlsfReader;

class WrittenOutTest {
  private final Substitution flatten = new Substitution(atom -> Atom.named(atom.flatName()));

  @ParameterizedTest
  @MethodSource("org.modewright.cli.bench.CaseStudiesTest#ofThePaper")
  void meansTheSameInAnotherOrder(Study study) throws IOException {
    Specification original = Studies.small(study);
    Specification copy = writtenOut(original);

    assertNotEquals(names(original.atoms()), names(copy.atoms()));
    assertEquals(Set.copyOf(names(original.inputAtoms())), Set.copyOf(names(copy.inputAtoms())));
    assertEquals(Set.copyOf(names(original.outputAtoms())), Set.copyOf(names(copy.outputAtoms())));
    for (Section section : Section.values()) {
      assertEquivalent(conjunction(original, section), conjunction(copy, section));
    }
    assertEquals(original.modes().size(), copy.modes().size());
    for (int i = 0; i < copy.modes().size(); i++) {
      assertEquivalent(original.modes().get(i).predicate(), copy.modes().get(i).predicate());
    }
  }

  @Test
  void spellsOutTheExclusionsOfTheCounter() throws IOException {
    Specification copy = writtenOut(Studies.of(Row.counter(10, 2)));
    long exclusions =
        copy.requirementsIn(Section.ASSERT).stream()
            .map(Requirement::formula)
            .filter(formula -> formula.is(Operator.NOT) && Parts.atoms(formula).size() == 2)
            .count();
    assertEquals(11 * 10 / 2, exclusions);
  }

  private static Specification writtenOut(Specification specification) {
    return Studies.faultless(TlsfReader.read(WrittenOut.text(specification)));
  }

  private static List<String> names(List<Atom> atoms) {
    return atoms.stream().map(Atom::flatName).toList();
  }

  private static Formula conjunction(Specification specification, Section section) {
    return Formulas.and(
        specification.requirementsIn(section).stream().map(Requirement::formula).toList());
  }

  private void assertEquivalent(Formula original, Formula copy) {
    Formula differ = Formulas.not(Formulas.iff(flatten.apply(original), copy));
    assertFalse(new SatSolver(Cancellation.create()).allows(atStep(0, differ)));
  }

  /** The formula with a signal of its own for each step that it looks at. */
  private static Formula atStep(int step, Formula formula) {
    if (formula instanceof Atom atom) {
      return Atom.bit(atom.name(), step);
    }
    return formula.is(Operator.NEXT)
        ? atStep(step + 1, formula.operand(0))
        : Formulas.apply(
            formula.operator(),
            formula.operands().stream().map(each -> atStep(step, each)).toList());
  }
}
