package org.modewright.core.phrase;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Machine;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.number.Comparison;
import org.modewright.core.number.Comparisons;
import org.modewright.core.number.Interval;
import org.modewright.core.phrase.BoxCover.Axis;
import org.modewright.core.phrase.BoxCover.Box;
import org.modewright.core.phrase.BoxCover.Fact;
import org.modewright.core.spec.Abbreviation;
import org.modewright.core.spec.Numeric;
import org.modewright.core.spec.Ranged;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Unbounded;
import org.modewright.core.task.Cancellation;

/** Words conditions on the bits of numbers as intervals and as the user's own comparisons. */
final class NumberPhrases {

  /** More intervals than this are mostly the pattern of a single bit. */
  private static final int MAX_INTERVALS = 4;

  /** In BDD steps. A few intervals take far fewer, even of a 64-bit number. */
  private static final int BUDGET = 100_000;

  /**
   * A listed enum at some step.
   *
   * @param values that it has each of its values
   * @param oneOf words that it has one of the values at these positions
   */
  record Choice(List<Atom> bits, List<Bdd> values, Function<List<Integer>, Formula> oneOf) {
    /** A box keeps those of them that it needs, which leaves it any set of values. */
    List<Fact> exclusions() {
      return values.stream().map(value -> new Fact(Formula.TRUE, value.not())).toList();
    }

    Formula phrase(Box box) {
      List<Fact> exclusions = exclusions();
      List<Integer> left =
          IntStream.range(0, values.size())
              .filter(i -> !box.facts().contains(exclusions.get(i)))
              .boxed()
              .toList();
      return left.size() == values.size() ? Formula.TRUE : oneOf.apply(left);
    }
  }

  private final Comparisons comparisons;
  private final Map<Atom, Numeric> owners = new HashMap<>();
  private final Set<Atom> ofBuses = new HashSet<>();

  /** The phrase for each text that the user wrote, and for its negation. */
  private final Map<String, Formula> known = new HashMap<>();

  NumberPhrases(Specification specification) {
    comparisons = specification.comparisons();
    for (Signal signal : specification.signals()) {
      signal.asNumber().ifPresent(number -> signal.atoms().forEach(bit -> owners.put(bit, number)));
      if (signal instanceof Signal.Bus) {
        ofBuses.addAll(signal.atoms());
      }
    }
    for (Abbreviation abbreviation : specification.abbreviations()) {
      Atom name = Atom.named(abbreviation.name());
      comparisons
          .find(abbreviation.predicate())
          .ifPresent(
              comparison -> {
                known.putIfAbsent(comparison.toString(), name);
                known.putIfAbsent(comparison.negated().toString(), Formulas.not(name));
              });
    }
    for (Comparison comparison : comparisons.all()) {
      for (String text : List.of(comparison.toString(), comparison.negated().toString())) {
        known.putIfAbsent(text, Atom.named(text));
      }
    }
  }

  Optional<Numeric> owner(Atom bit) {
    return Optional.ofNullable(owners.get(bit));
  }

  /** The codes with which a predicate on the signal's bits holds, if they are a few intervals. */
  static Optional<List<Codes>> codes(Numeric signal, Formula predicate) {
    Bdds bdds = new Bdds(Lists.reverse(signal.atoms()), Cancellation.create());
    Axis axis = new Axis(signal, 0, signal.atoms());
    Bdd valid = axis.bound(bdds, signal.lastCode(), false);
    return bdds.within(BUDGET, () -> bdds.of(predicate))
        .flatMap(
            holds ->
                new BoxCover(bdds, List.of(), List.of(axis))
                    .boxes(valid.and(holds), valid.andNot(holds), List.of(), MAX_INTERVALS))
        .map(
            boxes ->
                boxes.stream()
                    .map(box -> box.intervals().getOrDefault(axis, new Codes(0, signal.lastCode())))
                    .sorted(Comparator.comparingLong(Codes::first))
                    .toList());
  }

  /** That the signal lies in one of the intervals, as TLSF. */
  Formula oneOf(Numeric signal, List<Codes> intervals) {
    boolean allButOne =
        intervals.size() == 2
            && intervals.get(0).first() == 0
            && intervals.get(1).last() == signal.lastCode();
    Optional<BigDecimal> missing =
        allButOne
            ? signal.interval(intervals.get(0).last() + 1, intervals.get(1).first() - 1).point()
            : Optional.empty();
    return missing.isPresent()
        ? comparison(signal.name() + " != " + missing.get().toPlainString(), "")
        : Formulas.or(
            intervals.stream().map(codes -> within(signal, signal.name(), codes)).toList());
  }

