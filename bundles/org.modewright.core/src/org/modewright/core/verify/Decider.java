package org.modewright.core.verify;

import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.modewright.core.bdd.Scope;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.Hints;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.CapacityException;
import org.modewright.core.task.DeepStack;
import org.modewright.core.task.StoppedException;

/**
 * Decides the queries of one closed loop. Searching backwards may meet states that no run reaches,
 * and searching forwards may need as many rounds as a timer has steps: each is at times far quicker
 * than the other. So where the first is not over at once, both run, on two threads and with a
 * variable order each. They give the same answer, so it does not matter which ends first.
 */
final class Decider {
  /** The work, a few hundredths of a second, that is too little to start a second thread for. */
  private static final long SOLO_STEPS = 500_000;

  /** The second thread must build the circuit anew, so it cannot be quicker than that takes. */
  private static final int STEPS_PER_GATE = 150;

  /** The loop of one thread, made when it is first needed. */
  private static final class Side {
    private final Supplier<ClosedLoop> maker;
    private Optional<ClosedLoop> loop = Optional.empty();

    Side(Supplier<ClosedLoop> maker) {
      this.maker = maker;
    }

    ClosedLoop get() {
      loop = Optional.of(loop.orElseGet(maker));
      return loop.get();
    }

    /** BDDs that ran out of memory may be half rewritten, and nothing can be proved on them. */
    void discard() {
      loop = Optional.empty();
    }
  }

  private final Cancellation cancellation;
  private final long soloSteps;
  private final Side backwards;
  private final Side forwards;

  /** Whether one of the two threads has the answer, so that the other can stop. */
  private volatile boolean decided;

  private boolean raced;

  Decider(Contract contract, Circuit circuit, Hints hints, Cancellation cancellation) {
    this(
        contract,
        circuit,
        hints,
        cancellation,
        SOLO_STEPS + (long) STEPS_PER_GATE * circuit.gates().size());
  }

  Decider(
      Contract contract, Circuit circuit, Hints hints, Cancellation cancellation, long soloSteps) {
    this.cancellation = cancellation;
    this.soloSteps = soloSteps;
    Cancellation untilDecided = cancellation.alsoWhen(() -> decided);
    backwards = new Side(() -> new ClosedLoop(contract, circuit, hints, untilDecided));
    forwards = new Side(() -> new ClosedLoop(contract, circuit, hints, untilDecided));
  }

  /** The loop, unless a race has left it in a state that depends on timing. */
  Optional<ClosedLoop> undisturbedLoop() {
    return raced ? Optional.empty() : Optional.of(backwards.get());
  }

  /** Whether some run answers the query. */
  boolean isAnswered(Query query) {
    ClosedLoop loop = backwards.get();
    Search search = new Search(loop, query);
    Scope scope = loop.bdds().scope();
    Optional<Boolean> soon =
        soloSteps == 0
            ? Optional.empty()
            : loop.bdds().within(soloSteps + loop.bdds().work() / 2, search::isAnsweredBackwards);
    scope.keepOnly();
    if (soon.isPresent()) {
      return soon.get();
    }
    raced = true;
    Future<Optional<Boolean>> second =
        DeepStack.start(
            () -> attempt(forwards, each -> new Search(each, query).isAnsweredForwards()));
    Optional<Boolean> first = attempt(backwards, unused -> search.isAnsweredBackwards());
    Optional<Boolean> other = DeepStack.await(second);
    decided = false;

    cancellation.check();
    return first.or(() -> other).orElseThrow(CapacityException::new);
  }

  /** Empty if the search was stopped, or ran out of memory. */
  private Optional<Boolean> attempt(Side loop, Predicate<ClosedLoop> search) {
    boolean givenUp = false;
    try {
      Scope scope = loop.get().bdds().scope();
      try {
        return Optional.of(search.test(loop.get()));
      } finally {
        scope.keepOnly();
      }
    } catch (StoppedException e) {
      givenUp = true;
      return Optional.empty();
    } catch (CapacityException | OutOfMemoryError e) {
      givenUp = true;
      loop.discard();
      return Optional.empty();
    } finally {
      if (!givenUp) {
        decided = true;
      }
    }
  }
}
