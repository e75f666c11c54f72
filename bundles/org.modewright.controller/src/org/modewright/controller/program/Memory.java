package org.modewright.controller.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.modewright.controller.program.Variable.Name;
import org.modewright.controller.program.Variable.Role;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.circuit.Equations;
import org.modewright.core.circuit.Legend;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Past;
import org.modewright.core.spec.Specification;

/**
 * Groups a controller's latches into variables, and names them by what they hold. Where it keeps
 * only some bits of a signal, latches are added for the rest, so that the signal can be read whole.
 */
final class Memory {

  private static final Atom STARTED = Atom.named("#started");

  private final MemoryLabels labels;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Atom> latches = new ArrayList<>();
  private final Map<Atom, Formula> added = new LinkedHashMap<>();
  private final Map<Variable, Variable> lastValues = new LinkedHashMap<>();
  private final Map<Formula, Variable> lastConditions = new LinkedHashMap<>();
  private final Map<Variable, Variable> sources = new HashMap<>();
  private final Map<Variable, Variable> opposites = new HashMap<>();
  private final Variable started;

  /** The controller's latches that are in no variable yet, with their indices. */
  private final Map<Atom, Integer> left = new LinkedHashMap<>();

  /** The signals with one of the wanted bits are remembered, even if the circuit does not. */
  Memory(
      Specification specification,
      List<Variable> signals,
      Circuit circuit,
      Legend legend,
      Set<Atom> wanted) {
    labels = new MemoryLabels(specification);
    for (int i = 0; i < circuit.latches().size(); i++) {
      latches.add(Equations.latch(i));
      left.put(Equations.latch(i), i);
    }
    Map<Formula, Atom> holders = holders(circuit, legend);
    take(holders.remove(Past.STARTED), STARTED, Formula.TRUE);
    started = flag(Name.of("started"), STARTED, "off at the first step only");
    Set<String> kept =
        signals.stream()
            .filter(
                signal ->
                    signal.bits().stream()
                        .anyMatch(
                            bit ->
                                wanted.contains(bit) || holders.containsKey(Past.earlier(1, bit))))
            .map(signal -> signal.name().text())
            .collect(Collectors.toSet());
    for (Variable signal : signals) {
      if (kept.contains(signal.name().text())) {
        signal.bits().forEach(bit -> take(holders.remove(Past.earlier(1, bit)), last(bit), bit));
        addLastValue(signal);
      }
    }
    holders.forEach(
        (meaning, latch) ->
            addCondition(meaning, latch, Optional.ofNullable(legend.demands().get(latch))));
    List.copyOf(lastConditions.keySet()).forEach(this::addOpposite);
    legend.counters().forEach(counter -> number(labels.timer(counter), counter.bits()));
    legend.numbers().forEach(bits -> number(MemoryLabels.PROGRESS, bits));
    legend.turns().forEach(turn -> number(labels.turn(turn), turn.bits()));
    legend
        .breaches()
        .forEach((latch, breach) -> number(MemoryLabels.breach(breach), List.of(latch)));
    for (int i = 0; i < circuit.latches().size(); i++) {
      int output = circuit.drivers().indexOf(circuit.latchLiteral(i));
      if (output >= 0) {
        number(labels.prepared(circuit.outputs().get(output)), List.of(Equations.latch(i)));
      }
    }
    int index = 0;
    for (Atom latch : left.keySet()) {
      flag(new Name(Variable.LATCHES, OptionalInt.of(index++)), latch, "");
    }
  }

  /** The atom for a signal's bit at the step before, whether or not it is remembered. */
  static Atom last(Atom bit) {
    return Atom.named(bit.name() + "#last");
  }

  List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  /** The bit that each latch is: first the controller's, then the added ones. */
  List<Atom> latches() {
    return Collections.unmodifiableList(latches);
  }

  /** What each added latch is set to. */
  Map<Atom, Formula> added() {
    return Collections.unmodifiableMap(added);
  }

  /** The memory that holds each remembered signal's last value. */
  Map<Variable, Variable> lastValues() {
    return Collections.unmodifiableMap(lastValues);
  }

  /** The flags that hold the last value of a predicate. */
  Map<Formula, Variable> lastConditions() {
    return Collections.unmodifiableMap(lastConditions);
  }