  private Formula within(Numeric signal, String subject, Codes codes) {
    Interval interval = signal.interval(codes.first(), codes.last());
    if (interval.point().isPresent() || (signal instanceof Unbounded number && !number.whole())) {
      return Formulas.and(
          interval.comparisons(subject).stream().map(text -> comparison(text, "")).toList());
    }
    List<Formula> bounds = new ArrayList<>();
    interval
        .lower()
        .ifPresent(
            bound ->
                bounds.add(
                    comparison(
                        subject + " >= " + bound,
                        subject + " > " + bound.value().subtract(BigDecimal.ONE).toPlainString())));
    interval
        .upper()
        .ifPresent(
            bound ->
                bounds.add(
                    comparison(
                        subject + " <= " + bound,
                        subject + " < " + bound.value().add(BigDecimal.ONE).toPlainString())));
    return Formulas.and(bounds);
  }

  /** The text, unless the user has a name for it or writes it the other way. */
  private Formula comparison(String text, String sameMeaning) {
    return known.getOrDefault(text, known.getOrDefault(sameMeaning, Atom.named(text)));
  }

  /** One bit of a number, where no few intervals say the same. */
  Formula bit(Atom bit, boolean on) {
    Numeric signal = owners.get(bit);
    if (ofBuses.contains(bit)) {
      return Formulas.literal(bit, on);
    }
    int index = signal.atoms().indexOf(bit);
    if (signal instanceof Ranged ranged) {
      long lower = ranged.lower();
      String code =
          lower == 0
              ? signal.name()
              : "("
                  + signal.name()
                  + (lower < 0 ? " + " : " - ")
                  + BigDecimal.valueOf(lower).abs()
                  + ")";
      return Atom.named(
          (index == 0 ? code : "(" + code + " / " + (1L << index) + ")")
              + " % 2 == "
              + (on ? 1 : 0));
    }
    List<Codes> runs = new ArrayList<>();
    for (long first = on ? 1L << index : 0; first <= signal.lastCode(); first += 2L << index) {
      runs.add(new Codes(first, Math.min(signal.lastCode(), first + (1L << index) - 1)));
    }
    return oneOf(signal, runs);
  }

  /** The numbers among the variables of a function, at whichever step. */
  final class Space {
    private final Bdds bdds;
    private final List<Axis> axes = new ArrayList<>();
    private final List<Atom> flags = new ArrayList<>();

    /** The variable for each bit that stands as itself, under X or under Y. */
    private final Map<Formula, Atom> variables = new HashMap<>();

    /** Takes what each variable that is no signal, and no primed one, stands for. */
    Space(Bdd function, Function<Atom, Formula> meaning) {
      bdds = function.owner();
      owners.keySet().stream().filter(bdds::has).forEach(bit -> variables.put(bit, bit));
      owners.keySet().stream()
          .filter(bit -> bdds.has(Machine.primed(bit)))
          .forEach(bit -> variables.put(Formulas.next(bit), Machine.primed(bit)));
      Map<Atom, Formula> meanings = new HashMap<>();
      variables.forEach((bit, variable) -> meanings.put(variable, bit));
      List<Atom> support = function.support();
      for (Atom variable : owners.isEmpty() ? List.<Atom>of() : support) {
        variables.putIfAbsent(meanings.computeIfAbsent(variable, meaning), variable);
      }
      for (Atom variable : support) {
        Optional<Axis> axis = Optional.ofNullable(meanings.get(variable)).flatMap(this::axisOf);
        if (axis.isEmpty()) {
          flags.add(variable);
        } else if (!axes.contains(axis.get())) {
          axes.add(axis.get());
        }
      }
      axes.sort(
          Comparator.comparingInt(Axis::step)
              .thenComparingInt(axis -> axis.signal().span().offset())
              .thenComparing(axis -> axis.signal().name()));
    }

    private Optional<Axis> axisOf(Formula meaning) {
      int step = meaning instanceof Atom ? 0 : meaning.is(Operator.NEXT) ? 1 : -1;
      Numeric signal =
          step == 0
              ? owners.get(meaning)
              : meaning.parts().size() == 1 && at(meaning.parts().get(0), step).equals(meaning)
                  ? owners.get(meaning.operand(0))
                  : null;
      if (signal == null) {
        return Optional.empty();
      }
      List<Atom> bits =
          signal.atoms().stream()
              .map(bit -> variables.get(at(bit, step)))
              .filter(Objects::nonNull)
              .toList();
      return bits.size() == signal.atoms().size()
          ? Optional.of(new Axis(signal, step, bits))
          : Optional.empty();
    }

    boolean hasNumbers() {
      return !axes.isEmpty();
    }

    /** That each number has a code within its range. */
    Bdd valid() {
      return bdds.and(
          axes.stream().map(axis -> axis.bound(bdds, axis.signal().lastCode(), false)).toList());
    }

