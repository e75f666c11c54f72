package org.modewright.core.bdd;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * The BDDs made from some moment on, so that they can be released together. Garbage is known
 * exactly, and so reordering does the same in every run. Using a released BDD throws.
 *
 * <pre>{@code
 * Scope scope = bdds.scope();
 * while (...) {
 *   states = scope.keep(step(states));
 * }
 * }</pre>
 *
 * <p>A scope needs no closing. It ends when one that was opened before it releases anything.
 */
public final class Scope {
  private final List<Bdd> handles;
  private final int start;

  Scope(List<Bdd> handles) {
    this.handles = handles;
    start = handles.size();
  }

  /** Releases all but this one and those that are {@link Bdd#pinned}, and returns it. */
  public Bdd keep(Bdd survivor) {
    keepOnly(List.of(survivor));
    return survivor;
  }

  public void keepOnly(Bdd... survivors) {
    keepOnly(Arrays.asList(survivors));
  }

  public void keepOnly(Collection<Bdd> survivors) {
    survivors.forEach(survivor -> survivor.wanted = true);
    int kept = start;
    for (int i = start; i < handles.size(); i++) {
      Bdd handle = handles.get(i);
      if (handle.wanted || handle.isPinned()) {
        handles.set(kept++, handle);
      } else {
        handle.release();
      }
    }
    handles.subList(kept, handles.size()).clear();
    survivors.forEach(survivor -> survivor.wanted = false);
  }
}
