package org.modewright.core.diagnosis;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.diagnosis.RunMonitor.Demand;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Unrolling;
import org.modewright.core.logic.Window;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;

/** Words the demands that meet at the last step of a run, each with its trigger. */
final class DemandWording {
  private final Specification specification;

  private final ConditionWording clauses;
  private final Replay replay;
  private final Bdds bdds;
  private final int last;

  /** The outputs that the demands told so far have settled, oldest first. */
  private final Map<Atom, Boolean> settled = new LinkedHashMap<>();

  private final Map<Demand, Bdd> conditions = new HashMap<>();

  DemandWording(Specification specification, ConditionWording clauses, Replay replay) {
    this.specification = specification;

    this.clauses = clauses;
    this.replay = replay;
    bdds = replay.bdds();
    last = replay.steps().size() - 1;
  }

  /**
   * Definite demands come first, and narrow the others: "o" and not "!m || o", once m is settled.
   */
  List<String> clauses() {
    List<Demand> open = new ArrayList<>(replay.demands());
    open.sort(Comparator.comparing(each -> each.obligation().requirement().implicit()));
    open.forEach(demand -> conditions.put(demand, bdds.of(demand.condition())));
    open.forEach(demand -> conditions.put(demand, disputed(demand)));
    List<String> told = new ArrayList<>();
    while (!open.isEmpty()) {
      Demand demand =
          open.stream()
              .filter(
                  each ->
                      !each.obligation().requirement().implicit()
                          && narrowed(conditions.get(each)).isCube())
              .findFirst()
              .orElse(open.get(0));
      open.remove(demand);
      told.add(clause(demand));
      settle(narrowed(conditions.get(demand)).forced());
    }
    return told;
  }

  /** What the demand asks of the outputs that another one speaks of; the rest is not in dispute. */
  private Bdd disputed(Demand demand) {
    Set<Atom> shared = new HashSet<>();
    conditions.forEach(
        (other, condition) ->
            shared.addAll(other.equals(demand) ? List.of() : condition.support()));
    List<Atom> own =
        specification.outputs().stream()
            .flatMap(
                signal ->
                    signal instanceof Signal.Bus && signal.asNumber().isEmpty()
                        ? Lists.partition(signal.atoms(), 1).stream()
                        : Stream.of(signal.atoms()))
            .filter(value -> Collections.disjoint(value, shared))
            .flatMap(List::stream)
            .toList();
    return replay.isTooLate()
        ? conditions.get(demand)
        : conditions.get(demand).exists(bdds.variables(own));
  }

  /** Some bits of a number are no value that a reader has been told. */
  private void settle(Map<Atom, Boolean> forced) {
    Map<Atom, Boolean> values = new LinkedHashMap<>(forced);
    specification.outputs().stream()
        .filter(
            signal -> signal.asNumber().isPresent() && !forced.keySet().containsAll(signal.atoms()))
        .forEach(signal -> signal.atoms().forEach(values::remove));
    values.forEach(settled::putIfAbsent);
  }

  private String clause(Demand demand) {
    Obligation obligation = demand.obligation();
    if (obligation.requirement().implicit()) {
      return implicit(obligation.requirement());
    }
    String name = English.lines(List.of(obligation.requirement()));
    Bdd whole = conditions.get(demand);
    if (whole.isFalse()) {
      return name + cause(obligation) + " " + whyBroken(obligation);
    }
    Bdd premise = openPremise(obligation);
    Bdd conclusion = whole.given(premise);
    boolean triggered =
        replay.isTooLate()
            ? premise.holdsFor(replay.steps().get(last)::contains)
            : bdds.cube(settled).implies(premise);
    if (triggered && !conclusion.isConstant()) {
      String cause = cause(obligation);
      return name
          + (cause.isEmpty() ? given(conclusion) : cause)
          + " demands "
          + demanded(conclusion);
    }
    // The rule is used backwards: its conclusion cannot hold, so its premise must not.
    if (conclusion.isConstant() || narrowed(whole).isCube()) {
      Optional<String> otherwise =
          clauses
              .quoted(obligation.rule().conclusion())
              .filter(text -> !premise.isTrue() && !obligation.rule().conclusion().isConstant());
      return name
          + otherwise
              .map(text -> " (since " + impossible(obligation.rule().conclusion(), text) + ")")
              .orElse("")
          + " demands "
          + demanded(whole);
    }
    Bdd open = premise.given(bdds.cube(settled));
    return name
        + " demands "
        + demanded(conclusion)
        + " whenever "
        + clauses.of(open.isConstant() ? premise : open);
  }

