package org.modewright.core.diagnosis;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.game.Arena;
import org.modewright.core.game.Game;
import org.modewright.core.game.Terms;
import org.modewright.core.monitor.Check;
import org.modewright.core.monitor.Monitor;
import org.modewright.core.rules.Duty;
import org.modewright.core.rules.Rule;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;

/**
 * Explains why a next-only specification, or a mode of it, cannot be implemented. A mode is tried
 * as if the run began in it, with nothing pending and without the rules of the first step. Needs a
 * deep stack.
 */
public final class Diagnoser {
  private final Specification specification;
  private final Arena arena;
  private final Bdd anything;
  private final Opening start;
  private final Bdd invariants;
  private final Court fromStart;
  private final Court fromMode;
  private final Adversary adversary;
  private final Narrator narrator;
  private final Map<Requirement, Requirement> originals = new HashMap<>();

  public Diagnoser(Specification specification, Cancellation cancellation) {
    this.specification = specification;
    Specification mealy = specification.retimed(Timing.MEALY);
    arena = new Arena(Monitor.ruleByRule(mealy), specification.modePredicates(), cancellation);
    anything = arena.bdds().constant(true);
    start = new Opening(anything, anything);
    invariants = arena.passing(Check::isInvariant);
    List<Check> checks = arena.monitor().checks();
    fromStart = new Court(arena, checks);
    fromMode =
        new Court(
            arena,
            checks.stream()
                .filter(
                    check ->
                        check.rule().scope() != Rule.Scope.FIRST_STEP
                            || check.duty() == Duty.STRICT_PREMISE)
                .toList());
    adversary = new Adversary(new Game(Terms.of(arena)), invariants);
    narrator = new Narrator(specification, arena, cancellation);
    for (int i = 0; i < mealy.requirements().size(); i++) {
      originals.put(mealy.requirements().get(i), specification.requirements().get(i));
    }
  }

  /**
   * The conflicts of an unrealizable specification: one for each mode that fails by itself, and its
   * own unless those explain it.
   */
  public Diagnosis ofSpecification() {

    Map<Mode, List<Check>> own = ownConflicts(specification.modes());
    // A conflict that several modes share, and that needs no way into one, is the specification's.
    List<Mode> sharing =
        own.keySet().stream()
            .filter(
                mode ->
                    Collections.frequency(own.values(), own.get(mode)) > 1
                        && fromStart.loses(own.get(mode), start))
            .toList();
    sharing.forEach(own::remove);
    Diagnosis ofModes = explain(specification.modes(), own);
    if (sharing.isEmpty() && endsInOneOf(own)) {
      return ofModes;
    }
    List<Check> core = fromStart.conflict(start, anything);
    if (own.values().stream().anyMatch(core::containsAll) && sharing.isEmpty()) {
      return ofModes;
    }
    Play play = adversary.force(fromStart.trial(core), core, start, true);
    Conflict conflict = conflict(Optional.empty(), core, play, start);
    Map<String, Finding> findings = new HashMap<>(ofModes.findings());
    Optional<Mode> scene = narrator.scene(play, core, start);
    findings.replaceAll(
        (name, finding) ->
            finding.equals(new Finding.Consequence(Optional.empty()))
                ? new Finding.Consequence(scene)
                : finding);
    Stream.concat(scene.stream(), sharing.stream())
        .filter(mode -> !own.containsKey(mode))
        .forEach(mode -> findings.put(mode.name(), new Finding.Cause(conflict)));
    return new Diagnosis(
        Stream.concat(Stream.of(conflict), ofModes.conflicts().stream()).toList(), findings);
  }

  /**
   * Whether the environment's quickest win from the start runs into one of the modes' conflicts.
   */
  private boolean endsInOneOf(Map<Mode, List<Check>> own) {
    if (own.isEmpty()) {
      return false;
    }
    Play play = adversary.force(fromStart.ofAll(), List.of(), start, true);
    List<Check> clash = narrator.clash(play, fromStart.suspects(), start);
    return narrator
        .scene(play, clash, start)
        .map(own::get)
        .filter(checks -> !Collections.disjoint(checks, clash))
        .isPresent();
  }

  /**
   * The conflict from the first step alone, for a specification that is known to be unrealizable.
   */
  public Conflict fromStart() {

    List<Check> core = fromStart.conflict(start, anything);
    return conflict(
        Optional.empty(), core, adversary.force(fromStart.trial(core), core, start, true), start);
  }

  /** The conflicts of some modes, whether or not the specification is realizable. */
  public Diagnosis ofModes(List<Mode> modes) {
    return explain(modes, ownConflicts(modes));
  }

  private Map<Mode, List<Check>> ownConflicts(List<Mode> modes) {
    Map<Mode, List<Check>> found = new LinkedHashMap<>();
    for (Mode mode : modes) {
      Opening opening = opening(mode);
      if (fromMode.loses(opening, opening.mode())) {
        found.put(mode, fromMode.conflict(opening, opening.mode()));
      }
    }
    // A conflict that holds another mode's and more only adds the way into that mode.
    return new LinkedHashMap<>(
        Maps.filterValues(
            found,
            checks ->
                !checks.isEmpty()
                    && found.values().stream()
                        .noneMatch(
                            other ->
                                !other.isEmpty()
                                    && other.size() < checks.size()
                                    && checks.containsAll(other))));
  }

  private Diagnosis explain(List<Mode> modes, Map<Mode, List<Check>> own) {
    List<Conflict> conflicts = new ArrayList<>();
    Map<String, Finding> findings = new HashMap<>();
    for (Mode mode : modes) {
      Opening opening = opening(mode);
      List<Check> checks = own.get(mode);
      if (checks != null) {
        Conflict conflict =
            conflict(
                Optional.of(mode),
                checks,
                adversary.leadInto(fromMode.trial(checks), checks, opening),
                opening);
        conflicts.add(conflict);
        findings.put(mode.name(), new Finding.Cause(conflict));
      } else if (fromMode.loses(opening, anything)) {
        Play play = adversary.force(fromMode.ofAll(), List.of(), opening, false);
        findings.put(
            mode.name(),
            new Finding.Consequence(
                IntStream.rangeClosed(0, play.last())
                    .mapToObj(step -> narrator.modeAt(play, step))
                    .flatMap(Optional::stream)
                    .filter(own::containsKey)
                    .findFirst()));
      }
    }
    return new Diagnosis(conflicts, findings);
  }

  /**
   * A mode that the invariants forbid for some input is not at fault for it: it is just not
   * entered.
   */
  private Opening opening(Mode mode) {
    Bdd holds = arena.holding(mode, specification.info().timing());
    return new Opening(holds.andExists(invariants, arena.outputs()), holds);
  }

  private Conflict conflict(Optional<Mode> mode, List<Check> checks, Play play, Opening opening) {
    List<Requirement> requirements = Narrator.sources(checks).stream().map(originals::get).toList();
    return new Conflict(
        mode, requirements, narrator.run(play, checks), narrator.sentence(play, checks, opening));
  }
}
