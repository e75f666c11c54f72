package org.modewright.controller.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.modewright.core.diagnosis.Run;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.DeepStack;

/**
 * The steps of a run, with the specification that gives their signals a meaning.
 *
 * @param loopStart the step that follows the last one, if the run ends in a loop
 */
public record Trace(Specification specification, List<Step> steps, OptionalInt loopStart) {
  /** A run that ends. */
  public Trace(Specification specification, List<Step> steps) {
    this(specification, steps, OptionalInt.empty());
  }

  public Trace {
    steps = List.copyOf(steps);
  }

  /** A diagnosis's run, which keeps the assumptions by construction. */
  public static Trace of(Specification specification, Run run) {
    return DeepStack.call(
        () -> {
          StepMonitor monitor = new StepMonitor(specification, requirement -> false, List.of());
          List<Step> steps = new ArrayList<>();
          for (Run.Step step : run.steps()) {
            steps.add(
                new Step(
                    step.on(),
                    step.mode(),
                    List.of(),
                    Map.of(),
                    monitor.take(Valuation.of(step.on())).pending()));
          }
          return new Trace(specification, steps, run.loopStart());
        });
  }

  /** What readers are told of a run that ends in a loop. */
  public Optional<String> loopNote() {
    return Run.loopNote(loopStart, steps.size());
  }

  /** The first steps only. */
  public Trace first(int count) {
    return count == steps.size() ? this : new Trace(specification, steps.subList(0, count));
  }
}
