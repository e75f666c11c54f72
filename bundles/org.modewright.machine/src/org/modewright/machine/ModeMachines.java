package org.modewright.machine;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.modewright.core.graph.ModeGraph;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.synthesis.ModeReport;
import org.modewright.core.synthesis.Report;
import org.modewright.machine.model.Cause;
import org.modewright.machine.model.MachineFactory;
import org.modewright.machine.model.Mode;
import org.modewright.machine.model.ModeMachine;
import org.modewright.machine.model.Place;
import org.modewright.machine.model.Transition;
import org.modewright.machine.model.TransitionKind;
import org.modewright.machine.model.Verdict;

/** Makes mode machines from the core's results. A machine is never changed once it is made. */
public final class ModeMachines {
  private static final MachineFactory FACTORY = MachineFactory.eINSTANCE;

  /** In characters: two lines of a tooltip. */
  private static final int LONGEST_CAUSE = 160;

  private static final String CONFLICT_ID = "conflict.";

  /** Beside white space, this has the characters that XML cannot hold. */
  private static final CharMatcher BLANK =
      CharMatcher.whitespace()
          .or(CharMatcher.javaIsoControl())
          .or(CharMatcher.inRange('\ufffe', '\uffff'));

  private ModeMachines() {}

  /**
   * The machine before synthesis.
   *
   * @param source the specification's path relative to the folder of the machine's file
   * @param text the decoded source, from which requirements are quoted
   */
  public static ModeMachine of(
      Specification specification, ModeGraph graph, String source, String text) {
    ModeMachine machine = FACTORY.createModeMachine();
    machine.setId("machine");
    machine.setFormatVersion(MachineFile.FORMAT_VERSION);
    machine.setTitle(oneLine(specification.info().title()));
    machine.setSource(source);
    graph.nodes().forEach(node -> machine.getModes().add(mode(node)));
    Map<String, Mode> modes = byName(machine);
    machine
        .getTransitions()
        .addAll(graph.transitions().stream().map(move -> transition(move, modes, text)).toList());
    return machine;
  }

  /** A copy with the verdicts and inferred entries of a synthesis, and no others. */
  public static ModeMachine withReport(ModeMachine machine, Report report) {
    ModeMachine copy = withoutVerdicts(machine);
    copy.setVerdict(verdict(report.verdict()));
    Map<String, Mode> modes = byName(copy);
    for (ModeReport found : report.modes()) {
      Mode mode = modes.get(found.mode().name());
      if (mode != null) {
        mode.setVerdict(verdict(found.verdict()));
        mode.setExplanation(oneLine(found.explanation()));
        mode.setInferredEntry(oneLine(found.entry().orElse("")));
      }
    }
    return copy;
  }

  /** A copy that stands in while the specification has errors. It claims no verdicts. */
  public static ModeMachine outdated(ModeMachine machine) {
    ModeMachine copy = withoutVerdicts(machine);
    copy.setOutdated(true);
    return copy;
  }

  public static List<Transition> transitions(ModeMachine machine, TransitionKind kind) {
    return machine.getTransitions().stream().filter(each -> each.getKind() == kind).toList();
  }

  /**
   * Whether the transition is required only where other requirements forbid it. Its causes are then
   * all the requirements of the conflict. The id tells, so that readers of format version 1 that
   * know no conflicts still read a required transition.
   */
  public static boolean isConflict(Transition transition) {
    return transition.getId() != null && transition.getId().startsWith(CONFLICT_ID);
  }

  /** A copy as it was before any synthesis. */
  public static ModeMachine withoutVerdicts(ModeMachine machine) {
    ModeMachine copy = EcoreUtil.copy(machine);
    copy.setVerdict(Verdict.NOT_SYNTHESIZED);
    for (Mode mode : copy.getModes()) {
      mode.setVerdict(Verdict.NOT_SYNTHESIZED);
      mode.setExplanation("");
      mode.setInferredEntry("");
    }
    return copy;
  }

  private static Mode mode(ModeGraph.Node node) {
    Mode mode = FACTORY.createMode();
    mode.setId("mode." + node.mode().name());
    mode.setName(node.mode().name());
    mode.setPredicate(oneLine(node.predicate()));
    mode.setEntry(oneLine(node.entry().orElse("")));
    mode.setInitial(node.initial());
    mode.setReachable(node.reachable());
    mode.setPlace(at(FACTORY.createPlace(), node.mode().span()));
    return mode;
  }

  private static Transition transition(
      ModeGraph.Transition move, Map<String, Mode> modes, String text) {
    Transition transition = FACTORY.createTransition();
    transition.setId(
        (move.isConflict() ? CONFLICT_ID : "transition.")
            + move.from().name()
            + "."
            + move.to().name());
    transition.setSource(modes.get(move.from().name()));
    transition.setTarget(modes.get(move.to().name()));
    transition.setKind(
        switch (move.kind()) {
          case REQUIRED -> TransitionKind.REQUIRED;
          case ALLOWED -> TransitionKind.ALLOWED;
        });
    transition.setGuard(oneLine(move.guard()));
    // The instances of a big operator share their span.
    Stream.concat(move.causes().stream(), move.conflicts().stream())
        .collect(
            Collectors.toMap(
                each -> each.span().offset(), each -> each, (first, again) -> first, TreeMap::new))
        .values()
        .forEach(requirement -> transition.getCauses().add(cause(requirement, text)));
    return transition;
  }

  private static Cause cause(Requirement requirement, String text) {
    SourceSpan span = requirement.span();
    Cause cause = at(FACTORY.createCause(), span);
    // A requirement may be megabytes long, and the cause of many transitions.
    int end = span.offset() + Math.min(span.length(), 10 * LONGEST_CAUSE);
    String quote = Ascii.truncate(oneLine(text.substring(span.offset(), end)), LONGEST_CAUSE, "…");
    cause.setText(oneLine(requirement.id().map(id -> "[" + id + "] ").orElse("") + quote));
    return cause;
  }

  private static <P extends Place> P at(P place, SourceSpan span) {
    place.setOffset(span.offset());
    place.setLength(span.length());
    place.setLine(span.line());
    return place;
  }

  private static Verdict verdict(org.modewright.core.synthesis.Verdict verdict) {
    return switch (verdict) {
      case REALIZABLE -> Verdict.REALIZABLE;
      case UNREALIZABLE -> Verdict.UNREALIZABLE;
      case UNKNOWN, ERROR -> Verdict.UNKNOWN;
    };
  }

  private static Map<String, Mode> byName(ModeMachine machine) {
    Map<String, Mode> modes = new HashMap<>();
    machine.getModes().forEach(mode -> modes.put(mode.getName(), mode));
    return modes;
  }

  private static String oneLine(String text) {
    // Encoding replaces half a surrogate pair, which XML cannot hold either.
    return new String(BLANK.trimAndCollapseFrom(text, ' ').getBytes(UTF_8), UTF_8);
  }
}
