package org.modewright.controller.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewright.controller.program.Variable.Role;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Unrolling;
import org.modewright.core.number.Comparison;
import org.modewright.core.number.Relation;
import org.modewright.core.spec.Abbreviation;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;

/** The conditions and numbers from which a program's expressions are put together. */
final class Vocabulary {
  /** What one condition may be made of; earlier terms are preferred. */
  record Words(List<Term> terms, List<Dimension> dimensions) {}

  /** Something with the outputs that must be set before it is read, and the atoms it depends on. */
  private record Entry<T>(T word, Set<Variable> needs, Set<Atom> support) {}

  private final Behaviour behaviour;
  private final Netlist netlist;
  private final Budget budget;
  private final Translator now;
  private final Translator before;
  private final Map<Variable, Expression> definitions = new LinkedHashMap<>();
  private final Map<Expression, Entry<Term>> terms = new LinkedHashMap<>();
  private final List<Entry<Dimension>> dimensions = new ArrayList<>();
  private final List<Expression.Compare> comparisons = new ArrayList<>();
  private final Set<Atom> inputBits;
  private final Map<Variable, Formula> defined = new HashMap<>();
  private final Map<Atom, List<Formula>> requirements = new HashMap<>();
  private final Map<Variable, Set<Formula>> mentioned = new HashMap<>();

  /** For each number, those that meet it in comparisons, with their last values. */
  private final Map<Variable, Set<Variable>> related = new HashMap<>();

  Vocabulary(Behaviour behaviour, Budget budget) {
    this.behaviour = behaviour;
    this.budget = budget;
    netlist = behaviour.netlist();
    inputBits = Set.copyOf(netlist.circuit().inputs());
    now = new Translator(netlist, false);
    before = new Translator(netlist, true);
    for (Requirement each : netlist.specification().requirements()) {
      decided(each.formula())
          .forEach(
              bit ->
                  requirements
                      .computeIfAbsent(bit, unused -> new ArrayList<>())
                      .add(each.formula()));
    }
    addDefinitions();
    addComparisons();
    Map<Boolean, List<Variable>> memory =
        netlist.memory().stream().collect(Collectors.partitioningBy(Variable::isAnonymous));
    List<Variable> all =
        Stream.of(
                netlist.signals(),
                netlist.mode().stream().toList(),
                netlist.lastMode().stream().toList(),
                memory.get(false),
                memory.get(true))
            .flatMap(List::stream)
            .filter(variable -> isReadable(variable) && !hasOpposite(variable))
            .toList();
    // A timer is best tested itself, and not through an output that happens to follow it.
    all.stream()
        .filter(variable -> variable.signal().isEmpty() && variable.type() instanceof Type.Whole)
        .forEach(
            timer ->
                add(
                    new Expression.Compare(
                        new Expression.Read(timer), Relation.GREATER, new Expression.Literal(0))));
    all.forEach(this::addValues);
    netlist
        .meanings()
        .lastValues()
        .forEach(
            (signal, last) -> {
              if (!signal.isFlag() && isReadable(signal)) {
                add(
                    new Expression.Compare(
                        new Expression.Read(signal), Relation.EQUAL, new Expression.Read(last)));
              }
            });
    all.forEach(this::addBits);
    addDimensions(all);
  }

  /** A predicate of the specification as it is written, if it can be read here. */
  Optional<Expression> written(Formula predicate) {
    return now.of(predicate).filter(found -> found.reads().allMatch(this::isReadable));
  }

  /** What a definition stands for. */
  Expression body(Variable definition) {
    return definitions.get(definition);
  }

  /** The words for setting the targets to a function of the atoms, once some variables are set. */
  Words about(List<Variable> targets, List<Atom> atoms, Set<Variable> ready) {
    // One piece of memory often tells what another does, and may have the better name.
    boolean remembers = !inputBits.containsAll(atoms);
    Set<Atom> support = Set.copyOf(atoms);
    Predicate<Entry<?>> bears = entry -> !Collections.disjoint(support, entry.support());
    List<Term> usable = new ArrayList<>();
    for (Entry<Term> entry : terms.values()) {
      if (ready.containsAll(entry.needs())
          && suits(entry.word().expression(), targets)
          && (bears.test(entry) || (remembers && !inputBits.containsAll(entry.support())))) {
        usable.add(entry.word());
        usable.add(entry.word().negated());
      }
    }
    return new Words(
        usable,
        dimensions.stream()
            .filter(entry -> ready.containsAll(entry.needs()) && bears.test(entry))
            .map(Entry::word)
            .toList());
  }

