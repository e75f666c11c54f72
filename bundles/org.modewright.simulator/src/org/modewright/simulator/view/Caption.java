package org.modewright.simulator.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.ui.ISharedImages;
import org.modewright.controller.simulation.Step;
import org.modewright.ui.widgets.Widgets;

/**
 * The sentence above the timing diagram.
 *
 * @param image the name of a shared image
 * @param markup for a link control; a link's target is the number of a line of the specification
 */
record Caption(String image, String markup) {
  /** Describes a playback at the selected step, which is -1 before the first. */
  static Caption of(Playback playback, int selected) {
    List<Step> steps = playback.trace().steps();
    if (playback instanceof Playback.Replay replay) {
      return of(replay, selected);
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
      return plain(position);
    }
    List<Integer> lines = steps.get(breach).brokenLines();
    return linked(
        ISharedImages.IMG_OBJS_WARN_TSK,
        "%s %s the %s on %s, so the guarantees may no longer hold."
            .formatted(
                position,
                breach == selected ? "It breaks" : "Step " + breach + " broke",
                lines.size() == 1 ? "assumption" : "assumptions",
                lines.stream().map(line -> "line " + line).collect(Collectors.joining(" and "))));
  }

  private static Caption of(Playback.Replay replay, int selected) {
    if (replay.isConflict(selected)) {
      return linked(ISharedImages.IMG_OBJS_ERROR_TSK, replay.conflict().sentence());
    }
    if (selected >= 0) {
      return plain(position(replay.trace().steps(), selected));
    }
    return plain(
        "Step through the run that forces the conflict."
            + (replay.conflict().run().fromStart() ? "" : " It begins inside the failing mode."));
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
