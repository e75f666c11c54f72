package org.modewright.core.spec;

import com.google.common.collect.Maps;
import com.google.common.math.LongMath;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.NameSupply;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Substitution;
import org.modewright.core.number.Comparisons;

/** An expanded TLSF file, with its formulas as its SEMANTICS reads them, whatever its TARGET. */
public record Specification(
    Info info,
    List<Signal> inputs,
    List<Signal> outputs,
    List<Requirement> requirements,
    List<Mode> modes,
    List<Abbreviation> abbreviations,
    Comparisons comparisons) {
  public Specification {
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
    requirements = List.copyOf(requirements);
    modes = List.copyOf(modes);
    abbreviations = List.copyOf(abbreviations);
  }

  /** One without numbers. */
  public Specification(
      Info info,
      List<Signal> inputs,
      List<Signal> outputs,
      List<Requirement> requirements,
      List<Mode> modes,
      List<Abbreviation> abbreviations) {
    this(info, inputs, outputs, requirements, modes, abbreviations, Comparisons.NONE);
  }

  /** The inputs, then the outputs. */
  public List<Signal> signals() {
    return Stream.concat(inputs.stream(), outputs.stream()).toList();
  }

  public List<Atom> inputAtoms() {
    return atomsOf(inputs);
  }

  public List<Atom> outputAtoms() {
    return atomsOf(outputs);
  }

  public List<Atom> atoms() {
    return atomsOf(signals());
  }

  /**
   * A distinct name without brackets for each atom; a bus bit gives way to a signal with its flat
   * name.
   */
  public Map<Atom, String> flatNames() {
    NameSupply supply = new NameSupply(atoms().stream().map(Atom::name).toList());
    return Maps.toMap(
        atoms(),
        atom -> atom.name().equals(atom.flatName()) ? atom.name() : supply.fresh(atom.flatName()));
  }

  /** The WHEN of each mode. */
  public List<Formula> modePredicates() {
    return modes.stream().map(Mode::predicate).toList();
  }

  public List<Requirement> requirementsIn(Section section) {
    return requirements.stream().filter(requirement -> requirement.section() == section).toList();
  }

  /**
   * Whether each requirement is a conjunction of {@code f} and {@code G f}, with only X in {@code
   * f}.
   */
  public boolean isNextOnly() {
    return requirements.stream().allMatch(each -> isNextOnly(each.formula()));
  }

  private static boolean isNextOnly(Formula formula) {
    return formula.isNextOnly()
        || ((formula.is(Operator.GLOBALLY) || formula.isJunction(Operator.AND))
            && formula.operands().stream().allMatch(Specification::isNextOnly));
  }

  /** The number of operators and atoms in all requirements. */
  public long length() {
    return requirements.stream()
        .mapToLong(requirement -> requirement.formula().length())
        .reduce(0, LongMath::saturatedAdd);
  }

  public Specification withInfo(Info other) {
    return new Specification(
        other, inputs, outputs, requirements, modes, abbreviations, comparisons);
  }

  public Specification withRequirements(List<Requirement> others) {
    return new Specification(info, inputs, outputs, others, modes, abbreviations, comparisons);
  }

  public Specification withModes(List<Mode> others) {
    return new Specification(
        info, inputs, outputs, requirements, others, abbreviations, comparisons);
  }

  public Specification withComparisons(Comparisons others) {
    return new Specification(info, inputs, outputs, requirements, modes, abbreviations, others);
  }

  /** The specification with a guarantee for each ENTRY. */
  public Specification withEntries() {
    return withRequirements(
        Stream.concat(
                requirements.stream(), modes.stream().flatMap(mode -> mode.entryRule().stream()))
            .toList());
  }

  /** What a controller of the TARGET kind must satisfy. */
  public Specification atTarget() {
    return retimed(info.target());
  }

  /**
   * The equally realizable specification for the given timing, as TLSF converts: Moore becomes
   * Mealy with an X on each input, and Mealy becomes Moore with an X on each output. Modes stay as
   * they are.
   */
  public Specification retimed(Timing timing) {
    Specification renamed = withInfo(info.with(timing));
    if (timing == info.timing()) {
      return renamed;
    }
    Set<Atom> late = new HashSet<>(timing == Timing.MEALY ? inputAtoms() : outputAtoms());
    Substitution shift = new Substitution(atom -> late.contains(atom) ? Formulas.next(atom) : atom);
    return renamed.withRequirements(
        requirements.stream().map(each -> each.with(shift.apply(each.formula()))).toList());
  }

  /** The specification as one LTL formula, to be read with its timing. */
  public Formula formula() {
    Formula require = conjunction(Section.REQUIRE);
    Formula asserted = conjunction(Section.ASSERT);
    Formula assumed = Formulas.and(Formulas.globally(require), conjunction(Section.ASSUME));
    Formula always = Formulas.globally(asserted);
    Formula guaranteed = conjunction(Section.GUARANTEE);
    Formula owed;
    if (info.strict()) {
      Formula until =
          require.isTrue()
              ? always
              : Formula.of(Operator.WEAK_UNTIL, asserted, Formulas.not(require));
      owed = Formulas.and(until, Formulas.implies(assumed, guaranteed));
    } else {
      owed = Formulas.implies(assumed, Formulas.and(always, guaranteed));
    }
    return Formulas.implies(
        conjunction(Section.INITIALLY), Formulas.and(conjunction(Section.PRESET), owed));
  }

  private Formula conjunction(Section section) {
    return Formulas.and(requirementsIn(section).stream().map(Requirement::formula).toList());
  }

  private static List<Atom> atomsOf(List<Signal> signals) {
    return signals.stream().flatMap(signal -> signal.atoms().stream()).toList();
  }
}
