package org.modewright.controller.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.modewright.core.bdd.Bdd;
import org.modewright.core.bdd.Bdds;
import org.modewright.core.bdd.Scope;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Past;
import org.modewright.core.logic.Window;
import org.modewright.core.modes.Applicability;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;

/**
 * Names the requirements behind each assignment: those that, in one of its situations, its value
 * keeps and another would break. One that asks for something over a range of steps counts where the
 * value gives what it asks for.
 */
final class Reasons {

  /**
   * The BDD steps for one requirement and one output, so that a hard pair leaves time for the
   * others.
   */
  private static final long STEPS_FOR_ONE = 500_000;

  /** When a rule has something to say. */
  private enum Time {
    FIRST_STEP,
    LATER_STEPS,
    ALWAYS
  }

  /**
   * A conjunct of a requirement, taken to start so many steps before the present one.
   *
   * @param due holds at least at the steps at which it may be owed
   */
  private record Rule(Requirement source, Formula formula, int age, Time time, Formula due) {}

  private record Shifted(Formula formula, int step) {}

  private record Question(Rule rule, Variable target) {}

  private final Behaviour behaviour;
  private final Bdds bdds;
  private final Budget budget;
  private final Map<Atom, Set<Rule>> rules = new HashMap<>();
  private final Map<Shifted, Formula> predicates = new HashMap<>();
  private final Map<Question, Optional<Bdd>> answers = new HashMap<>();

  /** The atoms that stand for what is yet to come, which the controller may still get right. */
  private final Set<Atom> future = new HashSet<>();

  private final Set<Atom> outputBits;
  private final Bdd history;

  Reasons(Behaviour behaviour, long steps) {
    this.behaviour = behaviour;
    bdds = behaviour.bdds();
    budget = new Budget(bdds, steps, STEPS_FOR_ONE);
    Specification specification = behaviour.netlist().specification();
    outputBits = Set.copyOf(specification.outputAtoms());
    for (Requirement each : specification.requirements()) {
      if (!each.section().isAssumption() && !each.implicit()) {
        Applicability.invariants(each, specification.comparisons())
            .forEach(rule -> addRules(each, rule, false));
        Applicability.initial(each, specification.comparisons())
            .forEach(rule -> addRules(each, rule, true));
      }
    }
    history =
        budget
            .attempt(() -> Optional.of(bdds.scoped(this::history)))
            .orElse(bdds.constant(true))
            .pinned();
  }

  /** The statements with their notes. Outputs that are not ready count as still open. */
  List<Statement> noted(List<Statement> statements, Bdd situations, Set<Variable> ready) {
    Set<Variable> set = new HashSet<>(ready);
    List<Statement> noted = new ArrayList<>();
    for (Statement statement : statements) {
      Scope scope = bdds.scope();
      if (statement instanceof Statement.Assign assign) {
        Statement.Note note = new Statement.Note("", behind(assign.target(), situations, set));
        noted.add(new Statement.Assign(assign.target(), assign.value(), note));
      } else {
        noted.add(noted((Statement.If) statement, situations, set));
      }
      Statement.assignments(List.of(statement)).forEach(assign -> set.add(assign.target()));
      scope.keepOnly();
    }
    return noted;
  }

  /** A branch takes over the notes of its assignments. */
  private Statement noted(Statement.If choice, Bdd situations, Set<Variable> ready) {
    List<Statement.Branch> branches = new ArrayList<>();
    Bdd open = situations;
    for (Statement.Branch branch : choice.branches()) {
      Bdd holds = behaviour.of(branch.condition());
      Statement.Note note = branch.note();
      List<Statement> body = new ArrayList<>();
      for (Statement statement : noted(branch.body(), open.and(holds), ready)) {
        if (statement instanceof Statement.Assign assign) {
          note = note.and(assign.note());
          body.add(new Statement.Assign(assign.target(), assign.value(), Statement.Note.NONE));
        } else {
          body.add(statement);
        }
      }
      branches.add(new Statement.Branch(branch.condition(), body, note));
      open = open.andNot(holds);
    }
    return new Statement.If(branches);
  }

  /** Where the work would cost too much, a requirement counts if it mentions the target. */
  private List<Requirement> behind(Variable target, Bdd situations, Set<Variable> ready) {
    Bdd possible = budget.attempt(() -> Optional.of(situations.and(history))).orElse(situations);
    List<Requirement> found = new ArrayList<>();
    for (Atom bit : target.bits()) {
      for (Rule rule : rules.getOrDefault(bit, Set.of())) {
        Optional<Bdd> decisive =
            answers.computeIfAbsent(
                new Question(rule, target),
                unused -> budget.attempt(() -> decisive(rule, target, ready)));
        if (decisive.map(possible::intersects).orElse(true)) {
          found.add(rule.source());
        }
      }
    }
    return found;
  }

  /** Where the target's value keeps the rule, and another would not. */
  private Optional<Bdd> decisive(Rule rule, Variable target, Set<Variable> ready) {
    if (!behaviour.knows(target)) {
      return Optional.empty();
    }
    Set<Atom> settled = new HashSet<>(target.bits());
    ready.stream().filter(behaviour::knows).forEach(each -> settled.addAll(each.bits()));
    Formula predicate = at(rule.formula(), -rule.age());
    List<Atom> open =
        Parts.atoms(predicate).stream()
            .filter(
                atom ->
                    future.contains(atom) || (outputBits.contains(atom) && !settled.contains(atom)))
            .toList();
    Formula owed = at(rule.due(), 0);
    Scope scope = bdds.scope();
    Bdd due = bdds.of(owed);
    Bdd kept = bdds.of(predicate).exists(bdds.variables(open));
    Bdd breakable =
        kept.not().andExists(bdds.of(Behaviour.inRange(target)), bdds.variables(target.bits()));
    Bdd started = behaviour.of(new Expression.Read(behaviour.netlist().meanings().started()));
    Bdd when =
        switch (rule.time()) {
          case FIRST_STEP -> started.not();
          case LATER_STEPS -> started;
          case ALWAYS -> bdds.constant(true);
        };
    return Optional.of(
        scope.keep(behaviour.withOutputsSet(kept.and(breakable).and(due)).and(when)).pinned());
  }

