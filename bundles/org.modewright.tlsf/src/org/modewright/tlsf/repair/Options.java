package org.modewright.tlsf.repair;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.modewright.tlsf.repair.Change.Exemption;
import org.modewright.tlsf.repair.Change.Policy;

/** The checked ways to remove one conflict. Each kind is searched for when it is first needed. */
final class Options {
  /** No more than so many of one kind are offered, so that every kind gets its turn. */
  private static final int MOST_OF_A_POLICY = 2;

  private final Draft whole;
  private final Trials trials;
  private final Soundness soundness;
  private final Supplier<Exemptions> exemptions;
  private final Supplier<List<Change>> bounds;
  private final Supplier<List<Change>> priorities;
  private final Supplier<List<Change>> assumptions;

  Options(Draft whole, Trials trials, Soundness soundness, Numerals numerals) {
    this.whole = whole;
    this.trials = trials;
    this.soundness = soundness;
    Supplier<Terms> terms = Suppliers.memoize(() -> new Terms(trials));
    exemptions = Suppliers.memoize(() -> new Exemptions(trials, terms.get()));
    bounds = Suppliers.memoize(() -> new Bounds(trials, numerals).find());
    priorities = Suppliers.memoize(() -> exemptions.get().priorities());
    assumptions = Suppliers.memoize(() -> new Assumptions(trials, terms.get()).find());
  }

  /** At most so many, the best first. One change does as a rule; a hard conflict takes two. */
  List<List<Change>> best(int most) {
    List<Change> chosen = plain(most);
    if (!chosen.isEmpty()
        && chosen.stream().allMatch(change -> change.rank() >= Ranks.ASSUMPTION)) {
      // Rules without a premise give way to nothing, but can still take an exception on an input.
      Stream<Exemption> simple =
          exemptions.get().candidates().stream().filter(change -> change.rank() == Ranks.EXCEPTION);
      chosen = choose(ranked(Stream.concat(chosen.stream(), simple)), most, true);
    } else if (chosen.isEmpty()) {
      List<Change> more = ranked(Stream.concat(found(), exemptions.get().candidates().stream()));
      chosen = choose(more, most, true);
      chosen = chosen.isEmpty() ? choose(more, most, false) : chosen;
    }
    return chosen.isEmpty() ? pair().stream().toList() : chosen.stream().map(List::of).toList();
  }

  /** Whether there is one that needs no last resort. */
  boolean hasPlainOne() {
    return !plain(1).isEmpty();
  }

  private List<Change> plain(int most) {
    return choose(ranked(found().filter(change -> change.rank() < Ranks.EXCEPTION)), most, true);
  }

  private Stream<Change> found() {
    return Stream.of(bounds, priorities, assumptions).flatMap(kind -> kind.get().stream());
  }

  /** The best that follows the policy, if there is one. */
  Optional<Change> following(Policy policy) {
    Supplier<List<Change>> kind =
        policy == Policy.BOUND ? bounds : policy == Policy.ASSUMPTION ? assumptions : priorities;
    return ranked(kind.get().stream()).stream()
        .filter(change -> change.policy() == policy && change.rank() < Ranks.EXCEPTION)
        .filter(change -> trials.settles(List.of(change)) && isSound(List.of(change)))
        .findFirst();
  }

  /** The best of each policy, and then the second best while there is room. */
  private List<Change> choose(List<Change> candidates, int most, boolean settling) {
    List<Change> chosen = new ArrayList<>();
    for (int round = 0; round < MOST_OF_A_POLICY; round++) {
      for (Change change : candidates) {
        if (chosen.size() < most
            && !chosen.contains(change)
            && chosen.stream().filter(other -> other.policy() == change.policy()).count() <= round
            && trials.removes(change)
            && (!settling || trials.settles(List.of(change)))
            && isSound(List.of(change))) {
          chosen.add(change);
        }
      }
    }
    return ranked(chosen.stream());
  }

  /** Of equally good changes, one that lets the later entry give way comes first. */
  private static List<Change> ranked(Stream<Change> changes) {
    return changes
        .distinct()
        .sorted(Comparator.comparingInt(Change::rank).thenComparing(Change::policy))
        .toList();
  }

  /** Two exceptions that are each sound but not enough. */
  private Optional<List<Change>> pair() {
    List<Exemption> earlier = new ArrayList<>();
    for (Exemption second : exemptions.get().candidates()) {
      if (trials.isExhausted()) {
        break;
      }
      if (!trials.removes(second)) {
        for (Exemption first : earlier) {
          List<Change> both = List.of(first, second);
          if (!first.condition().equals(second.condition())
              && trials.removes(both)
              && isSound(both)) {
            return Optional.of(both);
          }
        }
        earlier.add(second);
      }
    }
    return Optional.empty();
  }

  private boolean isSound(List<Change> changes) {
    return soundness.holdsFor(whole.with(changes));
  }
}
