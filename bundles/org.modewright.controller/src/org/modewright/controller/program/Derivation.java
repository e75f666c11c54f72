package org.modewright.controller.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modewright.controller.program.Schedule.Part;
import org.modewright.controller.program.Variable.Role;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Parts;

/**
 * Derives a program from a circuit's functions. The outputs that define the modes are set in a
 * switch over the last mode, with a branch for each transition. Any other output is set before or
 * after that, whichever is shorter, and goes into a switch if knowing the mode makes it simpler.
 */
final class Derivation {

  /**
   * The BDD steps for one condition: a tenth of the whole, so that a hard one leaves time for
   * others.
   */
  private static final long STEPS_FOR_ONE = 2_000_000;

  /** All the cases together may be so many times as long as one statement for all modes. */
  private static final int GROWTH_BY_CASES = 3;

  /** So few names are not worth a detour. */
  private static final int SHORT = 4;

  private final Behaviour behaviour;
  private final Netlist netlist;
  private final Bdd all;
  private final Vocabulary vocabulary;
  private final Decisions decisions;
  private final Reasons reasons;

  /** The outputs that the modes' predicates read. */
  private final List<Variable> defining;

  private final Map<Variable, Map<Long, Bdd>> cases = new HashMap<>();
  private final Set<Variable> ready = new HashSet<>();
  private final Schedule step;

  Derivation(Behaviour behaviour, long steps) {
    this.behaviour = behaviour;
    netlist = behaviour.netlist();
    all = behaviour.situations();
    Budget budget = new Budget(behaviour.bdds(), steps, STEPS_FOR_ONE);
    vocabulary = new Vocabulary(behaviour, budget);
    decisions = new Decisions(behaviour, vocabulary, budget);
    reasons = new Reasons(behaviour, steps);
    Set<Atom> read = Parts.atoms(netlist.specification().modePredicates());
    defining =
        simplestFirst(
            netlist.outputs().stream()
                .filter(output -> !Collections.disjoint(read, output.bits()))
                .toList());
    step =
        new Schedule(
            defining.stream()
                .filter(output -> output.name().index().isEmpty())
                .collect(Collectors.toSet()));
    Stream.concat(netlist.lastMode().stream(), netlist.mode().stream())
        .filter(behaviour::knows)
        .forEach(subject -> cases.put(subject, casesOf(subject)));
  }

  /** The fallback, if any, must be for the steps that the behaviour leaves out. */
  Program program(Optional<Program.Fallback> fallback) {
    List<Variable> others = new ArrayList<>(netlist.outputs());
    others.removeAll(Set.copyOf(defining));
    List<Variable> later = new ArrayList<>();
    // The bits of a bus stay together.
    Map<String, List<Variable>> signals =
        simplestFirst(others).stream()
            .collect(
                Collectors.groupingBy(
                    output -> output.name().text(), LinkedHashMap::new, Collectors.toList()));
    for (List<Variable> signal : signals.values()) {
      List<Statement> before = decisions.set(signal, all, ready);
      if (netlist.mode().isPresent() && !isBetterBefore(signal, before)) {
        later.addAll(signal);
        continue;
      }
      for (int i = 0; i < signal.size(); i++) {
        add(byCases(signal.get(i), before.get(i), netlist.lastMode()));
      }
    }
    if (!defining.isEmpty()) {
      add(transitions(ready));
    }
    netlist.mode().ifPresent(this::findMode);
    for (Variable output : later) {
      add(byCases(output, decisions.set(output, all, ready), netlist.mode()));
    }
    Set<Variable> needed = new LinkedHashSet<>();
    fallback.ifPresent(
        other -> {
          needed.addAll(other.gates().memory());
          needed.addAll(netlist.readBy(List.of(other.condition())));
        });
    Map<Variable, Part> updates = updates(needed);
    List<Variable> memory = netlist.memory().stream().filter(updates::containsKey).toList();
    Schedule update = new Schedule(Set.of());
    memory.forEach(variable -> update.add(updates.get(variable)));
    return new Program(
        netlist, memory, step.statements(), update.statements(), overflowing(), fallback);
  }

