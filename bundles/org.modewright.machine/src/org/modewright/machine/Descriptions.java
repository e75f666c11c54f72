package org.modewright.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.modewright.machine.model.Cause;
import org.modewright.machine.model.Mode;
import org.modewright.machine.model.Transition;
import org.modewright.machine.model.TransitionKind;
import org.modewright.machine.model.Verdict;

/** The words that every diagram uses for the parts of a machine. */
public final class Descriptions {
  public static final String OUTDATED = "Out of date: the file has errors, or is not built yet.";

  /** Explains conflicts in a specification that is realizable all the same. */
  public static final String AVOIDED = "The controller stays clear of the conflicts shown.";

  /** Larger labels push the modes apart until the diagram is too small to read on a page. */
  private static final int LABEL_COLUMNS = 30;

  private static final int LABEL_LINES = 5;

  private static final int TOOLTIP_COLUMNS = 90;
  private static final int TOOLTIP_LINES = 12;

  private Descriptions() {}

  /** A formula as a few short lines. */
  public static List<String> label(String formula) {
    return Lines.wrap(formula, LABEL_COLUMNS, LABEL_LINES);
  }

  /** Whether the formula's {@link #label} has all of it. */
  public static boolean fitsLabel(String formula) {
    return Lines.fits(formula, LABEL_COLUMNS, LABEL_LINES);
  }

  /** What stands on an arrow for the long guard with this index. */
  public static String footnoteName(int index) {
    return "condition " + (index + 1);
  }

  /** All of a text, in lines of about that many columns. */
  public static List<String> paragraph(String text, int columns) {
    return Lines.wrap(text, columns, Integer.MAX_VALUE - 1);
  }

  /** The lines under a mode's name. Synthesis does not change them, so nothing moves. */
  public static List<String> body(Mode mode) {
    List<String> lines = new ArrayList<>(label(mode.getPredicate()));
    if (!mode.getEntry().isEmpty()) {
      lines.addAll(label("entry: " + mode.getEntry()));
    }
    return lines;
  }

  /** The lines on a transition's arrow. A conflict says so, and does not rest on colour alone. */
  public static List<String> label(Transition transition) {
    return label(transition, label(transition.getGuard()));
  }

  /** The same with other lines in place of the guard. */
  public static List<String> label(Transition transition, List<String> guard) {
    List<String> lines = new ArrayList<>(guard);
    if (ModeMachines.isConflict(transition)) {
      lines.add(0, "conflict:");
    }
    return lines;
  }

  public static String of(Verdict verdict) {
    return switch (verdict) {
      case NOT_SYNTHESIZED -> "not synthesized";
      case REALIZABLE -> "realizable";
      case UNREALIZABLE -> "unrealizable";
      case UNKNOWN -> "unknown";
    };
  }

  /** Says that the transitions of a kind were left out. */
  public static String tooMany(int count, TransitionKind kind) {
    return count
        + (kind == TransitionKind.REQUIRED ? " required" : " allowed")
        + " transitions are too many to draw.";
  }

  public static String tooltip(Mode mode) {
    List<String> parts = new ArrayList<>();
    parts.add("Mode " + mode.getName() + ": " + of(mode.getVerdict()));
    parts.add("When: " + mode.getPredicate());
    if (!mode.getEntry().isEmpty()) {
      parts.add("Entry: " + mode.getEntry());
    }
    if (!mode.getInferredEntry().isEmpty()) {
      parts.add("Inferred entry: " + mode.getInferredEntry());
    }
    if (mode.isInitial()) {
      parts.add("The system can start in this mode.");
    }
    if (!mode.isReachable()) {
      parts.add("No run reaches this mode.");
    }
    if (!mode.getExplanation().isEmpty()) {
      parts.add(mode.getExplanation());
    }
    return paragraphs(parts);
  }

  /** Describes transitions that share their target, kind and guard. */
  public static String tooltip(List<Transition> transitions) {
    Transition first = transitions.get(0);
    String sources =
        transitions.stream()
            .map(transition -> transition.getSource().getName())
            .collect(Collectors.joining(", "));
    List<String> parts = new ArrayList<>();
    parts.add(sources + " → " + first.getTarget().getName());
    parts.add(
        (first.getKind() == TransitionKind.REQUIRED ? "Required" : "Allowed")
            + " when: "
            + first.getGuard());
    if (ModeMachines.isConflict(first)) {
      parts.add("It can never be taken then, as these requirements conflict:");
    }
    List<Cause> causes = causes(transitions);
    causes.stream().limit(TOOLTIP_LINES).map(Descriptions::of).forEach(parts::add);
    if (causes.size() > TOOLTIP_LINES) {
      parts.add("and " + (causes.size() - TOOLTIP_LINES) + " more");
    }
    return paragraphs(parts);
  }

  public static String of(Cause cause) {
    return "Line " + cause.getLine() + ": " + cause.getText();
  }

  /** The requirements behind the transitions, each once, in the order of the file. */
  public static List<Cause> causes(List<Transition> transitions) {
    var byOffset = new TreeMap<Integer, Cause>();
    for (Transition transition : transitions) {
      transition.getCauses().forEach(cause -> byOffset.putIfAbsent(cause.getOffset(), cause));
    }
    return List.copyOf(byOffset.values());
  }

  private static String paragraphs(List<String> parts) {
    return parts.stream()
        .flatMap(part -> Lines.wrap(part, TOOLTIP_COLUMNS, TOOLTIP_LINES).stream())
        .collect(Collectors.joining("\n"));
  }
}
