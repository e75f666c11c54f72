package org.modewright.core.projection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.NameSupply;
import org.modewright.core.logic.Parts;
import org.modewright.core.phrase.English;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;

/** The signals and commented rules of a projection, while it is being written. */
final class Draft {
  private record Line(Section section, Formula formula, String comment) {}

  private final Specification whole;
  private final Map<Atom, List<Atom>> groups;
  private final Mode mode;
  private final NameSupply names;
  private final List<Line> lines = new ArrayList<>();
  private final List<Atom> extraInputs = new ArrayList<>();
  private final List<Atom> extraOutputs = new ArrayList<>();

  Draft(Reduction reduction, Mode mode, Collection<String> takenNames) {
    whole = reduction.reduced();
    groups = reduction.groups();
    this.mode = mode;
    names = new NameSupply(takenNames);
  }

  Atom newInput(String stem) {
    return added(extraInputs, stem);
  }

  Atom newOutput(String stem) {
    return added(extraOutputs, stem);
  }

  void add(Section section, Formula formula, String comment) {
    if (!formula.isTrue()) {
      lines.add(new Line(section, formula, comment));
    }
  }

  Set<Atom> atoms() {
    return Parts.atoms(lines.stream().map(Line::formula).toList());
  }

  List<String> comments() {
    return lines.stream().map(Line::comment).toList();
  }

  /** The rules so far, with just the signals that they mention. */
  Specification specification() {
    Set<Atom> used = atoms();
    String description =
        "What mode "
            + mode.name()
            + " must do from the step at which it is entered until it is done."
            + (whole.info().timing() == Timing.MOORE
                ? " The original is a Moore specification: each input here is its input of the step"
                    + " before."
                : "");
    String legend =
        groups.entrySet().stream()
            .filter(group -> used.contains(group.getKey()))
            .map(
                group ->
                    "\n                "
                        + group.getKey().name()
                        + " is on if any of "
                        + English.list(group.getValue())
                        + " is.")
            .collect(Collectors.joining());
    return new Specification(
        Info.mealy(whole.info().title() + ", mode " + mode.name(), description + legend),
        signals(whole.inputAtoms(), extraInputs, used),
        signals(whole.outputAtoms(), extraOutputs, used),
        lines.stream()
            .map(line -> new Requirement(line.section(), line.formula(), SourceSpan.START))
            .toList(),
        List.of(),
        List.of());
  }

  private Atom added(List<Atom> atoms, String stem) {
    Atom atom = Atom.named(names.fresh(stem));
    atoms.add(atom);
    return atom;
  }

  private static List<Signal> signals(List<Atom> original, List<Atom> extra, Set<Atom> used) {
    return Stream.concat(original.stream(), extra.stream())
        .filter(used::contains)
        .<Signal>map(atom -> new Signal.Bit(atom.name(), SourceSpan.START))
        .toList();
  }
}