  /** So that the complicated ones can be said in terms of the simple ones. */
  private List<Variable> simplestFirst(List<Variable> outputs) {
    Map<Object, Integer> sizes = new HashMap<>();
    for (Variable output : outputs) {
      int size =
          behaviour.knows(output)
              ? behaviour.functions(output).stream()
                  .mapToInt(bit -> bit.support().size())
                  .max()
                  .orElse(0)
              : Integer.MAX_VALUE;
      sizes.merge(output.name().text(), size, Math::max);
    }
    return outputs.stream()
        .sorted(Comparator.comparing(each -> sizes.get(each.name().text())))
        .toList();
  }

  private boolean isBetterBefore(List<Variable> signal, List<Statement> before) {
    Variable mode = netlist.mode().orElseThrow();
    if (signal.stream().noneMatch(this::readsInputs) && readsInputs(mode)) {
      // Besides, a Moore machine's outputs then do not even seem to depend on its inputs.
      return true;
    }
    if (defining.isEmpty()) {
      return false;
    }
    Set<Variable> then = new HashSet<>(ready);
    then.addAll(defining);
    then.add(mode);
    long loss = Decisions.size(before) - Decisions.size(decisions.set(signal, all, then));
    if (loss <= 0 || Decisions.gates(before) > 0) {
      return loss <= 0;
    }
    // It may still pay, if the transitions can then be said in its terms.
    long without = Decisions.size(transitions(ready).statements());
    Set<Variable> with = new HashSet<>(ready);
    with.addAll(signal);
    return without > loss + SHORT
        && without - Decisions.size(transitions(with).statements()) > loss + SHORT;
  }

  private boolean readsInputs(Variable variable) {
    Set<Atom> inputs = Set.copyOf(netlist.circuit().inputs());
    return !behaviour.knows(variable)
        || behaviour.functions(variable).stream()
            .anyMatch(bit -> !Collections.disjoint(inputs, bit.support()));
  }

  /** The situations for each code that the subject can have; no mode comes last. */
  private Map<Long, Bdd> casesOf(Variable subject) {
    Map<Long, Bdd> found = new LinkedHashMap<>();
    int modes = netlist.specification().modes().size();
    for (long i = 1; i <= modes + 1; i++) {
      long code = i % (modes + 1);
      Bdd situations =
          behaviour.bdds().scoped(() -> all.and(behaviour.of(Expression.is(subject, code))));
      if (!situations.isFalse()) {
        found.put(code, situations.pinned());
      }
    }
    return found;
  }

  private Part eachCase(Variable subject, BiFunction<Long, Bdd, List<Statement>> body) {
    Map<Long, List<Statement>> bodies = new LinkedHashMap<>();
    cases
        .get(subject)
        .forEach((code, situations) -> bodies.put(code, body.apply(code, situations)));
    return new Part(Optional.of(subject), bodies);
  }

  /** The statement for all modes, or one for each mode if those are simpler. */
  private Part byCases(Variable target, Statement whole, Optional<Variable> subject) {
    long size = Decisions.size(List.of(whole));
    if (subject.filter(cases::containsKey).isEmpty() || size == 0) {
      return Part.of(whole);
    }
    Part split =
        eachCase(subject.get(), (code, within) -> List.of(decisions.set(target, within, ready)));
    List<Long> sizes = split.cases().values().stream().distinct().map(Decisions::size).toList();
    // A short statement is not worth a second switch.
    boolean second = subject.get().role() == Role.MODE && !defining.isEmpty();
    boolean simpler =
        Collections.max(sizes) < size
            && !(second && size <= SHORT)
            && sizes.stream().mapToLong(Long::longValue).sum() <= GROWTH_BY_CASES * size;
    boolean partlyReadable =
        Decisions.gates(List.of(whole)) > 0
            && !Statement.assignments(split.statements()).allMatch(Statement.Assign::isByGates);
    return simpler || partlyReadable ? split : Part.of(whole);
  }