  /** The signal whose last value the memory holds, if it holds one. */
  Optional<Variable> source(Variable memory) {
    return Optional.ofNullable(sources.get(memory));
  }

  /**
   * For the last value of a negated condition, the flag that holds that of the condition itself.
   */
  Optional<Variable> opposite(Variable memory) {
    return Optional.ofNullable(opposites.get(memory));
  }

  Variable started() {
    return started;
  }

  /** A latch for each meaning: the legend's, and those that are plain from the circuit's wiring. */
  private static Map<Formula, Atom> holders(Circuit circuit, Legend legend) {
    Map<Integer, Formula> known = new HashMap<>(Map.of(Circuit.TRUE, Formula.TRUE));
    for (int i = 0; i < circuit.inputs().size(); i++) {
      known.put(circuit.inputLiteral(i), circuit.inputs().get(i));
    }
    for (int i = 0; i < circuit.outputs().size(); i++) {
      known.putIfAbsent(circuit.drivers().get(i), circuit.outputs().get(i));
    }
    Set<Atom> grouped = new HashSet<>();
    legend.counters().forEach(counter -> grouped.addAll(counter.bits()));
    legend.numbers().forEach(grouped::addAll);
    Map<Formula, Atom> holders = new LinkedHashMap<>();
    for (int i = 0; i < circuit.latches().size(); i++) {
      Atom latch = Equations.latch(i);
      Formula copied = known.get(circuit.latches().get(i));
      Formula meaning =
          legend.meanings().getOrDefault(latch, copied == null ? null : Past.earlier(1, copied));
      if (meaning != null && !grouped.contains(latch)) {
        holders.putIfAbsent(meaning, latch);
        known.putIfAbsent(circuit.latchLiteral(i), meaning);
      }
    }
    return holders;
  }

  /** Makes a latch the given bit; if it is null, a new latch that is set to the predicate. */
  private void take(Atom latch, Atom bit, Formula predicate) {
    if (latch == null) {
      latches.add(bit);
      added.put(bit, predicate);
    } else {
      latches.set(left.remove(latch), bit);
    }
  }

  private void addLastValue(Variable signal) {
    List<Atom> bits = signal.bits().stream().map(Memory::last).toList();
    Variable last =
        new Variable(Role.MEMORY, signal.name(), signal.type(), bits, signal.signal(), "");
    variables.add(last);
    lastValues.put(signal, last);
    sources.put(last, signal);
  }

  private void addCondition(Formula meaning, Atom latch, Optional<Formula> demand) {
    left.remove(latch);
    MemoryLabels.Label label = labels.condition(meaning, demand);
    Variable flag = flag(Name.of(label.name()), latch, label.meaning());
    MemoryLabels.Delay delay = MemoryLabels.Delay.of(meaning);
    if (delay.steps() == 1 && delay.body().isPredicate()) {
      lastConditions.put(delay.body(), flag);
    }
  }

  /** "last.hot" reads better than "!last.not_hot". */
  private void addOpposite(Formula condition) {
    Formula positive = Formulas.not(condition);
    if (labels.isNegatedName(condition)) {
      if (!lastConditions.containsKey(positive) && !(positive instanceof Atom)) {
        Atom bit = Atom.named("#opposite" + added.size());
        take(null, bit, positive);
        addCondition(Past.earlier(1, positive), bit, Optional.empty());
      }
      Optional.ofNullable(lastConditions.get(positive))
          .ifPresent(flag -> opposites.put(lastConditions.get(condition), flag));
    }
  }

  private void number(MemoryLabels.Label label, List<Atom> bits) {
    if (bits.isEmpty() || !left.keySet().containsAll(bits)) {
      return;
    }
    bits.forEach(left::remove);
    Type type = bits.size() == 1 ? new Type.Flag() : new Type.Whole(0);
    variables.add(
        new Variable(
            Role.MEMORY, Name.of(label.name()), type, bits, Optional.empty(), label.meaning()));
  }

  private Variable flag(Name name, Atom bit, String meaning) {
    Variable flag =
        new Variable(Role.MEMORY, name, new Type.Flag(), List.of(bit), Optional.empty(), meaning);
    variables.add(flag);
    return flag;
  }
}
