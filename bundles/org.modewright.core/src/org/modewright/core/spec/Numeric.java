package org.modewright.core.spec;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.modewright.core.logic.Atom;
import org.modewright.core.number.Interval;

/**
 * A signal that is a number. Its bits, least significant first, hold a code from 0 to {@link
 * #lastCode}, and greater numbers have greater codes.
 */
public sealed interface Numeric extends Signal permits Ranged, Unbounded {
  /** Codes have at most so many bits. */
  int WIDEST = 62;

  long lastCode();

  /** The number with the code, or a simple one among those that share it. */
  BigDecimal value(long code);

  /** The code of a number, unless the signal cannot have that value. */
  OptionalLong code(BigDecimal value);

  /** The numbers with these codes. A bound that its type implies is left out, unless they meet. */
  Interval interval(long firstCode, long lastCode);

  /** Its type as it is declared: {@code 0..15}, {@code real} or {@code int}. */
  String type();

  /** Its code when just these atoms are on; one beyond the last counts as the last. */
  default long code(Set<Atom> on) {
    List<Atom> bits = atoms();
    long code = 0;
    for (int i = 0; i < bits.size(); i++) {
      code |= on.contains(bits.get(i)) ? 1L << i : 0;
    }
    return Math.min(code, lastCode());
  }

  /** The value of each of its bits in the code. */
  default Map<Atom, Boolean> bits(long code) {
    Map<Atom, Boolean> values = new LinkedHashMap<>();
    atoms().forEach(bit -> values.put(bit, ((code >> values.size()) & 1) != 0));
    return values;
  }

  @Override
  default List<Atom> atoms() {
    return new Bus(name(), Signal.widthOf(lastCode()), span()).atoms();
  }

  @Override
  default Optional<String> valueName(Set<Atom> on) {
    return Optional.of(value(code(on)).toPlainString());
  }

  @Override
  default Optional<Numeric> asNumber() {
    return Optional.of(this);
  }
}
