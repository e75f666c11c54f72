package org.modewright.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modewright.core.graph.ModeGraph;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.synthesis.ModeReport;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.Verdict;
import org.modewright.core.task.Cancellation;
import org.modewright.machine.ModeMachines;
import org.modewright.machine.model.ModeMachine;
import org.modewright.machine.picture.Illustrator;
import org.modewright.machine.picture.Svg;

/** The mode diagram, and each mode's verdict and transitions. */
final class ModeChapters {
  /** What transitions must have in common to share a row. */
  private record Alike(
      ModeGraph.Kind kind, String guard, List<Requirement> causes, List<Requirement> conflicts) {}

  private final Subject subject;
  private final Report report;
  private final References references;

  ModeChapters(Subject subject, Report report, References references) {
    this.subject = subject;
    this.report = report;
    this.references = references;
  }

  Html diagram(Optional<ModeGraph> graph, Cancellation limit) {
    return graph
        .flatMap(found -> ReportPage.attempt(() -> drawn(found, limit)))
        .orElse(ReportPage.missing("The diagram"));
  }

  private Html drawn(ModeGraph graph, Cancellation limit) {
    // Allowed transitions would crowd out the required ones, and the tables have them all. But
    // without them a mode may seem to have no way in, or none out.
    boolean allowed =
        hasOnlyAllowed(graph, ModeGraph.Transition::from)
            || hasOnlyAllowed(graph, ModeGraph.Transition::to);
    ModeMachine machine =
        ModeMachines.withReport(
            ModeMachines.of(subject.specification(), graph, "", subject.text()), report);
    String document = Svg.of(Illustrator.draw(machine, allowed, limit));
    return Html.of(
        Html.note(
            allowed
                ? "A solid arrow is a change of mode that the requirements demand, and a dashed one"
                    + " is one that they allow."
                : "An arrow is a change of mode that the requirements demand. Those that they"
                    + " merely allow are listed with each mode."),
        Html.trusted(document.replaceFirst("(?s)^.*?<svg xmlns=\"[^\"]*\"", "<svg role=\"img\"")));
  }

  /** Whether some mode is at that end of transitions, but of none that is required. */
  private static boolean hasOnlyAllowed(ModeGraph graph, Function<ModeGraph.Transition, Mode> end) {
    return graph.transitions().stream().collect(Collectors.groupingBy(end)).values().stream()
        .anyMatch(
            moves -> moves.stream().noneMatch(move -> move.kind() == ModeGraph.Kind.REQUIRED));
  }

  Html details(Optional<ModeGraph> graph) {
    Map<String, ModeReport> verdicts = new HashMap<>();
    report.modes().forEach(each -> verdicts.put(each.mode().name(), each));
    Map<Mode, List<ModeGraph.Transition>> leaving =
        graph.map(ModeGraph::transitions).orElse(List.of()).stream()
            .collect(Collectors.groupingBy(ModeGraph.Transition::from));
    List<Html> parts = new ArrayList<>();
    parts.add(
        graph.isEmpty()
            ? ReportPage.missing("The transitions")
            : Html.note(
                "A transition is required if, under its condition, the requirements leave no other"
                    + " mode. It is allowed if they leave the controller a choice."));
    List<Mode> modes = subject.specification().modes();
    for (int i = 0; i < modes.size(); i++) {
      int index = i;
      Mode mode = modes.get(i);
      Optional<ModeReport> verdict = Optional.ofNullable(verdicts.get(mode.name()));
      parts.add(
          Html.tag("div")
              .styled("whole")
              .of(
                  heading(mode, verdict),
                  facts(mode, graph.map(found -> found.nodes().get(index)), verdict),
                  graph.isEmpty()
                      ? Html.NONE
                      : transitions(leaving.getOrDefault(mode, List.of()))));
    }
    return Html.of(parts);
  }

  private Html heading(Mode mode, Optional<ModeReport> found) {
    Verdict verdict = found.map(ModeReport::verdict).orElse(Verdict.UNKNOWN);
    return Html.tag("h3")
        .with("id", references.anchor(mode))
        .of(
            mode.name(),
            ": ",
            Html.tag("span")
                .styled(VerdictChapter.style(verdict))
                .of(VerdictChapter.word(verdict)));
  }

  private Html facts(Mode mode, Optional<ModeGraph.Node> node, Optional<ModeReport> verdict) {
    List<Object> sentences = new ArrayList<>();
    String predicate =
        node.map(ModeGraph.Node::predicate)
            .orElseGet(() -> Entry.quote(subject, mode.predicateSpan()));
    sentences.add(Html.of("Holds when ", Html.code(predicate), "."));
    node.flatMap(ModeGraph.Node::entry)
        .ifPresent(entry -> sentences.add(Html.of("Declared entry: ", Html.code(entry), ".")));
    verdict
        .flatMap(ModeReport::entry)
        .ifPresent(entry -> sentences.add(Html.of("Inferred entry: ", Html.code(entry), ".")));
    if (node.filter(ModeGraph.Node::initial).isPresent()) {
      sentences.add("The system can start in it.");
    }
    if (node.filter(each -> !each.reachable()).isPresent()) {
      sentences.add("No run reaches it.");
    }
    List<Html> conflicts =
        IntStream.range(0, report.conflicts().size())
            .filter(index -> report.conflicts().get(index).mode().equals(Optional.of(mode)))
            .mapToObj(References::conflict)
            .toList();
    return Html.of(
        Html.paragraph(Html.joined(sentences, " ")),
        Html.paragraph(
            verdict.map(ModeReport::explanation).orElse(""),
            conflicts.isEmpty() ? "" : Html.of(" See ", Html.joined(conflicts, ", "), ".")));
  }

  private Html transitions(List<ModeGraph.Transition> moves) {
    if (moves.isEmpty()) {
      return Html.paragraph("No transition leaves it.");
    }
    Map<Alike, List<Mode>> targets = new LinkedHashMap<>();
    moves.stream()
        .sorted(Comparator.comparing(ModeGraph.Transition::kind))
        .forEach(
            move ->
                targets
                    .computeIfAbsent(
                        new Alike(move.kind(), move.guard(), move.causes(), move.conflicts()),
                        unused -> new ArrayList<>())
                    .add(move.to()));
    List<Html> rows = new ArrayList<>();
    targets.forEach((alike, modes) -> rows.add(row(alike, modes)));
    return Html.table("moves", List.of("To", "Kind", "When", "Because of"), rows);
  }

  private Html row(Alike alike, List<Mode> targets) {
    Html kind = Html.of(alike.kind().name().toLowerCase(Locale.ROOT));
    if (!alike.conflicts().isEmpty() && report.verdict() == Verdict.REALIZABLE) {
      kind =
          Html.of(
              "avoided by the controller: it would contradict ",
              references.requirements(alike.conflicts()));
    } else if (!alike.conflicts().isEmpty()) {
      kind =
          Html.tag("span")
              .styled("bad")
              .of(kind, ", but contradicts ", references.requirements(alike.conflicts()));
    }
    return Html.row(
        references.modes(targets),
        kind,
        Html.code(alike.guard()),
        references.requirements(alike.causes()));
  }
}
