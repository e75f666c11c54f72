package org.modewright.tlsf.reader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.LongBinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.number.Relation;
import org.modewright.core.phrase.Phrasebook;
import org.modewright.core.solve.SolutionCache;
import org.modewright.core.spec.Numeric;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.TlsfWriter;
import org.modewright.core.synthesis.EmbeddedSolver;
import org.modewright.core.synthesis.SynthesisListener;
import org.modewright.core.synthesis.SynthesisOptions;
import org.modewright.core.synthesis.Synthesizer;
import org.modewright.core.synthesis.Verdict;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;

/** Random arithmetic agrees with enumeration over values: step by step, and in its verdict. */
class NumberValuesTest {
  private static final String INFO =
      "INFO { TITLE: \"\" DESCRIPTION: \"\" SEMANTICS: Mealy TARGET: Mealy }\n";
  private static final List<String> NAMES = List.of("x", "y");

  /** An expression, and its value when x, y, next(x) and next(y) have theirs. */
  private record Term(String text, ToLongFunction<long[]> value) {}

  private record Condition(String text, Predicate<long[]> holds) {}

  private final Random random = new Random(16);
  private final long[] lower = new long[2];
  private final long[] upper = new long[2];

  @Test
  void aComparisonHoldsJustWhereItsValuesDo() {
    for (int round = 0; round < 300; round++) {
      // Far from zero too, where a carry runs through many bits.
      String signals = signals(round % 4 == 0 ? 1_000_000 : 9, 9);
      Condition condition = comparison(3, 4);
      Section section = round % 3 == 0 ? Section.PRESET : Section.GUARANTEE;
      Specification specification = read(signals + section + " { " + condition.text + " } }");
      Formula formula = specification.requirementsIn(section).get(0).formula();
      for (int sample = 0; sample < 60; sample++) {
        long[] values = new long[4];
        List<Set<Atom>> run = List.of(new HashSet<>(), new HashSet<>());
        for (int i = 0; i < values.length; i++) {
          Numeric signal = (Numeric) specification.signals().get(i % 2);
          long code =
              sample % 3 == 0
                  ? random.nextInt(2) * signal.lastCode()
                  : random.nextInt(1 << signal.atoms().size());
          if (i % 2 == 0 && section != Section.PRESET) {
            // An input beyond its range excuses all but PRESET.
            code = Math.min(code, signal.lastCode());
          }
          values[i] = Math.min(lower[i % 2] + code, upper[i % 2]);
          signal.bits(code).entrySet().stream()
              .filter(Map.Entry::getValue)
              .map(Map.Entry::getKey)
              .forEach(run.get(i / 2)::add);
        }
        assertEquals(
            condition.holds.test(values),
            holds(formula, run),
            () -> signals + condition.text + Arrays.toString(values));
      }
    }
  }

  @Test
  void theVerdictIsThatOfTheGameOnValues() {
    Set<Verdict> seen = new HashSet<>();
    for (int round = 0; round < 60; round++) {
      String signals = signals(4, 5);
      Condition preset =
          round % 2 == 0
              ? either(comparison(1, 2), comparison(1, 2))
              : new Condition("true", values -> true);
      Condition required = either(comparison(1, 4), comparison(1, 4));
      Condition asserted = comparison(2, 4);
      String text =
          "%s PRESET { %s } REQUIRE { %s } ASSERT { %s } }"
              .formatted(signals, preset.text, required.text, asserted.text);
      Verdict expected =
          isWon(preset, required, asserted) ? Verdict.REALIZABLE : Verdict.UNREALIZABLE;
      assertEquals(expected, verdict(read(text)), text);
      if (round % 4 == 0) {
        Specification basic =
            TlsfReader.read(DeepStack.call(() -> TlsfWriter.basic(read(text))))
                .specification()
                .orElseThrow();
        assertEquals(expected, verdict(basic), "as basic TLSF: " + text);
      }
      seen.add(expected);
    }
    assertEquals(2, seen.size());
  }

