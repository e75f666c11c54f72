package org.modewright.core.game;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modewright.core.logic.Atom;

/**
 * The order in which a player's signals are decided. It settles which of two outputs stays off, so
 * neither the order of BDD variables nor that of declarations may bear on it. The elements of an
 * array go by their index, as the rules that prefer them do: each can then read those before it,
 * and need not work out what they will be. The highest bit of a number goes first, so that the
 * number is least.
 */
final class DecisionOrder {

  private record Key(Atom signal, int element, String name, int bit) {}

  private DecisionOrder() {}

  /** The signals, with some of them first in the order given. */
  static List<Atom> of(Collection<Atom> first, List<Atom> signals, List<List<Atom>> numbers) {
    return Stream.concat(first.stream(), sorted(signals, numbers).stream()).distinct().toList();
  }

  private static List<Atom> sorted(List<Atom> signals, List<List<Atom>> numbers) {
    Set<Atom> bits = numbers.stream().flatMap(List::stream).collect(Collectors.toSet());
    return signals.stream()
        .map(signal -> key(signal, bits.contains(signal)))
        .sorted(
            Comparator.comparingInt(Key::element)
                .thenComparing(Key::name)
                .thenComparingInt(key -> -key.bit()))
        .map(Key::signal)
        .toList();
  }

  private static Key key(Atom signal, boolean ofNumber) {
    String name = signal.name();
    int bit = 0;
    Matcher last =
        Atom.INDEX.matcher(name).region(Math.max(0, name.lastIndexOf('[')), name.length());
    if (ofNumber && last.matches()) {
      bit = Integer.parseInt(last.group(1));
      name = name.substring(0, last.start());
    }
    Matcher first = Atom.INDEX.matcher(name);
    return new Key(signal, first.find() ? Integer.parseInt(first.group(1)) : -1, name, bit);
  }
}
