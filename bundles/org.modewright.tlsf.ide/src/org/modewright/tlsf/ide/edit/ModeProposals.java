package org.modewright.tlsf.ide.edit;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.NameSupply;
import org.modewright.core.number.Comparison;
import org.modewright.core.number.Interval;
import org.modewright.core.number.Quantity;
import org.modewright.core.number.Relation;
import org.modewright.core.phrase.Codes;
import org.modewright.core.phrase.English;
import org.modewright.core.sat.SatSolver;
import org.modewright.core.spec.Invariant;
import org.modewright.core.spec.Numeric;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Unbounded;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;
import org.modewright.tlsf.ide.document.Block;
import org.modewright.tlsf.ide.document.Declaration;
import org.modewright.tlsf.ide.document.Snapshot;
import org.modewright.tlsf.lexer.Place;

/**
 * Proposes MODES sections: a mode for each value of an enum, for each interval between the
 * constants that a number is compared with, or for each of some outputs that the invariants make
 * mutually exclusive. SAT shows each proposal disjoint and complete.
 */
public final class ModeProposals {
  private static final int MOST_NAMED = 4;

  /** A mode, or a family with the predicates of all its members. */
  private record Candidate(String name, String ranges, String when, List<Formula> predicates) {
    Candidate(String name, String when, Formula predicate) {
      this(name, "", when, List.of(predicate));
    }
  }

  private final Snapshot snapshot;
  private final Specification specification;
  private final Cancellation cancellation;
  private final SatSolver sat;

  private ModeProposals(Snapshot snapshot, Specification specification, Cancellation cancellation) {
    this.snapshot = snapshot;
    this.specification = specification;
    this.cancellation = cancellation;
    sat = new SatSolver(cancellation);
    Invariant.of(specification).forEach(rule -> sat.add(rule.body()));
  }

  /** At least one proposal. Each adds the section, or replaces the one that is there. */
  public static List<Fix> of(Snapshot snapshot, Cancellation cancellation) throws RefusedException {
    RefusedException.requireWhole(snapshot);
    // The section may be what is wrong with the file.
    Snapshot bare =
        snapshot
            .structure()
            .firstBlock(Place.MODES)
            .map(modes -> snapshot.edited(List.of(replacing(modes, ""))))
            .orElse(snapshot);
    Specification specification =
        bare.reading(cancellation)
            .specification()
            .orElseThrow(() -> new RefusedException("The file has errors. Correct them first."));
    List<Fix> proposals =
        DeepStack.call(() -> new ModeProposals(snapshot, specification, cancellation).find());
    if (proposals.isEmpty()) {
      throw new RefusedException(
          "No signal is an enum or is compared with a constant, and no requirement keeps outputs from holding together."
              + " If some never should, say so in ASSERT, as in !(heat && cool).");
    }
    return proposals;
  }

  private List<Fix> find() {
    List<Fix> proposals = new ArrayList<>();
    List<Atom> bits = new ArrayList<>();
    for (Signal output : specification.outputs()) {
      if (output instanceof Signal.Enumerated enumerated) {
        propose("each value of " + output.name(), byValue(enumerated)).ifPresent(proposals::add);
      } else if (output instanceof Signal.Bus bus && areExclusive(bus.atoms())) {
        propose("each signal of " + output.name(), byIndex(bus)).ifPresent(proposals::add);
      } else if (output instanceof Signal.Bit) {
        bits.addAll(output.atoms());
      }
    }
    for (List<Atom> group : exclusiveGroups(bits)) {
      List<Candidate> modes =
          group.stream().map(bit -> new Candidate("in_" + bit.name(), bit.name(), bit)).toList();
      propose("each of " + English.list(group, MOST_NAMED), modes).ifPresent(proposals::add);
    }
    for (Signal signal : Iterables.concat(specification.outputs(), specification.inputs())) {
      if (signal instanceof Signal.Enumerated enumerated
          && specification.inputs().contains(signal)) {
        propose("each value of " + signal.name(), byValue(enumerated)).ifPresent(proposals::add);
      }
      signal
          .asNumber()
          .flatMap(number -> propose("each interval of " + signal.name(), byThreshold(number)))
          .ifPresent(proposals::add);
    }
    return proposals;
  }

  /** The intervals between the codes at which some comparison with a constant changes its value. */
  private List<Candidate> byThreshold(Numeric number) {
    NavigableSet<Long> starts = new TreeSet<>(Set.of(0L));
    if (number instanceof Unbounded) {
      LongStream.rangeClosed(1, number.lastCode()).forEach(starts::add);
    } else {
      specification
          .comparisons()
          .all()
          .forEach(comparison -> starts.addAll(changes(number, comparison)));
    }
    List<Candidate> modes = new ArrayList<>();
    for (long first : starts) {
      Long later = starts.higher(first);
      Codes codes = new Codes(first, later == null ? number.lastCode() : later - 1);
      Interval interval = number.interval(codes.first(), codes.last());
      if (sat.allows(codes.of(number))) {
        String name =
            (number.name() + " " + interval)
                .replace("-", "minus")
                .replaceAll("[^\\p{L}\\p{N}_]+", "_");
        modes.add(
            new Candidate(
                name, String.join(" && ", interval.comparisons(number.name())), codes.of(number)));
      }
    }
    return modes;
  }