  @Test
  void anInputGainsNothingByLeavingItsRange() {
    String signals = "MAIN { INPUTS { a : 0..5; b : 0..5; } OUTPUTS { s : 0..10; }";
    for (String rest :
        List.of(
            "PRESET { s == a + b }",
            "ASSERT { s == a + b }",
            "INITIALLY { a + b > 9 && a < 5 } PRESET { false }")) {
      assertEquals(Verdict.REALIZABLE, verdict(read(signals + rest + " }")), rest);
    }
    Specification strict =
        TlsfReader.read(
                INFO.replace("SEMANTICS: Mealy", "SEMANTICS: Mealy,Strict")
                    + signals
                    + " ASSERT { next(s) == next(a) + next(b) } }")
            .specification()
            .orElseThrow();
    assertEquals(Verdict.REALIZABLE, verdict(strict));
  }

  @Test
  void decimalFactorsAreExact() {
    String signals = "MAIN { INPUTS { x : -40..60; y : 0..90; } GUARANTEE { ";
    Specification decimal = read(signals + "0.25 * x + 1.5 >= 0.1 * (y / 3) } }");
    Specification whole = read(signals + "5 * x + 30 >= 2 * (y / 3) } }");
    Bdds bdds = new Bdds(decimal.atoms(), Cancellation.create());
    assertEquals(
        bdds.of(whole.requirementsIn(Section.GUARANTEE).get(0).formula()),
        bdds.of(decimal.requirementsIn(Section.GUARANTEE).get(0).formula()));
  }

  @Test
  void theSizeOfAComparisonFollowsItsBits() {
    for (String comparison :
        List.of(
            "(a + b + c + d) / 4 > 600000",
            "SUM[0 <= i < 12] t[i] > 7000000",
            "a == (b + c + d) / 3",
            "0.25 * a + 0.75 * b > 1.5 * c",
            "a == 4096 * b + c",
            "a == b / 3072",
            "gain * a > b",
            "a % 60 == 7",
            "max(a, b, c) - min(a, b, c) > 1000")) {
      Specification specification =
          read(
              "MAIN { INPUTS { gain : 1..6; a : 0..1000000; b : 0..1000000; c : 0..1000000;"
                  + " d : 0..1000000; t[12] : 0..1000000; } GUARANTEE { "
                  + comparison
                  + " } }");
      List<Atom> order = specification.comparisons().interleavedBits().get(0);
      Formula formula = specification.requirementsIn(Section.GUARANTEE).get(0).formula();
      int size = new Bdds(order, Cancellation.create()).of(formula).size();
      assertTrue(size < 60 * order.size(), comparison + " has " + size + " nodes");
    }
  }

  @Test
  void aPhraseMeansItsCondition() {
    int phrased = 0;
    for (int round = 0; round < 80; round++) {
      String signals = signals(50, 200);
      String text =
          "(%s && %s) || %s"
              .formatted(threshold(), round % 2 == 0 ? threshold() : "x + 3 < y", threshold());
      Specification specification = read(signals + " GUARANTEE { " + text + " } }");
      Bdds bdds = new Bdds(specification.atoms(), Cancellation.create());
      Bdd function = bdds.of(specification.requirementsIn(Section.GUARANTEE).get(0).formula());
      Optional<Formula> phrase =
          new Phrasebook(specification).phrase(function, bdds.constant(true), Formulas::literal);
      if (phrase.isPresent() && !function.isConstant()) {
        phrased++;
        Specification again = read(signals + " GUARANTEE { " + phrase.get() + " } }");
        Bdd inRange =
            bdds.of(
                Formulas.and(
                    specification.requirementsIn(Section.REQUIRE).stream()
                        .map(Requirement::formula)
                        .toList()));
        assertEquals(
            function.and(inRange),
            bdds.of(again.requirementsIn(Section.GUARANTEE).get(0).formula()).and(inRange),
            signals + text + " as " + phrase.get());
      }
    }
    assertTrue(phrased > 60, "only " + phrased + " have a phrase");
  }

