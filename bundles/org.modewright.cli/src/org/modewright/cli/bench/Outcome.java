package org.modewright.cli.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.modewright.core.synthesis.Phase;

/** What came of one row in one setup. */
sealed interface Outcome {
  /** The kind of outcome, in a word or two that stay the same. */
  String status();

  /** What a reader should know beyond the status and the figures. */
  Optional<String> note();

  default String summary() {
    return status();
  }

  /**
   * A verified controller.
   *
   * @param seconds from the start of the process to its end
   * @param phases the seconds that the process spent in each of its phases
   * @param length the number of operators and signals in the specification
   * @param projectionLengths the same for each projection
   * @param controllerSize gates plus latches
   * @param note how the controller was reached, if not as the setup asks
   */
  record Solved(
      double seconds,
      OptionalLong peakBytes,
      Map<String, Double> phases,
      int modes,
      long length,
      List<Long> projectionLengths,
      int controllerSize,
      Optional<String> note)
      implements Outcome {
    /** The phases in the order in which they run, between the start-up and the end. */
    static final List<String> PHASES =
        Stream.concat(
                Stream.of("read"),
                Arrays.stream(Phase.values()).map(phase -> phase.name().toLowerCase(Locale.ROOT)))
            .toList();

    @Override
    public String status() {
      return "solved";
    }

    @Override
    public String summary() {
      return Numbers.seconds(seconds) + " s";
    }

    /**
     * The time outside all phases: starting Java, loading classes and printing. Phases that run
     * side by side make it too small.
     */
    double otherSeconds() {
      return Math.max(0, seconds - phases.values().stream().mapToDouble(Double::doubleValue).sum());
    }

    LongSummaryStatistics projections() {
      return projectionLengths.stream().mapToLong(Long::longValue).summaryStatistics();
    }
  }

  /** No verdict within the time limit. */
  record TimedOut() implements Outcome {
    @Override
    public String status() {
      return "time-out";
    }

    @Override
    public Optional<String> note() {
      return Optional.empty();
    }
  }

  /** Not run, because the same setup timed out on a row that is no larger. */
  record Skipped(Row cause) implements Outcome {
    @Override
    public String status() {
      return "not run";
    }

    @Override
    public Optional<String> note() {
      return Optional.of("Timed out on " + cause.name() + ".");
    }
  }

  /** Anything else, a wrong verdict included: all rows are realizable. */
  record Failed(String reason) implements Outcome {
    @Override
    public String status() {
      return "failed";
    }

    @Override
    public Optional<String> note() {
      return Optional.of(reason);
    }
  }
}
