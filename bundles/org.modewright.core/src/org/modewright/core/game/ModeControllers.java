package org.modewright.core.game;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.modewright.core.logic.Atom;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.DeepStack;

/**
 * Makes the controllers of the modes side by side, and remembers them. After an edit, a mode whose
 * winning moves are as before keeps its controller. Thread-safe.
 */
public final class ModeControllers {
  /** Several versions of a specification with hundreds of modes. */
  private static final int CAPACITY = 4096;

  /** As many files as one works on at a time. */
  private static final int ORDERS = 16;

  /** Should two sets of moves ever share a fingerprint, the model check rejects the controller. */
  private record Key(
      List<Long> fingerprints, List<Atom> sequence, Set<Atom> skipped, Preference preference) {}

  private final Map<Key, Determinisation.Result> known = new LinkedHashMap<>(16, 0.75f, true);

  /** By the signals of a specification, which an edit to a mode leaves as they are. */
  private final Map<List<Atom>, EarlierOrder> orders = new LinkedHashMap<>(16, 0.75f, true);

  private int made;

  /** How many controllers had to be made so far. */
  public synchronized int made() {
    return made;
  }

  /** Makes the next run make all controllers again. */
  public synchronized void forget() {
    known.clear();
    orders.clear();
  }

  /** The order with which a specification with these signals was last solved by modes. */
  public synchronized EarlierOrder order(Specification specification) {
    return orders.getOrDefault(specification.atoms(), EarlierOrder.NONE);
  }

  synchronized void rememberOrder(Specification specification, EarlierOrder order) {
    orders.put(specification.atoms(), order);
    if (orders.size() > ORDERS) {
      orders.remove(orders.keySet().iterator().next());
    }
  }

  List<Determinisation.Result> of(List<Determinisation> modes, int threads) {
    List<Key> keys = DeepStack.map(modes, ModeControllers::key, threads);
    Map<Key, Determinisation.Result> results = new HashMap<>();
    Map<Key, Determinisation> missing = new LinkedHashMap<>();
    for (int mode = 0; mode < modes.size(); mode++) {
      Key key = keys.get(mode);
      Optional<Determinisation.Result> found = find(key);
      if (found.isPresent()) {
        results.put(key, found.get());
      } else {
        missing.putIfAbsent(key, modes.get(mode));
      }
    }
    List<Map.Entry<Key, Determinisation>> parts = new ArrayList<>();
    missing.forEach((key, mode) -> mode.parts().forEach(part -> parts.add(Map.entry(key, part))));
    // The largest go first, so that the threads end together.
    parts.sort(Comparator.comparingInt(part -> -part.getValue().moves().size()));
    Iterator<Determinisation.Result> done =
        DeepStack.map(parts, part -> part.getValue().run(), threads).iterator();
    parts.forEach(part -> results.merge(part.getKey(), done.next(), Determinisation.Result::with));
    missing.keySet().forEach(key -> remember(key, results.get(key)));
    return keys.stream().map(results::get).toList();
  }

  private static Key key(Determinisation mode) {
    return new Key(mode.moves().fingerprints(), mode.sequence(), mode.skipped(), mode.preference());
  }

  private synchronized Optional<Determinisation.Result> find(Key key) {
    return Optional.ofNullable(known.get(key));
  }

  private synchronized void remember(Key key, Determinisation.Result result) {
    made++;
    known.put(key, result);
    if (known.size() > CAPACITY) {
      known.remove(known.keySet().iterator().next());
    }
  }
}
