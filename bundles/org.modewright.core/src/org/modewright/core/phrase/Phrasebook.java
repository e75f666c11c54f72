package org.modewright.core.phrase;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Cover;
import org.modewright.core.bdd.Machine;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.number.Relation;
import org.modewright.core.spec.Numeric;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;

/**
 * Puts conditions into the user's own names: signals, enum values and definitions. A phrase is
 * built as a formula whose atoms may be named by whole comparisons, such as {@code state == IDLE}.
 */
public final class Phrasebook {
  private static final String TOO_LONG = "a long condition on ";

  /** In symbols: about three lines of a message. */
  private static final int LONGEST_PHRASE = 120;

  /** A case of a cover has about so many symbols, which tells how many cases are worth finding. */
  private static final int SYMBOLS_PER_CASE = 10;

  /** Beyond so many symbols, a comparison that was cut up into bits is only described. */
  private static final int LONGEST_REWORDING = 2_000;

  /**
   * The BDD steps for one phrase, some hundredths of a second, and more where variables are many.
   */
  private static final int BUDGET = 300_000;

  private static final int BUDGET_PER_VARIABLE = 300;

  /** One relation between two expressions, in which words are kept apart by operators. */
  private static final Pattern COMPARISON =
      Pattern.compile("(?!.*[\\w)] [\\w(])[^=<>!&|]+ (?:[=!<>]=|[<>]) [^=<>!&|]+");

  /** A definition joined to the rest of a condition, which then matters only under less care. */
  private record Factor(Formula phrase, Operator operator, Bdd care, int remainder) {}

  private final Definitions definitions;
  private final Enums enums;
  private final NumberPhrases numbers;
  private final Renaming renaming;
  private final Map<Atom, String> signalNames = new HashMap<>();
  private final Map<Atom, Integer> positions = new HashMap<>();
  private final Map<Atom, Atom> unprimed = new HashMap<>();
  private final Map<Formula, Formula> named = new HashMap<>();

  public Phrasebook(Specification specification) {
    definitions = new Definitions(specification);
    enums = new Enums(specification);
    numbers = new NumberPhrases(specification);
    renaming = new Renaming(specification, named, this::values);
    specification.atoms().forEach(atom -> positions.put(atom, positions.size()));
    specification.inputAtoms().forEach(atom -> unprimed.put(Machine.primed(atom), atom));
    specification.abbreviations().stream()
        .filter(
            each ->
                specification.comparisons().contains(each.predicate())
                    && Parts.atoms(each.predicate()).stream()
                        .noneMatch(bit -> enums.owner(bit).isPresent()))
        .forEach(each -> named.putIfAbsent(each.predicate(), Atom.named(each.name())));
    for (Signal signal : specification.signals()) {
      if (signal.asNumber().isPresent() || signal instanceof Signal.Enumerated) {
        signal.atoms().forEach(bit -> signalNames.put(bit, signal.name()));
      }
      if (signal instanceof Signal.Enumerated enumerated) {
        enumerated
            .values()
            .forEach(
                value -> named.putIfAbsent(value.predicate(), comparison(signal, "==", value)));
      }
    }
    specification
        .comparisons()
        .all()
        .forEach(each -> named.putIfAbsent(each.formula(), Atom.named(each.toString())));
    Map.copyOf(named)
        .forEach(
            (predicate, phrase) -> named.putIfAbsent(Formulas.not(predicate), negated(phrase)));
    specification.abbreviations().stream()
        .filter(each -> each.predicate().height() > 0)
        .forEach(each -> named.putIfAbsent(each.predicate(), Atom.named(each.name())));
  }

  /** The formula as TLSF, in the shape in which it was written. */
  public String written(Formula formula) {
    return named(formula).toString();
  }

  /** The formula with an atom for each comparison and definition in it, named by its text. */
  public Formula named(Formula formula) {
    Formula phrase = renaming.apply(formula);
    return renaming.isCutUp(formula) && phrase.length() > LONGEST_REWORDING
        ? Atom.named(
            TOO_LONG
                + English.list(
                    Parts.atoms(formula).stream()
                        .map(atom -> signalNames.getOrDefault(atom, atom.name()))
                        .distinct()
                        .toList()))
        : phrase;
  }