  /** Values that the target may be set to, most of which it has in the given situation. */
  List<Expression> values(Variable target, Set<Atom> situation, Set<Variable> ready) {
    long code = behaviour.codeSet(target, situation);
    List<Expression> values = new ArrayList<>(List.of(Expression.constant(target, code)));
    if (!(target.type() instanceof Type.Whole whole)) {
      Stream.concat(netlist.signals().stream(), netlist.memory().stream())
          .filter(other -> other.type().equals(target.type()) && isReadable(other))
          .forEach(other -> values.add(new Expression.Read(other)));
    } else {
      for (Expression.Compare comparison : comparisons) {
        if (comparison.reads().anyMatch(target::equals)) {
          comparison.parts().stream()
              .filter(Expression.Arithmetic.class::isInstance)
              .forEach(
                  side -> Stream.of(0, 1, -1).forEach(i -> values.add(Expression.plus(side, i))));
        }
      }
      for (Variable other : related.getOrDefault(target, Set.of())) {
        long value = other.lower() + behaviour.codeRead(other, situation);
        values.add(Expression.plus(new Expression.Read(other), whole.lower() + code - value));
      }
    }
    return values.stream().filter(value -> ready.containsAll(needs(value))).distinct().toList();
  }

  /** The atoms of a requirement; of one about two steps, those of the second. */
  private static Set<Atom> decided(Formula requirement) {
    Formula rule = requirement.is(Operator.GLOBALLY) ? requirement.operand(0) : requirement;
    if (!rule.isNextOnly() || rule.lookahead() != 1) {
      return Parts.atoms(rule);
    }
    Set<Atom> later = new LinkedHashSet<>();
    new Unrolling(
            (atom, step) -> {
              if (step > 0) {
                later.add(atom);
              }
              return atom;
            })
        .at(rule, 0);
    return later;
  }

  /** A definition that no requirement on an output mentions would explain it only by chance. */
  private boolean suits(Expression term, List<Variable> targets) {
    Formula predicate = term instanceof Expression.Read read ? defined.get(read.variable()) : null;
    return predicate == null
        || targets.stream()
            .anyMatch(
                target ->
                    target.role() != Role.OUTPUT
                        || mentioned
                            .computeIfAbsent(target, this::partsBeside)
                            .contains(predicate));
  }

  /** The definitions in the requirements on an output. */
  private Set<Formula> partsBeside(Variable output) {
    Deque<Formula> open = new ArrayDeque<>();
    output.bits().forEach(bit -> open.addAll(requirements.getOrDefault(bit, List.of())));
    Set<Formula> parts = new HashSet<>();
    while (!open.isEmpty()) {
      Formula part = open.pop();
      if (parts.add(part)) {
        open.addAll(part.parts());
        open.add(Formulas.not(part));
      }
    }
    parts.retainAll(Set.copyOf(defined.values()));
    return parts;
  }

  /** Whether the memory is known to be just the negation of one with a plainer name. */
  private boolean hasOpposite(Variable memory) {
    Expression started = new Expression.Read(netlist.meanings().started());
    return netlist
        .meanings()
        .opposite(memory)
        .map(other -> behaviour.of(started).andNot(behaviour.of(new Expression.Read(other))))
        .filter(
            same ->
                behaviour.situations().implies(same.iff(behaviour.of(new Expression.Read(memory)))))
        .isPresent();
  }

  private boolean isReadable(Variable variable) {
    return variable.role() == Role.MEMORY || behaviour.knows(variable);
  }

  private Set<Variable> needs(Expression expression) {
    Set<Variable> needs = new HashSet<>();
    for (Variable variable : expression.reads().distinct().toList()) {
      if (variable.role() == Role.DEFINITION) {
        needs.addAll(needs(body(variable)));
      } else if (variable.role() == Role.OUTPUT || variable.role() == Role.MODE) {
        needs.add(variable);
      }
    }
    return needs;
  }

  private void addDefinitions() {
    Specification specification = netlist.specification();
    List<Abbreviation> named = new ArrayList<>(specification.abbreviations());
    for (Signal signal : specification.signals()) {
      if (signal instanceof Signal.Enumerated enumerated) {
        enumerated.values().stream()
            .filter(
                value -> !(now.of(value.predicate()).orElse(null) instanceof Expression.Compare))
            .map(
                value -> new Abbreviation(signal.name() + "_is_" + value.name(), value.predicate()))
            .forEach(named::add);
      }
    }
    // Inner ones first, so that the outer ones can use them; as terms, outer ones come first.
    named.sort(Comparator.comparingInt(each -> each.predicate().height()));
    for (Abbreviation each : named) {
      define(each.name(), each.predicate(), now);
      define("last_" + each.name(), each.predicate(), before);
    }
    List<Variable> outerFirst = new ArrayList<>(definitions.keySet());
    Collections.reverse(outerFirst);
    outerFirst.forEach(definition -> add(new Expression.Read(definition)));
  }

