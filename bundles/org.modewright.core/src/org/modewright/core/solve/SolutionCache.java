package org.modewright.core.solve;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.modewright.core.game.ModeControllers;
import org.modewright.core.spec.Specification;

/** Remembers recent answers, so that an unchanged projection is not solved again. Thread-safe. */
public final class SolutionCache {

  /** Holds the projections of several files with hundreds of modes each. */
  private static final int CAPACITY = 4096;

  private record Key(Solver solver, Specification problem) {}

  private final Map<Key, Solution> solutions = new LinkedHashMap<>(16, 0.75f, true);

  private final ModeControllers modeControllers = new ModeControllers();

  /** What the embedded solver remembers of the modes. */
  public ModeControllers modeControllers() {
    return modeControllers;
  }

  /** Makes the next run solve this problem again. */
  public synchronized void forget(Specification problem) {
    solutions.keySet().removeIf(key -> key.problem().equals(problem));
    modeControllers.forget();
  }

  synchronized Optional<Solution> find(Solver solver, Specification problem) {
    return Optional.ofNullable(solutions.get(new Key(solver, problem)));
  }

  synchronized void remember(Solver solver, Specification problem, Solution solution) {
    solutions.put(new Key(solver, problem), solution);
    if (solutions.size() > CAPACITY) {
      solutions.remove(solutions.keySet().iterator().next());
    }
  }
}
