package org.modewright.core.number;

import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Past;

/**
 * An arithmetic expression over signals, with its text and its exact value as formulas over their
 * bits. Expressions share their parts, so they are compared by identity.
 */
public final class Quantity {
  /** The operators, with the precedence that TLSF gives them; the lowest binds most tightly. */
  public enum Kind {
    CONSTANT("", 0),
    SIGNAL("", 0),
    NEXT("next", 0),
    /** Its second operand, if there is one, is its value at the first step. */
    PREVIOUS("prev", 0),
    ABS("abs", 0),
    MIN("min", 0),
    MAX("max", 0),
    /** The second operand where the first, a {@link Quantity#condition}, holds; else the third. */
    CHOICE("ite", 0),
    NEGATE("-", 1),
    TIMES("*", 2),
    /** Of whole numbers, rounded down. */
    DIVIDE("/", 3),
    MODULO("%", 3),
    /** Takes any number of operands. */
    PLUS("+", 4),
    MINUS("-", 4);

    private final String symbol;
    private final int level;

    Kind(String symbol, int level) {
      this.symbol = symbol;
      this.level = level;
    }

    public String symbol() {
      return symbol;
    }
  }

  /** Sharing can make a text exponentially long. */
  private static final int LONGEST_TEXT = 2_000;

  private final Kind kind;
  private final List<Quantity> operands;
  private final String text;
  private final Set<List<Atom>> signals;

  /** The value times 10^scale. */
  private final Word word;

  private final int scale;

  /** Of a signal, its bits as they are, with the codes beyond its range too. */
  private final Optional<Word> code;

  private final Formula undefined;

  /** The same as the word, with sums and constant factors taken apart. */
  private final Linear linear;

  private final boolean hasChoice;

  private Quantity(
      Kind kind,
      List<Quantity> operands,
      String text,
      Set<List<Atom>> signals,
      Word word,
      int scale,
      Optional<Word> code) {
    this.code = code;
    this.kind = kind;
    this.operands = operands;
    this.text = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
    this.signals = signals;
    this.word = word;
    this.scale = scale;
    undefined = undefined(kind, operands);
    linear = linearForm();
    hasChoice = kind == Kind.CHOICE || operands.stream().anyMatch(Quantity::hasChoice);
  }

  private Linear linearForm() {
    if (isConstant()) {
      return Linear.of(word.min());
    }
    return switch (kind) {
      case PLUS -> Linear.sum(operands.stream().map(each -> each.linear(scale)).toList());
      case MINUS -> operands.get(0).linear(scale).minus(operands.get(1).linear(scale));
      case NEGATE -> operands.get(0).linear.negate();
      case TIMES ->
          operands.get(0).isConstant()
              ? operands.get(1).linear.times(operands.get(0).word.min())
              : operands.get(1).isConstant()
                  ? operands.get(0).linear.times(operands.get(1).word.min())
                  : Linear.of(this);
      default -> Linear.of(this);
    };
  }

  private static Formula undefined(Kind kind, List<Quantity> operands) {
    List<Formula> causes = new ArrayList<>(operands.stream().map(Quantity::undefined).toList());
    if (kind == Kind.DIVIDE || kind == Kind.MODULO) {
      causes.add(operands.get(1).compare(Relation.EQUAL, constant(0)));
    }
    return switch (kind) {
      case NEXT -> Formulas.next(causes.get(0));
      case PREVIOUS -> previous(causes.get(0), causes.get(causes.size() - 1));
      case CHOICE ->
          Formulas.ifThenElse(operands.get(0).word.isNonZero(), causes.get(1), causes.get(2));
      default -> Formulas.or(causes);
    };
  }

  public static Quantity constant(BigDecimal value) {
    BigDecimal plain = value.setScale(Math.max(value.scale(), 0));
    return new Quantity(
        Kind.CONSTANT,
        List.of(),
        plain.toPlainString(),
        Set.of(),
        Word.of(plain.unscaledValue()),
        plain.scale(),
        Optional.empty());
  }

  public static Quantity constant(long value) {
    return constant(BigDecimal.valueOf(value));
  }

