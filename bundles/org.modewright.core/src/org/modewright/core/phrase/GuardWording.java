package org.modewright.core.phrase;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Variables;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.spec.Abbreviation;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;

/** Tries several ways to write a condition on two steps, and takes the one that reads best. */
final class GuardWording {
  /** In characters: what is read at a glance. For a longer text it pays to try further ways. */
  private static final int PLAIN_TEXT = 120;

  /** In characters, as in "(a[0] && b) || ". */
  private static final int SHORTEST_CASE = 15;

  /** With fewer bits of a bus in it, a text is read as easily as a comparison. */
  private static final int TANGLED_BITS = 4;

  private static final Pattern BOUND = Pattern.compile("[<=>] (\\d{1,18})");

  private final Specification specification;
  private final int longestText;
  private final List<Abbreviation> families;

  /** The user's, and one that can take "any of" a family of signals out of a condition. */
  private final List<Phrasebook> phrasebooks;

  GuardWording(Specification specification, Phrasebook phrasebook, int longestText) {
    this.specification = specification;
    this.longestText = longestText;
    families = Families.definitions(specification);
    phrasebooks =
        families.isEmpty()
            ? List.of(phrasebook)
            : List.of(phrasebook, phrasebook(UnaryOperator.identity(), families));
  }

  /**
   * A text that agrees with the function where care holds, if one fits.
   *
   * @param literals phrases a literal on a variable that is no signal
   */
  Optional<String> clearest(Bdd function, Bdd care, BiFunction<Atom, Boolean, Formula> literals) {
    Optional<String> plain = plain(function, care, literals);
    if (plain.filter(text -> isPlain(text, care)).isPresent()) {
      return plain;
    }
    Optional<String> shortest =
        shortest(Stream.of(plain, withFewestVariables(function, care, literals)));
    // Cases are read one at a time, so they may be twice as long.
    int rival = shortest.map(text -> 2 * text.length()).orElse(longestText);
    return shortest
        .filter(text -> isPlain(text, care))
        .or(
            () ->
                byCases(function, care, literals)
                    .filter(text -> text.length() <= Math.min(rival, longestText)))
        .or(() -> shortest);
  }

  /** Where the lift is not says less than where it is. */
  private boolean isPlain(String text, Bdd care) {
    return text.length() <= PLAIN_TEXT
        && families.stream()
            .map(family -> family.predicate().operands())
            // For a larger family, the test and the rewording would take longer than solving.
            .filter(members -> members.size() <= longestText / SHORTEST_CASE)
            .filter(members -> members.stream().anyMatch(member -> text.contains("!" + member)))
            .noneMatch(members -> isOneHot(members, care));
  }

  /** Such a text as a list of conjunctions or of excluded ones. */
  Optional<String> plain(Bdd function, Bdd care, BiFunction<Atom, Boolean, Formula> literals) {
    // A symbol takes two characters at least.
    Function<Phrasebook, Optional<String>> wording =
        book ->
            book.phrase(function, care, literals)
                .or(() -> book.phrase(function, care, literals, longestText / 2))
                .map(GuardLayout::text);
    return shortest(phrasebooks.stream().map(wording))
        .map(bits -> asNumbers(bits, wording))
        .filter(text -> text.length() <= longestText);
  }

  /** Drops each variable that the others make needless; those that are no signals go last. */
  private Optional<String> withFewestVariables(
      Bdd function, Bdd care, BiFunction<Atom, Boolean, Formula> literals) {
    Bdd on = care.and(function);
    Bdd off = care.andNot(function);
    Set<Atom> signals = Set.copyOf(specification.atoms());
    for (Atom atom :
        Lists.reverse(on.support()).stream()
            .sorted(Comparator.comparing(each -> !signals.contains(each)))
            .toList()) {
      Variables dropped = care.owner().variables(List.of(atom));
      if (!on.exists(dropped).intersects(off)) {
        on = on.exists(dropped);
        off = off.exists(dropped);
      }
    }
    return plain(on, on.or(off), literals);
  }

  /** A case for each member of a family of which just one is on, such as the floors of a lift. */
  private Optional<String> byCases(
      Bdd function, Bdd care, BiFunction<Atom, Boolean, Formula> literals) {
    for (Abbreviation family : families) {
      List<Formula> members = family.predicate().operands();
      if (members.size() <= longestText / SHORTEST_CASE && isOneHot(members, care)) {
        List<Formula> cases = new ArrayList<>();
        for (Formula member : members) {
          Bdd within = care.and(care.owner().of(member));
          phrasebooks
              .get(0)
              .phrase(function.smallestGiven(within), within, literals)
              .ifPresent(phrase -> cases.add(Formulas.and(member, phrase)));
        }
        if (cases.size() == members.size()) {
          return Optional.of(GuardLayout.text(Formulas.or(cases)));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isOneHot(List<Formula> members, Bdd care) {
    Bdd some = care.owner().constant(false);
    for (Formula member : members) {
      Bdd on = care.and(care.owner().of(member));
      if (some.intersects(on)) {
        return false;
      }
      some = some.or(on);
    }
    return some.equals(care);
  }

  /** A tangle of a bus's bits is mostly a comparison that the user has built by hand. */
  private String asNumbers(String text, Function<Phrasebook, Optional<String>> wording) {
    boolean tangled = text.contains(" && ") && (text.contains(" || ") || text.contains("!("));
    UnaryOperator<Signal> numeric =
        signal ->
            signal instanceof Signal.Bus bus
                    && bus.atoms().stream().filter(bit -> text.contains(bit.name())).count()
                        >= TANGLED_BITS
                ? new Signal.Bus(bus.name(), bus.width(), bus.span(), true)
                : signal;
    return tangled
            && specification.signals().stream().anyMatch(each -> !numeric.apply(each).equals(each))
        ? wording
            .apply(phrasebook(numeric, List.of()))
            .filter(words -> words.length() <= text.length() / 2 && hasUnevenBounds(words))
            .orElse(text)
        : text;
  }

  /** A bound at a power of two is as likely to come from a row of flags, such as "all are off". */
  private static boolean hasUnevenBounds(String words) {
    return BOUND
        .matcher(words)
        .results()
        .mapToLong(bound -> Long.parseLong(bound.group(1)))
        .allMatch(bound -> Long.bitCount(bound) > 1 && Long.bitCount(bound + 1) > 1);
  }

  /** One that reads the signals in another way, or has further definitions. */
  private Phrasebook phrasebook(UnaryOperator<Signal> reading, List<Abbreviation> more) {
    return new Phrasebook(
        new Specification(
            specification.info(),
            specification.inputs().stream().map(reading).toList(),
            specification.outputs().stream().map(reading).toList(),
            specification.requirements(),
            specification.modes(),
            Stream.concat(specification.abbreviations().stream(), more.stream()).toList(),
            specification.comparisons()));
  }

  private static Optional<String> shortest(Stream<Optional<String>> texts) {
    return texts.flatMap(Optional::stream).min(Comparator.comparingInt(String::length));
  }
}