  /** The settled values that narrow the demand, in brackets. */
  private String given(Bdd demand) {
    Bdd narrow = narrowed(demand);
    Set<Atom> decided =
        Sets.intersection(
            settled.keySet(),
            Sets.difference(Set.copyOf(demand.support()), Set.copyOf(narrow.support())));
    boolean plain =
        specification.outputs().stream()
            .filter(signal -> !(signal instanceof Signal.Bit || signal instanceof Signal.Bus))
            .allMatch(signal -> Collections.disjoint(signal.atoms(), decided));
    return decided.isEmpty() || !plain
        ? ""
        : " (given that "
            + clauses.of(bdds.cube(Maps.filterKeys(settled, decided::contains)))
            + ")";
  }

  private static String impossible(Formula conclusion, String text) {
    if (conclusion instanceof Atom && !text.contains(" ")) {
      return text + " cannot be on";
    }
    return conclusion.is(Operator.NOT)
            && conclusion.operand(0) instanceof Atom
            && text.matches("![\\w\\[\\]]+")
        ? text.substring(1) + " cannot be off"
        : text + " cannot hold";
  }

  private String demanded(Bdd outputs) {
    return clauses.demand(narrowed(outputs));
  }

  /** What the last step's outputs have yet to do for the rule to apply. */
  private Bdd openPremise(Obligation obligation) {
    Set<Atom> inputs = Set.copyOf(specification.inputAtoms());
    Unrolling played =
        new Unrolling(
            (atom, step) ->
                step == last && !inputs.contains(atom)
                    ? atom
                    : Formulas.constant(replay.steps().get(step).contains(atom)));
    return bdds.of(
        Formulas.and(
            Parts.conjuncts(obligation.rule().premise()).stream()
                .filter(part -> part.isNextOnly() && obligation.since() + part.lookahead() == last)
                .map(part -> played.at(part, obligation.since()))
                .toList()));
  }

  private String whyBroken(Obligation obligation) {
    Formula conclusion = obligation.rule().conclusion();
    Set<Atom> atoms = Parts.atoms(conclusion);
    if (!atoms.isEmpty() && Collections.disjoint(atoms, specification.outputAtoms())) {
      return "is broken: it makes a demand on the inputs, which the system does not control";
    }
    List<String> ranges =
        specification.outputs().stream()
            .filter(signal -> !Collections.disjoint(atoms, signal.atoms()))
            .flatMap(signal -> signal.asNumber().stream())
            .map(number -> number.name() + " in its range " + number.type())
            .toList();
    if (!ranges.isEmpty() && specification.comparisons().contains(conclusion)) {
      return "is met by no value of " + English.list(ranges);
    }
    boolean foresight =
        conclusion.hasFuture()
            && obligation.since() < last
            && obligation.evidence().moves().stream().anyMatch(move -> move.step() == last);
    return "is broken whatever the outputs are"
        + (foresight ? ", since the earlier outputs would have had to foresee these inputs" : "");
  }

  private String implicit(Requirement requirement) {
    return specification.outputs().stream()
        .filter(signal -> signal.span().equals(requirement.span()))
        .findFirst()
        .map(
            signal ->
                signal.name()
                    + signal
                        .asNumber()
                        .map(number -> " must stay in its range " + number.type())
                        .orElse(" must have one of its declared values"))
        .orElse("the system is in the mode");
  }

  /** The trigger and how long ago it was, in brackets. */
  private String cause(Obligation obligation) {
    Implication rule = obligation.rule();
    int age = last - obligation.since();
    boolean deadline =
        rule.conclusion() instanceof Window window
            && window.kind() == Window.Kind.FINALLY
            && window.from() < window.to()
            && window.to() == age;
    String due =
        " deadline of "
            + specification
                .info()
                .step()
                .map(length -> length.duration(age))
                .orElseGet(() -> steps(age))
            + " ends now)";
    if (rule.premise().isTrue()) {
      return deadline
          ? " (whose" + due
          : age == 0 ? "" : " (owed since step " + obligation.since() + ")";
    }
    return " (triggered "
        + (age == 0 ? "" : steps(age) + " earlier ")
        + clauses.quoted(rule.premise()).map(text -> "by " + text).orElse("by its condition")
        + (deadline ? "; its" + due : ")");
  }

  /** The demand under the settled values, as far as they leave it something to ask for. */
  private Bdd narrowed(Bdd demand) {
    Bdd left = demand;
    for (Map.Entry<Atom, Boolean> value : settled.entrySet()) {
      Bdd narrower = left.given(bdds.of(Formulas.literal(value.getKey(), value.getValue())));
      left = narrower.isConstant() || demand.isCube() ? left : narrower;
    }
    return left;
  }

  private static String steps(int count) {
    return count == 1 ? "1 step" : count + " steps";
  }
}