  /**
   * The codes at which the comparison differs from the code before, if it is one of the number with
   * a constant.
   */
  private static List<Long> changes(Numeric number, Comparison comparison) {
    boolean flipped = comparison.left().isConstant();
    Quantity subject = flipped ? comparison.right() : comparison.left();
    Quantity bound = flipped ? comparison.left() : comparison.right();
    while (subject.kind() == Quantity.Kind.NEXT || subject.kind() == Quantity.Kind.PREVIOUS) {
      subject = subject.operands().get(0);
    }
    if (!bound.isConstant() || !subject.toString().equals(number.name())) {
      return List.of();
    }
    Relation relation = flipped ? comparison.relation().mirrored() : comparison.relation();
    BigDecimal floor = bound.min().setScale(0, RoundingMode.FLOOR);
    return Stream.of(floor, floor.add(BigDecimal.ONE))
        .filter(
            value ->
                relation.holds(value.compareTo(bound.min()))
                    != relation.holds(value.subtract(BigDecimal.ONE).compareTo(bound.min())))
        .flatMap(value -> number.code(value).stream().boxed())
        .toList();
  }

  private List<Candidate> byValue(Signal.Enumerated signal) {
    List<Signal.Value> values =
        signal.values().stream().filter(value -> sat.allows(value.predicate())).toList();
    if (!areExclusive(Lists.transform(values, Signal.Value::predicate))) {
      return List.of();
    }
    return values.stream()
        .map(
            value ->
                new Candidate(
                    "in_" + value.name().toLowerCase(Locale.ROOT),
                    signal.name() + " == " + value.name(),
                    value.predicate()))
        .toList();
  }

  /** A family follows the width of the bus when a parameter changes. */
  private List<Candidate> byIndex(Signal.Bus bus) {
    List<Atom> possible = bus.atoms().stream().filter(bit -> sat.allows(bit)).toList();
    if (possible.size() < bus.width()) {
      return possible.stream()
          .map(bit -> new Candidate("in_" + bit.flatName(), bit.name(), bit))
          .toList();
    }
    String index =
        new NameSupply(
                snapshot.structure().declarations().all().stream()
                    .filter(each -> each.role().isGlobal())
                    .map(Declaration::name)
                    .toList())
            .fresh("i");
    String ranges = "[0 <= " + index + " < SIZEOF " + bus.name() + "]";
    return List.of(
        new Candidate(
            "in_" + bus.name(), ranges, bus.name() + "[" + index + "]", List.copyOf(possible)));
  }

  /** Each output starts a group, unless it is in one, and takes in all that then still fit. */
  private List<List<Atom>> exclusiveGroups(List<Atom> bits) {
    List<Atom> possible = bits.stream().filter(bit -> sat.allows(bit)).toList();
    List<List<Atom>> groups = new ArrayList<>();
    Set<Atom> grouped = new HashSet<>();
    for (Atom seed : possible) {
      if (grouped.contains(seed)) {
        continue;
      }
      Set<Atom> group = new HashSet<>(Set.of(seed));
      Formula any = seed;
      for (Atom other : possible) {
        cancellation.check();
        if (!sat.allows(any, other)) {
          group.add(other);
          any = Formulas.or(any, other);
        }
      }
      grouped.addAll(group);
      groups.add(possible.stream().filter(group::contains).toList());
    }
    groups.sort(Comparator.comparingInt(group -> -group.size()));
    return groups;
  }

  private boolean areExclusive(List<? extends Formula> predicates) {
    Formula earlier = Formula.FALSE;
    for (Formula predicate : predicates) {
      cancellation.check();
      if (sat.allows(earlier, predicate)) {
        return false;
      }
      earlier = Formulas.or(earlier, predicate);
    }
    return true;
  }

  private Optional<Fix> propose(String subject, List<Candidate> candidates) {
    List<Formula> predicates =
        candidates.stream().flatMap(each -> each.predicates.stream()).toList();
    if (predicates.size() < 2) {
      return Optional.empty();
    }
    List<Candidate> modes = new ArrayList<>(candidates);
    Formula none = Formulas.not(Formulas.or(predicates));
    boolean gap = sat.allows(none);
    if (gap) {
      modes.add(
          new Candidate(
              "other",
              candidates.stream().map(ModeProposals::negation).collect(Collectors.joining(" && ")),
              none));
    }
    String label =
        "A mode for "
            + subject
            + (gap ? ", and one for the rest" : "")
            + " ("
            + (predicates.size() + (gap ? 1 : 0))
            + " modes)";
    return Optional.of(new Fix(label, placed(section(modes))));
  }

  private static String negation(Candidate mode) {
    String negated = mode.when.contains(" ") ? "!(" + mode.when + ")" : "!" + mode.when;
    return mode.ranges.isEmpty() ? negated : "&&" + mode.ranges + " " + negated;
  }

  private String section(List<Candidate> modes) {
    NameSupply names = new NameSupply(List.of());
    List<String> lines = new ArrayList<>(List.of("MODES {"));
    for (Candidate mode : modes) {
      lines.add(
          Formatter.INDENT
              + "MODE "
              + names.fresh(mode.name)
              + mode.ranges
              + " { WHEN "
              + mode.when
              + "; }");
    }
    lines.add("}");
    return String.join(snapshot.source().lineEnd(), lines);
  }

  private Edit placed(String section) {
    String text = snapshot.text();
    String lineEnd = snapshot.source().lineEnd();
    int end = text.stripTrailing().length();
    return snapshot
        .structure()
        .firstBlock(Place.MODES)
        .map(modes -> replacing(modes, section))
        .orElse(new Edit(end, text.length() - end, lineEnd.repeat(2) + section + lineEnd));
  }

  private static Edit replacing(Block block, String text) {
    return new Edit(block.extent().start(), block.extent().length(), text);
  }
}