  @Test
  void aConditionThatIsOneOfTheUsersComparisonsIsShownAsIt() {
    Specification specification =
        read(
            "MAIN { INPUTS { t : -40..25; s : -30..-10; } GUARANTEE { t > s + 2; abs(t - s) <= 2; t < s - 2 } }");
    Bdds bdds = new Bdds(specification.atoms(), Cancellation.create());
    Bdd function = bdds.of(specification.requirementsIn(Section.GUARANTEE).get(2).formula());
    assertEquals(
        "t < s - 2",
        new Phrasebook(specification).condition(function, bdds.constant(true), Formulas::literal));
  }

  @Test
  void aPhraseHasAnySetOfAnEnumsValuesInOnePiece() {
    Specification specification =
        read(
            "MAIN { INPUTS { s : {A, B, C, D, E}; x : 0..9; } GUARANTEE { s IN {A, C, D, E} && x > 3 } }");
    Bdds bdds = new Bdds(specification.atoms(), Cancellation.create());
    Bdd function = bdds.of(specification.requirementsIn(Section.GUARANTEE).get(0).formula());
    assertEquals(
        "s != B && x > 3",
        new Phrasebook(specification).condition(function, bdds.constant(true), Formulas::literal));
  }

  /** The system loses unless it keeps ASSERT for ever, or can make REQUIRE fail. */
  private boolean isWon(Condition preset, Condition required, Condition asserted) {
    List<List<Long>> states = new ArrayList<>();
    for (long x = lower[0]; x <= upper[0]; x++) {
      for (long y = lower[1]; y <= upper[1]; y++) {
        states.add(List.of(x, y));
      }
    }
    Set<List<Long>> excused = new HashSet<>();
    Set<List<Long>> winning = new HashSet<>(states);
    for (int round = 0; round < states.size(); round++) {
      excused.addAll(
          states.stream()
              .filter(
                  now ->
                      canForce(
                          next -> !required.holds.test(step(now, next)) || excused.contains(next)))
              .toList());
    }
    for (int round = 0; round < states.size(); round++) {
      winning.retainAll(
          states.stream()
              .filter(
                  now ->
                      canForce(
                          next ->
                              !required.holds.test(step(now, next))
                                  || (asserted.holds.test(step(now, next)) ? winning : excused)
                                      .contains(next)))
              .toList());
    }
    return canForce(first -> preset.holds.test(step(first, first)) && winning.contains(first));
  }

  private boolean canForce(Predicate<List<Long>> goal) {
    return LongStream.rangeClosed(lower[0], upper[0])
        .allMatch(
            x ->
                LongStream.rangeClosed(lower[1], upper[1]).anyMatch(y -> goal.test(List.of(x, y))));
  }

  private static long[] step(List<Long> now, List<Long> next) {
    return new long[] {now.get(0), now.get(1), next.get(0), next.get(1)};
  }

  private String signals(int farthest, int widest) {
    for (int i = 0; i < 2; i++) {
      lower[i] = random.nextInt(2 * farthest) - farthest;
      upper[i] = lower[i] + random.nextInt(widest);
    }
    return "MAIN { INPUTS { x : %d..%d; } OUTPUTS { y : %d..%d; }"
        .formatted(lower[0], upper[0], lower[1], upper[1]);
  }

  private String threshold() {
    int signal = random.nextInt(2);
    return NAMES.get(signal)
        + " "
        + Relation.values()[random.nextInt(6)].symbol()
        + " "
        + random.nextLong(lower[signal], upper[signal] + 1);
  }

  private static Condition either(Condition first, Condition second) {
    return new Condition(first.text + " || " + second.text, first.holds.or(second.holds));
  }

  private Condition comparison(int depth, int variables) {
    Term left = term(depth, variables);
    Term right = term(random.nextInt(depth), variables);
    // A half more on the right, as a decimal.
    boolean half = random.nextInt(6) == 0;
    Relation relation = Relation.values()[random.nextInt(6)];
    return new Condition(
        left.text + " " + relation.symbol() + " " + right.text + (half ? " + 0.5" : ""),
        values -> {
          int order = Long.compare(left.value.applyAsLong(values), right.value.applyAsLong(values));
          return relation.holds(half && order == 0 ? -1 : order);
        });
  }

