package org.modewright.simulator.view;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.modewright.controller.export.AtomicFile;
import org.modewright.controller.simulation.CounterPlay;
import org.modewright.controller.simulation.Simulation;
import org.modewright.controller.simulation.Step;
import org.modewright.controller.simulation.Trace;
import org.modewright.controller.simulation.Valuation;
import org.modewright.controller.trace.CsvReader;
import org.modewright.controller.trace.TraceException;
import org.modewright.core.diagnosis.Conflict;
import org.modewright.core.spec.Ranged;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Unbounded;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.CapacityException;
import org.modewright.core.task.StoppedException;
import org.modewright.simulator.view.Playback.Contest;
import org.modewright.simulator.view.Playback.Live;
import org.modewright.simulator.view.Playback.Replay;
import org.modewright.ui.results.Result;

/** The playback of one result. Requests are carried out in their order, off the UI thread. */
final class Session {
  private final Result result;
  private final Runnable onChange;
  private final Random random = new Random();
  private final Queue<Function<Cancellation, Playback>> requests = new ConcurrentLinkedQueue<>();
  private final Job job;
  private volatile Optional<Playback> playback = Optional.empty();
  private volatile Optional<CounterPlay> opening = Optional.empty();

  /**
   * Starts on a result that has a controller or a conflict.
   *
   * @param earlier whose inputs are played again, so that an edit does not cost the user the trace
   * @param onChange called on a worker thread
   */
  Session(Result result, Optional<Session> earlier, Runnable onChange) {
    this.result = result;
    this.onChange = onChange;
    job =
        new Job("Simulating " + result.file().getName()) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            return serve(Cancellation.when(monitor::isCanceled));
          }

          @Override
          public boolean belongsTo(Object family) {
            return SimulatorView.ID.equals(family);
          }
        };
    job.setPriority(Job.INTERACTIVE);
    if (result.report().controller().isEmpty()) {
      replay(result.report().conflicts().get(0));
    } else {
      List<Valuation> inputs = earlier.map(session -> session.inputsFor(result)).orElse(List.of());
      request(unused -> new Live(start()));
      drive((live, cancellation) -> new Live(live.simulation().play(inputs, cancellation)));
    }
  }

  Result result() {
    return result;
  }

  /** Empty for the moment that it takes to start. */
  Optional<Playback> playback() {
    return playback;
  }

  /** Takes a step with the values that the user chooses; a replay has all of its own. */
  void step(Valuation chosen) {
    request(
        unused -> {
          Playback shown = playback.orElseThrow();
          if (shown instanceof Contest contest) {
            return new Contest(contest.play().step(chosen.on()));
          }
          return shown instanceof Live live
              ? new Live(live.simulation().take(chosen))
              : ((Replay) shown).forward();
        });
  }

  /** Starts a play against the environment of an unrealizable specification. */
  void play() {
    request(
        cancellation -> {
          opening =
              opening.or(
                  () -> Optional.of(CounterPlay.start(result.specification(), cancellation)));
          return new Contest(opening.get());
        });
  }

  void back() {
    request(unused -> playback.orElseThrow().back());
  }

  void reset() {
    request(unused -> playback.orElseThrow().reset());
  }

  void replay(Conflict conflict) {
    request(
        unused ->
            new Replay(
                conflict,
                Trace.of(result.specification(), conflict.run()),
                conflict.run().steps().size()));
  }

  void runRandomly(int steps) {
    drive(
        (live, cancellation) -> {
          Live reached = new Live(live.simulation().wander(steps, random, cancellation));
          return reached.trace().steps().size() == live.trace().steps().size() + steps
              ? reached
              : reached.refusing("No inputs keep the assumptions from here. Step back, or reset.");
        });
  }

  /** Plays the file's inputs from the start; if it is faulty, the trace stays as it is. */
  void load(Path file) {
    drive(
        (live, cancellation) -> {
          try {
            List<Valuation> inputs = CsvReader.values(result.specification(), file);
            return new Live(live.simulation().reset().play(inputs, cancellation));
          } catch (TraceException e) {
            return live.refusing(
                "%s, line %d, column %d: %s"
                    .formatted(file.getFileName(), e.line(), e.column(), e.getMessage()));
          } catch (IOException e) {
            return live.refusing("Cannot read " + file + ": " + AtomicFile.reason(e) + ".");
          }
        });
  }

  void close() {
    requests.clear();
    job.cancel();
  }

  private Simulation start() {
    return Simulation.start(result.specification(), result.report().controller().orElseThrow());
  }

  private List<Valuation> inputsFor(Result later) {
    // Equal bits may stand for other values once a range or a threshold has changed.
    boolean fit = encodings(result).equals(encodings(later));
    return playback.filter(shown -> fit && shown instanceof Live).stream()
        .flatMap(shown -> shown.trace().steps().stream())
        .map(Step::values)
        .toList();
  }

  private static List<List<Object>> encodings(Result result) {
    return result.specification().inputs().stream()
        .map(
            input ->
                List.of(
                    input.atoms(),
                    input instanceof Unbounded number
                        ? number.thresholds()
                        : input instanceof Ranged number
                            ? number.type()
                            : input instanceof Signal.Enumerated enumerated && enumerated.isListed()
                                ? enumerated.values()
                                : ""))
        .toList();
  }

  private void drive(BiFunction<Live, Cancellation, Live> move) {
    request(cancellation -> move.apply((Live) playback.orElseThrow(), cancellation));
  }

  private void request(Function<Cancellation, Playback> request) {
    requests.add(request);
    job.schedule();
  }

  private IStatus serve(Cancellation cancellation) {
    try {
      for (var request = requests.poll(); request != null; request = requests.poll()) {
        playback = Optional.of(request.apply(cancellation));
      }
      return Status.OK_STATUS;
    } catch (StoppedException e) {
      requests.clear();
      return Status.CANCEL_STATUS;
    } catch (CapacityException e) {
      requests.clear();
      return Status.error(
          "The environment's strategy could not be worked out, because " + e.getMessage() + ".");
    } finally {
      onChange.run();
    }
  }
}
