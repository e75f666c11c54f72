package org.modewright.controller.trace;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modewright.controller.simulation.Step;
import org.modewright.controller.simulation.Valuation;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Substitution;
import org.modewright.core.spec.Numeric;
import org.modewright.core.spec.Ranged;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Unbounded;

/**
 * Signals' values as text. A bit is 0 or 1, an enum is the name of its value, and a number is its
 * value and not its code. A bus is the unsigned number whose least significant bit has index 0, or
 * the set of the bits that are on.
 */
public final class Values {
  /** A wider bus is hardly a number, but a row of flags, of which often just one is on. */
  private static final int WIDEST_NUMBER = 8;

  /** Spreadsheets keep 15 digits, so a wider bus is written in hexadecimal, which is text there. */
  private static final int WIDEST_DECIMAL = 49;

  /** Spreadsheets write Booleans in their user's language. */
  private static final Set<String> ON =
      Set.of("true", "on", "yes", "wahr", "vrai", "verdadero", "vero", "waar", "verdadeiro");

  private static final Set<String> OFF =
      Set.of("false", "off", "no", "falsch", "faux", "falso", "onwaar");

  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+([.,]\\d*)?|[.,]\\d+)(e[+-]?\\d{1,3})?");

  /** 1,000 is a thousand in one country and 1 in the next, so it is refused. */
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private Values() {}

  /** The value that the signal has when these atoms are on, for people to read. */
  public static String show(Signal signal, Set<Atom> on) {
    return signal
        .valueName(on)
        .orElseGet(
            () -> signal.atoms().size() <= WIDEST_NUMBER ? numeral(signal, on) : signal.bitsOn(on));
  }

  /** The same, with a real as it was given. */
  public static String show(Signal signal, Step step) {
    return signal instanceof Numeric number
        ? step.values().value(number).toPlainString()
        : show(signal, step.on());
  }

  /** The value for a table: a number, unless a name reads back as just this code. */
  static String exact(Signal signal, Step step) {
    if (signal instanceof Numeric || isListed(signal)) {
      return show(signal, step);
    }
    Set<Atom> on = step.on();
    BigInteger code = code(signal, on);
    return signal
        .valueName(on)
        .filter(
            name -> parse(signal, name).map(bits -> code(signal, bits)).equals(Optional.of(code)))
        .orElseGet(() -> numeral(signal, on));
  }

  /** The signal's atoms that are on when it has this value; empty if it has no such value. */
  public static Optional<Set<Atom>> parse(Signal signal, String text) {
    return read(signal, text).map(Valuation::on);
  }

  /** The same, but it keeps the value of a real. */
  public static Optional<Valuation> read(Signal signal, String text) {
    return read(signal, text, '.');
  }

  /** Takes the decimal mark that decides, for a real, what 1,234 and 1.234 are. */
  static Optional<Valuation> read(Signal signal, String text, char decimalMark) {
    if (!(signal instanceof Numeric number)) {
      return parseBits(signal, text).map(Valuation::of);
    }
    String word = trim(text).toLowerCase(Locale.ROOT).replace('\u2212', '-');
    boolean real = number instanceof Unbounded unbounded && !unbounded.whole();
    boolean plain =
        DECIMAL.matcher(word).matches()
            && (!MAYBE_THOUSANDS.matcher(word).matches()
                || (real && word.indexOf(decimalMark) >= 0));
    return (plain
            ? Optional.of(new BigDecimal(word.replace(',', '.')))
            : inOtherBase(word).map(BigDecimal::new))
        .flatMap(value -> Valuation.of(number, value));
  }

  /** The decimal mark of a cell that cannot be read in another way. */
  static Optional<Character> decimalMark(String cell) {
    return DECIMAL.matcher(cell).matches() && !MAYBE_THOUSANDS.matcher(cell).matches()
        ? Stream.of('.', ',').filter(mark -> cell.indexOf(mark) >= 0).findFirst()
        : Optional.empty();
  }

  private static boolean isListed(Signal signal) {
    return signal instanceof Signal.Enumerated enumerated && enumerated.isListed();
  }

  private static Optional<BigInteger> inOtherBase(String word) {
    return word.matches("0x[0-9a-f]+|0b[01]+")
        ? Optional.of(new BigInteger(word.substring(2), word.charAt(1) == 'x' ? 16 : 2))
        : Optional.empty();
  }

  private static Optional<Set<Atom>> parseBits(Signal signal, String text) {
    List<Atom> atoms = signal.atoms();
    String word = trim(text);
    return names(signal).stream()
        .filter(value -> value.name().equals(word))
        .findFirst()
        .or(() -> names(signal).stream().filter(v -> v.name().equalsIgnoreCase(word)).findFirst())
        .map(value -> leastCode(value.predicate(), atoms))
        .orElseGet(
            () ->
                number(word.toLowerCase(Locale.ROOT), signal)
                    .filter(number -> number.bitLength() <= atoms.size())
                    .filter(number -> !isListed(signal) || number.intValue() < names(signal).size())
                    .map(number -> bits(number, atoms)));
  }

  /** Completes "it must be ...". */
  public static String expected(Signal signal) {
    if (signal instanceof Ranged ranged) {
      return "a whole number from " + ranged.lower() + " to " + ranged.upper();
    }
    if (signal instanceof Unbounded number) {
      return (number.whole() ? "a whole number" : "a number")
          + ", with no mark between its thousands";
    }
    int width = signal.atoms().size();
    if (!names(signal).isEmpty()) {
      return names(signal).stream()
          .map(Signal.Value::name)
          .collect(Collectors.joining(", ", "one of ", ""));
    }
    return width == 1
        ? "0, 1, TRUE or FALSE"
        : "a whole number from 0 to "
            + numeral(signal, Set.copyOf(signal.atoms()))
            + ", or a set of bits such as {0,1}";
  }

  /** Drops surrounding spaces, the non-breaking ones of word processors too. */
  static String trim(String text) {
    return text.replace('\u00A0', ' ').strip();
  }

  /** The signal's bits as a number. */
  static BigInteger code(Signal signal, Set<Atom> on) {
    List<Atom> atoms = signal.atoms();
    BigInteger code = BigInteger.ZERO;
    for (int i = 0; i < atoms.size(); i++) {
      code = on.contains(atoms.get(i)) ? code.setBit(i) : code;
    }
    return code;
  }

  private static List<Signal.Value> names(Signal signal) {
    return signal instanceof Signal.Enumerated enumerated ? enumerated.values() : List.of();
  }

  private static String numeral(Signal signal, Set<Atom> on) {
    BigInteger code = code(signal, on);
    return signal.atoms().size() > WIDEST_DECIMAL ? "0x" + code.toString(16) : code.toString();
  }

  private static Optional<BigInteger> number(String word, Signal signal) {
    int width = signal.atoms().size();
    // Which of a listed enum's two values is "on" could only be guessed.
    if (width == 1 && !isListed(signal) && (ON.contains(word) || OFF.contains(word))) {
      return Optional.of(ON.contains(word) ? BigInteger.ONE : BigInteger.ZERO);
    }

    if (word.matches("\\{[\\d, ]*}")) {
      return flags(word, width);
    }
    return inOtherBase(word).or(() -> decimal(word));
  }

  /** A whole number in any of a spreadsheet's number formats: 5, +5, 5.00, 5E+00 or 0,5e1. */
  private static Optional<BigInteger> decimal(String word) {
    if (!DECIMAL.matcher(word).matches() || MAYBE_THOUSANDS.matcher(word).matches()) {
      return Optional.empty();
    }
    BigDecimal number = new BigDecimal(word.replace(',', '.'));
    return number.signum() >= 0 && number.stripTrailingZeros().scale() <= 0
        ? Optional.of(number.toBigInteger())
        : Optional.empty();
  }

  private static Optional<BigInteger> flags(String set, int width) {
    BigInteger number = BigInteger.ZERO;
    for (String index : set.split("\\D+")) {
      if (index.length() > 9 || (!index.isEmpty() && Integer.parseInt(index) >= width)) {
        return Optional.empty();
      }
      number = index.isEmpty() ? number : number.setBit(Integer.parseInt(index));
    }
    return Optional.of(number);
  }

  private static Set<Atom> bits(BigInteger number, List<Atom> atoms) {
    Set<Atom> on = new HashSet<>();
    for (int i = 0; i < atoms.size(); i++) {
      if (number.testBit(i)) {
        on.add(atoms.get(i));
      }
    }
    return on;
  }

  /** A value's predicate is a few patterns of bits, so the search hardly ever turns back. */
  private static Optional<Set<Atom>> leastCode(Formula predicate, List<Atom> atoms) {
    if (predicate.isConstant() || atoms.isEmpty()) {
      return predicate.isTrue() ? Optional.of(new HashSet<>()) : Optional.empty();
    }
    Atom top = atoms.get(atoms.size() - 1);
    for (Formula bit : List.of(Formula.FALSE, Formula.TRUE)) {
      Formula rest = Substitution.of(Map.of(top, bit)).apply(predicate);
      Optional<Set<Atom>> code = leastCode(rest, atoms.subList(0, atoms.size() - 1));
      if (code.isPresent()) {
        if (bit.isTrue()) {
          code.get().add(top);
        }
        return code;
      }
    }
    return Optional.empty();
  }
}
