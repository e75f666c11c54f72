package org.modewright.machine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modewright.core.graph.ModeGraph;
import org.modewright.core.logic.Formula;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.synthesis.ModeReport;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.Verdict;
import org.modewright.machine.model.ModeMachine;

/** Builds a machine of any shape without a specification that means it. The first mode starts. */
public final class Sketch {
  private final String title;
  private final StringBuilder text = new StringBuilder();
  private final Map<String, ModeGraph.Node> nodes = new LinkedHashMap<>();
  private final List<ModeGraph.Transition> transitions = new ArrayList<>();
  private int lines;

  public Sketch(String title) {
    this.title = title;
  }

  public Sketch required(String from, String to, String guard) {
    Mode source = mode(from);
    Mode target = mode(to);
    SourceSpan span = line(from + " && " + guard + " -> X " + to);
    var cause = new Requirement(Section.ASSERT, Formula.TRUE, span);
    transitions.add(
        new ModeGraph.Transition(
            source, target, ModeGraph.Kind.REQUIRED, guard, List.of(cause, cause)));
    return this;
  }

  /** A required transition that the requirement on the line after its cause forbids. */
  public Sketch conflict(String from, String to, String guard) {
    Mode source = mode(from);
    Mode target = mode(to);
    var cause = new Requirement(Section.ASSERT, Formula.TRUE, line(guard + " -> X " + to));
    var against = new Requirement(Section.ASSERT, Formula.TRUE, line(guard + " -> X !" + to));
    transitions.add(
        new ModeGraph.Transition(
            source, target, ModeGraph.Kind.REQUIRED, guard, List.of(cause), List.of(against)));
    return this;
  }

  public Sketch allowed(String from, String to, String guard) {
    transitions.add(
        new ModeGraph.Transition(mode(from), mode(to), ModeGraph.Kind.ALLOWED, guard, List.of()));
    return this;
  }

  public Sketch unreachable(String name) {
    nodes.put(name, new ModeGraph.Node(mode(name), "false", Optional.of("never"), false, false));
    return this;
  }

  public ModeMachine machine() {
    var specification =
        new Specification(
            Info.mealy(title, ""), List.of(), List.of(), List.of(), List.of(), List.of());
    var graph = new ModeGraph(List.copyOf(nodes.values()), transitions);
    return ModeMachines.of(specification, graph, "../pump.tlsf", text.toString());
  }

  /** The machine after a synthesis that gave the first modes these verdicts. */
  public ModeMachine synthesized(Verdict whole, Verdict... verdicts) {
    List<Mode> modes = nodes.values().stream().map(ModeGraph.Node::mode).toList();
    List<ModeReport> reports = new ArrayList<>();
    for (Verdict verdict : verdicts) {
      Mode mode = modes.get(reports.size());
      reports.add(new ModeReport(mode, verdict, true, "It was solved.", Optional.of("!alarm")));
    }
    return ModeMachines.withReport(
        machine(),
        new Report(
            whole,
            Report.Method.MODES,
            "embedded",
            "",
            Optional.empty(),
            false,
            reports,
            List.of(),
            List.of(),
            List.of(),
            Map.of()));
  }

  /** Three modes with each kind of transition, and one that is never reached. */
  public static Sketch pump() {
    return new Sketch("Pump")
        .required("idle", "running", "level == HIGH && !alarm")
        .required("running", "idle", "level == LOW")
        .required("running", "halted", "alarm")
        .allowed("halted", "idle", "!alarm")
        .unreachable("flooded");
  }

  private Mode mode(String name) {
    if (!nodes.containsKey(name)) {
      SourceSpan span = line(name);
      var mode = new Mode(name, Formula.TRUE, Optional.empty(), span, span, span);
      nodes.put(
          name, new ModeGraph.Node(mode, "is_" + name, Optional.empty(), nodes.isEmpty(), true));
    }
    return nodes.get(name).mode();
  }

  private SourceSpan line(String content) {
    var span = new SourceSpan(text.length(), content.length(), ++lines, 1);
    text.append(content).append('\n');
    return span;
  }
}