  /** A code that is written as what it stands for, such as an enum value. */
  public static Quantity code(long code, String meaning) {
    return new Quantity(
        Kind.CONSTANT,
        List.of(),
        meaning,
        Set.of(),
        Word.of(BigInteger.valueOf(code)),
        0,
        Optional.empty());
  }

  /**
   * A signal whose bits, least significant first, hold its distance from the lower bound. Codes
   * beyond the range count as its greatest value.
   */
  public static Quantity signal(String name, List<Atom> bits, BigInteger lower, BigInteger upper) {
    return signal(name, bits, Word.decode(bits, lower, upper));
  }

  /**
   * The same, but codes beyond the range give any result. That makes far smaller BDDs of sums, and
   * suits an input whose range is assumed wherever it is read.
   */
  public static Quantity signalInRange(
      String name, List<Atom> bits, BigInteger lower, BigInteger upper) {
    return signal(name, bits, new Word(lower, List.copyOf(bits), lower, upper));
  }

  private static Quantity signal(String name, List<Atom> bits, Word value) {
    BigInteger beyond = value.min().add(BigInteger.ONE.shiftLeft(bits.size()));
    Word code =
        new Word(value.min(), List.copyOf(bits), value.min(), beyond.subtract(BigInteger.ONE));
    return new Quantity(Kind.SIGNAL, List.of(), name, Set.of(bits), value, 0, Optional.of(code));
  }

  /** The position of the first condition on the signal's bits that holds, or else the last. */
  public static Quantity position(String name, List<Atom> bits, List<Formula> conditions) {
    Word position = Word.of(BigInteger.valueOf(conditions.size() - 1L));
    for (int i = conditions.size() - 2; i >= 0; i--) {
      position = Word.choose(conditions.get(i), Word.of(BigInteger.valueOf(i)), position);
    }
    return new Quantity(Kind.SIGNAL, List.of(), name, Set.of(bits), position, 0, Optional.empty());
  }

  /** One where the formula holds, and else zero. */
  public static Quantity condition(String text, Formula formula) {
    Word bit = new Word(BigInteger.ZERO, List.of(formula), BigInteger.ZERO, BigInteger.ONE);
    return new Quantity(Kind.SIGNAL, List.of(), text, Set.of(), bit, 0, Optional.empty());
  }

  /** Applies an operator. The operands of DIVIDE and MODULO have to be {@link #isWhole}. */
  public static Quantity of(Kind kind, Quantity... operands) {
    return of(kind, List.of(operands));
  }

  public static Quantity of(Kind kind, List<Quantity> operands) {
    Set<List<Atom>> signals = new LinkedHashSet<>();
    operands.forEach(operand -> signals.addAll(operand.signals));
    IntStream scales = operands.stream().mapToInt(operand -> operand.scale);
    int scale = kind == Kind.TIMES ? scales.sum() : scales.max().orElseThrow();
    List<Word> words =
        operands.stream().map(each -> kind == Kind.TIMES ? each.word : each.scaled(scale)).toList();
    return new Quantity(
        kind,
        List.copyOf(operands),
        text(kind, operands),
        signals,
        compute(kind, words),
        scale,
        Optional.empty());
  }

  private static Word compute(Kind kind, List<Word> words) {
    Word a = words.get(0);
    Word b = words.get(words.size() - 1);
    return switch (kind) {
      case NEXT -> a.map(Formulas::next);
      case PREVIOUS -> Word.choose(Past.STARTED, a.map(Quantity::yesterday), b);
      case ABS -> a.abs();
      case MIN ->
          Word.choose(a.less(b, true), a, b).within(a.min().min(b.min()), a.max().min(b.max()));
      case MAX ->
          Word.choose(a.less(b, true), b, a).within(a.min().max(b.min()), a.max().max(b.max()));
      case CHOICE -> Word.choose(a.isNonZero(), words.get(1), b);
      case NEGATE -> a.negate();
      case TIMES -> a.times(b);
      case DIVIDE -> a.dividedBy(b).quotient();
      case MODULO -> a.dividedBy(b).remainder();
      case PLUS -> Word.sum(words);
      case MINUS -> a.plus(b.negate());
      case CONSTANT, SIGNAL -> throw new IllegalArgumentException(kind + " has no operands");
    };
  }

