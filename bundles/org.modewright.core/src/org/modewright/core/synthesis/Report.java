package org.modewright.core.synthesis;

import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.Legend;
import org.modewright.core.diagnosis.Conflict;
import org.modewright.core.projection.Projection;
import org.modewright.core.spec.Problem;

/**
 * The outcome of a synthesis: the one story that the markers, the views and the command line tell.
 *
 * @param solver the name of the solver that the verdict came from
 * @param explanation whole sentences: how the verdict was reached, or why there is none
 * @param controller present if the verdict is realizable; it meets {@code Specification.atTarget()}
 * @param verified whether the controller, or the environment's counter-strategy, was model-checked
 *     against the specification
 * @param modes one for each declared mode, unless the verdict is an error
 * @param problems what the mode check and the synthesis found, apart from the conflicts
 * @param projections the last ones that were made
 * @param legend what the controller's latches mean
 */
public record Report(
    Verdict verdict,
    Method method,
    String solver,
    String explanation,
    Optional<Circuit> controller,
    boolean verified,
    List<ModeReport> modes,
    List<Conflict> conflicts,
    List<Problem> problems,
    List<Projection> projections,
    Map<Phase, Duration> times,
    Legend legend) {
  /** Whether the controller was composed from the projections' controllers. */
  public enum Method {
    MODES,
    MONOLITHIC
  }

  public Report {
    modes = List.copyOf(modes);
    conflicts = List.copyOf(conflicts);
    problems = List.copyOf(problems);
    projections = List.copyOf(projections);
    times = ImmutableMap.copyOf(times);
  }

  /** A report with no legend. */
  public Report(
      Verdict verdict,
      Method method,
      String solver,
      String explanation,
      Optional<Circuit> controller,
      boolean verified,
      List<ModeReport> modes,
      List<Conflict> conflicts,
      List<Problem> problems,
      List<Projection> projections,
      Map<Phase, Duration> times) {
    this(
        verdict,
        method,
        solver,
        explanation,
        controller,
        verified,
        modes,
        conflicts,
        problems,
        projections,
        times,
        Legend.NONE);
  }

  /** A conflict in a mode that the controller avoids does not stop the whole. */
  public Problem.Severity conflictSeverity() {
    return verdict == Verdict.UNREALIZABLE ? Problem.Severity.ERROR : Problem.Severity.WARNING;
  }
}