  /** What the memory says of the last values of signals that it does not hold. */
  private Bdd history() {
    Netlist netlist = behaviour.netlist();
    List<Bdd> facts = new ArrayList<>();
    netlist
        .meanings()
        .lastConditions()
        .forEach(
            (held, flag) -> facts.add(bdds.of(Formulas.iff(flag.bits().get(0), at(held, -1)))));
    List<Mode> modes = netlist.specification().modes();
    for (int i = 0; i < modes.size(); i++) {
      Formula was = Meaning.of(Expression.is(netlist.lastMode().orElseThrow(), i + 1));
      facts.add(bdds.of(Formulas.implies(was, at(modes.get(i).predicate(), -1))));
    }
    return bdds.of(netlist.meanings().started().bits().get(0)).not().or(bdds.and(facts));
  }

  private void addRules(Requirement source, Formula formula, boolean initial) {
    Set<Integer> ages = new TreeSet<>();
    Set<Formula> demands = new LinkedHashSet<>();
    survey(formula, 0, true, false, ages, demands, new HashSet<>());
    for (int age : ages) {
      Time time = age > 0 ? Time.LATER_STEPS : initial ? Time.FIRST_STEP : Time.ALWAYS;
      add(new Rule(source, formula, age, time, Formula.TRUE));
    }
    demands.forEach(demand -> add(new Rule(source, demand, 0, Time.ALWAYS, due(formula, demand))));
  }

  /**
   * An event that is asked for once is not owed after a step that had it, unless it is asked anew.
   */
  private static Formula due(Formula rule, Formula demand) {
    if (!rule.is(Operator.IMPLIES) || rule.operand(0).hasFuture()) {
      return Formula.TRUE;
    }
    Formula response = rule.operand(1);
    boolean once =
        response instanceof Window window
            ? window.kind() == Window.Kind.FINALLY
            : response.is(Operator.FINALLY);
    int delay = response instanceof Window window ? window.from() : 0;
    return once && response.parts().get(0).equals(demand)
        ? Formulas.or(Past.earlier(delay, rule.operand(0)), Past.earlier(1, Formulas.not(demand)))
        : Formula.TRUE;
  }

  private void add(Rule rule) {
    Parts.atoms(rule.formula()).stream()
        .filter(outputBits::contains)
        .forEach(bit -> rules.computeIfAbsent(bit, unused -> new LinkedHashSet<>()).add(rule));
  }

  /** Finds the steps that a formula speaks of, and the predicates that it asks for over a range. */
  private void survey(
      Formula formula,
      int step,
      boolean positive,
      boolean ranging,
      Set<Integer> steps,
      Set<Formula> demands,
      Set<List<Object>> seen) {
    if (!seen.add(List.of(formula, step, positive, ranging))) {
      return;
    }
    if (!formula.hasFuture()) {
      if (ranging) {
        demands.add(positive ? formula : Formulas.not(formula));
      } else {
        steps.add(step);
      }
      return;
    }
    OptionalInt shift = shift(formula);
    boolean range = ranging || (shift.isEmpty() && isTemporal(formula));
    List<Formula> parts = formula.parts();
    for (int i = 0; i < parts.size(); i++) {
      boolean flips = formula.is(Operator.NOT) || (formula.is(Operator.IMPLIES) && i == 0);
      survey(parts.get(i), step + shift.orElse(0), positive != flips, range, steps, demands, seen);
    }
  }

  /** How many steps ahead the operator looks, if it looks at just one. */
  private static OptionalInt shift(Formula formula) {
    if (formula instanceof Window window) {
      return window.from() == window.to()
          ? OptionalInt.of(window.kind().isPast() ? -window.to() : window.to())
          : OptionalInt.empty();
    }
    return formula.is(Operator.NEXT) || formula.is(Operator.YESTERDAY)
        ? OptionalInt.of(formula.is(Operator.NEXT) ? 1 : -1)
        : OptionalInt.empty();
  }

  private static boolean isTemporal(Formula formula) {
    return formula instanceof Window || formula.operator().isTemporal();
  }

  /** The formula at a step, as a predicate on this step and the last; the rest are free atoms. */
  private Formula at(Formula formula, int step) {
    Shifted key = new Shifted(formula, step);
    Formula result = predicates.get(key);
    if (result == null) {
      OptionalInt shift = shift(formula);
      if (shift.isPresent()) {
        result = at(formula.parts().get(0), step + shift.getAsInt());
      } else if (isTemporal(formula) || (formula.isPredicate() && (step > 0 || step < -1))) {
        Atom free = Atom.named("#free" + bdds.order().size());
        bdds.addOnTop(List.of(free));
        if (step > 0
            || (formula.hasFuture() && (long) step + formula.lookahead() >= 0)
            || !formula.isBounded()) {
          future.add(free);
        }
        result = formula.isConstant() ? formula : free;
      } else if (formula instanceof Atom bit) {
        result = step == 0 ? bit : Memory.last(bit);
      } else {
        result = formula.with(formula.parts().stream().map(part -> at(part, step)).toList());
      }
      predicates.put(key, result);
    }
    return result;
  }
}