  private static Formula yesterday(Formula bit) {
    return bit.isConstant() ? bit : Formula.of(Operator.YESTERDAY, bit);
  }

  /** The formula a step earlier, and at the first step the initial one. */
  public static Formula previous(Formula formula, Formula initial) {
    if (formula.isConstant()) {
      return Formulas.ifThenElse(Past.STARTED, formula, initial);
    }
    return Formulas.or(yesterday(formula), Formulas.and(Past.FIRST, initial));
  }

  private static String text(Kind kind, List<Quantity> operands) {
    if (kind.level == 0) {
      return operands.stream()
          .map(Quantity::toString)
          .collect(Collectors.joining(", ", kind.symbol + "(", ")"));
    }
    StringBuilder text = new StringBuilder(kind == Kind.NEGATE ? "-" : "");
    for (int i = 0; i < operands.size() && text.length() <= LONGEST_TEXT; i++) {
      Quantity operand = operands.get(i);
      // TLSF groups divisions in a way of its own, so they leave nothing to precedence.
      int level = operand.kind.level;
      boolean bare =
          kind.level == Kind.PLUS.level
              ? level < kind.level || i == 0
              : level == 0 || (level == Kind.NEGATE.level && kind != Kind.NEGATE);
      text.append(i == 0 ? "" : " " + kind.symbol + " ");
      text.append(bare ? operand.text : "(" + operand.text + ")");
    }
    return text.toString();
  }

  private Word scaled(int decimals) {
    return decimals == scale ? word : word.times(BigInteger.TEN.pow(decimals - scale));
  }

  /** If this is a signal, its bits when it has the other's value. */
  Optional<Map<Atom, Formula>> bitsFor(Quantity value) {
    if (code.isEmpty() || !value.isWhole()) {
      return Optional.empty();
    }
    List<Atom> bits = signals.iterator().next();
    List<Formula> digits = value.word.digitsAbove(word.min(), bits.size());
    return Optional.of(Maps.toMap(bits, bit -> digits.get(bits.indexOf(bit))));
  }

  /** Its value a step earlier, which means nothing at the first step. */
  Quantity earlier() {
    return new Quantity(
        Kind.PREVIOUS,
        List.of(this),
        text(Kind.PREVIOUS, List.of(this)),
        signals,
        word.map(Quantity::yesterday),
        scale,
        Optional.empty());
  }

  Word word() {
    return word;
  }

  Linear linear() {
    return linear;
  }

  private Linear linear(int decimals) {
    return decimals == scale ? linear : linear.times(BigInteger.TEN.pow(decimals - scale));
  }

  boolean isQuotientByConstant() {
    return kind == Kind.DIVIDE
        && operands.get(1).isConstant()
        && operands.get(1).min().signum() > 0;
  }

  /** Whether its linear form has nothing to take apart. */
  private boolean isPlain() {
    return isConstant() || (linear.factors().containsKey(this) && !isQuotientByConstant());
  }

  /** That this stands in the relation to the other; a constant if their bounds decide it. */
  public Formula compare(Relation relation, Quantity other) {
    if (isPlain() && other.isPlain()) {
      return compareAsTerms(relation, other);
    }
    int decimals = Math.max(scale, other.scale);
    return linear(decimals).minus(other.linear(decimals)).is(relation);
  }

  /** Compares its word, which has no decimal point, with a constant. */
  Formula compareWord(Relation relation, BigInteger bound) {
    return compareAsTerms(relation, constant(new BigDecimal(bound, scale)));
  }

  private Formula compareAsTerms(Relation relation, Quantity other) {
    if (isConstant() && !other.isConstant()) {
      return other.compare(relation.mirrored(), this);
    }
    // With the shift outside, one bit has to be remembered in place of a whole number.
    if (kind == Kind.NEXT && (other.isConstant() || other.kind == Kind.NEXT)) {
      return Formulas.next(
          operands.get(0).compare(relation, other.isConstant() ? other : other.operands.get(0)));
    }
    if (kind == Kind.PREVIOUS && other.isConstant()) {
      return previous(
          operands.get(0).compare(relation, other),
          operands.get(operands.size() - 1).compare(relation, other));
    }
    // Two comparators are far shorter as text than one behind a subtractor and a selector.
    if (kind == Kind.ABS && !relation.isEquality() && other.isConstant()) {
      Formula upper = operands.get(0).compare(relation, other);
      Formula lower = operands.get(0).compare(relation.mirrored(), constant(other.min().negate()));
      return relation.holds(-1) ? Formulas.and(upper, lower) : Formulas.or(upper, lower);
    }

    int decimals = Math.max(scale, other.scale);
    if (other.isConstant() && decimals > scale) {
      return compareWithFraction(relation, other.min());
    }
    return other.isConstant()
        ? compareWithConstant(relation, other.scaled(decimals))
        : relation.between(scaled(decimals), other.scaled(decimals));
  }