  /** A predicate on the bits of one number or listed enum, by its values. */
  private Optional<Formula> values(Signal signal, Formula predicate) {
    if (signal instanceof Signal.Enumerated enumerated) {
      List<Signal.Value> values = enums.values(enumerated, predicate);
      return Optional.of(
          values.size() == enumerated.values().size() ? Formula.TRUE : oneOf(enumerated, values));
    }
    Numeric number = (Numeric) signal;
    return NumberPhrases.codes(number, predicate)
        .map(codes -> numbers.oneOf(number, codes))
        .or(
            () ->
                predicate instanceof Atom bit
                    ? Optional.of(numbers.bit(bit, true))
                    : Optional.empty());
  }

  /** The conjunction of literals on signals, as TLSF. */
  public String cube(Map<Atom, Boolean> cube) {
    return cube(cube, Formulas::literal).toString();
  }

  /**
   * The conjunction of literals on signals as clauses, such as "standby is on". They imply it, and
   * are equal to it unless it has scattered bits of a number.
   */
  public List<String> clauses(Map<Atom, Boolean> cube) {
    return parts(
        completed(cube),
        (atom, on) -> atom.name() + (on ? " is on" : " is off"),
        (signal, codes) ->
            signal.name()
                + " is "
                + codes.stream()
                    .map(each -> signal.interval(each.first(), each.last()).toString())
                    .collect(Collectors.joining(" or ")),
        (signal, values) ->
            signal.name()
                + " is "
                + values.stream().map(Signal.Value::name).collect(Collectors.joining(" or ")));
  }

  /** Where the cube's bits of a number are no few intervals, it is narrowed to the first. */
  private Map<Atom, Boolean> completed(Map<Atom, Boolean> cube) {
    Map<Atom, Boolean> narrowed = new HashMap<>(cube);
    for (Numeric number :
        cube.keySet().stream().flatMap(atom -> numbers.owner(atom).stream()).distinct().toList()) {
      if (NumberPhrases.codes(
              number, Formulas.cube(Maps.filterKeys(cube, number.atoms()::contains)))
          .isEmpty()) {
        number.atoms().stream()
            .dropWhile(bit -> !cube.containsKey(bit))
            .forEach(bit -> narrowed.putIfAbsent(bit, false));
      }
    }
    return narrowed;
  }

  /** What follows "demands": an enum value, "that x is on", or a formula. */
  public String demand(Bdd condition) {
    Bdd always = condition.owner().constant(true);
    NumberPhrases.Space space = numbers.new Space(condition, atom -> atom);
    if (space.hasNumbers()) {
      return numericDemand(condition, space);
    }
    Bdd valid = enums.valid(condition);
    Map<Atom, Boolean> forced = condition.and(valid).forced();
    if (forced.isEmpty() || !condition.owner().cube(forced).and(valid).implies(condition)) {
      return condition(condition, always, Formulas::literal);
    }
    List<String> clauses = clauses(forced);
    return enums
        .owner(condition.top())
        .filter(signal -> clauses.size() == 1 && enums.isOnlyOfItsType(signal))
        .flatMap(signal -> enums.values(signal, forced))
        .filter(values -> values.size() == 1)
        .map(values -> values.get(0).name())
        .orElseGet(() -> "that " + English.list(clauses));
  }

  private String numericDemand(Bdd condition, NumberPhrases.Space space) {
    Bdds bdds = condition.owner();
    Bdd valid = space.valid().and(enums.valid(condition));
    return bdds.within(budget(bdds), () -> space.box(valid.and(condition), valid.andNot(condition)))
        .flatMap(found -> found)
        .filter(box -> box.intervals().keySet().stream().allMatch(axis -> axis.step() == 0))
        .map(
            box -> {
              List<String> clauses = new ArrayList<>(clauses(box.literals()));
              box.intervals().forEach((axis, codes) -> clauses.add(codes.clause(axis.signal())));
              return clauses;
            })
        .filter(clauses -> !clauses.isEmpty())
        .map(clauses -> "that " + English.list(clauses))
        .orElseGet(() -> condition(condition, bdds.constant(true), Formulas::literal));
  }

  private static long budget(Bdds bdds) {
    return BUDGET + (long) BUDGET_PER_VARIABLE * bdds.order().size();
  }