    /**
     * The one box, without comparisons between numbers, that covers the first set and avoids the
     * second.
     */
    Optional<Box> box(Bdd on, Bdd off) {
      return new BoxCover(bdds, flags, axes)
          .boxes(on, off, List.of(), 1)
          .flatMap(boxes -> boxes.stream().findFirst());
    }

    /** The shortest of the covers of the function and of its negation. */
    Optional<Formula> shortest(
        Bdd function,
        Bdd care,
        List<Choice> choices,
        Function<Map<Atom, Boolean>, Formula> cube,
        UnaryOperator<Formula> negation,
        int most) {
      Bdd on = care.and(valid()).and(function);
      Bdd off = care.and(valid()).andNot(function);
      List<Atom> plain = new ArrayList<>(flags);
      choices.forEach(choice -> plain.removeAll(choice.bits()));
      BoxCover cover = new BoxCover(bdds, plain, axes);
      List<Formula> phrases = new ArrayList<>();
      List<Fact> written = facts();
      // A cover is greedy, and may take two comparisons where one says it all.
      written.stream()
          .filter(
              fact ->
                  on.implies(fact.meaning())
                      && !off.intersects(fact.meaning())
                      && !on.isFalse()
                      && !off.isFalse())
          .findFirst()
          .ifPresent(fact -> phrases.add(fact.phrase()));
      for (List<Fact> relations : new LinkedHashSet<>(List.of(List.<Fact>of(), written))) {
        List<Fact> facts = new ArrayList<>(relations);
        choices.forEach(choice -> facts.addAll(choice.exclusions()));
        cover
            .boxes(on, off, facts, most)
            .ifPresent(
                boxes ->
                    phrases.add(
                        Formulas.or(
                            boxes.stream().map(box -> phrase(box, choices, cube)).toList())));
        cover
            .boxes(off, on, facts, most)
            .ifPresent(
                boxes ->
                    phrases.add(
                        Formulas.and(
                            boxes.stream()
                                .map(box -> negation.apply(phrase(box, choices, cube)))
                                .toList())));
      }
      return phrases.stream().min(Comparator.comparingLong(Formula::length));
    }

    private Formula phrase(
        Box box, List<Choice> choices, Function<Map<Atom, Boolean>, Formula> cube) {
      Formula flagged = cube.apply(box.literals());
      List<Formula> parts =
          new ArrayList<>(flagged.isJunction(Operator.AND) ? flagged.operands() : List.of(flagged));
      choices.forEach(choice -> parts.add(choice.phrase(box)));
      box.intervals()
          .forEach(
              (axis, codes) -> {
                String name = axis.signal().name();
                Formula interval =
                    within(axis.signal(), axis.step() < 0 ? "prev(" + name + ")" : name, codes);
                parts.add(axis.step() > 0 ? Formulas.next(interval) : interval);
              });
      box.facts().forEach(fact -> parts.add(fact.phrase()));
      return Formulas.and(parts);
    }

    /**
     * The comparisons that are no intervals and speak of these numbers alone, now or a step later.
     */
    private List<Fact> facts() {
      Set<Atom> bits =
          axes.stream().flatMap(axis -> axis.bits().stream()).collect(Collectors.toSet());
      Atom unknown = Atom.named("?");
      Map<List<Object>, Formula> done = new HashMap<>();
      List<Fact> facts = new ArrayList<>();
      for (Comparison comparison : comparisons.all()) {
        for (int step = 0; step < 2 && !comparison.isThreshold(); step++) {
          Formula flat = flatten(comparison.formula(), step, unknown, done);
          if (bits.containsAll(Parts.atoms(flat))) {
            Bdd meaning = bdds.of(flat);
            facts.add(new Fact(at(known.get(comparison.toString()), step), meaning));
            facts.add(
                new Fact(at(known.get(comparison.negated().toString()), step), meaning.not()));
          }
        }
      }
      return facts;
    }

    private Formula flatten(
        Formula formula, int step, Atom unknown, Map<List<Object>, Formula> done) {
      if (formula instanceof Atom) {
        return step > 1 ? unknown : variables.getOrDefault(at(formula, step), unknown);
      }
      Formula flat = done.get(List.of(formula, step));
      if (flat == null) {
        if (formula.is(Operator.NEXT)) {
          flat = flatten(formula.operand(0), step + 1, unknown, done);
        } else if (formula.is(Operator.YESTERDAY) && step > 0) {
          flat = flatten(formula.operand(0), step - 1, unknown, done);
        } else {
          flat =
              formula.operator().isTemporal()
                  ? unknown
                  : formula.with(
                      formula.operands().stream()
                          .map(part -> flatten(part, step, unknown, done))
                          .toList());
        }
        done.put(List.of(formula, step), flat);
      }
      return flat;
    }
  }

  private static Formula at(Formula formula, int step) {
    return step == 0 ? formula : Formula.of(step > 0 ? Operator.NEXT : Operator.YESTERDAY, formula);
  }
}