  /** Against a constant, a signal's unused codes are beyond it anyway, so its bare bits will do. */
  private Formula compareWithConstant(Relation relation, Word bound) {
    Formula exact = relation.between(word, bound);
    if (code.isEmpty() || exact.isConstant()) {
      return exact;
    }
    boolean top = relation.isEquality() && bound.min().equals(word.max());
    return (top ? relation == Relation.EQUAL ? Relation.AT_LEAST : Relation.LESS : relation)
        .between(code.get(), bound);
  }

  private Formula compareWithFraction(Relation relation, BigDecimal bound) {
    BigDecimal floor = bound.setScale(scale, RoundingMode.FLOOR);
    Word below = Word.of(floor.unscaledValue());
    if (floor.compareTo(bound) == 0) {
      return compareWithConstant(relation, below);
    }
    return relation.isEquality()
        ? Formulas.constant(relation == Relation.UNEQUAL)
        : compareWithConstant(relation.holds(-1) ? Relation.AT_MOST : Relation.GREATER, below);
  }

  /** When it divides by zero, and so has no meaningful value. */
  public Formula undefined() {
    return undefined;
  }

  /** The divisors in it whose bounds include zero. */
  public List<Quantity> suspectDivisors() {
    List<Quantity> divisors = new ArrayList<>();
    Set<Quantity> seen = new HashSet<>();
    for (Deque<Quantity> pending = new ArrayDeque<>(List.of(this)); !pending.isEmpty(); ) {
      Quantity next = pending.poll();
      if (!next.undefined.isFalse() && seen.add(next)) {
        pending.addAll(next.operands);
        boolean divides = next.kind == Kind.DIVIDE || next.kind == Kind.MODULO;
        if (divides && !next.operands.get(1).compare(Relation.EQUAL, constant(0)).isFalse()) {
          divisors.add(next.operands.get(1));
        }
      }
    }
    return divisors;
  }

  public Kind kind() {
    return kind;
  }

  public List<Quantity> operands() {
    return operands;
  }

  /** The bits of each signal in it. */
  public Set<List<Atom>> signals() {
    return Collections.unmodifiableSet(signals);
  }

  /** Whether it has no signal and but one value. */
  public boolean isConstant() {
    return signals.isEmpty() && word.isConstant();
  }

  public boolean hasChoice() {
    return hasChoice;
  }

  /** Whether no decimal constant takes part in it. */
  public boolean isWhole() {
    return scale == 0;
  }

  /** A bound that no value is below. */
  public BigDecimal min() {
    return new BigDecimal(word.min(), scale);
  }

  /** A bound that no value is above. */
  public BigDecimal max() {
    return new BigDecimal(word.max(), scale);
  }

  /** How many bits its largest value has. */
  public int width() {
    return Math.max(word.min().bitLength(), word.max().bitLength());
  }

  /** The expression with another in place of the signal that has this name. */
  public Quantity with(String signal, Quantity replacement) {
    return with(signal, replacement, new IdentityHashMap<>());
  }

  private Quantity with(
      String signal, Quantity replacement, IdentityHashMap<Quantity, Quantity> done) {
    if (operands.isEmpty()) {
      return kind == Kind.SIGNAL && text.equals(signal) ? replacement : this;
    }
    if (!done.containsKey(this)) {
      done.put(
          this,
          of(kind, operands.stream().map(each -> each.with(signal, replacement, done)).toList()));
    }
    return done.get(this);
  }

  /** As TLSF, with the values of parameters and definitions put in. */
  @Override
  public String toString() {
    return text;
  }
}
