package org.modewright.solvers.process;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/**
 * A process with all that it started. Descendants are remembered, because the system stops listing
 * them once their parent has ended.
 */
final class ProcessTree {

  /** Time for a process to end by itself, as a container's client needs. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  private static final Duration POLL = Duration.ofMillis(5);

  private final Set<ProcessHandle> members = new LinkedHashSet<>();

  ProcessTree(ProcessHandle root) {
    members.add(root);
  }

  /** Notes the descendants that exist now. */
  synchronized void observe() {
    members.removeIf(member -> !member.isAlive());
    Set<ProcessHandle> found = new LinkedHashSet<>();
    // Parents come first, so only the root and the orphans cost a look at the process table.
    for (ProcessHandle member : List.copyOf(members)) {
      if (!found.contains(member)) {
        member.descendants().forEach(found::add);
      }
    }
    members.addAll(found);
  }

  /** Ends every member. They are asked first, since a container's client must pass that on. */
  synchronized void end() {
    observe();
    members.forEach(ProcessHandle::destroy);
    awaitEnd();
    observe();
    members.forEach(ProcessHandle::destroyForcibly);
    awaitEnd();
  }

  private void awaitEnd() {
    long start = System.nanoTime();
    while (members.stream().anyMatch(ProcessTree::isRunning)
        && System.nanoTime() - start < GRACE.toNanos()) {
      LockSupport.parkNanos(POLL.toNanos());
    }
  }

  /** An orphan that has ended counts as alive until it is reaped, but has no command any more. */
  private static boolean isRunning(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }
}
