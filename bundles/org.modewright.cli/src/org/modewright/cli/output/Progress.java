package org.modewright.cli.output;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import org.modewright.core.solve.SolverJob;
import org.modewright.core.synthesis.Phase;
import org.modewright.core.synthesis.RunStatus;
import org.modewright.core.synthesis.SynthesisListener;
import org.modewright.core.synthesis.Verdict;

/** Shows a person at the terminal what a long synthesis is doing, and logs its jobs on request. */
public final class Progress implements SynthesisListener, AutoCloseable {
  private static final long TICK_MILLISECONDS = 1_000;

  private final PrintStream err;
  private final boolean verbose;
  private final Timer timer;
  private final RunStatus status = new RunStatus();
  private final long start = System.nanoTime();
  private int shownLength;
  private boolean closed;

  public Progress(Terminal terminal, boolean verbose) {
    this.err = terminal.err();
    this.verbose = verbose;
    timer = terminal.interactive() ? new Timer("Modewright progress", true) : null;
    if (timer != null) {
      timer.scheduleAtFixedRate(
          new TimerTask() {
            @Override
            public void run() {
              tick();
            }
          },
          TICK_MILLISECONDS,
          TICK_MILLISECONDS);
    }
  }

  @Override
  public synchronized void phaseStarted(Phase started) {
    status.phaseStarted(started);
  }

  @Override
  public void verdictFound(Verdict verdict, boolean verified) {
    status.verdictFound(verdict, verified);
  }

  @Override
  public synchronized void jobChanged(SolverJob job) {
    status.jobChanged(job);
    if (verbose
        && job.state() != SolverJob.State.QUEUED
        && job.state() != SolverJob.State.RUNNING) {
      erase();
      err.print(
          job.mode().orElse("The whole specification")
              + ": "
              + job.state()
              + " from "
              + job.solver()
              + " after "
              + job.time().toMillis()
              + " ms. "
              + job.cause()
              + "\n");
      err.print(job.log().isBlank() ? "" : job.log().indent(2));
      err.flush();
    }
  }

  private synchronized void tick() {
    if (!closed) {
      erase();
      String line = status.describe(Duration.ofNanos(System.nanoTime() - start)) + "; Ctrl+C stops";
      shownLength = line.length();
      err.print(line);
      err.flush();
    }
  }

  private void erase() {
    if (shownLength > 0) {
      err.print("\r" + " ".repeat(shownLength) + "\r");
      err.flush();
      shownLength = 0;
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    erase();
    if (timer != null) {
      timer.cancel();
    }
  }
}
