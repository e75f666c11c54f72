package org.modewright.simulator.view;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.ui.ISharedImages;
import org.modewright.controller.simulation.Pending;
import org.modewright.controller.simulation.Step;
import org.modewright.controller.trace.Values;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Signal;
import org.modewright.ui.widgets.Widgets;

/**
 * The sentence above the timing diagram.
 *
 * @param image the name of a shared image
 * @param markup for a link control; a link's target is the number of a line of the specification
 */
record Caption(String image, String markup) {
  /** The diagram has a lane for each of the others. */
  private static final int MOST_PENDING = 3;

  /** Describes a playback at the selected step, which is -1 before the first. */
  static Caption of(Playback playback, int selected) {
    List<Step> steps = playback.trace().steps();
    if (playback instanceof Playback.Replay replay) {
      return of(replay, selected);
    }
    if (playback instanceof Playback.Contest contest) {
      return of(contest, selected);
    }
    Optional<String> refusal = ((Playback.Live) playback).refusal();
    if (refusal.isPresent()) {
      return new Caption(ISharedImages.IMG_OBJS_ERROR_TSK, Widgets.linkText(refusal.get()));
    }
    if (selected < 0) {
      return plain("Set the inputs and take a step, or run with random inputs.");
    }
    // Once an assumption is broken the controller owes nothing, so the warning stays.
    int breach =
        IntStream.iterate(selected, step -> step >= 0, step -> step - 1)
            .filter(step -> !steps.get(step).broken().isEmpty())
            .findFirst()
            .orElse(-1);
    String position = position(steps, selected);
    if (breach < 0) {
      return linked(ISharedImages.IMG_OBJS_INFO_TSK, position + pending(steps.get(selected)));
    }
    List<Integer> lines = steps.get(breach).brokenLines();
    return linked(
        ISharedImages.IMG_OBJS_WARN_TSK,
        "%s %s the %s on %s, so the guarantees may no longer hold."
            .formatted(
                position,
                breach == selected ? "It breaks" : "Step " + breach + " broke",
                lines.size() == 1 ? "assumption" : "assumptions",
                lines.stream()
                    .map(line -> English.lines(List.of(line), steps.get(breach).broken()))
                    .collect(Collectors.joining(" and "))));
  }

  private static Caption of(Playback.Replay replay, int selected) {
    if (selected >= 0 && selected == replay.run().steps().size() - 1) {
      return linked(ISharedImages.IMG_OBJS_ERROR_TSK, replay.conflict().sentence());
    }
    if (selected >= 0) {
      List<Step> steps = replay.trace().steps();
      return linked(
          ISharedImages.IMG_OBJS_INFO_TSK,
          position(steps, selected) + pending(steps.get(selected)));
    }
    if (replay.run().steps().isEmpty()) {
      return linked(ISharedImages.IMG_OBJS_ERROR_TSK, replay.conflict().sentence());
    }
    return plain(
        "Step through the run that forces the conflict."
            + (replay.conflict().run().fromStart() ? "" : " It begins inside the failing mode."));
  }

  private static Caption of(Playback.Contest contest, int selected) {
    List<Step> steps = contest.trace().steps();
    if (selected < 0) {
      return plain(
          "You are the controller: choose the outputs and take a step. The environment chooses the inputs, and plays to win.");
    }
    Step step = steps.get(selected);
    boolean latest = selected == steps.size() - 1;
    if (!step.broken().isEmpty()) {
      String broken = position(steps, selected) + " It breaks " + each(step.broken()) + ".";
      return linked(
          ISharedImages.IMG_OBJS_ERROR_TSK,
          broken + (latest && contest.play().isLost() ? advice(contest.play().clash()) : ""));
    }
    OptionalInt loopStart = contest.trace().loopStart();
    return latest && loopStart.isPresent()
        ? linked(
            ISharedImages.IMG_OBJS_WARN_TSK,
            position(steps, selected)
                + " The play is back where it was before step "
                + loopStart.getAsInt()
                + ", and going round for ever loses it."
                + pending(step))
        : linked(
            ISharedImages.IMG_OBJS_INFO_TSK,
            position(steps, selected) + " Nothing is broken yet." + pending(step));
  }

  /** What the user needs to know to choose the outputs of a play's next step. */
  static String ofNextStep(Playback.Contest contest) {
    int step = contest.play().nextStep();
    List<Signal> inputs = contest.trace().specification().inputs();
    return contest
        .play()
        .nextInputs()
        .filter(on -> !inputs.isEmpty())
        .map(
            on ->
                inputs.stream()
                    .map(input -> "\n    " + input.name() + " = " + Values.show(input, on))
                    .collect(
                        Collectors.joining(
                            "", "At step " + step + " the environment sets", "\nYour outputs")))
        .orElse("Your outputs at step " + step);
  }

  private static String advice(List<Requirement> clash) {
    return clash.isEmpty()
        ? " Choose other outputs and retry."
        : " No outputs meet " + each(clash) + " here: go back and try an earlier step differently.";
  }

  /** "line 3 and line 5", so that each becomes a link. */
  private static String each(List<Requirement> requirements) {
    return English.list(requirements.stream().map(English::line).distinct().toList());
  }

  private static String pending(Step step) {
    List<String> told = step.pending().stream().limit(MOST_PENDING).map(Pending::describe).toList();
    int more = step.pending().size() - told.size();
    return told.isEmpty()
        ? ""
        : " Pending: " + String.join("; ", told) + (more > 0 ? "; and " + more + " more." : ".");
  }

  private static String position(List<Step> steps, int selected) {
    return "Step "
        + selected
        + steps.get(selected).mode().map(", in mode "::concat).orElse("")
        + ".";
  }

  private static Caption plain(String text) {
    return new Caption(ISharedImages.IMG_OBJS_INFO_TSK, Widgets.linkText(text));
  }

  private static Caption linked(String image, String text) {
    return new Caption(
        image, Widgets.linkText(text).replaceAll("\\b[Ll]ine (\\d+)", "<a href=\"$1\">$0</a>"));
  }
}