  /**
   * A short text that agrees with the function where care holds. A primed input is written under X.
   *
   * @param others phrases a literal on a variable that is no signal
   */
  public String condition(Bdd function, Bdd care, BiFunction<Atom, Boolean, Formula> others) {
    return phrase(function, care, others)
        .map(Formula::toString)
        .orElseGet(
            () ->
                TOO_LONG
                    + English.list(
                        function.support().stream()
                            .map(
                                atom ->
                                    signalNames.containsKey(unprimed.getOrDefault(atom, atom))
                                        ? signalNames.get(unprimed.getOrDefault(atom, atom))
                                        : cube(Map.of(atom, true), others).toString())
                            .distinct()
                            .toList()));
  }

  /** Whether a text of this class only says what a condition is on, in place of writing it out. */
  public static boolean isVague(String text) {
    return text.contains(TOO_LONG);
  }

  /**
   * Like {@link #condition}, as a formula whose atoms are named by their texts; empty if there is
   * no short one.
   */
  public Optional<Formula> phrase(
      Bdd function, Bdd care, BiFunction<Atom, Boolean, Formula> others) {
    return phrase(function, care, others, LONGEST_PHRASE);
  }

  /** The same with at most so many symbols. */
  Optional<Formula> phrase(
      Bdd function, Bdd care, BiFunction<Atom, Boolean, Formula> others, int symbols) {
    Bdds bdds = function.owner();
    return bdds.within(
            budget(bdds),
            () ->
                abbreviated(
                    function, care.and(enums.valid(function)), others, symbols / SYMBOLS_PER_CASE))
        .flatMap(found -> found)
        .filter(phrase -> phrase.length() <= symbols);
  }

  private Optional<Formula> cover(
      Bdd function, Bdd care, BiFunction<Atom, Boolean, Formula> others, int cases) {
    Function<Map<Atom, Boolean>, Formula> cube =
        literals -> cube(enums.sharpened(literals, care), others);
    NumberPhrases.Space space =
        numbers
        .new Space(
            function,
            atom ->
                positions.containsKey(atom) || unprimed.containsKey(atom)
                    ? atom
                    : others.apply(atom, true));
    List<NumberPhrases.Choice> choices = enums.choices(function, Phrasebook::oneOf);
    return space.hasNumbers() || !choices.isEmpty() || cases > LONGEST_PHRASE / SYMBOLS_PER_CASE
        ? space.shortest(function, care, choices, cube, Phrasebook::negated, cases)
        : Cover.shortest(function, care, cube);
  }

  /**
   * Takes out, one after another, the definitions that are a conjunct or a disjunct and help most.
   */
  private Optional<Formula> abbreviated(
      Bdd function, Bdd care, BiFunction<Atom, Boolean, Formula> others, int cases) {
    Optional<Formula> plain = cover(function, care, others, cases).map(Phrasebook::tidied);
    if (plain.filter(formula -> formula.length() <= 2).isPresent()) {
      return plain;
    }
    Bdd on = care.and(function);
    Optional<Formula> best =
        Stream.concat(definitions.meanings().stream(), history(on, care, others).stream())
            .flatMap(meaning -> factor(meaning, function, on, care).stream())
            .filter(factor -> factor.remainder() < function.given(care).size())
            .min(Comparator.comparingInt(Factor::remainder))
            .flatMap(
                factor ->
                    abbreviated(function, factor.care(), others, cases)
                        .map(
                            tail ->
                                Formulas.apply(factor.operator(), List.of(factor.phrase(), tail))));
    return Stream.concat(best.stream(), plain.stream())
        .min(Comparator.comparingLong(Formula::length));
  }

  /** What the condition asks of earlier steps alone, which can hide a definition behind it. */
  private Optional<Definitions.Meaning> history(
      Bdd on, Bdd care, BiFunction<Atom, Boolean, Formula> others) {
    if (definitions.meanings().isEmpty()) {
      return Optional.empty();
    }
    Bdd earlier =
        on.exists(on.owner().variables(Sets.union(positions.keySet(), unprimed.keySet())));
    return Cover.shortest(earlier, care, cube -> cube(cube, others))
        .map(phrase -> new Definitions.Meaning(phrase, earlier.toFormula()));
  }

  private static Optional<Factor> factor(
      Definitions.Meaning meaning, Bdd function, Bdd on, Bdd care) {
    Bdd defined = care.owner().of(meaning.predicate());
    boolean conjunct = on.implies(defined);
    if (!conjunct && !care.and(defined).implies(on)) {
      return Optional.empty();
    }
    Bdd rest = conjunct ? care.and(defined) : care.andNot(defined);
    return rest.equals(care)
        ? Optional.empty()
        : Optional.of(
            new Factor(
                meaning.phrase(),
                conjunct ? Operator.AND : Operator.OR,
                rest,
                function.given(rest).size()));
  }