  private Part transitions(Set<Variable> known) {
    Variable lastMode = netlist.lastMode().orElseThrow();
    if (!cases.containsKey(lastMode)) {
      return new Part(Optional.empty(), Map.of(0L, decisions.set(defining, all, known)));
    }
    boolean numeric = defining.stream().anyMatch(output -> output.type() instanceof Type.Whole);
    return eachCase(
        lastMode,
        (code, within) -> {
          Optional<List<Statement>> moves =
              decisions.moveFrom(code, defining, within, known).map(List::of);
          if (moves.isPresent() && !numeric) {
            return moves.get();
          }
          // A sum that crosses from one mode to the next is best not split at the border.
          List<Statement> plain = decisions.set(defining, within, known);
          return moves
              .filter(found -> Decisions.size(found) <= Decisions.size(plain))
              .orElse(plain);
        });
  }

  private void findMode(Variable mode) {
    List<Expression> predicates = new ArrayList<>();
    for (Expression wire : netlist.modeWires()) {
      Formula predicate = netlist.specification().modes().get(predicates.size()).predicate();
      Optional<Bdd> expected = behaviour.of((Expression.Wire) wire);
      predicates.add(
          vocabulary
              .written(predicate)
              .filter(
                  written ->
                      expected.filter(f -> all.implies(f.iff(behaviour.of(written)))).isPresent())
              .orElse(wire));
    }
    Part part = Part.of(new Statement.FindMode(mode, predicates));
    define(part);
    step.add(part);
    ready.add(mode);
  }

  /** Adds a part that sets outputs, with its notes. */
  private void add(Part part) {
    Map<Long, List<Statement>> noted = new LinkedHashMap<>();
    part.cases()
        .forEach(
            (code, body) -> {
              Bdd within = part.subject().map(subject -> cases.get(subject).get(code)).orElse(all);
              noted.put(code, reasons.noted(body, within, ready));
            });
    define(part);
    step.add(new Part(part.subject(), noted));
    Statement.assignments(part.statements()).forEach(assign -> ready.add(assign.target()));
  }

  /** Adds the definitions that a part is the first to read. */
  private void define(Part part) {
    for (Variable read : part.reads().distinct().toList()) {
      if (read.role() == Role.DEFINITION && !step.sets(read)) {
        Part definition =
            Part.of(new Statement.Assign(read, vocabulary.body(read), Statement.Note.NONE));
        define(definition);
        step.add(definition);
      }
    }
  }

  /** An update for the needed memory, for what the step reads, and for what an update does. */
  private Map<Variable, Part> updates(Set<Variable> needed) {
    Map<Variable, Part> updates = new LinkedHashMap<>();
    for (int before = -1; before < updates.size(); ) {
      before = updates.size();
      List<Statement> statements = new ArrayList<>(step.statements());
      updates.values().forEach(part -> statements.addAll(part.statements()));
      needed.addAll(netlist.readBy(Statement.expressions(statements).toList()));
      for (Variable read : needed) {
        if (read.role() == Role.MEMORY && !updates.containsKey(read)) {
          Statement whole = decisions.set(read, all, ready);
          Part part =
              Decisions.gates(List.of(whole)) > 0
                  ? byCases(read, whole, netlist.lastMode())
                  : Part.of(whole);
          define(part);
          updates.put(read, part);
        }
      }
    }
    return updates;
  }

  private Set<Variable> overflowing() {
    return netlist.outputs().stream()
        .filter(output -> !Behaviour.inRange(output).isTrue())
        .filter(
            output ->
                !behaviour.knows(output) || !all.implies(behaviour.of(Behaviour.inRange(output))))
        .collect(Collectors.toSet());
  }
}
