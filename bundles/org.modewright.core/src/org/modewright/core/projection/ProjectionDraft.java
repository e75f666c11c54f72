package org.modewright.core.projection;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Parts;
import org.modewright.core.phrase.English;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.spec.Abbreviation;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;

/** The signals and commented rules of a projection, while it is being written. */
final class ProjectionDraft {
  private record Line(Section section, Formula formula, String comment) {}

  private final Specification whole;
  private final List<Line> lines = new ArrayList<>();
  private final Set<Atom> used = new HashSet<>();
  private final Map<Atom, Formula> inputs = new LinkedHashMap<>();
  private final Set<Atom> outputs = new LinkedHashSet<>();
  private final Map<Atom, String> legend = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  ProjectionDraft(Reduction reduction) {
    whole = reduction.reduced();
    reduction
        .groups()
        .forEach(
            (input, members) -> legend.put(input, "any of " + English.list(members) + " is on"));
  }

  /** Declares an input, which the composed controller sets to the value. */
  Atom input(Atom input, Formula value, String meaning) {
    inputs.put(input, value);
    legend.put(input, meaning);
    return input;
  }

  Atom output(Atom output, String meaning) {
    outputs.add(output);
    legend.put(output, meaning);
    return output;
  }

  /** Adds a rule for the first step, or for every step in a section of invariants. */
  void add(Section section, Formula formula, String comment) {
    if (!formula.isTrue()) {
      lines.add(new Line(section, formula, comment));
      used.addAll(Parts.atoms(formula));
    }
  }

  void addAlways(Section section, Formula formula, String comment) {
    add(section, section.isInvariant() ? formula : Formulas.globally(formula), comment);
  }

  /** Adds a paragraph to the comment at the top. */
  void note(String paragraph) {
    notes.add(paragraph);
  }

  /** The signals that the rules so far mention. */
  Set<Atom> atoms() {
    return Set.copyOf(used);
  }

  /**
   * The projection, with just the signals that its rules mention.
   *
   * @param when the steps that are the mode's
   * @param raised the outputs that it lacks and that are on
   */
  Projection finish(
      Mode mode, Formula when, List<Atom> raised, boolean strict, List<Abbreviation> names) {

    Info plain =
        Info.mealy(
            whole.info().title() + ", mode " + mode.name(),
            "What mode "
                + mode.name()
                + " must do from the step that enters it until it hands over.");
    Info info =
        new Info(
            plain.title(),
            plain.description(),
            plain.timing(),
            strict,
            false,
            plain.target(),
            plain.tags(),
            plain.span());
    Specification specification =
        new Specification(
            info,
            signals(whole.inputAtoms(), inputs.keySet(), used),
            signals(whole.outputAtoms(), outputs, used),
            Lists.transform(
                lines, line -> new Requirement(line.section(), line.formula(), SourceSpan.START)),
            List.of(),
            names);
    return new Projection(
        mode,
        specification,
        Lists.transform(lines, Line::comment),
        new Projection.Wiring(
            ImmutableMap.copyOf(Maps.filterKeys(inputs, used::contains)), raised, when, List.of()),
        notes,
        Maps.filterKeys(legend, used::contains));
  }

  private static List<Signal> signals(List<Atom> original, Set<Atom> extra, Set<Atom> used) {
    return Stream.concat(original.stream(), extra.stream())
        .filter(used::contains)
        .<Signal>map(atom -> new Signal.Bit(atom.name(), SourceSpan.START))
        .toList();
  }
}