  private Term term(int depth, int variables) {
    if (depth == 0) {
      int variable = random.nextInt(variables + 1);
      if (variable == variables) {
        long constant = random.nextBoolean() ? random.nextInt(13) - 6 : upper[random.nextInt(2)];
        return new Term("(" + constant + ")", values -> constant);
      }
      String name = NAMES.get(variable % 2);
      // The second form goes through prev, a step later.
      String text =
          variable >= 2
              ? "next(" + name + ")"
              : variables > 2 && random.nextInt(5) == 0 ? "next(prev(" + name + ", 99))" : name;
      return new Term(text, values -> values[variable]);
    }
    Term a = term(depth - 1, variables);
    Term b = term(random.nextInt(depth), variables);
    long constant = random.nextBoolean() ? 1 + random.nextInt(8) : -1 - random.nextInt(4);
    Term divisor =
        random.nextBoolean()
            ? new Term("(" + constant + ")", values -> constant)
            : joined("(2 * %s + 1)", term(0, variables), b, (p, q) -> 2 * p + 1);
    return switch (random.nextInt(12)) {
      case 0 -> joined("(%s + %s)", a, b, Long::sum);
      case 1 -> joined("(%s - %s)", a, b, (p, q) -> p - q);
      case 2 -> joined("(%s * %s)", term(0, variables), term(0, variables), Math::multiplyExact);
      case 3 -> joined("(%s / %s)", a, divisor, Math::floorDiv);
      case 4 -> joined("(%s %% %s)", a, divisor, Math::floorMod);
      case 5 -> joined("min(%s, %s)", a, b, Math::min);
      case 6 -> joined("max(%s, %s)", a, b, Math::max);
      case 7 -> joined("abs(%s)", a, b, (p, q) -> Math.abs(p));
      case 8 -> joined("(" + constant + " * %s + %s)", a, b, (p, q) -> constant * p + q);
      case 9 -> joined("(%s * 6 - 4 * %s)", a, b, (p, q) -> 6 * p - 4 * q);
      case 10 -> joined("((%s + %s) / 3)", a, b, (p, q) -> Math.floorDiv(p + q, 3));
      default -> joined("(- %s)", a, b, (p, q) -> -p);
    };
  }

  private static Term joined(String pattern, Term a, Term b, LongBinaryOperator operator) {
    return new Term(
        pattern.formatted(a.text, b.text),
        values -> operator.applyAsLong(a.value.applyAsLong(values), b.value.applyAsLong(values)));
  }

  private static Specification read(String main) {
    Reading reading = TlsfReader.read(INFO + main);
    return reading.specification().orElseThrow(() -> new AssertionError(main + reading.problems()));
  }

  private static Verdict verdict(Specification specification) {
    SynthesisOptions options =
        new SynthesisOptions(new EmbeddedSolver(), false, 1, new SolutionCache());
    return Synthesizer.synthesize(
            specification, options, Cancellation.create(), SynthesisListener.NONE)
        .verdict();
  }

  private static boolean holds(Formula formula, List<Set<Atom>> run) {
    return holds(formula, 0, run, List.of(new HashMap<>(), new HashMap<>()));
  }

  private static boolean holds(
      Formula formula, int step, List<Set<Atom>> run, List<Map<Formula, Boolean>> known) {
    Boolean value = known.get(step).get(formula);
    if (value == null) {
      List<Formula> parts = formula.operands();
      Predicate<Formula> now = part -> holds(part, step, run, known);
      value =
          switch (formula.operator()) {
            case TRUE, FALSE -> formula.isTrue();
            case ATOM -> run.get(step).contains(formula);
            case NOT -> !now.test(parts.get(0));
            case AND -> parts.stream().allMatch(now);
            case OR -> parts.stream().anyMatch(now);
            case IFF -> now.test(parts.get(0)) == now.test(parts.get(1));
            case NEXT -> holds(parts.get(0), step + 1, run, known);
            case YESTERDAY -> step > 0 && holds(parts.get(0), step - 1, run, known);
            default -> throw new AssertionError(formula.operator());
          };
      known.get(step).put(formula, value);
    }
    return value;
  }
}