  /** The negation, moved inwards where that cancels others. */
  static Formula negated(Formula phrase) {
    if (phrase instanceof Atom atom && COMPARISON.matcher(atom.name()).matches()) {
      for (Relation relation : Relation.values()) {
        String symbol = " " + relation.symbol() + " ";
        if (atom.name().contains(symbol)) {
          return Atom.named(atom.name().replace(symbol, " " + relation.negated().symbol() + " "));
        }
      }
    }
    if (phrase.is(Operator.AND)
        && phrase.operands().stream().allMatch(part -> part.is(Operator.NOT))) {
      return Formulas.or(phrase.operands().stream().map(Formulas::not).toList());
    }
    return phrase.is(Operator.NEXT)
        ? Formulas.next(negated(phrase.operand(0)))
        : Formulas.not(phrase);
  }

  private static Formula tidied(Formula phrase) {
    if (phrase.is(Operator.NOT)) {
      return negated(phrase.operand(0));
    }
    return phrase.is(Operator.AND)
        ? Formulas.and(phrase.operands().stream().map(Phrasebook::tidied).toList())
        : phrase;
  }

  private Formula cube(Map<Atom, Boolean> cube, BiFunction<Atom, Boolean, Formula> others) {
    List<Formula> conjuncts = new ArrayList<>();
    Map<Atom, Boolean> later = new HashMap<>();
    cube.forEach(
        (atom, value) -> {
          if (unprimed.containsKey(atom)) {
            later.put(unprimed.get(atom), value);
          } else if (!positions.containsKey(atom)) {
            conjuncts.add(others.apply(atom, value));
          }
        });
    conjuncts.addAll(
        parts(
            Maps.filterKeys(cube, positions::containsKey),
            this::literal,
            numbers::oneOf,
            Phrasebook::oneOf));
    conjuncts.add(
        Formulas.next(
            Formulas.and(parts(later, this::literal, numbers::oneOf, Phrasebook::oneOf))));
    return Formulas.and(conjuncts);
  }

  private Formula literal(Atom atom, boolean on) {
    return numbers.owner(atom).isPresent() ? numbers.bit(atom, on) : Formulas.literal(atom, on);
  }

  /**
   * One part for each enum signal, each number and each other literal, in the order of declaration.
   */
  private <T> List<T> parts(
      Map<Atom, Boolean> literals,
      BiFunction<Atom, Boolean, T> literal,
      BiFunction<Numeric, List<Codes>, T> intervals,
      BiFunction<Signal.Enumerated, List<Signal.Value>, T> oneOf) {
    Map<Atom, Boolean> cube = definitions.fold(literals);
    return cube.keySet().stream()
        .sorted(Comparator.comparing(atom -> positions.getOrDefault(atom, positions.size())))
        .map(
            atom ->
                enums
                    .owner(atom)
                    .flatMap(
                        signal ->
                            enums.values(signal, cube).map(values -> oneOf.apply(signal, values)))
                    .or(
                        () ->
                            numbers
                                .owner(atom)
                                .flatMap(
                                    number ->
                                        NumberPhrases.codes(
                                                number,
                                                Formulas.cube(
                                                    Maps.filterKeys(
                                                        cube, number.atoms()::contains)))
                                            .map(
                                                codes ->
                                                    intervals.apply(
                                                        number,
                                                        codes.isEmpty()
                                                            ? List.of(
                                                                new Codes(
                                                                    number.lastCode(),
                                                                    number.lastCode()))
                                                            : codes))))
                    .orElseGet(() -> literal.apply(atom, cube.get(atom))))
        .distinct()
        .toList();
  }

  private static Formula oneOf(Signal.Enumerated signal, List<Signal.Value> values) {
    List<Signal.Value> excluded =
        signal.values().stream().filter(value -> !values.contains(value)).toList();
    return !excluded.isEmpty() && excluded.size() < values.size()
        ? Formulas.and(excluded.stream().map(value -> comparison(signal, "!=", value)).toList())
        : Formulas.or(values.stream().map(value -> comparison(signal, "==", value)).toList());
  }

  private static Formula comparison(Signal signal, String operator, Signal.Value value) {
    return Atom.named(signal.name() + " " + operator + " " + value.name());
  }
}