  private void define(String name, Formula predicate, Translator translator) {
    Optional<Expression> body =
        translator
            .of(predicate)
            .filter(found -> !found.parts().isEmpty() && found.reads().allMatch(this::isReadable));
    Optional<Bdd> holds = body.flatMap(this::encode);
    if (holds.isPresent()) {
      List<Atom> bit = List.of(Atom.named("#definition" + definitions.size()));
      Variable definition =
          new Variable(
              Role.DEFINITION, Variable.Name.of(name), new Type.Flag(), bit, Optional.empty(), "");
      behaviour.define(definition, holds.get());
      definitions.put(definition, body.get());
      defined.put(definition, predicate);
      translator.name(predicate, new Expression.Read(definition));
    }
  }

  private void addComparisons() {
    for (Comparison comparison : netlist.specification().comparisons().all()) {
      for (Translator translator : List.of(now, before)) {
        Optional<Expression> found =
            translator.of(comparison).filter(each -> each.reads().allMatch(this::isReadable));
        found.ifPresent(this::add);
        found.ifPresent(each -> comparisons.add((Expression.Compare) each));
      }
    }
  }

  private void addValues(Variable variable) {
    if (variable.isFlag()) {
      add(new Expression.Read(variable));
    } else if (variable.type() instanceof Type.Choice choice) {
      choice.names().keySet().forEach(code -> add(Expression.is(variable, code)));
      if (variable.signal().isEmpty()) {
        add(Expression.is(variable, 0));
      }
    }
  }

  /** Only of what the user declared as bits. */
  private void addBits(Variable variable) {
    Signal signal = variable.signal().orElse(null);
    if (!variable.isFlag()
        && (signal instanceof Signal.Bus
            || (signal instanceof Signal.Enumerated enumerated && !enumerated.isListed()))) {
      IntStream.range(0, variable.bits().size()).forEach(i -> add(new Expression.Bit(variable, i)));
    }
  }

  private void add(Expression condition) {
    if (!terms.containsKey(condition)) {
      encode(condition)
          .ifPresent(
              holds ->
                  terms.put(
                      condition,
                      new Entry<>(
                          new Term(condition, holds),
                          needs(condition),
                          Set.copyOf(holds.support()))));
    }
  }

  private Optional<Bdd> encode(Expression condition) {
    return budget.attempt(
        () -> Optional.of(behaviour.bdds().scoped(() -> behaviour.of(condition)).pinned()));
  }

  private void addDimensions(List<Variable> variables) {
    Map<Atom, Integer> groups = new HashMap<>();
    List<List<Atom>> interleaved = netlist.specification().comparisons().interleavedBits();
    for (int i = 0; i < interleaved.size(); i++) {
      for (Atom bit : interleaved.get(i)) {
        groups.put(bit, i);
        groups.put(Memory.last(bit), i);
      }
    }
    Map<Object, Set<Variable>> members = new HashMap<>();
    List<Dimension> differences = new ArrayList<>();
    for (Variable variable : variables) {
      if (variable.type() instanceof Type.Whole || variable.type() instanceof Type.Bands) {
        addDimension(new Dimension(behaviour, variable, Optional.empty()));
      }
      if (variable.type() instanceof Type.Whole) {
        Object key = groups.get(variable.bits().get(0));
        Set<Variable> group =
            members.computeIfAbsent(
                key != null ? key : variable.signal().isPresent() ? variable.name() : variable,
                unused -> new LinkedHashSet<>());
        group.stream()
            .filter(other -> Math.max(width(other), width(variable)) < Translator.WIDEST - 1)
            .forEach(
                other -> differences.add(new Dimension(behaviour, other, Optional.of(variable))));
        group.add(variable);
        related.put(variable, group);
      }
    }
    differences.forEach(this::addDimension);
  }

  private static int width(Variable number) {
    return Meaning.quantity(new Expression.Read(number)).width();
  }

  private void addDimension(Dimension dimension) {
    Set<Variable> needs = new HashSet<>();
    Set<Atom> support = new HashSet<>();
    for (Variable variable : dimension.variables()) {
      needs.addAll(needs(new Expression.Read(variable)));
      variable.bits().forEach(bit -> support.addAll(behaviour.of(bit).support()));
    }
    dimensions.add(new Entry<>(dimension, needs, support));
  }
}
