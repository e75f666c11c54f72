package org.modewright.simulator.view;

import java.util.Optional;
import org.modewright.controller.simulation.CounterPlay;
import org.modewright.controller.simulation.Simulation;
import org.modewright.controller.simulation.Trace;
import org.modewright.core.diagnosis.Conflict;
import org.modewright.core.spec.Mode;

/** What the view shows at one moment. */
sealed interface Playback {
  Trace trace();

  Playback back();

  Playback reset();

  /** Whether the step is the one at which no outputs meet the requirements. */
  default boolean isConflict(int step) {
    return false;
  }

  /** The mode to light up in the diagram. */
  default Optional<String> modeAt(int step) {
    return trace().steps().get(step).mode();
  }

  /**
   * A controller that the user drives.
   *
   * @param refusal why the last request was not carried out in full
   */
  record Live(Simulation simulation, Trace trace, Optional<String> refusal) implements Playback {
    Live(Simulation simulation) {
      this(simulation, simulation.trace(), Optional.empty());
    }

    Live refusing(String why) {
      return new Live(simulation, trace, Optional.of(why));
    }

    @Override
    public Live back() {
      return new Live(simulation.back());
    }

    @Override
    public Live reset() {
      return new Live(simulation.reset());
    }
  }

  /** A play in which the user chooses the outputs, and the counter-strategy the inputs. */
  record Contest(CounterPlay play, Trace trace) implements Playback {
    Contest(CounterPlay play) {
      this(play, play.trace());
    }

    @Override
    public Contest back() {
      return new Contest(play.back());
    }

    @Override
    public Contest reset() {
      return new Contest(play.reset());
    }
  }

  /** The first steps of the run that forces a conflict. */
  record Replay(Conflict conflict, Trace run, int shown) implements Playback {
    boolean isOver() {
      return shown == run.steps().size();
    }

    Replay forward() {
      return isOver() ? this : new Replay(conflict, run, shown + 1);
    }

    @Override
    public boolean isConflict(int step) {
      return step == run.steps().size() - 1 && run.loopStart().isEmpty();
    }

    /** The last step's outputs are only an attempt, so the mode at fault counts and not theirs. */
    @Override
    public Optional<String> modeAt(int step) {
      return conflict
          .mode()
          .filter(mode -> isConflict(step))
          .map(Mode::name)
          .or(run.steps().get(step)::mode);
    }

    @Override
    public Trace trace() {
      return run.first(shown);
    }

    @Override
    public Replay back() {
      return new Replay(conflict, run, Math.max(0, shown - 1));
    }

    @Override
    public Replay reset() {
      return new Replay(conflict, run, 0);
    }
  }
}
